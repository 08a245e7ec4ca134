#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast {
namespace detail {

/// Whether a name has one of some words, which have spaces between them, whatever its case and accents. `*word` may be
/// part of a longer one.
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

inline bool names_temperature(std::string_view name) {
    return has_word(name, "*temperatu temp *airtemp *drybulb bulb") || folded(name) == "t2m";
}

}  // namespace detail

/// Whether a covariate's name marks it as weather: `temperature`, `Temp (C)`, `wind_speed_100m`, but not `wind_mw`.
inline bool is_weather(std::string_view name) {
    using detail::has_word;
    return (detail::names_temperature(name) ||
            has_word(name,
                     "*wetbulb dew *dewpoint dewpnt *humid *feuchte wind *windspeed *windgeschw *radiation *irradian "
                     "*strahlung ghi "
                     "sunshine cloud clouds *cloudcover rain rainfall *precipitation *niederschlag snow snowfall "
                     "evaporation pressure")) &&
           !has_word(
               name,
               "*load *demand *power *energ *generat gen *product *erzeug output *price *capacity *curtail *shore farm "
               "embedded *corrected *adjusted share profile flag kw kwh mw mwh gw gwh");
}

/// Whether a covariate's name marks it as an air temperature.
inline bool is_temperature(std::string_view name) {
    return is_weather(name) && detail::names_temperature(name) && !detail::has_word(name, "dew *dewpoint wet *wetbulb");
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
