#pragma once

/// @file
/// `HolidayCalendar`, which works out the dates of public holidays from yearly rules. The built-in calendars are in
/// calendars.hpp.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <concepts>
#include <variant>
#include <vector>

#include <loadcast/support/detail/sort_by.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// The date of Easter Sunday in the Gregorian calendar, as the Western churches keep it.
///
/// Easter is the first Sunday after the first full moon, by the church's tables, on or after 21 March. The calculation
/// is Gauss's rule in the form given by Lichtenberg (1997).
constexpr Date easter(std::chrono::year year) noexcept {
    const int y = int{year};
    const int century = y / 100;
    const int leap_days_dropped = (3 * century + 3) / 4;
    const int lunar_correction = (8 * century + 13) / 25;
    const int lunar_year = y % 19;  // The phases of the moon repeat on the same dates every 19 years.
    const int days_after_equinox = (19 * lunar_year + 15 + leap_days_dropped - lunar_correction) % 30;
    const int exception = (days_after_equinox + lunar_year / 11) / 29;  // 1 where the full moon is set a day earlier.
    const int full_moon = 21 + days_after_equinox - exception;          // As a day of March, so that 32 is 1 April.
    const Date day{Date{year / 3 / 1} + std::chrono::days{full_moon}};  // The day after the full moon.
    return day + (std::chrono::Sunday - std::chrono::weekday{day});
}

/// A day that moves with Easter, for a `HolidayRule`. Good Friday is `FromEaster{-2}`.
struct FromEaster {
    int days = 0;  ///< The number of days after Easter Sunday. It is negative for a day before.
};

/// Which workday is free instead, when a holiday falls on the weekend.
enum class Observance {
    none,             ///< No other day is free.
    nearest_workday,  ///< The nearest workday: Friday for Saturday and Monday for Sunday, as in the United States.
    next_workday,     ///< The next workday that is not a holiday already, as in Britain.
};

/// A holiday that returns each year, or every few years.
///
/// With `using namespace std::chrono`, rules look like these:
///
///     {July / 4, Observance::nearest_workday}   // 4 July, with a free workday if it falls on the weekend
///     {November / Thursday[4]}                  // the fourth Thursday of November
///     {May / Monday[last]}                      // the last Monday of May
///     {FromEaster{1}}                           // Easter Monday
struct HolidayRule {
    /// The day within the year. A year that lacks this day, such as 29 February, has no such holiday.
    std::variant<std::chrono::month_day, std::chrono::month_weekday, std::chrono::month_weekday_last, FromEaster> day;
    Observance observance = Observance::none;  ///< Which workday is free if the holiday falls on the weekend.
    int first_year = 1;                        ///< The first year in which the holiday is kept.
    int last_year = 9999;                      ///< The last year in which the holiday is kept.
    int every = 1;  ///< The holiday is kept once in this many years, counted from `first_year`.
};

/// The public holidays of a place, as yearly rules and single dates.
///
/// Get a built-in calendar from `calendar_named`, or fill in your own. `with_holidays` turns a calendar into the
/// holiday covariate of a series. If a holiday falls on the weekend and a workday is free instead, both days count as
/// holidays.
struct HolidayCalendar {
    std::vector<HolidayRule> rules{};  ///< The holidays that return each year.
    std::vector<Date> added{};         ///< Single holidays that no rule gives.
    std::vector<Date> removed{};       ///< Dates that a rule gives, but on which the holiday was moved or dropped.

    /// Whether bridge days count as holidays too. A bridge day is a single workday between a holiday and a weekend or
    /// another holiday, such as the Friday after a holiday on a Thursday.
    bool bridge_days = false;

    /// The days of the weekend, which decide the observed days and the bridge days. `with_holidays` passes them on.
    Weekend weekend{};

    /// Make-up workdays: days of the weekend on which people work, to make up for a longer holiday.
    std::vector<Date> workdays{};

    /// The first year of which the calendar knows all holidays. Outside its years, a day that it does not list is
    /// unknown, and `holiday_flags` gives NaN for it.
    int first_year = -9999;
    int last_year = 9999;  ///< The last year of which the calendar knows all holidays.

