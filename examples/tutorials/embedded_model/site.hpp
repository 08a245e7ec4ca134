#pragma once

// A made-up factory, which stands in for your meter, your thermometer and your weather service.

#include <chrono>
#include <cmath>
#include <numbers>

namespace site {

/// A sine wave that repeats after `period` hours.
inline double wave(std::chrono::sys_seconds time, double period) {
    const double hours = static_cast<double>(time.time_since_epoch().count()) / 3600;
    return std::sin(2 * std::numbers::pi * hours / period);
}

/// The outdoor temperature in °C.
inline double temperature(std::chrono::sys_seconds time) {
    return 4 + 3 * wave(time - std::chrono::hours{8}, 24) + 5 * wave(time, 131);
}

/// The mean load in kW over the hour that starts at `time`: a base load, electric heating, a day shift and noise.
inline double load(std::chrono::sys_seconds time) {
    const auto midnight = std::chrono::floor<std::chrono::days>(time);
    const auto hour = std::chrono::floor<std::chrono::hours>(time - midnight).count();
    const std::chrono::year_month_day date{midnight};
    const auto day = date.month() / date.day();
    const bool holiday =
        day == std::chrono::January / 1 || day == std::chrono::December / 25 || day == std::chrono::December / 26;
    const bool working = !holiday && std::chrono::weekday{midnight}.iso_encoding() <= 5 && hour >= 6 && hour < 16;
    const double noise = 12 * wave(time, 2.71) * wave(time, 7.39);
    return 400 - 9 * temperature(time) + (working ? 180 : 0) + noise;
}

}  // namespace site
