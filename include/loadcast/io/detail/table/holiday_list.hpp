#pragma once

#include <algorithm>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/table/date_order.hpp>
#include <loadcast/io/detail/table/table_head.hpp>
#include <loadcast/time/holidays.hpp>

namespace loadcast::detail {

struct ListedHoliday {
    std::size_t line;
    WrittenDate first;
    WrittenDate last;
};

/// The cells that are dates; or else the line's first word, or all of it, as in July 4, 2025.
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

LOADCAST_DETAIL_INLINE HolidayCalendar read_holiday_list(std::istream& in, const ReadOptions& options) {
    TextSource source{in, options.code_page};
    CsvRows csv{source};
    find_separator(csv);
    std::vector<ListedHoliday> listed;
    DateOrderEvidence evidence;
    bool has_noes = false;
    for (bool started = false; csv.next();) {
        if (csv.cells()[0].starts_with('#')) continue;
        const std::string whole = join(csv.cells());
        const std::vector<WrittenTime> dates = dates_in(csv.cells());
        if (dates.empty() && !started && std::ranges::none_of(whole, is_digit)) continue;
        if (dates.empty() || dates.size() > 2 || dates[0].is_interval)
            csv.reject("no single date can be read in ", in_quotes(whole),
                       "; write one on each line, as in 2025-12-25, or a first and a last in two cells");
        started = true;
        for (const WrittenTime& date : dates) evidence.add(date, whole);
        const bool says_no = csv.cells().size() == 2 && parse_flag(csv.cells()[1]) == false;
        has_noes = has_noes || says_no;
        if (!says_no) listed.push_back({csv.line(), dates.front().date, dates.back().date});
    }
    if (listed.empty() && !has_noes) fail(ErrorCode::bad_data, "the list of holidays is empty");

    const DateOrder order = options.dates ? *options.dates : evidence.order(false).value_or(DateOrder::year_first);
    HolidayCalendar calendar;
    for (const ListedHoliday& holiday : listed) {
        const auto first = holiday.first.as(order);
        const auto last = holiday.last.as(order);
        if (!first || !last)
            fail(ErrorCode::bad_data, "line ", holiday.line, ": the date is not in the form of the others");
        if (*last < *first || *last > *first + std::chrono::days{100})
            fail(ErrorCode::bad_data, "line ", holiday.line,
                 ": the second date must come within 100 days after the first");
        for (Date date = *first; date <= *last; date += std::chrono::days{1}) calendar.added.push_back(date);
    }
    return calendar;
}

}  // namespace loadcast::detail
