#pragma once

/// @file
/// The p-values and quantiles of the chi-squared, F and Student's t distributions, for tests and prediction intervals.
///
/// They follow from the regularised incomplete gamma function Q and the regularised incomplete beta function I
/// (Abramowitz and Stegun, chapter 26):
///
///     P(χ² > x)    = Q(ν / 2, x / 2)
///     P(F > f)     = I(ν₂ / 2, ν₁ / 2; ν₂ / (ν₂ + ν₁ f))
///     P(|T| > |t|) = P(F > t²) with ν₁ = 1 and ν₂ = ν
///
/// Here ν, ν₁ and ν₂ are degrees of freedom, which the code calls `df`.

#include <cmath>

#include <loadcast/numeric/detail/normal.hpp>
#include <loadcast/support/range.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/numeric/detail/special_functions.hpp>
#endif

namespace loadcast::detail {

#ifdef LOADCAST_COMPILED
// These are defined in compiled/kernels.cpp, so that other files need not read Eigen's headers.
double upper_incomplete_gamma(double a, double x) noexcept;
double incomplete_beta(double a, double b, double x) noexcept;
#endif

/// The probability that a chi-squared variable exceeds `x`, or NaN if `x` is not finite or `df` is not positive.
inline double chi_squared_p_value(double x, double df) noexcept {
    return std::isfinite(x) && df > 0 ? upper_incomplete_gamma(df / 2, x / 2) : missing<>;
}

/// The probability that an F variable exceeds `f`, or NaN if `f` is NaN or a `df` is not positive.
inline double f_p_value(double f, double numerator_df, double denominator_df) noexcept {
    if (std::isnan(f) || numerator_df <= 0 || denominator_df <= 0) return missing<>;
    return incomplete_beta(denominator_df / 2, numerator_df / 2, denominator_df / (denominator_df + numerator_df * f));
}

/// The two-sided p-value of a t statistic: the probability that the size of a Student's t variable exceeds |t|.
inline double student_p_value(double t, double df) noexcept {
    return f_p_value(t * t, 1, df);
}

/// The quantile of Student's t distribution at the probability `p`. It bisects on the angle atan(t), whose range is
/// finite although that of t is not.
inline double student_quantile(double p, double df) noexcept {
    constexpr int halvings = 52;  // One for each bit in the fraction of a double.
    const double tails = 2 * std::fmin(p, 1 - p);
    double low = 0;
    double high = tails < 1 ? std::atan(HUGE_VAL) : 0;
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (low + high) / 2;
        if (student_p_value(std::tan(middle), df) > tails) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return std::copysign(std::tan(high), p - 0.5);
}

}  // namespace loadcast::detail
