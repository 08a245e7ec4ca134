#pragma once

/// @file
/// Tells from a history what kind of load it holds: how noisy it is, and whether it stays clear of zero. So the presets
/// can suit a home or a power system by the data alone.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/compose/transform.hpp>
#include <loadcast/core/series.hpp>
#include <loadcast/presets/detail/auto_tuning.hpp>

namespace loadcast::detail {

/// A number from 1 for smooth load to about 7 for pure noise. It is 1 at steps over an hour.
///
/// With d(t) as the load less that of a week before, the roughness is
///
///     mean |d(t) - d(t - 1 hour)| / mean |d(t)|
///
/// The departures of a system's load last for many hours, which makes this small, and independent noise gives √2. The
/// result is the roughness in multiples of `auto_tuning::smooth_roughness`.
template <class T>
double noisiness_of(const Series<T>& history) noexcept {
    const std::size_t per_day = to_size(history.axis().slots_per_day());
    const std::size_t hour = per_day / 24;
    if (hour == 0) return 1;
    const auto load = history.values();
    const auto departure = [&](std::size_t slot) { return double{load[slot]} - load[slot - 7 * per_day]; };
    double changes = 0;
    double sizes = 0;
    for (std::size_t slot = 7 * per_day + hour; slot < load.size(); ++slot) {
        const double change = std::abs(departure(slot) - departure(slot - hour));
        if (!std::isfinite(change)) continue;
        changes += change;
        sizes += std::abs(departure(slot));
    }
    const double roughness = changes / sizes;
    return std::isfinite(roughness)
               ? std::clamp(roughness, auto_tuning::smooth_roughness, std::sqrt(2.0)) / auto_tuning::smooth_roughness
               : 1;
}

/// Chooses the logarithm for load that stays well clear of zero, because its errors are in proportion to it. Below
/// the first percentile the logarithm continues as a straight line, so that a later zero does no harm.
template <class T>
TransformOptions transform_for(const Series<T>& history) {
    std::vector<double> load = present_values(history.values());
    if (load.empty()) return {};
    const auto first_percentile = load.begin() + std::ssize(load) / 100;
    std::ranges::nth_element(load, first_percentile);
    const double low = *first_percentile;
    const bool clear_of_zero = low > 0 && low > moments_of(history.values()).mean() / auto_tuning::max_mean_to_low_load;
    return clear_of_zero ? TransformOptions{.lambda = 0, .linear_below = low} : TransformOptions{};
}

}  // namespace loadcast::detail
