#pragma once

/// @file
/// Reads the numbers, flags and missing values in cells, in the forms that spreadsheets of different countries write.

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast::detail {

/// Whether a cell is empty, or is one of the usual ways to write that there is no value.
inline bool says_missing(std::string_view cell) {
    constexpr auto spellings = std::to_array<std::string_view>(
        {"",        "na",     "n/a",     "n.a.",    "n.a",     "nan",    "-nan",   "<na>",    "null",
         "(null)",  "none",   "nil",     "missing", "no data", "nd",     "n.d.",   "n/d",     "n/e",
         "nv",      "n.v.",   "k.a.",    "nb",      "-",       "--",     "---",    "–",       "—",
         "?",       ".",      "..",      "...",     "\\n",     "#n/a",   "#na",    "#nv",     "#n/b",
         "#value!", "#wert!", "#div/0!", "#ref!",   "#num!",   "#null!", "#name?", "unknown", "unavailable"});
    constexpr std::size_t longest_spelling = 11;  // A longer cell need not be converted to lower case.
    return cell.size() <= longest_spelling && std::ranges::count(spellings, lower_case(cell)) > 0;
}

/// Whether a number is one that data loggers write for a missing value: -999, -9999 or -99999, perhaps with decimals.
inline bool is_sentinel(double value) noexcept {
    return value <= -999 && (std::trunc(value) == -999 || std::trunc(value) == -9999 || std::trunc(value) == -99999);
}

/// Reads a yes or a no, written as a word or as 1 or 0.
inline std::optional<bool> parse_flag(std::string_view cell) {
    constexpr auto yes =
        std::to_array<std::string_view>({"1", "y", "yes", "t", "true", "x", "j", "ja", "wahr", "oui", "vrai"});
    constexpr auto no =
        std::to_array<std::string_view>({"0", "n", "no", "f", "false", "nein", "nee", "falsch", "non", "faux"});
    const std::string word = lower_case(cell);
    if (std::ranges::count(yes, word) > 0) return true;
    return std::ranges::count(no, word) > 0 ? std::optional{false} : std::nullopt;
}

/// Removes the thousands separators from the whole part of a number. A separator is `mark`, a space or an apostrophe.
/// The result is empty unless the groups have three digits, or two as in the Indian form 12,34,567.
inline std::optional<std::string> ungrouped(std::string_view whole, char mark) {
    std::string digits{take_while(whole, is_digit)};
    if (!whole.empty() && (digits.empty() || digits.size() > 3 || digits.front() == '0')) return std::nullopt;
    while (!whole.empty()) {
        const bool separated = take_prefix(whole, {&mark, 1}) || take_prefix(whole, " ") || take_prefix(whole, "'") ||
                               take_prefix(whole, "’");
        const std::string_view group = take_while(whole, is_digit);
        const bool is_indian_pair = group.size() == 2 && mark == ',' && whole.starts_with(mark);
        if (!separated || (group.size() != 3 && !is_indian_pair)) return std::nullopt;
        digits += group;
    }
    return digits;
}

/// Reads the usual form of a reading quickly: a few digits, with at most a minus sign and a decimal mark. Any other
/// cell gives NaN. The digits and the power of ten are both exact in `T`, so their quotient is rounded correctly.
template <class T>
T short_decimal(std::string_view cell, char decimal) noexcept {
    constexpr T other = std::numeric_limits<T>::quiet_NaN();
    const bool negative = !cell.empty() && cell[0] == '-';
    if (negative) cell.remove_prefix(1);
    // A processor that divides in a wider type, as the x87 does, would round twice.
    if (FLT_EVAL_METHOD != 0 || cell.size() > std::min(std::numeric_limits<T>::digits10, 15) + 0U) return other;
    std::int64_t digits = 0;
    std::int64_t scale = 0;  // It is 0 until the decimal mark.
    for (const char c : cell) {
        if (is_digit(c)) {
            digits = 10 * digits + (c - '0');
            scale *= 10;
        } else if (c == decimal && scale == 0) {
            scale = 1;
        } else {
            return other;
        }
    }
    if (cell.size() == (scale == 0 ? 0U : 1U)) return other;
    const T size = static_cast<T>(digits) / static_cast<T>(scale == 0 ? 1 : scale);
    return negative ? -size : size;
}

/// Reads the number in a cell, given the decimal mark. Thousands may be grouped. A negative number may be written as
/// -5, −5, 5- or (5).
template <class T = double>
std::optional<T> parse_cell(std::string_view cell, char decimal) {
    if (decimal == '.') {
        if (const auto plain = parse_number<T>(cell)) return std::isnan(*plain) ? std::nullopt : plain;
    }
    bool negative = take_prefix(cell, "-") || take_prefix(cell, "−");
    if (!negative && (cell.ends_with('-') || (cell.ends_with(')') && take_prefix(cell, "(")))) {
        negative = true;
        cell.remove_suffix(1);
    } else if (!negative) {
        take_prefix(cell, "+");
    }
    const std::string_view whole = take_while(cell, [&](char c) { return c != decimal && c != 'e' && c != 'E'; });
    auto digits = ungrouped(whole, decimal == '.' ? ',' : '.');
    if (!digits) return std::nullopt;
    if (take_prefix(cell, {&decimal, 1})) *digits += '.';
    const auto number = parse_number<T>(digits->append(cell));
    return number && negative ? -*number : number;
}

/// The number that a cell starts with, without any mark for its quality after it. A cell that is only a mark, such as M
/// or *, is missing.
inline double number_before_mark(std::string_view cell) noexcept {
    return parse_number<double>(take_while(cell, [](char c) { return is_digit(c) || c == '.' || c == '-'; }))
        .value_or(std::numeric_limits<double>::quiet_NaN());
}

/// Whether a cell is a number with either decimal mark.
inline bool is_number(std::string_view cell) {
    return parse_cell(cell, '.') || parse_cell(cell, ',');
}

/// The unit after a number, such as the `kW` of `12.5 kW`. It is empty if the cell does not end in a known unit.
inline std::string_view unit_of(std::string_view cell) noexcept {
    for (const std::string_view unit : {"kWh", "MWh", "GWh", "Wh", "kW", "MW", "GW", "W", "°C", "°F", "%"}) {
        if (cell.size() > unit.size() && cell.ends_with(unit) && !is_letter(cell[cell.size() - unit.size() - 1]))
            return unit;
    }
    return {};
}

inline std::string_view without_unit(std::string_view cell) noexcept {
    return trim(cell.substr(0, cell.size() - unit_of(cell).size()));
}

/// Whether a cell is a number, with or without a unit.
inline bool is_quantity(std::string_view cell) {
    return is_number(without_unit(cell));
}

/// Finds the decimal mark of a file from its numbers. The first cell that is a number with only one of the two marks
/// decides.
struct DecimalEvidence {
    std::optional<char> mark;  ///< Empty until a cell has decided.
    std::string ambiguous;     ///< The first cell, such as 1,234, that is a number with either mark.

    void add(std::string_view cell) {
        if (mark || cell.find_first_of(".,") == std::string_view::npos) return;
        const bool with_point = parse_cell(cell, '.').has_value();
        if (with_point != parse_cell(cell, ',').has_value()) {
            mark = with_point ? '.' : ',';
        } else if (with_point && ambiguous.empty()) {
            ambiguous = cell;
        }
    }
};

}  // namespace loadcast::detail
