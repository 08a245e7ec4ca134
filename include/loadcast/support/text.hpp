#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Conversions between numbers and text that never consult the locale.
namespace loadcast::detail {

inline void append(std::string& out, std::string_view part) {
    out += part;
}

/// Appends the shortest digits that read back as the same number, without an exponent at everyday sizes.
template <class Number>
    requires std::is_arithmetic_v<Number>
void append(std::string& out, Number number) {
    std::array<char, 48> digits{};
    char* const last = digits.data() + digits.size();
    if constexpr (std::is_floating_point_v<Number>) {
        if (std::abs(number) >= Number(1e-4) && std::abs(number) < Number(1e15)) {
            out.append(digits.data(), std::to_chars(digits.data(), last, number, std::chars_format::fixed).ptr);
            return;
        }
    }
    out.append(digits.data(), std::to_chars(digits.data(), last, number).ptr);
}

/// Joins strings and numbers.
template <class... Parts>
std::string text(const Parts&... parts) {
    std::string out;
    (append(out, parts), ...);
    return out;
}

template <class Range>
std::string join(const Range& parts, std::string_view separator = ", ") {
    std::string out;
    std::string_view before;
    for (const auto& part : parts) {
        out += text(before, part);
        before = separator;
    }
    return out;
}

inline void add_once(std::vector<std::string>& all, const std::string& one) {
    if (std::ranges::find(all, one) == all.end()) all.push_back(one);
}

/// The number that the whole of `digits` spells, if it spells one.
template <class Number>
std::optional<Number> parse_number(std::string_view digits) noexcept {
    Number number{};
    const char* const last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(digits.data(), last, number);
    if (error != std::errc{} || end != last) return std::nullopt;
    return number;
}

inline std::string_view trim(std::string_view part) noexcept {
    const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\r'; };
    while (!part.empty() && blank(part.front())) part.remove_prefix(1);
    while (!part.empty() && blank(part.back())) part.remove_suffix(1);
    return part;
}

inline std::string lower_case(std::string_view part) {
    std::string out{part};
    for (char& c : out) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return out;
}

}  // namespace loadcast::detail
