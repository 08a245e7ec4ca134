#pragma once

/// @file
/// `Source` and `RowSource`, by which the reader takes several files, or rows that do not come from text.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <filesystem>
#include <functional>
#include <istream>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// Gives the rows of a table that is not delimited text, such as a workbook's sheet or a database cursor.
///
/// The reader finds the header, the times and the load in these rows as it does in a CSV file. So start with a row of
/// column names, and write times as in ISO 8601 and numbers with a decimal point.
class RowSource {
public:
    /// One row.
    struct Row {
        std::span<const std::string_view> cells;  ///< In UTF-8. They must stay valid until the next call.
        std::size_t number;                       ///< The number by which messages name the row, counted from 1.
    };

    /// The reader owns a source through this type.
    virtual ~RowSource() = default;

    /// Returns the next row, or nothing after the last. An exception stops the reader, and reaches its caller.
    virtual std::optional<Row> next() = 0;
};

/// One table among those that are read together: a file, a member of an archive or a sheet. Set `text` or `rows`.
struct Source {
    /// The name of the file, for messages. If the rows have only times of day, their date is taken from it.
    std::string name{};
    std::unique_ptr<std::istream> text{};  ///< Delimited text.
    std::unique_ptr<RowSource> rows{};     ///< Rows that have been split already.
    std::string
        sheet{};  ///< The name of the sheet, if it is one. Messages then name rows and columns as a spreadsheet does.
    Zone zone{};  ///< The time zone that the file states. `ReadOptions::zone` overrules it.
};

/// Returns one `Source` after another, and nothing after the last. Each is destroyed before the next is asked for.
///
/// The reader joins their rows in time. It matches the columns of each to those of the first by their headers, and
/// converts a column that states another unit of the same quantity.
using Sources = std::function<std::optional<Source>()>;

/// The `Sources` for some text files, which are opened one at a time.
///
///     const auto load = loadcast::read_series(loadcast::text_files({"2024.csv", "2025.csv"}));
inline Sources text_files(std::vector<std::filesystem::path> paths) {
    return [paths = std::move(paths), next = std::size_t{0}]() mutable -> std::optional<Source> {
        if (next == paths.size()) return {};
        const std::filesystem::path& path = paths[next++];
        const auto keep = [](std::ifstream& in) { return std::make_unique<std::ifstream>(std::move(in)); };
        return Source{detail::to_utf8(path), detail::with_file(path, keep)};
    };
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
