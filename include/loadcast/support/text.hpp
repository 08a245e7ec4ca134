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

constexpr bool is_digit(char c) noexcept {
    return c >= '0' && c <= '9';
}

/// In ASCII.
constexpr bool is_letter(char c) noexcept {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Removes a prefix if it is there.
constexpr bool take_prefix(std::string_view& rest, std::string_view prefix) noexcept {
    const bool found = rest.starts_with(prefix);
    if (found) rest.remove_prefix(prefix.size());
    return found;
}

/// Removes and returns the leading characters that pass a test.
template <class Test>
constexpr std::string_view take_while(std::string_view& rest, Test test) noexcept {
    std::size_t count = 0;
    while (count < rest.size() && test(rest[count])) ++count;
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
}

/// The user's text as a message shows it: quoted, short, and without control characters.
inline std::string in_quotes(std::string_view cell) {
    std::size_t length = std::min<std::size_t>(cell.size(), 60);
    while (length > 0 && length < cell.size() && (cell[length] & 0xC0) == 0x80) --length;  // Within a UTF-8 sequence.
    std::string shown{cell.substr(0, length)};
    for (char& c : shown) c = static_cast<unsigned char>(c) < ' ' ? '?' : c;
    return text("'", shown, cell.size() > length ? "...'" : "'");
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

/// UTF-8 text for comparing: in lower case, without the accents of Latin-1, with plain dashes, and with single spaces
/// and none at the ends.
inline std::string folded(std::string_view part) {
    constexpr std::string_view latin = "aaaaaa?ceeeeiiii?nooooo?ouuuuy??";  // From À, and again from à.
    std::string out;
    while (!part.empty()) {
        char c = part.front();
        if (c == '\xC3' && part.size() > 1 && latin[static_cast<unsigned char>(part[1]) % 32U] != '?') {
            c = latin[static_cast<unsigned char>(part[1]) % 32U];
            part.remove_prefix(2);
        } else if (c == '\xE2' && (take_prefix(part, "–") || take_prefix(part, "—") || take_prefix(part, "−"))) {
            c = '-';
        } else if (c == '\xC2' && take_prefix(part, "\xC2\xA0")) {
            c = ' ';
        } else {
            if (static_cast<unsigned char>(c) < ' ') c = ' ';
            part.remove_prefix(1);
        }
        if (c != ' ' || (!out.empty() && out.back() != ' '))
            out += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    if (out.ends_with(' ')) out.pop_back();
    return out;
}

}  // namespace loadcast::detail
