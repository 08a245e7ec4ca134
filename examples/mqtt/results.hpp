#pragma once

/// @file
/// The JSON of the forecast and of the health. A number that is not known is written as null.

#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/live/live.hpp>

#include "fields.hpp"

namespace service {

/// The messages that the service has skipped since it started.
struct Skipped {
    std::size_t count = 0;
    std::string last;  ///< The topic of the latest, and what was wrong with it.
};

inline Json notes_json(const std::vector<lc::Notice>& notes, const lc::Zone& zone) {
    Json list = Json::array();
    for (const lc::Notice& note : notes) {
        list.push_back({{"code", to_string(note.code)},
                        {"severity", to_string(note.severity)},
                        {"time", note.time ? Json(text_of(*note.time, zone)) : Json()},
                        {"message", note.message}});
    }
    return list;
}

/// The forecast from now. It throws as `Live::forecast` does.
inline Json forecast_json(const lc::Live<>& live, const Options& options) {
    const auto [forecast, notes] = live.forecast(*options.horizon, options.levels);
    const lc::Zone& zone = forecast.axis().zone();
    Json times = Json::array();
    for (std::size_t lead = 0; lead < forecast.size(); ++lead) times.push_back(text_of(forecast.time(lead), zone));
    Json quantiles = Json::object();
    for (const double level : forecast.levels()) quantiles[text_of(level)] = forecast.quantile(level);
    return {{"issued", text_of(live.now(), zone)},
            {"times", times},
            {"values", forecast.values()},
            {"quantiles", quantiles},
            {"notes", notes_json(notes, zone)}};
}

/// The health of the model and of the feed. `failure` says why there is no forecast, if there is none.
inline Json health_json(const lc::Live<>& live, const Skipped& skipped, const std::string& failure) {
    const lc::Health health = live.health();
    const lc::Zone zone = live.axis().zone();
    return {{"time", text_of(live.now(), zone)},
            {"last_good", text_of(health.last_good, zone)},
            {"age_seconds", health.age.count()},
            {"fitted_until", text_of(health.fitted_until, zone)},
            {"error", health.error},
            {"bias", health.bias},
            {"coverage", health.coverage},
            {"scored", health.scored},
            {"set_aside", health.set_aside},
            {"level", health.level},
            {"warnings", notes_json(health.warnings, zone)},
            {"skipped", skipped.count},
            {"last_skipped", skipped.count > 0 ? Json(skipped.last) : Json()},
            {"failure", failure.empty() ? Json() : Json(failure)}};
}

}  // namespace service
