#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <istream>
#include <string>
#include <vector>

#include <loadcast/fleet/hierarchy.hpp>
#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/detail/table/table_head.hpp>

namespace loadcast {

/// Reads a text table whose first row names the columns "parent" and "child". A row with no parent is a top, and says
/// nothing; other columns are passed over.
inline Hierarchy read_hierarchy(std::istream& in) {
    detail::TextSource source{in, {}};
    detail::CsvRows csv{source};
    detail::find_separator(csv);
    if (!csv.next()) detail::fail(ErrorCode::bad_data, "the file is empty");
    const std::size_t width = csv.cells().size();
    const auto column = [&](std::string_view title) {
        const auto found = std::ranges::find(csv.cells(), title, detail::folded);
        if (found == csv.cells().end())
            csv.reject("no column is named '", title, "'; start the file with parent,child");
        return detail::to_size(found - csv.cells().begin());
    };
    const std::size_t parent = column("parent");
    const std::size_t child = column("child");

    std::vector<Link> links;
    while (csv.next()) {
        if (!std::ranges::all_of(csv.cells().subspan(std::min(width, csv.cells().size())), &std::string_view::empty))
            csv.reject("the row has more cells than the header; a name with the separator in it needs quotes");
        const detail::RowCells cells = csv.cells(width);
        if (cells[child].empty()) csv.reject("the child has no name");
        if (!cells[parent].empty()) links.push_back({std::string{cells[parent]}, std::string{cells[child]}});
    }
    try {
        return Hierarchy{links};
    } catch (const Error& error) {
        throw Error(ErrorCode::bad_data, error.what());
    }
}

/// The same from a file.
inline Hierarchy read_hierarchy(const std::filesystem::path& path) {
    return detail::with_file(path, [](std::istream& in) { return read_hierarchy(in); });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
