#pragma once

#include <cmath>
#include <cstddef>
#include <span>

#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// A straight line over positions.
struct Line {
    double intercept = 0;
    double slope = 0;

    [[nodiscard]] double at(double position) const noexcept { return intercept + slope * position; }

    /// Least squares through the values that are present, the first of which lies at position 0.
    static Line through(std::span<const double> values) noexcept {
        Moments x;
        Moments y;
        double together = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (std::isnan(values[i])) continue;
            const double before = x.weight() > 0 ? static_cast<double>(i) - x.mean() : 0;
            x.add(static_cast<double>(i));
            y.add(values[i]);
            together += before * (values[i] - y.mean());
        }
        const double slope = x.weight() > 1 ? together / (x.variance() * x.weight()) : 0;
        return {y.mean() - slope * x.mean(), slope};
    }

    void state(auto& io) { io(intercept, slope); }
};

}  // namespace loadcast::detail
