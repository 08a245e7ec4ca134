#pragma once

#include <algorithm>
#include <chrono>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include <loadcast/support/error.hpp>

namespace loadcast {

using Instant = std::chrono::sys_seconds;      ///< A moment, in UTC.
using LocalTime = std::chrono::local_seconds;  ///< What a wall clock shows.
using Date = std::chrono::local_days;          ///< A local calendar day.

/// The offset of local time from UTC, as a table of changes. The last offset continues for ever. Copies are cheap.
class Zone {
public:
    struct Change {
        Instant at;                   ///< The first moment with the new offset.
        std::chrono::seconds offset;  ///< Local time minus UTC.
    };

    /// An unknown zone: times are taken as written, and print without an offset.
    Zone() = default;

    /// A zone that starts at `offset` and follows `changes`, which must be in time order.
    explicit Zone(std::chrono::seconds offset, std::vector<Change> changes = {}) {
        changes.insert(changes.begin(), {Instant::min(), offset});
        for (std::size_t i = 0; i < changes.size(); ++i) {
            detail::require(std::chrono::abs(changes[i].offset) < day, "a UTC offset must be less than 24 hours");
            detail::require(i == 0 || changes[i - 1].at < changes[i].at, "a zone's changes must be in time order");
        }
        changes_ = std::make_shared<const std::vector<Change>>(std::move(changes));
    }

    [[nodiscard]] bool known() const noexcept { return changes_ != nullptr; }

    [[nodiscard]] std::chrono::seconds offset(Instant time) const noexcept {
        return known() ? in_force(time)->offset : std::chrono::seconds{0};
    }

    /// Whether one offset holds from `first` to `last`.
    [[nodiscard]] bool steady(Instant first, Instant last) const noexcept {
        return !known() || in_force(first) == in_force(last);
    }

    [[nodiscard]] LocalTime to_local(Instant time) const noexcept {
        return LocalTime{time.time_since_epoch() + offset(time)};
    }

    /// A repeated local time gives its first occurrence. A skipped one moves forward by the length of the skip.
    [[nodiscard]] Instant to_instant(LocalTime local) const noexcept {
        const Instant as_written{local.time_since_epoch()};
        const Instant by_old_offset = as_written - offset(as_written - day);
        if (to_local(by_old_offset) == local) return by_old_offset;
        const Instant by_new_offset = as_written - offset(as_written + day);
        return to_local(by_new_offset) == local ? by_new_offset : by_old_offset;
    }

    /// This zone before `time`, and `later` from then on. Unless both are known, this one.
    [[nodiscard]] Zone followed_by(const Zone& later, Instant time) const {
        if (!known() || !later.known()) return *this;
        std::vector<Change> changes;
        std::copy_if(changes_->begin() + 1, changes_->end(), std::back_inserter(changes),
                     [&](const Change& c) { return c.at < time; });
        if (later.offset(time) != offset(time - std::chrono::seconds{1})) changes.push_back({time, later.offset(time)});
        std::ranges::copy_if(*later.changes_, std::back_inserter(changes),
                             [&](const Change& c) { return c.at > time; });
        return Zone{changes_->front().offset, std::move(changes)};
    }

private:
    static constexpr std::chrono::days day{1};

    [[nodiscard]] const Change* in_force(Instant time) const noexcept {
        return &*std::prev(std::upper_bound(changes_->begin(), changes_->end(), time,
                                            [](Instant t, const Change& change) { return t < change.at; }));
    }

    std::shared_ptr<const std::vector<Change>> changes_;
};

}  // namespace loadcast
