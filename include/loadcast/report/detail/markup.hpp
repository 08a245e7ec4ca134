#pragma once

/// @file
/// Formats text and numbers for an HTML page. Nothing here depends on the locale.

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/support/detail/text.hpp>

namespace loadcast::detail {

/// Escapes text so that it is safe between tags and inside a quoted attribute. Control characters become spaces.
inline std::string escaped(std::string_view plain) {
    std::string out;
    for (const char c : plain) {
        if (std::string_view{"&<>\"'"}.find(c) != std::string_view::npos) {
            out += text("&#", int{c}, ";");
        } else {
            out += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
        }
    }
    return out;
}

/// A number as `std::to_chars` writes it.
inline std::string with_precision(double number, std::chars_format format, int precision) {
    std::array<char, 64> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number, format, precision).ptr};
}

/// A number for people to read, such as "31,204" or "0.01235". It has `digits` significant digits, except that below
/// 10^12 every digit before the point is kept. A number that is not finite becomes a dash.
inline std::string readable(double number, int digits = 4) {
    if (!std::isfinite(number)) return "–";
    const double size = std::abs(number);
    const bool whole = size >= std::pow(10.0, digits - 1) && size < 1e12;
    std::string shown = whole ? with_precision(size, std::chars_format::fixed, 0)
                              : with_precision(size, std::chars_format::general, digits);
    if (shown.find('e') == std::string::npos) {
        for (std::size_t at = std::min(shown.find('.'), shown.size()); at > 3; at -= 3) shown.insert(at - 3, 1, ',');
    }
    return text(number < 0 ? "−" : "", shown);
}

/// A number with two decimals, so that a column of percentages lines up.
inline std::string with_two_decimals(double number) {
    return std::abs(number) < 1000 ? with_precision(number, std::chars_format::fixed, 2) : readable(number);
}

/// A p-value with two significant digits, or "< 0.001".
inline std::string readable_p_value(double p) {
    return p < 0.001 ? "< 0.001" : readable(p, 2);
}

/// A fraction of a length as an SVG attribute, such as "12.50%" for 0.125.
inline std::string svg_percentage(double share) {
    return with_precision(100 * share, std::chars_format::fixed, 2) + '%';
}

}  // namespace loadcast::detail
