#pragma once

/// @file
/// `Zone`, which converts between UTC and local time, and the types of moments, local times and dates.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/support/error.hpp>

namespace loadcast {

/// A moment in time, as whole seconds since 1970 in UTC (Unix time).
using Instant = std::chrono::sys_seconds;

/// A date and a time of day as a local clock shows them. A `Zone` tells which moment that is.
using LocalTime = std::chrono::local_seconds;

/// A local calendar day, such as `Date{2025y / 3 / 30}`.
using Date = std::chrono::local_days;

/// A time zone: the offset of local time from UTC, and its changes for daylight saving time.
///
/// The usual way to get one is `zone_named("Europe/Berlin")`. `Zone{1h}` is a fixed offset. A zone is a table of
/// changes, and the last offset in the table continues for ever unless the table repeats.
///
/// A zone never changes, and its copies share the table, so they are cheap. A conversion takes a few binary searches
/// and does not allocate.
class Zone {
public:
    /// A change of the UTC offset, such as the start of daylight saving time.
    struct Change {
        Instant at;                   ///< The first moment with the new offset.
        std::chrono::seconds offset;  ///< The new offset: local time minus UTC.

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(at, offset); }

        /// Whether the moments and the offsets are equal.
        friend bool operator==(const Change&, const Change&) = default;
    };

    /// Makes an unknown zone. Times are then taken as written, and are printed without a UTC offset.
    Zone() = default;

    /// Makes a zone from a fixed offset, or from a table of changes.
    /// @param offset Local time minus UTC, before the first change.
    /// @param changes The changes of the offset, in time order.
    /// @param name The zone's name. A zone with a name counts as complete, and is never extended with the offsets of
    /// newer data; see `followed_by`.
    /// @param cycle_start If given, the 400 years from this moment on repeat for ever, as the Gregorian calendar does.
    /// `changes` must then cover those years.
    /// @throws Error with `ErrorCode::invalid_argument` if an offset is 24 hours or more, or the changes are out of
    /// order.
    explicit Zone(std::chrono::seconds offset, std::vector<Change> changes = {}, std::string name = {},
                  std::optional<Instant> cycle_start = {}) {
        changes.insert(changes.begin(), {Instant::min(), offset});
        for (std::size_t i = 0; i < changes.size(); ++i) {
            detail::require(std::chrono::abs(changes[i].offset) < day,
                            "a UTC offset must be less than 24 hours, but is ", changes[i].offset.count(), " s");
            detail::require(i == 0 || changes[i - 1].at < changes[i].at,
                            "the changes of a time zone must be in time order, but change ", i,
                            " (counted from 1) is not later than the one before it");
        }
        table_ = std::make_shared<const Table>(Table{std::move(changes), std::move(name), cycle_start});
    }

    /// Whether two zones have the same table and the same name. Two unknown zones are equal.
    friend bool operator==(const Zone& a, const Zone& b) noexcept {
        return a.table_ == b.table_ || (a.known() && b.known() && *a.table_ == *b.table_);
    }

    /// Whether the UTC offset is known. It is false only for a default-constructed zone.
    [[nodiscard]] bool known() const noexcept { return table_ != nullptr; }

    /// The name, such as "Europe/Berlin". It is empty if the zone has none.
    [[nodiscard]] std::string_view name() const& noexcept { return known() ? table_->name : std::string_view{}; }

    /// The same for a temporary object. The view that it returns keeps the name alive, so that nothing dangles.
    [[nodiscard]] auto name() const&& noexcept {
        struct OwningName : std::string_view {
            using std::string_view::operator=;
            std::shared_ptr<const void> owner;
        };
        return OwningName{name(), table_};
    }

    /// Local time minus UTC at a moment. It is 0 in an unknown zone.
    [[nodiscard]] std::chrono::seconds offset(Instant time) const noexcept {
        return known() ? in_force(time)->offset : std::chrono::seconds{0};
    }

    /// Whether the clocks do not change between two moments, both included.
    [[nodiscard]] bool steady(Instant first, Instant last) const noexcept {
        if (!known()) return true;
        // Moments that lie a whole cycle apart share an entry of the table, although the offset changes between them.
        return in_force(first) == in_force(last) && (!table_->cycle_start || last < first + cycle);
    }

