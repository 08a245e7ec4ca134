#pragma once

/// @file
/// `Weekend`, the days of the week on which most people do not work.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// The days of the week on which most people do not work. For a weekend of Friday and Saturday, write
/// `Weekend{{std::chrono::Friday, std::chrono::Saturday}}`.
///
/// Give it to the series, with `Axis::with_weekend` or `with_holidays`, and every model follows it. Some features and
/// forecasters also have a setting `weekend`, which takes its place unless it is left at Saturday and Sunday.
struct Weekend {
    /// The days of the weekend, in any order. The default is Saturday and Sunday.
    std::vector<std::chrono::weekday> days{std::chrono::Saturday, std::chrono::Sunday};

    /// Whether a date falls on the weekend.
    [[nodiscard]] bool contains(Date date) const noexcept {
        return std::ranges::count(days, std::chrono::weekday{date}) > 0;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(days); }
};

namespace detail {

inline constexpr std::array<std::string_view, 3> day_type_names{"workday", "weekend", "holiday"};

inline void require_valid(const Weekend& weekend) {
    for (const std::chrono::weekday day : weekend.days)
        require(day.ok(), "the weekend has a day numbered ", day.c_encoding(),
                ", which is not a day of the week; use std::chrono::Monday to std::chrono::Sunday");
}

/// Tells workdays from rest days. It holds a weekend in a form that is cheap to copy and to test, and reads the holiday
/// flag, which is positive on a holiday and negative on a make-up workday.
class WorkWeek {
public:
    /// Makes the week with Saturday and Sunday off.
    WorkWeek() = default;

    /// This week with another weekend, whose days must be valid.
    [[nodiscard]] WorkWeek with(const Weekend& weekend) const noexcept {
        WorkWeek week = *this;
        week.days_off_ = 0;
        for (const std::chrono::weekday day : weekend.days) week.days_off_ |= 1U << day.c_encoding();
        return week;
    }

    /// The week that applies to a part of a model, which has a setting of its own; see `Weekend`.
    [[nodiscard]] WorkWeek unless_set(const Weekend& setting) const noexcept {
        return with(setting).is_usual() ? *this : with(setting);
    }

    /// This week for load from which the effects of make-up workdays have been removed, and perhaps of holidays.
    [[nodiscard]] WorkWeek without_special_days(bool holidays_too) const noexcept {
        WorkWeek week = *this;
        week.flags_ = std::min(flags_, holidays_too ? Flags::none : Flags::holidays);
        return week;
    }

    [[nodiscard]] bool is_usual() const noexcept { return days_off_ == saturday_and_sunday; }
    [[nodiscard]] bool is_off(std::chrono::weekday day) const noexcept {
        return (days_off_ >> day.c_encoding() & 1U) != 0;
    }

    /// The days of the weekend, from Monday on.
    [[nodiscard]] Weekend weekend() const {
        Weekend all{{}};
        for (unsigned day = 1; day <= 7; ++day) {
            if (is_off(std::chrono::weekday{day})) all.days.emplace_back(day);
        }
        return all;
    }

    [[nodiscard]] bool is_holiday(double flag) const noexcept { return flag > 0 && flags_ != Flags::none; }
    [[nodiscard]] bool is_make_up(double flag) const noexcept { return flag < 0 && flags_ == Flags::all; }

    /// Whether a date falls on the weekend, and is not a make-up workday.
    [[nodiscard]] bool is_weekend(Date date, double flag = 0) const noexcept {
        return is_off(std::chrono::weekday{date}) && !is_make_up(flag);
    }

    [[nodiscard]] bool is_rest_day(Date date, double flag) const noexcept {
        return is_holiday(flag) || is_weekend(date, flag);
    }

    /// A day's type, as an index into `day_type_names`. A holiday on the weekend counts as a holiday.
    [[nodiscard]] std::size_t day_type(Date date, double flag) const noexcept {
        if (is_holiday(flag)) return 2;
        return is_weekend(date, flag) ? 1 : 0;
    }

    /// The day of the week of a date. A make-up workday counts as the nearest day that is not on the weekend, so that a
    /// Saturday is a Friday and a Sunday is a Monday.
    [[nodiscard]] std::chrono::weekday weekday_of(Date date, double flag) const noexcept {
        const std::chrono::weekday own{date};
        if (!is_make_up(flag)) return own;
        for (const int distance : {0, -1, 1, -2, 2, -3, 3}) {
            if (const auto day = own + std::chrono::days{distance}; !is_off(day)) return day;
        }
        return own;
    }

    /// The day of the week that a holiday resembles most: Sunday or else Friday, which are the days of worship, if one
    /// of them is on the weekend, and otherwise the weekend's last day.
    [[nodiscard]] std::chrono::weekday like_holiday() const noexcept {
        using namespace std::chrono;
        for (const weekday day : {Sunday, Friday, Saturday, Thursday, Wednesday, Tuesday, Monday}) {
            if (is_off(day)) return day;
        }
        return Sunday;
    }

    void state(auto& io) {
        if (io.version() >= 2) {
            io(days_off_, flags_);
        } else {
            flags_ = Flags::holidays;  // To a model of release 1.0, a negative flag is an ordinary day.
        }
        io.require(days_off_ < 1U << 7U && flags_ <= Flags::all);
    }

private:
    /// Which values of the holiday flag change the type of a day.
    enum class Flags { none, holidays, all };

    static constexpr unsigned saturday_and_sunday = 0b100'0001;

    unsigned days_off_ = saturday_and_sunday;  // A bit for each day, from Sunday.
    Flags flags_ = Flags::all;
};

/// The names of the days of the week, from Sunday.
inline constexpr std::array<std::string_view, 7> day_names{"sunday",   "monday", "tuesday", "wednesday",
                                                           "thursday", "friday", "saturday"};

/// A weekend as `parse_weekend` reads it, such as "fri,sat".
inline std::string weekend_text(const Weekend& weekend) {
    std::string names;
    for (const std::chrono::weekday day : WorkWeek{}.with(weekend).weekend().days)
        names.append(names.empty() ? "" : ",").append(day_names.at(day.c_encoding()).substr(0, 3));
    return names.empty() ? "none" : names;
}

/// Reads "none", or the names of days with commas between them. Three letters of a name are enough.
inline Weekend parse_weekend(std::string_view given) {
    const std::string list = lower_case(trim(given));
    Weekend weekend{{}};
    for (std::string_view rest = list; list != "none";) {
        const std::string_view word = trim(take_while(rest, [](char c) { return c != ','; }));
        unsigned day = 0;
        while (day < 7 && (word.size() < 3 || !day_names.at(day).starts_with(word))) ++day;
        require(day < 7, "the weekend ", in_quotes(given), " has ", in_quotes(word),
                ", which is not a day of the week; write days with commas between them, as in fri,sat, or none");
        weekend.days.emplace_back(day);
        if (!take_prefix(rest, ",")) break;
    }
    weekend = WorkWeek{}.with(weekend).weekend();
    require(weekend.days.size() < 7, "the weekend ", in_quotes(given), " leaves no workday; name only the days off");
    return weekend;
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
