#pragma once

/// @file
/// Reads a load file with many series, one series at a time.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <istream>
#include <memory>
#include <optional>
#include <string>

#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/detail/open_table.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/table_reader.hpp>
#endif

namespace loadcast {

/// Reads the same files as `read_all_series`, but returns one series at a time, as `stream_each` needs.
///
/// If a column names the series, a malformed row fails only the series that it belongs to, and the others are still
/// read.
///
/// If the rows of each series stand together, the reader holds only a few series in memory, however long the file is.
/// In any other order it holds all of them. To find out which is the case, it scans a long file once in advance. A pipe
/// cannot be read twice, so it is judged by its first million readings. If the rows of a series start again after
/// those, that series is returned a second time, as a failure, and its first result should be discarded.
template <std::floating_point T = double>
class SeriesReader {
public:
    using Scalar = T;  ///< The type of the values in each series.

    /// Starts to read a stream, and works out the form of the table from its first rows. The stream must outlive the
    /// reader, and should be opened in binary mode.
    ///
    /// @throws Error as `read_all_series` does, if the form of the table is unknown or ambiguous.
    explicit SeriesReader(std::istream& in, const ReadOptions& options = {}) { start(in, options); }

    /// Opens a file, and works out the form of the table from its first rows. Errors that concern the whole file, here
    /// and in `next`, have the path at the start of their message.
    ///
    /// @throws Error with `ErrorCode::io` if the file cannot be opened, and otherwise as the constructor for a stream
    /// does.
    explicit SeriesReader(const std::filesystem::path& path, const ReadOptions& options = {})
        : path_(detail::to_utf8(path)) {
        detail::in_context(path_, [&] {
            file_ = std::make_unique<std::ifstream>(detail::open_file(path));
            start(*file_, options);
        });
    }

    /// Starts to read several tables, joined in time, or rows that do not come from text. All series are held in
    /// memory, since any table may go on with any of them.
    ///
    /// @throws Error as the constructor for a stream does.
    explicit SeriesReader(Sources sources, const ReadOptions& options = {})
        : table_(detail::open_tables<T>(std::move(sources), options, detail::Reads::each_series)) {}

    /// Returns the next series or the reason why it failed, in the order of their first rows. After the last series, it
    /// returns an empty optional.
    ///
    /// @throws Error as `read_all_series` does, if the problem concerns the whole file or no column names the series.
    /// Do not use the reader after that.
    [[nodiscard]] std::optional<Outcome<Series<T>>> next() {
        return file_ ? detail::in_context(path_, [&] { return table_->next(); }) : table_->next();
    }

    /// The number of series in the file. It is empty until the reader has scanned the file or reached its end.
    [[nodiscard]] std::optional<std::size_t> count() const noexcept { return table_->count(); }

    /// How the file has been read so far. The number of rows and the notes are complete once `next` has returned every
    /// series.
    [[nodiscard]] ReadSummary summary() const { return table_->summary(); }

private:
    void start(std::istream& in, const ReadOptions& options) {
        table_ = detail::open_table<T>(in, path_, options, detail::Reads::each_series);
    }

    std::string path_;
    std::unique_ptr<std::ifstream> file_;
    std::unique_ptr<detail::OpenTable<T>> table_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
