#pragma once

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

using Instant = std::chrono::sys_seconds;      ///< A moment, in UTC.
using LocalTime = std::chrono::local_seconds;  ///< What a wall clock shows.
using Date = std::chrono::local_days;          ///< A local calendar day.

/// The offset of local time from UTC, as a table of changes. The last offset continues for ever. Copies are cheap.
/// `zone_named` makes one from a name such as Europe/Berlin.
class Zone {
public:
    struct Change {
        Instant at;                   ///< The first moment with the new offset.
        std::chrono::seconds offset;  ///< Local time minus UTC.

        void state(auto& io) { io(at, offset); }
        friend bool operator==(const Change&, const Change&) = default;
    };

    /// An unknown zone: times are taken as written, and print without an offset.
    Zone() = default;

    /// A zone that starts at `offset` and follows `changes`, which must be in time order.
    ///
    /// With a `name`, the table counts as complete, and is never extended from data. With a `cycle_start`, the 400
    /// years from then on repeat for ever, as the Gregorian calendar does.
    explicit Zone(std::chrono::seconds offset, std::vector<Change> changes = {}, std::string name = {},
                  std::optional<Instant> cycle_start = {}) {
        changes.insert(changes.begin(), {Instant::min(), offset});
        for (std::size_t i = 0; i < changes.size(); ++i) {
            detail::require(std::chrono::abs(changes[i].offset) < day, "a UTC offset must be less than 24 hours");
            detail::require(i == 0 || changes[i - 1].at < changes[i].at, "a zone's changes must be in time order");
        }
        table_ = std::make_shared<const Table>(Table{std::move(changes), std::move(name), cycle_start});
    }

    friend bool operator==(const Zone& a, const Zone& b) noexcept {
        return a.table_ == b.table_ || (a.known() && b.known() && *a.table_ == *b.table_);
    }

    [[nodiscard]] bool known() const noexcept { return table_ != nullptr; }
    [[nodiscard]] std::string_view name() const& noexcept { return known() ? table_->name : std::string_view{}; }

    /// That of a temporary keeps its letters alive.
    [[nodiscard]] auto name() const&& noexcept {
        struct Kept : std::string_view {
            using std::string_view::operator=;
            std::shared_ptr<const void> owner;
        };
        return Kept{name(), table_};
    }

    /// Local time minus UTC; 0 in an unknown zone.
    [[nodiscard]] std::chrono::seconds offset(Instant time) const noexcept {
        return known() ? in_force(time)->offset : std::chrono::seconds{0};
    }

    /// Whether one offset holds from `first` to `last`.
    [[nodiscard]] bool steady(Instant first, Instant last) const noexcept {
        return !known() || (in_force(first) == in_force(last) && (!table_->cycle_start || last < first + cycle));
    }

    [[nodiscard]] LocalTime to_local(Instant time) const noexcept {
        return LocalTime{time.time_since_epoch() + offset(time)};
    }

    /// A repeated local time gives its first occurrence. A skipped one moves forward by the length of the skip.
    [[nodiscard]] Instant to_instant(LocalTime local) const noexcept {
        const Instant by_old_offset = by_offset_at(local, -day);
        if (to_local(by_old_offset) == local) return by_old_offset;
        const Instant by_new_offset = by_offset_at(local, day);
        return to_local(by_new_offset) == local ? by_new_offset : by_old_offset;
    }

    /// The same, but a repeated local time gives its second occurrence.
    [[nodiscard]] Instant to_last_instant(LocalTime local) const noexcept {
        const Instant by_new_offset = by_offset_at(local, day);
        return to_local(by_new_offset) == local ? by_new_offset : to_instant(local);
    }

    /// Whether the clocks jump over this local time.
    [[nodiscard]] bool skips(LocalTime local) const noexcept { return to_local(to_instant(local)) != local; }

    /// This zone before `time`, and `later` from then on. If this has a name, or either is unknown, this one.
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
    static constexpr std::chrono::days cycle{146'097};

    struct Table {
        std::vector<Change> changes;
        std::string name;
        std::optional<Instant> cycle_start;

        friend bool operator==(const Table&, const Table&) = default;
    };

    [[nodiscard]] const Change* in_force(Instant time) const noexcept {
        if (const auto& start = table_->cycle_start; start && time > *start + cycle) {
            // The remainders come first, so that not even the last possible moment overflows.
            time = *start + (time.time_since_epoch() % cycle - start->time_since_epoch() % cycle + 2 * cycle) % cycle;
        }
        return &*std::prev(std::upper_bound(table_->changes.begin(), table_->changes.end(), time,
                                            [](Instant t, const Change& change) { return t < change.at; }));
    }

    /// What a local time means under the offset that holds some way before or after it.
    [[nodiscard]] Instant by_offset_at(LocalTime local, std::chrono::days distance) const noexcept {
        const Instant as_written{local.time_since_epoch()};
        return as_written - offset(as_written + distance);
    }

    std::shared_ptr<const Table> table_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
