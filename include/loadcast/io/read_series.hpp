#pragma once

/// @file
/// Reads load series from a CSV file or a similar text table. The guide is docs/input_files.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <filesystem>
#include <istream>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/detail/open_table.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/table_reader.hpp>
#endif

namespace loadcast {

/// Reads every series in a text table of load, as grid operators, meters and spreadsheets export them.
///
/// The reader works out the encoding, the separator, the columns and the form of the timestamps; docs/input_files.md
/// lists what it understands. If the file could be read in two ways, the error names the option that settles it.
///
/// The series are returned in the order of their first rows. Each has a regular axis whose times are the starts of the
/// intervals, and an absent row or an empty cell is a missing value. If no column names the series, there is one series
/// with an empty name. All series are held in memory, and one bad row fails the whole file; `SeriesReader` avoids both.
///
/// @param in The text. It need not be seekable, and should be opened in binary mode.
/// @param options What the file itself does not make clear.
/// @param summary If not null, receives how the file was read, with notes that a person should check.
/// @throws Error with `ErrorCode::bad_data` if the file is ambiguous or a row is malformed; with `ErrorCode::bad_time`
/// if the timestamps do not fit one regular axis, or two rows for one timestamp disagree; with
/// `ErrorCode::short_history` if a series has one timestamp and no known step; with `ErrorCode::invalid_argument` if an
/// option is out of range; or with `ErrorCode::io` if the stream fails.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_all_series(std::istream& in, const ReadOptions& options = {},
                                            ReadSummary* summary = nullptr) {
    return detail::all_series(detail::open_table<T>(in, {}, options, detail::Reads::whole_file), summary);
}

/// Reads every series in a file, as the overload for a stream describes.
///
/// @throws Error as that overload does, with the path at the start of the message. A file that cannot be opened gives
/// `ErrorCode::io`.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_all_series(const std::filesystem::path& path, const ReadOptions& options = {},
                                            ReadSummary* summary = nullptr) {
    return detail::with_file(path, [&](std::istream& in) {
        return detail::all_series(detail::open_table<T>(in, detail::to_utf8(path), options, detail::Reads::whole_file),
                                  summary);
    });
}

/// Reads every series in several tables, joined in time, or in rows that do not come from text; see `Sources`.
///
/// @throws Error as the overload for a stream does. A message about a row names its file.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_all_series(Sources sources, const ReadOptions& options = {},
                                            ReadSummary* summary = nullptr) {
    return detail::all_series(detail::open_tables<T>(std::move(sources), options, detail::Reads::whole_file), summary);
}

/// Reads a file that holds one series. `source` is a path, a stream or `Sources`, and `read_all_series` explains the
/// options.
///
///     const auto history = loadcast::read_series("load.csv", {.column = "Demand (MW)"});
///
/// @throws Error as `read_all_series` does, and with `ErrorCode::bad_data` if the file holds several series.
template <std::floating_point T = double, class From>
Series<T> read_series(From&& source, const ReadOptions& options = {}, ReadSummary* summary = nullptr) {
    auto all = read_all_series<T>(std::forward<From>(source), options, summary);
    if (all.size() > 1)
        detail::fail(ErrorCode::bad_data, "the file holds ", all.size(), " series, starting with ",
                     detail::in_quotes(all.front().name),
                     ", but read_series reads only one; use read_all_series, or select the rows of one series with "
                     "ReadOptions::where (--where)");
    return std::move(all.front().series);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
