#pragma once

/// @file
/// Recognises the formats that have a layout of their own, and rewrites their rows as a plain table.

#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/detail/layout/dated_by_name.hpp>
#include <loadcast/io/detail/layout/jma.hpp>
#include <loadcast/io/detail/layout/nem12.hpp>
#include <loadcast/io/detail/layout/noaa.hpp>
#include <loadcast/io/detail/source/buffered_rows.hpp>

namespace loadcast::detail {

/// The rows of a source as a general table. For most sources that is the source itself. `name` is that of its file.
inline std::unique_ptr<RowCursor> as_general_table(std::unique_ptr<RowCursor> source, std::string_view name,
                                                   const ReadOptions& options) {
    constexpr std::size_t rows_to_recognise = 20;  // A judgement: JMA's header is the longest, and has up to six rows.
    std::vector<SampleRow> sample;
    take_sample(*source, rows_to_recognise, sample);
    if (sample.empty()) return source;
    const std::shared_ptr<SourceFacts> facts = source->shared_facts();
    const auto named = [&](const char* format, std::unique_ptr<RowSource> rows) {
        facts->format = format;
        facts->separator = ',';  // So their decimal point is beyond doubt.
        return std::make_unique<BufferedRows>(std::move(rows), facts);
    };
    if (is_nem12(sample)) return named("NEM12", Nem12{*source}.rows());
    if (is_noaa(sample)) {
        if (!options.zone.known())
            facts->notes.emplace_back(
                "NOAA's times are in standard time all year, and were taken as written; if the load follows "
                "the clock changes, give its time zone (--zone)");
        return named("NOAA Local Climatological Data", Noaa{*source}.rows(options.zone));
    }
    if (const auto header = jma_header(sample))
        return named("JMA station data", Jma{sample, *header}.rows(*source, options.zone));
    const auto date = options.time.empty() ? date_in_name(name) : std::nullopt;
    if (!date || !lacks_dates(sample)) return source;
    facts->format = "a file for each day";
    return std::make_unique<BufferedRows>(std::make_unique<DatedByName>(std::move(source), *date), facts);
}

/// The rows of delimited text. The stream must outlive them.
inline std::unique_ptr<RowCursor> rows_of_text(std::istream& in, const ReadOptions& options) {
    auto csv = std::make_unique<CsvRows>(in, options.code_page);
    find_separator(*csv);
    return csv;
}

}  // namespace loadcast::detail
