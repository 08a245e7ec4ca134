#pragma once

/// @file
/// Reads the JSON of a message and its fields. Each function throws `std::invalid_argument` for what is malformed.

#include <chrono>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

#include <loadcast/core/series.hpp>
#include <loadcast/time/iso8601.hpp>
#include <loadcast/time/position.hpp>

#include "options.hpp"

namespace service {

using Json = nlohmann::ordered_json;

/// JSON as one line. Bytes that are not UTF-8 are replaced.
inline std::string text_of(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// A moment in ISO 8601, with the UTC offset of a zone.
inline std::string text_of(lc::Instant time, const lc::Zone& zone) {
    return to_string(lc::Timestamp{zone.to_local(time), zone.offset(time)});
}

/// Parses a JSON object. The depth is bounded, since copying and writing JSON are recursive.
inline Json parse_object(const std::string& payload) {
    constexpr int max_depth = 8;
    const auto check_depth = [](int depth, Json::parse_event_t /*event*/, Json& /*part*/) {
        if (depth <= max_depth) return true;
        throw std::invalid_argument{"its JSON is nested more than " + std::to_string(max_depth) + " deep"};
    };
    try {
        Json json = Json::parse(payload, check_depth);
        if (json.is_object()) return json;
    } catch (const Json::exception& error) {
        throw std::invalid_argument{std::string{"it is not valid JSON: "} + error.what()};
    }
    throw std::invalid_argument{R"(it is not a JSON object; send one such as {"time": 1743325200, "value": 431})"};
}

/// Refuses other fields than these. It is for a message with optional fields, where a misspelt one would go unnoticed.
inline void allow_only(const Json& body, std::initializer_list<std::string_view> names) {
    for (const auto& item : body.items()) {
        if (std::ranges::find(names, item.key()) == names.end())
            throw std::invalid_argument{"the field \"" + item.key() + "\" is unknown; check its spelling"};
    }
}

/// A field that must be there.
inline const Json& field(const Json& body, const std::string& name) {
    if (!body.contains(name)) throw std::invalid_argument{"the field \"" + name + "\" is missing"};
    return body[name];
}

/// Reports a field whose value is not what is `wanted`.
[[noreturn]] inline void refuse(const std::string& name, const Json& value, const std::string& wanted) {
    constexpr std::size_t max_quote = 80;
    throw std::invalid_argument{'"' + name + "\" is " + text_of(value).substr(0, max_quote) + "; give " + wanted};
}

/// A number, or NaN for null.
inline double number_of(const Json& value, const std::string& name) {
    if (value.is_null()) return lc::missing<>;
    if (!value.is_number()) refuse(name, value, "a number, or null if it is not known");
    return value.get<double>();
}

/// A field with a local date, a timestamp with a UTC offset, or seconds since 1970. A fraction of a second is dropped.
inline lc::Position position_in(const Json& body, const std::string& name) {
    const Json& value = field(body, name);
    if (value.is_number()) {
        constexpr double year_9999 = 253'370'764'800;
        const auto seconds = value.get<double>();
        if (seconds < 0 || seconds > year_9999) refuse(name, value, "seconds since 1970, and not milliseconds");
        return lc::Instant{std::chrono::seconds{static_cast<std::int64_t>(seconds)}};
    }
    std::string text = value.is_string() ? value.get<std::string>() : "";
    if (const std::size_t point = text.find('.'); point == std::string_view{"2025-03-30T10:00:00"}.size())
        text.erase(point, text.find_first_not_of("0123456789", point + 1) - point);
    const auto stamp = lc::parse_timestamp(text);
    if (stamp && stamp->offset) return stamp->instant();
    // A time of day without an offset is refused: it could be local or UTC, and the clocks repeat an hour each year.
    if (stamp && text.find(':') == std::string::npos) return std::chrono::floor<std::chrono::days>(stamp->local);
    refuse(name, value, "a time with its UTC offset such as 2025-03-30T10:00:00+02:00, a date, or seconds since 1970");
}

}  // namespace service
