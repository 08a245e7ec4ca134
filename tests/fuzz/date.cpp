// Fuzzes the parsers of cells. No text may crash them, and on ISO 8601 the general parser must agree with the strict
// one.

#include <cstdint>
#include <cstdlib>

#include <loadcast/io/detail/layout/number_cells.hpp>
#include <loadcast/io/detail/layout/time_cells.hpp>
#include <loadcast/time/iso8601.hpp>

namespace lc = loadcast;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
    const std::string text(data, data + size);
    std::size_t found =
        lc::detail::parse_count(text).has_value() || lc::detail::is_number(text) || lc::detail::parse_offset(text) ? 1
                                                                                                                   : 0;
    for (const bool dash_means_interval : {false, true}) {
        const auto time = lc::detail::TimeScanner::parse(text, dash_means_interval);
        for (const auto order : {lc::DateOrder::day_first, lc::DateOrder::month_first, lc::DateOrder::year_first})
            found += time && time->date.as(order) ? 1U : 0U;
    }
    if (const auto stamp = size <= 100 ? lc::parse_timestamp(text) : std::nullopt) {
        // Spreadsheets put these dates before a bare time of day, so the general parser ignores them.
        if (text.starts_with("1899-12-30") || text.starts_with("1899-12-31") || text.starts_with("1900-01-01"))
            return 0;
        const auto time = lc::detail::TimeScanner::parse(text).value_or(lc::detail::WrittenTime{});
        const lc::Date date = time.date.as(lc::DateOrder::day_first).value_or(lc::Date::min());
        if (found == 0 || date + time.clock.value_or(std::chrono::seconds{0}) != stamp->local ||
            time.offset != stamp->offset)
            std::abort();
    }
    return 0;
}
