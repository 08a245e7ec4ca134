#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Conversions between numbers and text that never consult the locale.
namespace loadcast::detail {

/// A string or a number on its way into a text. One function formats them all, which keeps the library quick to
/// compile.
class TextPart {
public:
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
    [[gnu::noinline]] static std::string joined(std::initializer_list<TextPart> parts) {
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
std::string text(const Parts&... parts) {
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
