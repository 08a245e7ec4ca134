#pragma once

#include <concepts>
#include <filesystem>
#include <istream>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/open_file.hpp>
#include <loadcast/io/table_reader.hpp>

namespace loadcast {

/// Reads a text table of load, as operators, meters and spreadsheets write them; docs/input_files.md lists the forms.
///
/// The series come in order of appearance, each on a regular axis of interval starts, with absent rows as gaps. A file
/// that could be read in two ways is refused, with the option that settles it. `report`, if given, receives how it was
/// read. The stream need not be seekable, and should be binary.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_table(std::istream& in, const ReadOptions& options = {},
                                       ReadReport* report = nullptr) {
    std::vector<NamedSeries<T>> all;
    detail::TableReader<T> table{in, options, detail::Reads::whole_file};
    while (auto next = table.next()) all.push_back({next->name(), std::move(next->value())});
    if (report != nullptr) *report = table.report();
    return all;
}

template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_table(const std::filesystem::path& path, const ReadOptions& options = {},
                                       ReadReport* report = nullptr) {
    return detail::with_file(path, [&](std::istream& in) { return read_table<T>(in, options, report); });
}

/// Reads a stream or a path that holds one series.
template <std::floating_point T = double, class Source>
Series<T> read_series(Source&& source, const ReadOptions& options = {}, ReadReport* report = nullptr) {
    auto all = read_table<T>(std::forward<Source>(source), options, report);
    if (all.size() > 1)
        detail::fail(ErrorCode::bad_data, "the file holds ", all.size(),
                     " series; read it with read_table, or keep one (--where)");
    return std::move(all.front().series);
}

}  // namespace loadcast
