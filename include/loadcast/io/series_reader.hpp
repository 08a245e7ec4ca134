#pragma once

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
#include <loadcast/io/detail/table/open_table.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/table/table_reader.hpp>
#endif

namespace loadcast {

/// Reads the tables of `read_all_series` one series at a time, for `stream_each`. A bad row fails its own series alone.
///
/// If each series has its rows in one stretch, it holds only a few series however long the file is; if not, all of
/// them. To tell which, it skims a long file once beforehand. A pipe is judged by its first million rows, and a series
/// that comes back after those is reported a second time, as failed.
template <std::floating_point T = double>
class SeriesReader {
public:
    using Scalar = T;

    /// The stream must outlive the reader, and should be binary.
    explicit SeriesReader(std::istream& in, const ReadOptions& options = {}) { start(in, options); }

    explicit SeriesReader(const std::filesystem::path& path, const ReadOptions& options = {})
        : path_(detail::to_utf8(path)) {
        detail::in_context(path_, [&] {
            file_ = std::make_unique<std::ifstream>(detail::open_file(path));
            start(*file_, options);
        });
    }

    /// Empty after the last. Throws if the fault is that of the whole file, and then the reader is of no more use.
    [[nodiscard]] std::optional<Outcome<Series<T>>> next() {
        return file_ ? detail::in_context(path_, [&] { return table_->next(); }) : table_->next();
    }

    /// The number of series, once it is known.
    [[nodiscard]] std::optional<std::size_t> count() const noexcept { return table_->count(); }

    /// How the file has been read so far.
    [[nodiscard]] ReadSummary summary() const { return table_->summary(); }

private:
    void start(std::istream& in, const ReadOptions& options) {
        table_ = detail::open_table<T>(in, options, detail::Reads::each_series);
    }

    std::string path_;
    std::unique_ptr<std::ifstream> file_;
    std::unique_ptr<detail::OpenTable<T>> table_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
