#pragma once

/// @file
/// Matches the patterns by which a user names rows, columns and sheets.

#include <cstddef>
#include <string_view>

namespace loadcast::detail {

/// Whether the whole of a UTF-8 text matches a pattern, in which `*` stands for any text and `?` for one character.
/// After a mismatch, the latest `*` takes one more byte and the match starts again from there.
constexpr bool matches_glob(std::string_view text, std::string_view pattern) noexcept {
    std::size_t at = 0;          // The position in the text.
    std::size_t next = 0;        // The position in the pattern.
    std::size_t after_star = 0;  // The position in the pattern after the latest `*`, or 0 if there has been none.
    std::size_t star_end = 0;    // The position in the text up to which that `*` has matched.
    while (at < text.size()) {
        if (next < pattern.size() && pattern[next] == '*') {
            after_star = ++next;
            star_end = at;
        } else if (next < pattern.size() && (pattern[next] == '?' || pattern[next] == text[at])) {
            ++at;
            // A `?` takes the continuation bytes of its character too.
            while (pattern[next] == '?' && at < text.size() && (text[at] & 0xC0) == 0x80) ++at;
            ++next;
        } else if (after_star > 0) {
            next = after_star;
            at = ++star_end;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

}  // namespace loadcast::detail
