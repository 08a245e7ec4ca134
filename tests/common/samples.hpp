#pragma once

#include <chrono>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/random.hpp>

#include "common/checks.hpp"

namespace test {

/// Europe/Berlin in 2025: summer time from 30 March to 26 October, changing at 01:00 UTC.
inline lc::Zone berlin() {
    using std::chrono::sys_days;
    return lc::Zone{1h, {{sys_days{2025y / 3 / 30} + 1h, 2h}, {sys_days{2025y / 10 / 26} + 1h, 1h}}};
}

/// Hours from Monday 6 January 2025, in an unknown zone.
inline lc::Axis hourly() {
    return {2025y / 1 / 6, 1h};
}

/// `value(t)` for t from 0.
template <class Function>
Values generate(std::size_t count, Function value) {
    Values values(count);
    for (std::size_t t = 0; t < count; ++t) values[t] = static_cast<double>(value(t));
    return values;
}

inline Values repeated(const Values& pattern, std::size_t count) {
    return generate(count, [&](std::size_t t) { return pattern[t % pattern.size()]; });
}

inline Values counting(std::size_t count, double first = 0) {
    return generate(count, [&](std::size_t t) { return first + static_cast<double>(t); });
}

inline Values noise(std::size_t count, std::uint64_t seed = 1, double size = 1) {
    lc::detail::Random random{seed};
    return generate(count, [&](std::size_t /*t*/) { return random.uniform(-size, size); });
}

/// Load around 1000 with a daily shape, quiet weekends and holidays, heating below 15 degrees, and noise within ±10.
template <class T = double>
lc::Series<T> town(std::size_t length_in_days, const lc::Axis& axis = hourly()) {
    const std::size_t count = length_in_days * static_cast<std::size_t>(axis.slots_per_day());
    const Values errors = noise(count, 2, 10);
    const Values fronts = noise(length_in_days + 3, 3, 7);
    Values load(count);
    Values temperature(count);
    Values holiday(count);
    for (std::size_t t = 0; t < count; ++t) {
        const auto slot = static_cast<lc::Slot>(t);
        const auto day = static_cast<std::size_t>((axis.date(slot) - axis.date(0)).count());
        const double clock = static_cast<double>(axis.time_of_day(slot).count()) / 86400;
        const double swing = -std::cos(2 * std::numbers::pi * clock);
        holiday[t] = day % 29 == 16 ? 1 : 0;
        temperature[t] = 10 + 3 * swing + std::lerp(fronts[day], fronts[day + 1], clock);
        const bool rests = holiday[t] > 0 || std::chrono::weekday{axis.date(slot)}.iso_encoding() > 5;
        load[t] =
            950 + (rests ? -120 + 100 * swing : 200 * swing) + 15 * std::max(0.0, 15 - temperature[t]) + errors[t];
    }
    return lc::Series<T>{load, axis}.with("temperature", temperature).with("holiday", holiday);
}

/// A series whose load is `change(t, old load)`.
template <class T, class Change>
lc::Series<T> altered(const lc::Series<T>& series, Change change) {
    std::vector<T> values(series.size());
    for (std::size_t t = 0; t < values.size(); ++t) values[t] = static_cast<T>(change(t, double{series.values()[t]}));
    return series.with_values(std::move(values));
}

}  // namespace test
