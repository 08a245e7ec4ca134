#pragma once

/// @file
/// A straight line fitted by least squares to evenly spaced values, as for a linear trend.
///
///     slope     = Σ (x − x̄)(y − ȳ) / Σ (x − x̄)²
///     intercept = ȳ − slope · x̄
///
/// Here y is a value, x is its position, and x̄ and ȳ are their means. The sums are updated one value at a time about
/// the running means, as in `Moments`, so that a large level costs no precision.

#include <cmath>
#include <cstddef>
#include <span>

#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// The straight line intercept + slope · position.
struct Line {
    double intercept = 0;
    double slope = 0;

    [[nodiscard]] double at(double position) const noexcept { return intercept + slope * position; }

    /// Fits a line to values at the positions 0, 1, 2 and so on, skipping missing values. The slope is 0 if fewer than
    /// two values are present, and the intercept is NaN if none is.
    static Line through(std::span<const double> values) noexcept {
        Moments x;
        Moments y;
        double cross_products = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (std::isnan(values[i])) continue;
            const double x_deviation = x.weight() > 0 ? static_cast<double>(i) - x.mean() : 0;
            x.add(static_cast<double>(i));
            y.add(values[i]);
            cross_products += x_deviation * (values[i] - y.mean());
        }
        const double slope = x.weight() > 1 ? cross_products / (x.variance() * x.weight()) : 0;
        return {y.mean() - slope * x.mean(), slope};
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(intercept, slope); }
};

}  // namespace loadcast::detail
