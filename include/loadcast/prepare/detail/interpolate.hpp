#pragma once

/// @file
/// Fills the gaps in a history by seasonal linear interpolation.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// Returns the values with their gaps filled.
///
/// Each value is split into the mean of its phase of the `period`, and a deviation from that mean. Across a gap the
/// deviation is interpolated linearly, and at either end of the series the nearest deviation is held. With a period of
/// 1, this is plain linear interpolation.
///
/// It reads values on both sides of a gap. Use it only within a history, and never across a forecast origin.
inline std::vector<double> interpolated(std::vector<double> values, std::size_t period = 1) {
    if (std::ranges::none_of(values, [](double value) { return std::isnan(value); })) return values;
    const double overall = moments_of(values).mean();
    std::vector<Moments> phases(period);
    for (std::size_t t = 0; t < values.size(); ++t) phases[t % period].add(values[t]);
    const auto phase_mean = [&](std::size_t t) {
        return phases[t % period].weight() > 0 ? phases[t % period].mean() : overall;
    };

    for (std::size_t first = 0; first < values.size(); ++first) {
        std::size_t end = first;
        while (end < values.size() && std::isnan(values[end])) ++end;
        if (end == first) continue;
        double before = first > 0 ? values[first - 1] - phase_mean(first - 1) : missing<>;
        const double after = end < values.size() ? values[end] - phase_mean(end) : before;
        if (first == 0) before = after;
        for (std::size_t t = first; t < end; ++t) {
            const double fraction = static_cast<double>(t + 1 - first) / static_cast<double>(end + 1 - first);
            values[t] = phase_mean(t) + std::lerp(before, after, fraction);
        }
        first = end;
    }
    return values;
}

}  // namespace loadcast::detail
