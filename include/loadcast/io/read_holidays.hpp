#pragma once

#include <algorithm>
#include <filesystem>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/date_order.hpp>
#include <loadcast/io/open_file.hpp>
#include <loadcast/io/table_head.hpp>
#include <loadcast/time/holidays.hpp>

namespace loadcast {

/// Reads a list of holidays: on each line a date, in any form that a load file may have, with or without a name beside
/// it. It may have a header, and comments after `#`. Of the options, `dates` and `code_page` apply.
inline HolidayCalendar read_holidays(std::istream& in, const ReadOptions& options = {}) {
    using namespace detail;
    TextSource source{in, options.code_page};
    CsvRows csv{source};
    find_separator(csv);
    std::vector<std::pair<std::size_t, WrittenDate>> written;
    DateOrderEvidence evidence;
    while (csv.next()) {
        if (csv.cells()[0].starts_with('#')) continue;
        std::vector<std::string> tries{csv.cells().begin(), csv.cells().end()};
        tries.push_back(tries[0].substr(0, tries[0].find_first_of(" ,;\t#")));
        tries.push_back(join(csv.cells()));  // July 4, 2025
        const auto cell = std::ranges::find_if(tries, is_dated);
        const auto time = cell == tries.end() ? std::nullopt : TimeScanner::parse(*cell);
        if (!time && written.empty() && std::ranges::none_of(tries.back(), is_digit)) continue;
        if (!time || time->is_interval)
            csv.reject("no single date can be read in ", in_quotes(tries.back()),
                       "; write one on each line, as in 2025-12-25");
        evidence.add(*time, *cell);
        written.emplace_back(csv.line(), time->date);
    }
    if (written.empty()) fail(ErrorCode::bad_data, "the list of holidays is empty");

    const DateOrder order = options.dates ? *options.dates : evidence.order(false).value_or(DateOrder::year_first);
    HolidayCalendar calendar;
    for (const auto& [line, parts] : written) {
        const auto date = parts.as(order);
        if (!date) fail(ErrorCode::bad_data, "line ", line, ": the date is not in the form of the others");
        calendar.added.push_back(*date);
    }
    return calendar;
}

inline HolidayCalendar read_holidays(const std::filesystem::path& path, const ReadOptions& options = {}) {
    return detail::with_file(path, [&](std::istream& in) { return read_holidays(in, options); });
}

}  // namespace loadcast