    /// Returns the holidays from `first` to `last`, both included, in order and without repeats.
    /// @throws Error with `ErrorCode::invalid_argument` if a rule names a day that never exists or has an `every` below
    /// 1, or if the weekend has an invalid day or leaves no workday.
    [[nodiscard]] std::vector<Date> between(Date first, Date last) const {
        using namespace std::chrono;
        detail::require_valid(weekend);
        detail::require(weekend.days.size() < 7,
                        "a holiday calendar needs at least one workday in the week, but its weekend has ",
                        weekend.days.size(), " days");
        std::vector<Date> all = added;
        // An observed day can lie in another year than its holiday.
        for (year y = year_month_day{first}.year() - years{1}; y <= year_month_day{last}.year() + years{1}; ++y)
            add_year(y, all);
        detail::sort_by(all, std::identity{});
        if (bridge_days) add_bridges(all);
        std::erase_if(all, [&](Date date) { return date < first || date > last; });
        all.erase(std::unique(all.begin(), all.end()), all.end());
        return all;
    }

    /// Whether a date is a holiday. Each call works out three years of holidays, so for many dates call `between` once.
    /// It throws as `between` does.
    [[nodiscard]] bool contains(Date date) const { return !between(date, date).empty(); }

private:
    static constexpr std::chrono::days one_day{1};

    /// Appends the holidays that the rules give in one year, and the days that are observed for them.
    void add_year(std::chrono::year year, std::vector<Date>& all) const {
        std::vector<Date> own;
        std::vector<std::pair<Date, Observance>> on_weekends;
        for (const HolidayRule& rule : rules) {
            detail::require(rule.every > 0, "a holiday rule's `every` must be at least 1, but is ", rule.every,
                            "; use 1 for a holiday that is kept every year");
            const bool is_in_force = int{year} >= rule.first_year && int{year} <= rule.last_year;
            if (!is_in_force || (int{year} - rule.first_year) % rule.every != 0) continue;
            std::visit(
                [&]<class Day>(const Day& day) {
                    Date date;
                    if constexpr (std::same_as<Day, FromEaster>) {
                        date = easter(year) + std::chrono::days{day.days};
                    } else {
                        detail::require(
                            day.ok(), "holiday rule ", &rule - rules.data() + 1,
                            " (counted from 1) names a day that never exists, as 30 February or a sixth Monday would");
                        if (!(year / day).ok()) return;  // Not every year has a 29 February, or a fifth Monday in May.
                        date = Date{year / day};
                    }
                    if (std::ranges::count(removed, date) > 0) return;
                    own.push_back(date);
                    if (weekend.contains(date) && rule.observance != Observance::none)
                        on_weekends.emplace_back(date, rule.observance);
                },
                rule.day);
        }
        for (const auto& [date, observance] : on_weekends) own.push_back(observed_day(date, observance, own));
        all.insert(all.end(), own.begin(), own.end());
    }

    /// The workday that is free for a holiday on the weekend. `taken` holds the year's other holidays.
    [[nodiscard]] Date observed_day(Date date, Observance observance, const std::vector<Date>& taken) const {
        for (std::chrono::days distance = one_day;; ++distance) {
            const Date later = date + distance;
            const Date earlier = date - distance;
            if (observance == Observance::nearest_workday) {
                if (!weekend.contains(later)) return later;
                if (!weekend.contains(earlier)) return earlier;
            } else if (!weekend.contains(later) && std::ranges::count(taken, later) == 0) {
                return later;
            }
        }
    }

    /// Adds the bridge days to a sorted list of holidays, and sorts the list again.
    void add_bridges(std::vector<Date>& all) const {
        const std::vector<Date> holidays = all;
        const auto is_day_off = [&](Date date) {
            return (weekend.contains(date) && std::ranges::count(workdays, date) == 0) ||
                   std::ranges::binary_search(holidays, date);
        };
        for (const Date holiday : holidays) {
            for (const std::chrono::days side : {-one_day, one_day}) {
                if (!weekend.contains(holiday + side) && !is_day_off(holiday + side) && is_day_off(holiday + 2 * side))
                    all.push_back(holiday + side);
            }
        }
        detail::sort_by(all, std::identity{});
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
