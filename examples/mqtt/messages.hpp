#pragma once

/// @file
/// What each incoming message means to a `Live`. docs/mqtt.md shows the messages.

#include <chrono>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <loadcast/live/live.hpp>

#include "fields.hpp"

namespace service {

/// A message whose JSON has been parsed.
struct Message {
    std::string topic;  ///< The part after the prefix and its slash.
    Json body;
};

/// The topic filters for all the messages that are understood.
inline std::vector<std::string> incoming_topics() {
    return {"load", "sample", "observed/+", "expected/+", "override", "refit", "clock"};
}

inline void file_weather_forecast(lc::Live<>& live, const std::string& name, const Json& body) {
    allow_only(body, {"issued", "time", "step", "values"});
    const lc::Axis axis = live.axis();
    const Json& step = field(body, "step");
    const auto length = step.is_string() ? lc::parse_extent(step.get<std::string>()) : std::nullopt;
    if (!length || length->unit() == lc::Extent::Unit::steps || length->count() <= 0)
        refuse("step", step, "the time from one value to the next, such as \"15min\", \"1h\" or \"1d\"");
    const bool is_in_days = length->unit() == lc::Extent::Unit::days;
    const std::chrono::seconds seconds =
        is_in_days ? std::chrono::seconds{std::chrono::days{length->count()}} : std::chrono::seconds{length->count()};
    if (seconds > std::chrono::weeks{1}) refuse("step", step, "at most \"7d\"");

    const Json& list = field(body, "values");
    if (!list.is_array() || list.empty()) refuse("values", list, "an array of numbers");
    std::vector<double> values;
    values.reserve(list.size());
    for (const Json& value : list) values.push_back(number_of(value, "values"));
    const lc::Axis grid{position_in(body, "time").time(axis), seconds, axis.zone()};
    live.set_expected(name, position_in(body, "issued").time(axis), lc::Series<double>{std::move(values), grid});
}

inline lc::Override override_in(const Json& body) {
    using Kind = lc::OverrideKind;
    static const std::map<std::string, Kind> kinds{
        {"exclude", Kind::exclude},
        {"accept", Kind::accept},
        {"retract", Kind::retract},
        {"estimated", Kind::estimated},
        {"holiday", Kind::holiday},
        {"shutdown", Kind::shutdown},
        {"confirm-shift", Kind::confirm_shift},
        {"reject-shift", Kind::reject_shift},
        {"cancel", Kind::cancel},
    };
    allow_only(body, {"kind", "from", "until", "value"});
    const Json& name = field(body, "kind");
    const auto kind = kinds.find(name.is_string() ? name.get<std::string>() : "");
    if (kind == kinds.end()) {
        std::string names;
        for (const auto& known : kinds) names += (names.empty() ? "one of " : ", ") + known.first;
        refuse("kind", name, names);
    }
    lc::Override decision{kind->second, position_in(body, "from")};
    if (body.contains("until")) decision.until = position_in(body, "until");
    if (body.contains("value")) decision.value = number_of(body["value"], "value");
    return decision;
}

/// Gives a message to `live`. A request for a refit is only checked, since running it is the caller's work.
/// @throws std::invalid_argument or `lc::Error` if the message cannot be used. `live` is then as it was.
inline void file_message(lc::Live<>& live, const Message& message) {
    const std::string kind = message.topic.substr(0, message.topic.find('/'));
    const std::string name = message.topic.substr(message.topic.find('/') + 1);
    const Json& body = message.body;
    if (kind == "expected") return file_weather_forecast(live, name, body);
    if (kind == "override") return live.apply(override_in(body));
    if (kind == "refit") {
        if (live.options().refit_every) return;
        throw std::invalid_argument{"no history is kept for a refit; start the service with --refit"};
    }
    const lc::Instant time = position_in(body, "time").time(live.axis());
    if (kind == "clock") return live.catch_up(time);
    const double value = number_of(field(body, "value"), "value");
    if (kind == "load") return live.set_load(time, value);
    if (kind == "observed") return live.set_observed(name, time, value);
    if (kind != "sample") throw std::invalid_argument{"the topic is unknown"};
    if (!live.options().samples)
        throw std::invalid_argument{"it is not known what samples measure; start the service with --samples"};
    live.set_sample(time, value);
}

}  // namespace service