    /// Converts a moment to local time.
    [[nodiscard]] LocalTime to_local(Instant time) const noexcept {
        return LocalTime{time.time_since_epoch() + offset(time)};
    }

    /// Converts a local time to a moment.
    ///
    /// When the clocks go back, a local time occurs twice, and the result is its first occurrence. When they go
    /// forward, a local time that is skipped moves forward by the length of the skip, so that 02:30 becomes 03:30.
    [[nodiscard]] Instant to_instant(LocalTime local) const noexcept {
        const Instant by_old_offset = by_offset_at(local, -day);
        if (to_local(by_old_offset) == local) return by_old_offset;
        const Instant by_new_offset = by_offset_at(local, day);
        return to_local(by_new_offset) == local ? by_new_offset : by_old_offset;
    }

    /// Converts a local time to a moment as `to_instant` does, but gives the second occurrence of a repeated time.
    [[nodiscard]] Instant to_last_instant(LocalTime local) const noexcept {
        const Instant by_new_offset = by_offset_at(local, day);
        return to_local(by_new_offset) == local ? by_new_offset : to_instant(local);
    }

    /// Whether a local time never occurs, because the clocks go forward over it.
    [[nodiscard]] bool skips(LocalTime local) const noexcept { return to_local(to_instant(local)) != local; }

    /// Returns a zone that has this zone's offsets before `time`, and those of `later` from then on.
    ///
    /// This extends a zone that was learnt from the offsets in a file, when a newer file shows later clock changes. If
    /// this zone has a name, or if either zone is unknown, the result is this zone unchanged.
    [[nodiscard]] Zone followed_by(const Zone& later, Instant time) const {
        if (!known() || !later.known() || !name().empty()) return *this;
        std::vector<Change> changes;
        std::copy_if(table_->changes.begin() + 1, table_->changes.end(), std::back_inserter(changes),
                     [&](const Change& c) { return c.at < time; });
        if (later.offset(time) != offset(time - std::chrono::seconds{1})) changes.push_back({time, later.offset(time)});
        std::ranges::copy_if(later.table_->changes, std::back_inserter(changes),
                             [&](const Change& c) { return c.at > time; });
        return Zone{table_->changes.front().offset, std::move(changes)};
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        bool is_known = known();
        io(is_known);
        if (!is_known) return;
        Table table = table_ ? *table_ : Table{{Change{}}, {}, {}};
        std::vector<Change> changes(table.changes.begin() + 1, table.changes.end());
        io(table.changes[0].offset, changes, table.name, table.cycle_start);
        if (io.loading())
            *this = Zone{table.changes[0].offset, std::move(changes), std::move(table.name), table.cycle_start};
    }

private:
    static constexpr std::chrono::days day{1};
    static constexpr std::chrono::days cycle{146'097};  // 400 years, after which dates and weekdays repeat.

    /// The data that the copies of a zone share.
    struct Table {
        std::vector<Change> changes;         ///< The first entry holds the initial offset, from `Instant::min()` on.
        std::string name;                    ///< Empty if the zone has no name.
        std::optional<Instant> cycle_start;  ///< The start of the 400 years that repeat, if any do.

        /// Whether all fields are equal.
        friend bool operator==(const Table&, const Table&) = default;
    };

    /// The entry of the table that applies at a moment. The zone must be known.
    [[nodiscard]] const Change* in_force(Instant time) const noexcept {
        if (const auto& start = table_->cycle_start; start && time > *start + cycle) {
            // This is (time - start) modulo the cycle. The remainders are taken before the difference, so that not even
            // the last possible moment overflows, and two cycles are added to make the difference positive.
            const auto difference = time.time_since_epoch() % cycle - start->time_since_epoch() % cycle;
            time = *start + (difference + 2 * cycle) % cycle;
        }
        return &*std::prev(std::upper_bound(table_->changes.begin(), table_->changes.end(), time,
                                            [](Instant t, const Change& change) { return t < change.at; }));
    }

    /// Converts a local time to a moment, with the offset that holds about `distance` later. One day earlier and one
    /// day later give the offsets on the two sides of a clock change.
    [[nodiscard]] Instant by_offset_at(LocalTime local, std::chrono::days distance) const noexcept {
        const Instant as_written{local.time_since_epoch()};
        return as_written - offset(as_written + distance);
    }

    std::shared_ptr<const Table> table_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
