#pragma once

/// @file
/// The p-values and quantiles of the standard normal distribution.
///
/// Eigen has the quantile function too, but including it would double the compile time of the smoothing models.

#include <cmath>
#include <numbers>

namespace loadcast::detail {

/// The two-sided p-value of `z`: the probability that the size of a standard normal variable exceeds |z|.
inline double normal_p_value(double z) noexcept {
    return std::erfc(std::abs(z) / std::numbers::sqrt2);
}

/// The quantile of the standard normal distribution at the probability `p`, which must be above 0 and below 1.
///
/// The first guess is Hastings's rational approximation (Abramowitz and Stegun, 26.2.22), whose error is below 0.003.
/// Two steps of Halley's method then refine it:
///
///     d = (Q(z) − q) / φ(z)
///     z ← z + d / (1 − z d / 2)
///
/// Here q is the smaller of p and 1 − p, Q is the probability of the upper tail, and φ is the density.
inline double normal_quantile(double p) noexcept {
    const double tail = std::fmin(p, 1 - p);
    if (tail == 0.5) return 0;
    const double t = std::sqrt(-2 * std::log(tail));
    double z = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
    for (int step = 0; step < 2; ++step) {
        const double density = std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
        const double newton_step = (std::erfc(z / std::numbers::sqrt2) / 2 - tail) / density;
        z += newton_step / (1 - z * newton_step / 2);
    }
    return p < 0.5 ? -z : z;
}

}  // namespace loadcast::detail
