#pragma once

/// @file
/// The built-in calendars of public holidays, which `calendar_named` finds by the code of a country or a
/// subdivision. No other header of the library includes this one, apart from loadcast.hpp.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/detail/listed_calendars.hpp>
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

/// The holidays of India. Those on fixed dates go on beyond the years for which the table knows the festivals.
inline HolidayCalendar india() {
    HolidayCalendar calendar = calendar_of(*find_listed("IN"));
    calendar.rules = {{January / 26}, {April / 14}, {August / 15}, {October / 2}, {December / 25}};
    return calendar;
}

/// A calendar that has rules, which take the place of its row in the table.
struct Ruled {
    std::string_view code;
    HolidayCalendar (*make)();
};

inline constexpr std::array ruled{Ruled{"us", united_states}, Ruled{"gb", great_britain}, Ruled{"uk", great_britain},
                                  Ruled{"de", germany},       Ruled{"fr", france},        Ruled{"nl", netherlands},
                                  Ruled{"au-vic", victoria},  Ruled{"vic", victoria},     Ruled{"victoria", victoria},
                                  Ruled{"in", india}};

}  // namespace detail::calendars

/// The codes of the built-in holiday calendars, for `calendar_named`. Each country is followed by its subdivisions.
inline std::vector<std::string_view> calendar_names() {
    std::vector<std::string_view> codes;
    for (const auto& entry : detail::calendars::listed) codes.emplace_back(entry.code);
    return codes;
}

/// Returns the built-in calendar of public holidays of a country or a subdivision, such as `CN` or `DE-BY`.
///
/// The codes are those of ISO 3166, in upper or lower case, and `calendar_names` lists them. The dates are those of the
/// Python package `holidays`, with moving festivals, observed days, make-up workdays and the country's present weekend.
/// They cover at most 2000 to 2050; see `HolidayCalendar::first_year`. These codes have yearly rules instead, which
/// hold in any year:
///
/// | Code | Holidays |
/// |---|---|
/// | `US` | The federal holidays of the United States |
/// | `GB` or `UK` | The bank holidays of England and Wales |
/// | `DE` | The holidays that all German states share |
/// | `FR` | France |
/// | `NL` | The Netherlands |
/// | `AU-VIC`, `VIC` or `Victoria` | The Australian state of Victoria |
///
/// The rules have the exceptions of the years from 2000 on, and Victoria's from 2009. The result is a copy, to which
/// you can add local holidays.
/// @throws Error with `ErrorCode::invalid_argument` for an unknown code. The message suggests codes that are near it.
inline HolidayCalendar calendar_named(std::string_view code) {
    using namespace detail::calendars;
    for (const Ruled& entry : ruled) {
        if (entry.code == comparable(code)) return entry.make();
    }
    if (const Listed* const entry = find_listed(code)) return calendar_of(*entry);
    const std::string nearest = near_codes(code);
    detail::fail(ErrorCode::invalid_argument, "there is no holiday calendar ", detail::in_quotes(code),
                 nearest.empty() ? "; give a code such as US, CN or AU-VIC" : "; the nearest codes are ", nearest,
                 "; 'loadcast calendars' and calendar_names() list them all");
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
