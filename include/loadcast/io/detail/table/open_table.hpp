#pragma once

#include <cstddef>
#include <istream>
#include <memory>
#include <optional>

#include <loadcast/core/named.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

enum class Reads {
    whole_file,   ///< Every row is read first, and any fault fails the file.
    each_series,  ///< A series is handed on as soon as it is known to be whole, and a fault fails that series.
};

/// A table that is being read. The calls are those of `SeriesReader`.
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
