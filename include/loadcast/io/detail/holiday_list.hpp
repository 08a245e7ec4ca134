#pragma once

/// @file
/// The parser behind `read_holidays`.

#include <algorithm>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/layout/date_order.hpp>
#include <loadcast/io/detail/layout/table_head.hpp>
#include <loadcast/time/holidays.hpp>

namespace loadcast::detail {

/// One line of the list. Its dates stay as written until the whole list has shown the order of day and month.
struct ListedHoliday {
    std::size_t line;
    std::string written;  ///< The text of the line, for a message.
    WrittenDate first;
    WrittenDate last;  ///< Equal to `first` for a single day.
    bool is_workday;   ///< Whether the line gives make-up workdays, and no holiday.
};

/// The dates on one line. They are the cells that are dates. If there are none, the first word is tried, as in
/// `2025-01-06 Epiphany`, and then the whole line, because the comma in `July 4, 2025` splits a date into two cells.
inline std::vector<WrittenTime> dates_in(RowCells cells) {
    std::vector<WrittenTime> dates;
    const auto take = [&](std::string_view text) {
        if (is_dated(text)) dates.push_back(TimeScanner::parse(text).value_or(WrittenTime{}));
    };
    std::ranges::for_each(cells, take);
    if (dates.empty()) take(cells[0].substr(0, cells[0].find_first_of(" ,;\t#")));
    if (dates.empty()) take(join(cells));
    return dates;
}

/// Reads the list that `read_holidays` describes.
LOADCAST_DETAIL_INLINE HolidayCalendar read_holiday_list(std::istream& in, const ReadOptions& options) {
    // A longer period is more likely to be a mistyped date than a holiday. The limit is a judgement.
    constexpr std::chrono::days max_holiday_period{100};

    CsvRows csv{in, options.code_page};
    find_separator(csv);
    std::vector<ListedHoliday> listed;
    DateOrderEvidence evidence;
    bool has_ordinary_days = false;
    for (bool started = false; csv.next();) {
        if (csv.cells()[0].starts_with('#')) continue;
        const std::string whole = join(csv.cells());
        const std::vector<WrittenTime> dates = dates_in(csv.cells());
        const bool is_header = dates.empty() && !started && std::ranges::none_of(whole, is_digit);
        if (is_header) continue;
        if (dates.empty() || dates.size() > 2 || dates[0].is_interval)
            csv.reject("no holiday can be read in ", in_quotes(whole),
                       "; write one date on each line, as in 2025-12-25, or a first and a last date in two cells, as "
                       "in 2025-12-24,2025-12-26");
        started = true;
        for (const WrittenTime& date : dates) evidence.add(date, whole, csv.line());
        const bool says_no = csv.cells().size() == 2 && parse_flag(csv.cells()[1]) == false;
        has_ordinary_days = has_ordinary_days || says_no;
        if (!says_no)
            listed.push_back({csv.line(), whole, dates.front().date, dates.back().date, csv.cells().back() == "-1"});
    }
    if (listed.empty() && !has_ordinary_days)
        fail(ErrorCode::bad_data, "the list of holidays is empty; write one date on each line, as in 2025-12-25");

    const DateOrder order =
        options.dates ? *options.dates : evidence.order(csv.places(), false).value_or(DateOrder::year_first);
    HolidayCalendar calendar;
    for (const ListedHoliday& holiday : listed) {
        const auto first = holiday.first.as(order);
        const auto last = holiday.last.as(order);
        if (!first || !last)
            fail(ErrorCode::bad_data, "line ", holiday.line, ": the date in ", in_quotes(holiday.written),
                 " is not valid in the order of day, month and year that the list is read with; write all dates in one "
                 "form, or give the order (--dates dmy, mdy or ymd)");
        if (*last < *first || *last > *first + max_holiday_period)
            fail(ErrorCode::bad_data, "line ", holiday.line, ": the holiday runs from ", to_string(*first), " to ",
                 to_string(*last), ", but its last date must be 0 to ", max_holiday_period.count(),
                 " days after its first; correct the dates, or split the period over several lines");
        for (Date date = *first; date <= *last; date += std::chrono::days{1})
            (holiday.is_workday ? calendar.workdays : calendar.added).push_back(date);
    }
    return calendar;
}

}  // namespace loadcast::detail
