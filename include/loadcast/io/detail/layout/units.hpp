#pragma once

/// @file
/// The units that headers and cells state, and the conversion between those of one quantity.

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/core/weather_names.hpp>

namespace loadcast::detail {

/// A unit, in which a value v stands for `(v - zero) * size` watts, watt-hours, degrees Celsius or metres a second.
struct Unit {
    enum class Quantity { power, energy, temperature, speed };

    std::string_view symbol;
    std::string_view spellings;  ///< In lower case, each between two spaces.
    Quantity quantity;
    double size = 1;
    double zero = 0;

    /// A value of this unit in another unit of the same quantity.
    [[nodiscard]] double to(const Unit& other, double value) const noexcept {
        return (value - zero) * size / other.size + other.zero;
    }
};

/// The unit that a word in lower case spells, or null.
inline const Unit* unit_spelled(std::string_view word) {
    using enum Unit::Quantity;
    static constexpr auto units = std::to_array<Unit>({{"W", " w watt watts ", power},
                                                       {"kW", " kw kilowatt kilowatts ", power, 1e3},
                                                       {"MW", " mw megawatt megawatts ", power, 1e6},
                                                       {"万kW", " 万kw 万千瓦 ", power, 1e7},
                                                       {"GW", " gw ", power, 1e9},
                                                       {"Wh", " wh watt-hours ", energy},
                                                       {"kWh", " kwh kilowatt-hours ", energy, 1e3},
                                                       {"MWh", " mwh megawatt-hours ", energy, 1e6},
                                                       {"GWh", " gwh ", energy, 1e9},
                                                       {"°C", " °c ℃ c degc celsius ", temperature},
                                                       {"°F", " °f ℉ f degf fahrenheit ", temperature, 5.0 / 9, 32},
                                                       {"K", " k kelvin ", temperature, 1, 273.15},
                                                       {"m/s", " m/s ", speed},
                                                       {"km/h", " km/h kmh kph ", speed, 1 / 3.6},
                                                       {"mph", " mph mp/h ", speed, 0.44704},
                                                       {"kn", " kn kt knots ", speed, 1852.0 / 3600}});
    const std::string spaced = text(" ", word, " ");
    for (const Unit& unit : units) {
        if (unit.spellings.find(spaced) != std::string_view::npos) return &unit;
    }
    return nullptr;
}

/// A header, split into its unit and the rest.
struct NameAndUnit {
    std::string name;  ///< In lower case, without spaces, punctuation or the unit. It identifies a column across files.
    const Unit* unit = nullptr;

    /// A single letter may as well name a zone or a station. So it is a unit only if the header is one of load or of
    /// temperature, and the letter comes last.
    explicit NameAndUnit(std::string_view header) {
        const std::string plain = folded(header);
        const auto is_word = [](char c) { return std::string_view{" _.,:;()[]{}"}.find(c) == std::string_view::npos; };
        for (std::string_view rest = plain; !rest.empty();) {
            const std::string_view word = take_while(rest, is_word);
            take_while(rest, [&](char c) { return !is_word(c); });
            const Unit* const spelled = unit == nullptr ? unit_spelled(word) : nullptr;
            const auto suits = [&] {
                if (spelled->quantity == Unit::Quantity::temperature) return is_weather(plain);
                return plain.ends_with(')') || plain.ends_with(']') || has_word(plain, "load demand *power *leistung");
            };
            if (spelled != nullptr && (word.size() > 1 || (rest.empty() && suits()))) {
                unit = spelled;
            } else if (word != "deg" && word != "degrees" && word != "in") {
                name += word;
            }
        }
    }
};

/// Whether two columns can hold the same thing. They can unless both state a unit, and those are of two quantities.
inline bool are_comparable(const Unit* one, const Unit* other) noexcept {
    return one == nullptr || other == nullptr || one->quantity == other->quantity;
}

}  // namespace loadcast::detail
