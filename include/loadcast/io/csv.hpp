#pragma once

/// @file
/// Formats text and numbers as the cells of a comma-separated file.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <concepts>
#include <string>
#include <string_view>

#include <loadcast/support/detail/text.hpp>

namespace loadcast {
namespace detail {

/// Whether a spreadsheet would run a text as a formula, once any apostrophes in front of it were removed.
constexpr bool looks_like_formula(std::string_view text) noexcept {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && std::string_view{"=+-@\t\r"}.find(text[first]) != std::string_view::npos;
}

/// A name without the apostrophe that `csv_cell` has put in front of it.
constexpr std::string_view unprotected(std::string_view cell) noexcept {
    return cell.substr(cell.starts_with('\'') && looks_like_formula(cell) ? 1 : 0);
}

}  // namespace detail

/// Formats text as one cell of a comma-separated file.
///
/// Text with a comma, a double quote or a line break is put in double quotes, and its own double quotes are doubled.
/// Text that starts with `=`, `+`, `-`, `@`, a tab or a carriage return gets an apostrophe in front, so that a
/// spreadsheet program does not run it as a formula. So pass a negative number as a number, not as text. The readers
/// take that apostrophe off the name of a series, so such text gets one more if it starts with apostrophes already.
inline std::string csv_cell(std::string_view text) {
    std::string cell = detail::looks_like_formula(text) ? "'" : "";
    for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of(",\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

/// Formats a number as one cell, with the fewest digits that read back as exactly the same value. The decimal mark is a
/// point in every locale. A missing value (NaN) gives an empty cell.
template <std::floating_point T>
std::string csv_cell(T number) {
    return std::isnan(number) ? "" : detail::text(number);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
