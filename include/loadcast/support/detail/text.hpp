#pragma once

/// @file
/// Builds the text of messages and notes from strings and numbers. Nothing here consults the locale, so a number is
/// written the same way on every machine. The opposite direction, reading text, is in parse.hpp.

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// One piece of a message: a string, which is viewed and not copied, or a number. Every message becomes a list of these
/// pieces, so that a single function formats them all. This keeps the library quick to compile.
class TextPart {
public:
    TextPart(const char* literal) noexcept : text_(literal) {}

    template <class Part>
    TextPart(const Part& part) noexcept {
        if constexpr (std::is_floating_point_v<Part>) {
            kind_ = std::is_same_v<Part, float> ? Kind::float_number : Kind::double_number;
            real_ = static_cast<double>(part);
        } else if constexpr (std::is_integral_v<Part>) {
            kind_ = std::is_signed_v<Part> ? Kind::signed_integer : Kind::unsigned_integer;
            bits_ = static_cast<unsigned long long>(part);
        } else {
            text_ = part;
        }
    }

    /// Joins the pieces. A number gets the fewest digits that read back as the same number.
    LOADCAST_DETAIL_NOINLINE static std::string joined(std::initializer_list<TextPart> parts) {
        std::string out;
        std::array<char, 48> digits{};
        for (const TextPart& part : parts) {
            if (part.kind_ == Kind::text) {
                out += part.text_;
            } else {
                out += std::string_view{digits.data(), part.write(digits.data(), digits.data() + digits.size())};
            }
        }
        return out;
    }

private:
    enum class Kind { text, signed_integer, unsigned_integer, float_number, double_number };

    /// Writes the number into a buffer, and returns the end of what was written.
    char* write(char* first, char* last) const noexcept {
        if (kind_ == Kind::signed_integer) return std::to_chars(first, last, static_cast<long long>(bits_)).ptr;
        if (kind_ == Kind::unsigned_integer) return std::to_chars(first, last, bits_).ptr;
        // Outside this range, a number without an exponent has too many zeros to be read at a glance.
        constexpr double min_fixed = 1e-4;
        constexpr double max_fixed = 1e15;
        const bool is_fixed = real_ == 0 || (std::abs(real_) >= min_fixed && std::abs(real_) < max_fixed);
        const auto format = is_fixed ? std::chars_format::fixed : std::chars_format::scientific;
        if (kind_ == Kind::float_number) return std::to_chars(first, last, static_cast<float>(real_), format).ptr;
        return std::to_chars(first, last, real_, format).ptr;
    }

    Kind kind_ = Kind::text;
    std::string_view text_;
    unsigned long long bits_ = 0;
    double real_ = 0;
};

/// Joins strings and numbers into one string: `text("got ", 3, " rows")`.
template <class... Parts>
LOADCAST_DETAIL_NOINLINE std::string text(const Parts&... parts) {
    return TextPart::joined({parts...});
}

/// Joins the strings or numbers of a range, with a separator between them.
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

/// Appends a string to a list, unless the list has that string already.
inline void add_once(std::vector<std::string>& all, const std::string& one) {
    if (std::ranges::find(all, one) == all.end()) all.push_back(one);
}

/// Prepares text from a user for a message: puts it in quotes, shortens it if it is long, and replaces control
/// characters.
inline std::string in_quotes(std::string_view cell) {
    constexpr std::size_t max_bytes = 60;  // Enough to recognise the text, and short enough for a one-line message.
    std::size_t length = std::min(cell.size(), max_bytes);
    // The cut must not split a UTF-8 character, whose later bytes all have the form 10xxxxxx.
    while (length > 0 && length < cell.size() && (cell[length] & 0xC0) == 0x80) --length;
    std::string shown{cell.substr(0, length)};
    for (char& c : shown) c = static_cast<unsigned char>(c) < ' ' ? '?' : c;
    return text("'", shown, cell.size() > length ? "...'" : "'");
}

/// Appends a name, in quotes, to a list whose entries are separated by commas.
inline void append_quoted(std::string& list, std::string_view name) {
    if (!list.empty()) list += ", ";
    list += in_quotes(name);
}

}  // namespace loadcast::detail
