#pragma once

/// @file
/// The value and the slope of a `Loss`, and the constant that minimises it over some errors.

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <loadcast/core/loss.hpp>
#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// An error, or a packet of errors, clipped to the threshold of the loss.
template <class V>
inline V clipped_error(Loss loss, V error) noexcept {
    const V bound = V{} + loss.threshold;
    return greater_of(-bound, lesser_of(bound, error));
}

/// The derivative of the loss at an error, or at a packet of errors.
template <class V>
inline V loss_slope(Loss loss, V error) noexcept {
    const V clipped = clipped_error(loss, error);
    return clipped + (1 - 2 * loss.level) * magnitude(clipped);
}

/// The loss of an error.
inline double loss_value(Loss loss, double error) noexcept {
    return loss_slope(loss, error) * (error - clipped_error(loss, error) / 2);
}

/// The number whose addition to every error gives the least weighted loss. It is 0 if there are no errors.
///
/// The slope of that loss is piecewise linear and never falls. So Newton's method ends at its zero once it has found
/// the right piece, and bisection takes over whenever a step would leave the interval that is known to hold the zero.
inline double least_loss_shift(Loss loss, const double* errors, const double* weights, std::size_t count) noexcept {
    const double weight = total(weights, count);
    if (!(weight > 0)) return 0;
    if (std::isinf(loss.threshold) && loss.level == 0.5) return -dot(errors, weights, count) / weight;

    constexpr int max_steps = 200;       // Enough to bisect errors that are 10⁴⁰ thresholds apart.
    constexpr double precision = 1e-10;  // As a share of the threshold, or of the errors if they are smaller.
    double low = -errors[0];
    double high = low;
    for (std::size_t i = 1; i < count; ++i) low = lesser_of(low, -errors[i]), high = greater_of(high, -errors[i]);
    const double tolerance = precision * std::min(loss.threshold, high - low);
    double shift = std::clamp(0.0, low, high);
    for (int step = 0; step < max_steps && high - low > tolerance; ++step) {
        const auto slope_of = [=](auto error, auto w) { return w * loss_slope(loss, error + shift); };
        const double slope = sum_elements(count, slope_of, errors, weights);
        if (std::abs(slope) <= tolerance * weight) break;
        const auto curvature_of = [=](auto error, auto w) {
            const auto factor = error + shift > 0 ? w * (2 - 2 * loss.level) : w * (2 * loss.level);
            return magnitude(error + shift) < loss.threshold ? factor : decltype(w){};
        };
        const double curvature = sum_elements(count, curvature_of, errors, weights);
        (slope > 0 ? high : low) = shift;
        if (curvature > 0) shift -= slope / curvature;
        if (!(shift > low && shift < high)) shift = low / 2 + high / 2;
    }
    return shift;
}

}  // namespace loadcast::detail
