#pragma once

/// @file
/// `By`, the ways in which `split` divides a series into groups by the calendar.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <chrono>
#include <cstddef>
#include <string>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// How `split` divides the intervals of a series into groups, each of which gets a model of its own.
enum class By {
    slot,      ///< One group for each local time of day, such as 24 groups for hourly data.
    weekday,   ///< One group for each day of the week.
    day_type,  ///< Two groups: workdays, and days of rest, which are weekends and holidays.
};

namespace detail {

/// Assigns each interval of a series to a group, and to a position in that group's own series. The intervals must be
/// given in time order.
///
/// Positions follow the local clock. When the clocks go forward, the positions of the skipped hour are left out. When
/// they go back, both passes through the repeated hour get the same positions. A copy is cheap and continues from where
/// the original stands, so a forecast can assign its horizon without changing the model.
class Partition {
public:
    /// Where an interval belongs.
    struct Place {
        std::size_t group;
        Slot position;  ///< The index of the interval within the group's own series.
    };

    Partition(By by, const Weekend& weekend, const Axis& axis)
        : by_(by),
          per_day_(axis.slots_per_day()),
          first_day_(DayGrid::date(axis, 0)),
          day_(first_day_ - std::chrono::days{1}) {
        require_day_grid(axis, "a split");
        require_valid(weekend);
        for (const std::chrono::weekday day : week_of(axis).unless_set(weekend).weekend().days)
            is_weekend_.at(day.c_encoding()) = true;
    }

    [[nodiscard]] std::size_t groups() const noexcept {
        if (by_ == By::slot) return to_size(per_day_);
        return by_ == By::weekday ? 7 : 2;
    }

    /// The name of a group, for messages.
    [[nodiscard]] std::string name(std::size_t group) const {
        constexpr std::array weekdays{"Sundays",   "Mondays", "Tuesdays", "Wednesdays",
                                      "Thursdays", "Fridays", "Saturdays"};
        if (by_ == By::slot) return text("interval ", group, " of the day (counted from 0)");
        if (by_ == By::weekday) return weekdays.at(group);
        return group == 0 ? "workdays" : "weekends and holidays";
    }

    /// Assigns the next interval. The holiday flag of a day's first interval decides the day type of the whole day.
    Place assign(const Axis& axis, Slot slot, double flag) noexcept {
        const Date date = DayGrid::date(axis, slot);
        const Slot of_day = to_signed(slot_of_day(axis, slot));
        if (by_ == By::slot) return {to_size(of_day), to_slot((date - first_day_).count())};
        if (date > day_) {
            const unsigned weekday = std::chrono::weekday{date}.c_encoding();
            day_ = date;
            const bool is_rest_day =
                week_of(axis).is_holiday(flag) || (is_weekend_[weekday] && !week_of(axis).is_make_up(flag));
            group_ = by_ == By::weekday ? weekday : std::size_t{is_rest_day};
            ++days_in_group_[group_];
        }
        return {group_, (days_in_group_[group_] - 1) * per_day_ + of_day};
    }

    /// Whether a group's series can have this length at a forecast origin. Loading a model checks this, because a
    /// length that is far off would make the next update feed a member a huge number of missing values.
    [[nodiscard]] bool is_plausible_length(std::size_t group, Slot length, const Axis& origin) const noexcept {
        const Slot days =
            by_ == By::slot ? to_slot((DayGrid::date(origin, 0) - first_day_).count()) : days_in_group_[group];
        const Slot expected = days * (by_ == By::slot ? 1 : per_day_);
        // The current day may be incomplete. For a group with one reading a day, three is a generous allowance for that
        // and for a day on which a clock change skips the group's time.
        const Slot tolerance = by_ == By::slot ? 3 : per_day_;
        return std::abs(length - expected) <= tolerance;
    }

    Partition() = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(by_, per_day_, first_day_, is_weekend_, days_in_group_, day_, group_);
        io.require(by_ <= By::day_type && per_day_ > 0 && per_day_ == io.origin().slots_per_day() &&
                   group_ < groups() && day_ <= io.origin().date(0) + std::chrono::days{1});
    }

private:
    By by_ = By::slot;
    Slot per_day_ = 1;  // Intervals in a day of 24 hours.
    Date first_day_;
    std::array<bool, 7> is_weekend_{};     // For each day of the week, from Sunday.
    std::array<Slot, 7> days_in_group_{};  // The days that each group has received so far.
    Date day_;                             // The latest day that has been assigned.
    std::size_t group_ = 0;                // The group of that day.
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
