#pragma once

/// @file
/// Tells from its name whether a covariate is weather. Models and the file reader use this to choose their inputs.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include <loadcast/core/covariates.hpp>
#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast {
namespace detail {

/// Whether a name contains one of some words, whatever its case and accents. `words` is a list in lower case with
/// spaces between its entries. An entry must match a whole word of the name, unless it starts with `*`; then it may be
/// part of a longer word. Anything that is not a letter separates the words of the name.
inline bool has_word(std::string_view name, std::string_view words) {
    std::string plain = text(" ", folded(name), " ");
    std::ranges::replace_if(
        plain, [](char c) { return !is_letter(c); }, ' ');
    while (!words.empty()) {
        const bool anywhere = take_prefix(words, "*");
        const std::string_view word = take_while(words, is_letter);
        for (std::size_t at = plain.find(word); at != std::string::npos; at = plain.find(word, at + 1)) {
            if (anywhere || (plain[at - 1] == ' ' && plain[at + word.size()] == ' ')) return true;
        }
        take_prefix(words, " ");
    }
    return false;
}

/// Whether a name mentions a temperature of any kind.
inline bool names_temperature(std::string_view name) {
    return has_word(name, "*temperatu temp *airtemp *drybulb bulb") || folded(name) == "t2m";
}

/// The words for the sun's radiation, in the form that `has_word` takes.
inline constexpr std::string_view radiation_words = "*radiation *irradian *strahlung ghi sunshine";

/// Whether the name of a temperature may be that of a weather station's readings, and names no other kind.
inline bool is_station_temperature(std::string_view name) {
    return !has_word(name,
                     "min max *minimum *maximum *tempmin *tempmax *temperaturemin *temperaturemax low high daily "
                     "*apparent *feel felt *gefuhl *indoor *inside *innen room *raum soil ground water oil supply "
                     "return *setpoint");
}

/// The name of the covariate that `blend_temperatures` makes.
inline constexpr std::string_view blended_temperature = "blended temperature";

}  // namespace detail

/// Whether the name of a covariate marks it as weather.
///
/// The name must have a word for temperature, dew point, humidity, wind, radiation, sunshine, cloud, rain, snow,
/// evaporation or pressure, and no word for load, generation, a price or a unit of power or energy. Case and accents do
/// not matter, and some German words are known too. So `temperature`, `Temp (C)` and `wind_speed_100m` are weather, but
/// `wind_mw` is not. If a covariate of yours is not recognised, rename it.
inline bool is_weather(std::string_view name) {
    constexpr std::string_view other_weather_words =
        "*wetbulb dew *dewpoint dewpnt *humid *feuchte wind *windspeed *windgeschw "
        "cloud clouds *cloudcover rain rainfall *precipitation *niederschlag snow snowfall "
        "evaporation pressure";
    // These words mark a column that only mentions the weather, such as "wind generation".
    constexpr std::string_view power_words =
        "*load *demand *power *energ *generat gen *product *erzeug output *price *capacity *curtail *shore farm "
        "embedded *corrected *adjusted share profile flag kw kwh mw mwh gw gwh";
    const bool mentions_weather = detail::names_temperature(name) || detail::has_word(name, detail::radiation_words) ||
                                  detail::has_word(name, other_weather_words);
    return mentions_weather && !detail::has_word(name, power_words);
}

/// Whether the name of a covariate marks it as an air temperature, such as `temperature`, `air_temp` or `t2m`.
/// Dew-point and wet-bulb temperatures are weather, but do not count here.
inline bool is_temperature(std::string_view name) {
    return is_weather(name) && detail::names_temperature(name) && !detail::has_word(name, "dew *dewpoint wet *wetbulb");
}

namespace detail {

/// The name of the first need that is the sun's radiation, or an empty string if there is none.
inline std::string radiation_among(std::span<const Need> needs) {
    for (const Need& need : needs) {
        if (is_weather(need.name) && has_word(need.name, radiation_words)) return need.name;
    }
    return {};
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
