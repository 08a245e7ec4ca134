// Fuzzes the readers of tables, holidays and hierarchies. Any input must give either a valid result or an Error.
// The bits of the first byte choose the reader and its options, and those of the last byte choose more options.

#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <loadcast/io/read_hierarchy.hpp>
#include <loadcast/io/read_holidays.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/series_reader.hpp>
#include <loadcast/prepare/clean.hpp>

namespace lc = loadcast;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
    if (size < 2) return 0;
    static const lc::Zone zone = lc::zone_named("CET-1CEST,M3.5.0,M10.5.0/3");
    const auto chosen = [&](unsigned bit) { return (data[0] >> bit & 1U) != 0; };
    lc::ReadOptions options{
        .column = chosen(0) ? "2" : "", .zone = chosen(1) ? zone : lc::Zone{}, .covariates_only = chosen(2)};
    if (chosen(3)) options.stamps = lc::Stamps::end;
    if (chosen(4)) options.where = {{"1", "*?a*"}};
    const unsigned last = data[size - 1];
    if (last % 4 == 1) options.column = last % 8 == 1 ? "2-3" : "*";
    if (last / 8 % 2 == 0 && last != '\n') options.resample_to = std::chrono::minutes{last % 2 == 0 ? 60 : 1440};
    if (last / 16 % 4 > 0) options.values = static_cast<lc::SampleKind>(last / 16 % 4 - 1);
    // A form feed divides the text into files that are joined.
    std::istringstream whole{std::string(data + 1, data + size - 1)};
    const lc::Sources files = [&, day = 10]() mutable -> std::optional<lc::Source> {
        std::string text;
        if (!std::getline(whole, text, '\f')) return {};
        return lc::Source{"2025-03-" + std::to_string(day++), std::make_unique<std::istringstream>(text)};
    };
    const bool is_joined = last >= 64;
    std::istringstream in{std::string(data + 1, data + size)};
    try {
        if (chosen(7) && lc::read_holidays(in).added.empty()) std::abort();
        if (chosen(6) && lc::read_hierarchy(in).sums() == 0) std::abort();
        if (chosen(5)) {
            lc::SeriesReader reader{in, options};
            std::size_t count = 0;
            while (reader.next()) ++count;
            if (count == 0) std::abort();
        }
        for (const auto& [name, series] :
             is_joined ? lc::read_all_series(files, options) : lc::read_all_series(in, options)) {
            if (series.empty() || series.axis().time(1) <= series.axis().time(0)) std::abort();
            if (lc::clean(series.first(500), {.fill = 3}).series.size() > series.size()) std::abort();
        }
    } catch (const lc::Error&) {
        return 0;
    }
    return 0;
}
