#pragma once

/// @file
/// Writes JSON values as text, for `fit --json`.

#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/csv.hpp>

namespace cli::json {

/// A quoted string. Quotes, backslashes and control characters are escaped by their codes.
inline std::string string(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string out = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte < ' ' || c == '"' || c == '\\') {
            out.append("\\u00").append({hex[byte / 16], hex[byte % 16]});
        } else {
            out += c;
        }
    }
    return out + '"';
}

/// JSON has no NaN or infinity, so both are written as null.
inline std::string number(double value) {
    return std::isfinite(value) ? loadcast::csv_cell(value) : "null";
}

/// A list in brackets. `write` turns one item into JSON.
template <class Items, class Write>
std::string array(const Items& items, Write write, char open = '[', char close = ']') {
    std::string out;
    for (const auto& item : items) out.append(out.empty() ? "" : ", ").append(write(item));
    return open + out + close;
}

/// A key, and a value that is JSON already.
using Member = std::pair<std::string, std::string>;

/// An object on one line, with its members in the order given.
inline std::string object(const std::vector<Member>& members) {
    return array(
        members, [](const Member& member) { return string(member.first) + ": " + member.second; }, '{', '}');
}

}  // namespace cli::json
