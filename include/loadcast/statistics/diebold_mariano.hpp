#pragma once

/// @file
/// The Diebold-Mariano test, which tells whether one forecast is more accurate than another by more than chance.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/metrics/metrics.hpp>
#include <loadcast/numeric/detail/distributions.hpp>
#include <loadcast/statistics/test_result.hpp>

namespace loadcast {

/// Tests whether two forecasts of the same values are equally accurate (Diebold and Mariano, 1995).
///
/// `first` and `second` hold the losses of the two forecasts in time order, such as their absolute or squared errors.
/// The statistic is negative if `first` has the smaller losses. The p-value is two-sided, so a small one means that the
/// accuracies differ.
///
///     d[t] = first[t] − second[t]
///     c(k) = Σ (d[t] − m) (d[t − k] − m) / n
///     V    = (c(0) + 2 Σ (1 − k / h) c(k)) / n      the sum is over k = 1 to lags
///     DM   = m / √V × √((n + 1 − 2h + h (h − 1) / n) / n)
///
/// Here n is the number of pairs, m the mean of the loss differences d, c their autocovariance, and h = `lags` + 1. V
/// estimates the variance of m with Bartlett weights. The last factor is the correction for small samples of Harvey,
/// Leybourne and Newbold (1997), and DM is compared with Student's t distribution with n − 1 degrees of freedom.
///
/// `lags` is the greatest distance at which the differences may be correlated: h − 1 for forecasts h steps ahead. Pairs
/// with a missing loss are left out. The statistic and the p-value are NaN if fewer than `lags + 2` pairs remain, or if
/// the difference never varies.
///
/// @throws Error with `ErrorCode::invalid_argument` if `first` and `second` differ in length.
TestResult diebold_mariano_test(const Numbers auto& first, const Numbers auto& second, std::size_t lags = 0) {
    std::vector<double> differences;
    detail::for_each_pair(first, second,
                          [&](std::size_t /*index*/, double a, double b) { differences.push_back(a - b); });
    TestResult result{.lags = lags};
    if (differences.size() < 2 || lags > differences.size() - 2) return result;

    const auto n = static_cast<double>(differences.size());
    const auto h = static_cast<double>(lags + 1);
    const double mean = detail::moments_of(differences).mean();
    double variance = 0;
    for (std::size_t lag = 0; lag <= lags; ++lag) {
        const double weight = lag == 0 ? 1 : 2 * (1 - static_cast<double>(lag) / h);
        for (std::size_t t = lag; t < differences.size(); ++t)
            variance += weight * (differences[t] - mean) * (differences[t - lag] - mean) / (n * n);
    }
    if (variance <= 0) return result;
    const double small_sample_correction = std::sqrt((n + 1 - 2 * h + h * (h - 1) / n) / n);
    result.statistic = mean / std::sqrt(variance) * small_sample_correction;
    result.p_value = detail::student_p_value(result.statistic, n - 1);
    return result;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
