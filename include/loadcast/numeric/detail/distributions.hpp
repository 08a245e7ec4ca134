#pragma once

#include <cmath>

#include <loadcast/numeric/detail/normal.hpp>
#include <loadcast/support/range.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/numeric/detail/special_functions.hpp>
#endif

namespace loadcast::detail {

#ifdef LOADCAST_COMPILED
double upper_incomplete_gamma(double a, double x) noexcept;
double incomplete_beta(double a, double b, double x) noexcept;
#endif

/// The chance that a chi-squared variable exceeds x.
inline double chi_squared_p_value(double x, double freedom) noexcept {
    return std::isfinite(x) && freedom > 0 ? upper_incomplete_gamma(freedom / 2, x / 2) : missing<>;
}

/// The chance that an F variable exceeds f.
inline double f_p_value(double f, double above, double below) noexcept {
    if (std::isnan(f) || above <= 0 || below <= 0) return missing<>;
    return incomplete_beta(below / 2, above / 2, below / (below + above * f));
}

/// The chance that a Student variable exceeds |t| in size.
inline double student_p_value(double t, double freedom) noexcept {
    return f_p_value(t * t, 1, freedom);
}

/// The value that a Student variable stays below with probability `p`, by bisection on the angle atan(t).
inline double student_quantile(double p, double freedom) noexcept {
    const double tails = 2 * std::fmin(p, 1 - p);
    double low = 0;
    double high = tails < 1 ? std::atan(HUGE_VAL) : 0;
    for (int halving = 0; halving < 52; ++halving) {
        const double middle = (low + high) / 2;
        (student_p_value(std::tan(middle), freedom) > tails ? low : high) = middle;
    }
    return std::copysign(std::tan(high), p - 0.5);
}

}  // namespace loadcast::detail
