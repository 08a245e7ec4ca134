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
#include <loadcast/io/source.hpp>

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

// These are defined in table_reader.hpp.

/// Starts to read a stream, which must outlive the result. `name` is that of its file, or is empty.
template <class T>
std::unique_ptr<OpenTable<T>> open_table(std::istream& in, std::string_view name, const ReadOptions& options,
                                         Reads reads);

/// Starts to read several tables as one.
template <class T>
std::unique_ptr<OpenTable<T>> open_tables(Sources sources, const ReadOptions& options, Reads reads);

/// Reads all that is left of a table.
template <class T>
std::vector<NamedSeries<T>> all_series(const std::unique_ptr<OpenTable<T>>& table, ReadSummary* summary) {
    std::vector<NamedSeries<T>> all;
    while (auto next = table->next()) all.push_back({next->name(), std::move(next->value())});
    if (summary != nullptr) *summary = table->summary();
    return all;
}

}  // namespace loadcast::detail
