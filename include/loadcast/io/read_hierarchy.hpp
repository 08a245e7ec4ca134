#pragma once

/// @file
/// Reads from a text table which series add up to which, such as the feeders of each substation.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <istream>
#include <string>
#include <vector>

#include <loadcast/fleet/hierarchy.hpp>
#include <loadcast/io/csv.hpp>
#include <loadcast/io/detail/layout/table_head.hpp>
#include <loadcast/io/detail/open_file.hpp>

namespace loadcast {

/// Reads a hierarchy from a text table with one row for each link between a parent and a child.
///
///     parent,child
///     region,north
///     north,feeder 1
///     north,feeder 2
///
/// The first row must name the columns `parent` and `child`, in any order and any case. Other columns are ignored, and
/// so is a row whose parent is empty. The separator and the encoding are detected as for a load file.
///
/// @throws Error with `ErrorCode::bad_data` if a column is absent, if a row is malformed, or if the links do not form a
/// `Hierarchy` (a series has two parents, or the links run in a circle); or with `ErrorCode::io` if the stream fails.
inline Hierarchy read_hierarchy(std::istream& in) {
    detail::CsvRows csv{in, {}};
    detail::find_separator(csv);
    if (!csv.next())
        detail::fail(ErrorCode::bad_data,
                     "the file is empty; it needs the header parent,child and a row for each link");
    const std::size_t width = csv.cells().size();
    const auto column = [&](std::string_view title) {
        const auto found = std::ranges::find(csv.cells(), title, detail::folded);
        if (found == csv.cells().end())
            csv.reject("no column is named '", title, "'; start the file with the header parent,child");
        return detail::to_size(found - csv.cells().begin());
    };
    const std::size_t parent = column("parent");
    const std::size_t child = column("child");

    std::vector<Link> links;
    while (csv.next()) {
        const detail::RowCells extra = csv.cells().subspan(std::min(width, csv.cells().size()));
        if (!std::ranges::all_of(extra, &std::string_view::empty))
            csv.reject("the row has ", csv.cells().size(), " cells, but the header has ", width,
                       "; a name that contains the separator needs double quotes");
        const detail::RowCells cells = csv.cells(width);
        if (cells[child].empty())
            csv.reject("the child in column ", child + 1, " has no name; fill in the cell, or remove the row");
        if (!cells[parent].empty())
            links.push_back(
                {std::string{detail::unprotected(cells[parent])}, std::string{detail::unprotected(cells[child])}});
    }
    try {
        return Hierarchy{links};
    } catch (const Error& error) {
        throw Error(ErrorCode::bad_data, error.what());
    }
}

/// Reads a hierarchy from a file, in the form that the overload for a stream describes.
///
/// @throws Error as that overload does, with the path at the start of the message. A file that cannot be opened gives
/// `ErrorCode::io`.
inline Hierarchy read_hierarchy(const std::filesystem::path& path) {
    return detail::with_file(path, [](std::istream& in) { return read_hierarchy(in); });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
