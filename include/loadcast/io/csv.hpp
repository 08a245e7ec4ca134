#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <concepts>
#include <string>
#include <string_view>

#include <loadcast/support/detail/text.hpp>

namespace loadcast {

/// Text as one CSV cell: quoted where it has to be, and kept from being run as a formula by a spreadsheet.
inline std::string csv_cell(std::string_view text) {
    std::string cell =
        !text.empty() && std::string_view{"=+-@\t\r"}.find(text.front()) != std::string_view::npos ? "'" : "";
    for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of(",\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

/// A number in the fewest digits that read back exactly, in any locale. A missing one is an empty cell.
template <std::floating_point T>
std::string csv_cell(T number) {
    return std::isnan(number) ? "" : detail::text(number);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
