#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

#include <loadcast/support/text.hpp>

namespace loadcast {
namespace detail {

/// Whether a run of letters in `name` is one of `words`, in any case.
inline bool has_word(std::string_view name, std::initializer_list<std::string_view> words) {
    const std::string lower = lower_case(name);
    const auto is_letter = [](char c) { return c >= 'a' && c <= 'z'; };
    for (auto first = lower.begin(); first != lower.end();) {
        const auto end = std::find_if_not(first, lower.end(), is_letter);
        if (std::ranges::find(words, std::string_view{first, end}) != words.end()) return true;
        first = std::find_if(end, lower.end(), is_letter);
    }
    return false;
}

}  // namespace detail

/// Whether a covariate's name marks it as weather: `temperature`, `Temp (C)`, `wind_speed_100m`, but not `wind_mw`.
inline bool is_weather(std::string_view name) {
    return detail::has_word(name, {"temperature",   "temp",  "drybulb",   "wetbulb",     "dew",        "dewpoint",
                                   "humidity",      "wind",  "windspeed", "radiation",   "irradiance", "ghi",
                                   "sunshine",      "cloud", "clouds",    "cloudcover",  "rain",       "rainfall",
                                   "precipitation", "snow",  "snowfall",  "evaporation", "pressure"}) &&
           !detail::has_word(name, {"load", "demand", "power", "energy", "generation", "production", "output", "price",
                                    "kw", "kwh", "mw", "mwh", "gw", "gwh"});
}

/// Whether a covariate's name marks it as an air temperature.
inline bool is_temperature(std::string_view name) {
    return is_weather(name) && detail::has_word(name, {"temperature", "temp", "drybulb"}) &&
           !detail::has_word(name, {"dew", "dewpoint", "wet", "wetbulb"});
}

}  // namespace loadcast
