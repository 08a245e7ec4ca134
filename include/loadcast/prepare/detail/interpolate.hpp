#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// Fills gaps along straight lines, flat at the ends, after taking out the mean of each phase of a period.
/// It uses values on both sides, so it serves within a history and never across an origin.
inline std::vector<double> interpolated(std::vector<double> values, std::size_t period = 1) {
    if (std::ranges::none_of(values, [](double value) { return std::isnan(value); })) return values;
    const double overall = moments_of(values).mean();
    std::vector<Moments> phases(period);
    for (std::size_t t = 0; t < values.size(); ++t) phases[t % period].add(values[t]);
    const auto usual = [&](std::size_t t) {
        return phases[t % period].weight() > 0 ? phases[t % period].mean() : overall;
    };

    for (std::size_t first = 0; first < values.size(); ++first) {
        std::size_t end = first;
        while (end < values.size() && std::isnan(values[end])) ++end;
        if (end == first) continue;
        double before = first > 0 ? values[first - 1] - usual(first - 1) : missing<>;
        const double after = end < values.size() ? values[end] - usual(end) : before;
        if (first == 0) before = after;
        for (std::size_t t = first; t < end; ++t) {
            values[t] = usual(t) + std::lerp(before, after,
                                             static_cast<double>(t + 1 - first) / static_cast<double>(end + 1 - first));
        }
        first = end;
    }
    return values;
}

}  // namespace loadcast::detail
