#pragma once

/// @file
/// The built-in calendars of public holidays, which `calendar_named` finds by country code.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/holidays.hpp>

namespace loadcast {

namespace detail::calendars {

using namespace std::chrono;
using enum Observance;

inline std::vector<Date> dates(std::initializer_list<year_month_day> list) {
    std::vector<Date> all(list.size());
    std::ranges::transform(list, all.begin(), [](year_month_day date) { return Date{date}; });
    return all;
}

/// Holidays that no `HolidayRule` can express are listed one by one up to this year.
inline constexpr year end_of_lists = 2200y;

inline constexpr FromEaster good_friday{-2};
inline constexpr FromEaster easter_saturday{-1};
inline constexpr FromEaster easter_sunday{0};
inline constexpr FromEaster easter_monday{1};
inline constexpr FromEaster ascension{39};
inline constexpr FromEaster whit_sunday{49};
inline constexpr FromEaster whit_monday{50};

/// The federal holidays of the United States.
inline HolidayCalendar united_states() {
    return {{{January / 1, nearest_workday},
             {January / Monday[3], none, 1986},
             {February / Monday[3]},
             {May / Monday[last]},
             {June / 19, nearest_workday, 2021},
             {July / 4, nearest_workday},
             {September / Monday[1]},
             {October / Monday[2]},
             {November / 11, nearest_workday},
             {November / Thursday[4]},
             {December / 25, nearest_workday}}};
}

/// The bank holidays of England and Wales. The two lists hold the days that were added and removed for royal occasions
/// and for the anniversary of VE Day in 2020.
inline HolidayCalendar great_britain() {
    return {{{January / 1, next_workday},
             {good_friday},
             {easter_monday},
             {May / Monday[1]},
             {May / Monday[last]},
             {August / Monday[last]},
             {December / 25, next_workday},
             {December / 26, next_workday}},
            dates({2002y / 6 / 3, 2002y / 6 / 4, 2011y / 4 / 29, 2012y / 6 / 4, 2012y / 6 / 5, 2020y / 5 / 8,
                   2022y / 6 / 2, 2022y / 6 / 3, 2022y / 9 / 19, 2023y / 5 / 8}),
            dates({2002y / 5 / 27, 2012y / 5 / 28, 2020y / 5 / 4, 2022y / 5 / 30})};
}

/// The holidays that all German states share. Reformation Day was one of them only in 2017.
inline HolidayCalendar germany() {
    return {{{January / 1},
             {good_friday},
             {easter_monday},
             {May / 1},
             {ascension},
             {whit_monday},
             {October / 3, none, 1990},
             {December / 25},
             {December / 26}},
            dates({2017y / 10 / 31})};
}

/// The national holidays of France. Whit Monday was not one from 2005 to 2007.
inline HolidayCalendar france() {
    return {{{January / 1},
             {easter_monday},
             {May / 1},
             {May / 8},
             {ascension},
             {whit_monday, none, 1, 2004},
             {whit_monday, none, 2008},
             {July / 14},
             {August / 15},
             {November / 1},
             {November / 11},
             {December / 25}}};
}

/// The holidays of the Netherlands. Liberation Day, 5 May, counts every fifth year. King's Day, which was Queen's Day
/// until 2013, moves from a Sunday to the Saturday before.
inline HolidayCalendar netherlands() {
    HolidayCalendar calendar{{{January / 1},
                              {good_friday},
                              {easter_sunday},
                              {easter_monday},
                              {April / 30, none, 1, 2013},
                              {April / 27, none, 2014},
                              {.day = May / 5, .first_year = 1945, .every = 5},
                              {ascension},
                              {whit_sunday},
                              {whit_monday},
                              {December / 25},
                              {December / 26}}};
    for (year y = 1980y; y < end_of_lists; ++y) {
        const Date birthday{y / April / (y < 2014y ? 30 : 27)};
        if (weekday{birthday} != Sunday) continue;
        calendar.removed.push_back(birthday);
        calendar.added.push_back(birthday - days{1});
    }
    return calendar;
}

/// The holidays of the Australian state of Victoria. The Friday before the football (AFL) Grand Final is set anew each
/// year. Unless it is listed, it is taken to be the day before the last Saturday of September.
inline HolidayCalendar victoria() {
    HolidayCalendar calendar{{{January / 1, next_workday},
                              {January / 26, next_workday},
                              {March / Monday[2]},
                              {good_friday},
                              {easter_saturday},
                              {easter_sunday, none, 2016},
                              {easter_monday},
                              {April / 25},
                              {June / Monday[2]},
                              {November / Tuesday[1]},
                              {December / 25, next_workday},
                              {December / 26, next_workday}},
                             dates({2015y / 10 / 2, 2016y / 9 / 30, 2020y / 10 / 23, 2022y / 9 / 22})};
    for (year y = 2017y; y < end_of_lists; ++y) {
        if (y != 2020y) calendar.added.push_back(Date{y / September / Saturday[last]} - days{1});
    }
    return calendar;
}

/// Only those holidays of India that have fixed dates. The festivals follow other calendars, so users must list them.
inline HolidayCalendar india() {
    return {{{January / 26}, {April / 14}, {August / 15}, {October / 2}, {December / 25}}};
}

struct Entry {
    std::string_view code;
    HolidayCalendar (*make)();
};

inline constexpr std::array all{Entry{"US", united_states}, Entry{"GB", great_britain}, Entry{"DE", germany},
                                Entry{"FR", france},        Entry{"NL", netherlands},   Entry{"AU-VIC", victoria},
                                Entry{"IN", india}};

/// Finds a calendar by its code or an alias, in upper or lower case. Returns null if there is none.
inline const Entry* find(std::string_view code) {
    std::string wanted = lower_case(code);
    if (wanted == "uk") wanted = "gb";
    if (wanted == "vic" || wanted == "victoria") wanted = "au-vic";
    // NOLINTNEXTLINE(readability-qualified-auto): with MSVC, an array's iterator is not a pointer.
    const auto found = std::ranges::find(all, wanted, [](const Entry& entry) { return lower_case(entry.code); });
    return found == all.end() ? nullptr : &*found;
}

}  // namespace detail::calendars

/// The codes of the built-in holiday calendars, for `calendar_named`.
inline std::vector<std::string_view> calendar_names() {
    std::vector<std::string_view> codes(detail::calendars::all.size());
    std::ranges::transform(detail::calendars::all, codes.begin(), &detail::calendars::Entry::code);
    return codes;
}

/// Returns a built-in calendar of public holidays. The code may be in upper or lower case.
///
/// | Code | Holidays |
/// |---|---|
/// | `US` | The federal holidays of the United States |
/// | `GB` or `UK` | The bank holidays of England and Wales |
/// | `DE` | The holidays that all German states share |
/// | `FR` | France |
/// | `NL` | The Netherlands |
/// | `AU-VIC`, `VIC` or `Victoria` | The Australian state of Victoria |
/// | `IN` | India, but only the holidays on fixed dates; put the festivals in `HolidayCalendar::added` |
///
/// The calendars cover the years from 2000 on, and Victoria's from 2009. Earlier years get the same rules, without the
/// exceptions of those years. The result is a copy, to which you can add regional holidays.
/// @throws Error with `ErrorCode::invalid_argument` for an unknown code. The message lists the codes.
inline HolidayCalendar calendar_named(std::string_view code) {
    const auto* const entry = detail::calendars::find(code);
    detail::require(entry != nullptr, "there is no holiday calendar ", detail::in_quotes(code),
                    "; the built-in calendars are ", detail::join(calendar_names()));
    return entry->make();
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
