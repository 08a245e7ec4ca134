#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/support/detail/text.hpp>

// Text and numbers as a page shows them.
namespace loadcast::detail {

/// Text that stays text, between tags or within a quoted attribute.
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

inline std::string with_precision(double number, std::chars_format format, int precision) {
    std::array<char, 64> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number, format, precision).ptr};
}

/// With so many significant digits and all its whole ones, thousands apart; a dash if it is undefined.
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

/// With two decimals, for a column of percentages.
inline std::string hundredths(double number) {
    return std::abs(number) < 1000 ? with_precision(number, std::chars_format::fixed, 2) : readable(number);
}

inline std::string readable_chance(double p) {
    return p < 0.001 ? "< 0.001" : readable(p, 2);
}

/// A share of a length, for an attribute.
inline std::string percent(double share) {
    return with_precision(100 * share, std::chars_format::fixed, 2) + '%';
}

}  // namespace loadcast::detail
