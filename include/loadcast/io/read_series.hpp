#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <filesystem>
#include <istream>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/detail/table/open_table.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/table/table_reader.hpp>
#endif

namespace loadcast {

/// Reads a text table of load, as operators, meters and spreadsheets write them; docs/input_files.md lists the forms.
///
/// The series come in order of appearance, each on a regular axis of interval starts, with absent rows as gaps. A file
/// that could be read in two ways is refused, with the option that settles it. `summary`, if given, receives how it was
/// read. The stream need not be seekable, and should be binary.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_all_series(std::istream& in, const ReadOptions& options = {},
                                            ReadSummary* summary = nullptr) {
    std::vector<NamedSeries<T>> all;
    const auto table = detail::open_table<T>(in, options, detail::Reads::whole_file);
    while (auto next = table->next()) all.push_back({next->name(), std::move(next->value())});
    if (summary != nullptr) *summary = table->summary();
    return all;
}

/// The same from a file.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_all_series(const std::filesystem::path& path, const ReadOptions& options = {},
                                            ReadSummary* summary = nullptr) {
    return detail::with_file(path, [&](std::istream& in) { return read_all_series<T>(in, options, summary); });
}

/// Reads a stream or a path that holds one series.
template <std::floating_point T = double, class Source>
Series<T> read_series(Source&& source, const ReadOptions& options = {}, ReadSummary* summary = nullptr) {
    auto all = read_all_series<T>(std::forward<Source>(source), options, summary);
    if (all.size() > 1)
        detail::fail(ErrorCode::bad_data, "the file holds ", all.size(),
                     " series; read it with read_all_series, or keep one (--where)");
    return std::move(all.front().series);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
