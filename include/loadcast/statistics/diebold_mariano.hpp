#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/metrics/metrics.hpp>
#include <loadcast/numeric/detail/distributions.hpp>
#include <loadcast/statistics/test_result.hpp>

namespace loadcast {

/// The test of Diebold and Mariano (1995) on two runs of losses, with the correction for small samples of Harvey,
/// Leybourne and Newbold (1997). Differences up to `lags` apart may be correlated, and get Bartlett's weights. Pairs
/// with a missing loss are left out. With too few pairs, or a difference that never varies, the result is NaN.
/// The statistic is negative if the first has the smaller losses, and the p-value is two-sided.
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
    result.statistic = mean / std::sqrt(variance) * std::sqrt((n + 1 - 2 * h + h * (h - 1) / n) / n);
    result.p_value = detail::student_p_value(result.statistic, n - 1);
    return result;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
