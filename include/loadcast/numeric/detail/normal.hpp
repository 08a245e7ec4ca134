#pragma once

#include <cmath>
#include <numbers>

namespace loadcast::detail {

/// The chance that a standard normal variable exceeds |z| in size.
inline double normal_p_value(double z) noexcept {
    return std::erfc(std::abs(z) / std::numbers::sqrt2);
}

/// The value that a standard normal variable stays below with probability `p`: Hastings's approximation (Abramowitz and
/// Stegun, 26.2.22), and two steps of Halley's method. Eigen has this too, but would double the compile time of
/// smoothing.
inline double normal_quantile(double p) noexcept {
    const double tail = std::fmin(p, 1 - p);
    if (tail == 0.5) return 0;
    const double t = std::sqrt(-2 * std::log(tail));
    double z = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
    for (int step = 0; step < 2; ++step) {
        const double density = std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
        const double newton = (std::erfc(z / std::numbers::sqrt2) / 2 - tail) / density;
        z += newton / (1 - z * newton / 2);
    }
    return p < 0.5 ? -z : z;
}

}  // namespace loadcast::detail
