#pragma once

/// @file
/// Reads numbers and words from text, and brings text into a form in which it can be compared. Nothing here consults
/// the locale, so a file is read the same way on every machine. The opposite direction, writing text, is in text.hpp.

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace loadcast::detail {

constexpr bool is_digit(char c) noexcept {
    return c >= '0' && c <= '9';
}

/// Whether a character is an ASCII letter.
constexpr bool is_letter(char c) noexcept {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Removes a prefix from `rest` if it is there, and returns whether it was.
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

/// Reads a floating-point number as `std::from_chars` does, for a standard library whose `from_chars` reads only
/// integers (libc++ 16). The decimal point is the one thing in which `strtod` follows the locale, so the number is
/// first rewritten without one: "12.5" reaches `strtod` as "125e-1".
template <class Real>
std::optional<Real> parse_real_with_strtod(std::string_view rest) noexcept {
    const Real sign = take_prefix(rest, "-") ? -1 : 1;
    const auto spells = [&](std::string_view word) {  // Setting the bit of a space turns a letter to lower case.
        return std::equal(rest.begin(), rest.end(), word.begin(), word.end(),
                          [](char a, char b) { return (a | ' ') == b; });
    };
    if (spells("inf") || spells("infinity")) return sign * std::numeric_limits<Real>::infinity();
    if (spells("nan")) return std::numeric_limits<Real>::quiet_NaN();

    const std::string_view whole = take_while(rest, is_digit);
    const std::string_view fraction = take_prefix(rest, ".") ? take_while(rest, is_digit) : std::string_view{};
    long long exponent = 0;
    if (take_prefix(rest, "e") || take_prefix(rest, "E")) {
        const bool negative = !take_prefix(rest, "+") && take_prefix(rest, "-");
        if (rest.empty()) return std::nullopt;
        constexpr long long max_exponent = 1'000'000'000;  // Far beyond any floating-point type, but no overflow.
        for (const char c : take_while(rest, is_digit)) exponent = std::min(10 * exponent + (c - '0'), max_exponent);
        if (negative) exponent = -exponent;
    }
    if (!rest.empty() || whole.size() + fraction.size() == 0) return std::nullopt;

    // The first 768 digits decide how a double is rounded, together with whether any later one is not 0.
    constexpr std::size_t most_digits = 800;
    constexpr std::size_t room_for_exponent = 24;
    std::array<char, most_digits + room_for_exponent> plain{};
    std::size_t count = 0;
    exponent -= static_cast<long long>(fraction.size());
    for (const std::string_view part : {whole, fraction}) {
        for (const char c : part) {
            if (count == most_digits) {
                ++exponent;
                if (c != '0') plain[count - 1] = '1';
            } else if (count > 0 || c != '0') {
                plain[count++] = c;
            }
        }
    }
    if (count == 0) return sign * 0;
    plain[count] = 'e';
    std::to_chars(&plain[count + 1], &plain.back(), exponent);
    Real size{};
    if constexpr (std::is_same_v<Real, float>) size = std::strtof(plain.data(), nullptr);
    if constexpr (std::is_same_v<Real, double>) size = std::strtod(plain.data(), nullptr);
    if constexpr (std::is_same_v<Real, long double>) size = std::strtold(plain.data(), nullptr);
    if (size == 0 || std::isinf(size)) return std::nullopt;
    return sign * size;
}

/// Reads a number. Returns nothing unless the whole of `digits` is a number that fits the type.
template <class Number>
std::optional<Number> parse_number(std::string_view digits) noexcept {
    Number number{};
    const char* const last = digits.data() + digits.size();
    if constexpr (requires { std::from_chars(last, last, number); }) {
        const auto [end, error] = std::from_chars(digits.data(), last, number);
        if (error != std::errc{} || end != last) return std::nullopt;
        return number;
    } else {
        return parse_real_with_strtod<Number>(digits);
    }
}

/// Returns the text without the spaces, tabs and carriage returns at its two ends.
inline std::string_view trim(std::string_view part) noexcept {
    const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\r'; };
    while (!part.empty() && blank(part.front())) part.remove_prefix(1);
    while (!part.empty() && blank(part.back())) part.remove_suffix(1);
    return part;
}

/// Returns the text with its ASCII letters in lower case.
inline std::string lower_case(std::string_view part) {
    std::string out{part};
    for (char& c : out) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return out;
}

/// Normalises UTF-8 text for comparing. The result is in lower case, has no Latin-1 accents, has a hyphen for every
/// kind of dash, and has single spaces between its words and none at its ends.
inline std::string folded(std::string_view part) {
    // The plain letter for each of the 32 characters from À on, which the 32 from à on repeat in lower case. In UTF-8
    // they all start with the byte C3. A question mark means that the character is kept as it is.
    constexpr std::string_view latin = "aaaaaa?ceeeeiiii?nooooo?ouuuuy??";
    std::string out;
    while (!part.empty()) {
        char c = part.front();
        if (c == '\xC3' && part.size() > 1 && latin[static_cast<unsigned char>(part[1]) % 32U] != '?') {
            c = latin[static_cast<unsigned char>(part[1]) % 32U];
            part.remove_prefix(2);
        } else if (c == '\xE2' && (take_prefix(part, "–") || take_prefix(part, "—") || take_prefix(part, "−"))) {
            c = '-';
        } else if (c == '\xC2' && take_prefix(part, "\xC2\xA0")) {  // A no-break space.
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

/// A hash of a text that is the same on every platform: FNV-1a (Fowler, Noll and Vo).
constexpr std::uint64_t portable_hash(std::string_view text) noexcept {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    return hash;
}

/// Hashes a text quickly, to 64 bits on every platform. With 32 bits, two among 100,000 names would probably collide.
inline std::uint64_t text_hash(std::string_view text) noexcept {
    return sizeof(std::size_t) >= sizeof(std::uint64_t) ? std::hash<std::string_view>{}(text) : portable_hash(text);
}

}  // namespace loadcast::detail
