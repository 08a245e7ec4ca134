#pragma once

/// @file
/// Writes the numbers of a workbook as text. Dates and times are numbers too, and only their format tells them apart
/// (ECMA-376, part 1, 18.8.30).

#include <chrono>
#include <cmath>
#include <string>
#include <string_view>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/iso8601.hpp>

#include "bytes.hpp"

namespace cli {

enum class NumberFormat { number, date, time_of_day };

/// The kind of one of the formats that a workbook need not spell out.
constexpr NumberFormat built_in_format(int id) noexcept {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) return NumberFormat::time_of_day;
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? NumberFormat::date
                                                                                      : NumberFormat::number;
}

/// The kind of a format such as `dd/mm/yyyy hh:mm` or `0.0 "kWh"`. Text in quotes or brackets, or after an escape, does
/// not count.
inline NumberFormat format_of(std::string_view code) {
    const std::string lower = lc::detail::lower_case(code);
    std::string marks;
    for (std::size_t i = 0; i < lower.size(); ++i) {
        const char c = lower[i];
        if (c == '"' || (c == '[' && lower[i + 1] != 'h')) {
            i = std::min(lower.find(c == '"' ? '"' : ']', i + 1), lower.size());
        } else if (c == '\\' || c == '_' || c == '*') {
            ++i;
        } else {
            marks += c;
        }
    }
    if (marks.find_first_of("dy") != std::string::npos && marks.find_first_of("0#") != 0) return NumberFormat::date;
    return marks.find(':') != std::string::npos && marks.find_first_of("hm") != std::string::npos
               ? NumberFormat::time_of_day
               : NumberFormat::number;
}

/// Sets `out` to the text of a numeric cell. `day_zero` is the date from which the workbook counts.
inline void write_number(std::string_view written, NumberFormat format, lc::Date day_zero, std::string& out) {
    constexpr double max_days = 2'958'465;  // The last day of 9999.
    const double days = format == NumberFormat::number ? -1 : lc::detail::parse_number<double>(written).value_or(-1);
    if (!(days >= 0 && days <= max_days)) {
        out = written;
        // 1.234 could be a thousand with a separator, if other cells are text with a decimal comma. 1.2340 could not.
        if (written.size() > 4 && written[written.size() - 4] == '.' &&
            written.find_first_of("eE") == std::string_view::npos)
            out += '0';
        return;
    }
    const std::chrono::seconds time{std::llround(86400 * days)};
    const std::chrono::hours latest{format == NumberFormat::time_of_day ? 25 : 24};
    if (time <= latest) {
        using lc::detail::padded_number;
        out = padded_number(time.count() / 3600) + ':' + padded_number(time.count() / 60 % 60) + ':' +
              padded_number(time.count() % 60);
    } else {
        out = lc::to_string(lc::Timestamp{day_zero + time});
    }
}

}  // namespace cli
