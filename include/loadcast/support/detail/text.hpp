#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <loadcast/support/detail/compiler.hpp>

// Conversions between numbers and text that never consult the locale.
namespace loadcast::detail {

/// A string or a number on its way into a text. One function formats them all, which keeps the library quick to
/// compile.
class TextPart {
public:
    TextPart(const char* literal) noexcept : text_(literal) {}

    template <class Part>
    TextPart(const Part& part) noexcept {
        if constexpr (std::is_floating_point_v<Part>) {
            kind_ = std::is_same_v<Part, float> ? Kind::single : Kind::real;
            real_ = static_cast<double>(part);
        } else if constexpr (std::is_integral_v<Part>) {
            kind_ = std::is_signed_v<Part> ? Kind::whole : Kind::natural;
            bits_ = static_cast<unsigned long long>(part);
        } else {
            text_ = part;
        }
    }

    /// A number gets the shortest digits that read back the same, without an exponent at everyday sizes.
    LOADCAST_DETAIL_NOINLINE static std::string joined(std::initializer_list<TextPart> parts) {
        std::string out;
        std::array<char, 48> digits{};
        for (const TextPart& part : parts)
            out += part.kind_ == Kind::text
                       ? part.text_
                       : std::string_view{digits.data(), part.write(digits.data(), digits.data() + digits.size())};
        return out;
    }

private:
    enum class Kind { text, whole, natural, single, real };

    char* write(char* first, char* last) const noexcept {
        if (kind_ == Kind::whole) return std::to_chars(first, last, static_cast<long long>(bits_)).ptr;
        if (kind_ == Kind::natural) return std::to_chars(first, last, bits_).ptr;
        const bool everyday = real_ == 0 || (std::abs(real_) >= 1e-4 && std::abs(real_) < 1e15);
        const auto format = everyday ? std::chars_format::fixed : std::chars_format::scientific;
        return (kind_ == Kind::single ? std::to_chars(first, last, static_cast<float>(real_), format)
                                      : std::to_chars(first, last, real_, format))
            .ptr;
    }

    Kind kind_ = Kind::text;
    std::string_view text_;
    unsigned long long bits_ = 0;
    double real_ = 0;
};

/// Joins strings and numbers.
template <class... Parts>
LOADCAST_DETAIL_NOINLINE std::string text(const Parts&... parts) {
    return TextPart::joined({parts...});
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

/// 64 bits on every platform, since among 100,000 names two would probably share 32.
inline std::uint64_t text_hash(std::string_view text) noexcept {
    if constexpr (sizeof(std::size_t) >= sizeof(std::uint64_t)) return std::hash<std::string_view>{}(text);
    std::uint64_t hash = 0xCBF29CE484222325U;  // FNV-1a.
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    return hash;
}

inline void add_once(std::vector<std::string>& all, const std::string& one) {
    if (std::ranges::find(all, one) == all.end()) all.push_back(one);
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

/// Reads what `std::from_chars` reads, for a standard library whose own takes whole numbers only. The digits reach
/// `strtod` without a decimal point, which is the one thing in them that depends on the locale.
template <class Real>
std::optional<Real> parse_real_with_strtod(std::string_view rest) noexcept {
    const Real sign = take_prefix(rest, "-") ? -1 : 1;
    const auto spells = [&](std::string_view word) {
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
        for (const char c : take_while(rest, is_digit)) exponent = std::min(10 * exponent + (c - '0'), 1'000'000'000LL);
        if (negative) exponent = -exponent;
    }
    if (!rest.empty() || whole.size() + fraction.size() == 0) return std::nullopt;

    // The first 768 digits decide how a double is rounded, together with whether any later one is not 0.
    constexpr std::size_t most_digits = 800;
    std::array<char, most_digits + 24> plain{};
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

/// The number that the whole of `digits` spells, if it spells one.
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
