#pragma once

/// @file
/// The interface between the public readers and `TableReader`. With the compiled library, a user's file includes only
/// this header and not the reader itself, which is slow to compile.

#include <cstddef>
#include <istream>
#include <memory>
#include <optional>

#include <loadcast/core/named.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

/// How the caller wants the series of a table.
enum class Reads {
    whole_file,   ///< All rows are read first, and any error fails the whole file.
    each_series,  ///< Each series is returned once it is known to be complete, and an error fails only its series.
};

/// A table that is being read. `SeriesReader` describes the calls.
template <class T>
class OpenTable {
public:
    virtual ~OpenTable() = default;
    virtual std::optional<Outcome<Series<T>>> next() = 0;
    [[nodiscard]] virtual std::optional<std::size_t> count() const noexcept = 0;
    [[nodiscard]] virtual ReadSummary summary() const = 0;
};

/// Starts to read a stream, which must outlive the result. It is defined in table_reader.hpp.
template <class T>
std::unique_ptr<OpenTable<T>> open_table(std::istream& in, const ReadOptions& options, Reads reads);

}  // namespace loadcast::detail
