#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/detail/distributions.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/statistics/test_result.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// y[t] − y[t − lag], taken `times` times. Each time shortens the result by `lag`.
std::vector<double> difference(const Numbers auto& values, std::size_t lag = 1, std::size_t times = 1) {
    detail::require(lag > 0, "a difference needs a lag of at least 1");
    std::vector<double> y = detail::to_vector<double>(values);
    for (; times > 0 && !y.empty(); --times) {
        for (std::size_t t = 0; t + lag < y.size(); ++t) y[t] = y[t + lag] - y[t];
        y.resize(y.size() - std::min(lag, y.size()));
    }
    return y;
}

/// The autocorrelations at lags 1 to `lags`. A gap counts as the mean, which keeps them a valid sequence. They are NaN
/// for a constant series.
std::vector<double> acf(const Numbers auto& values, std::size_t lags) {
    std::vector<double> y = detail::to_vector<double>(values);
    if (lags >= y.size())
        detail::fail(ErrorCode::short_history, lags, " lags need at least ", lags + 1, " values, but got ", y.size());
    const double mean = detail::moments_of(y).mean();
    for (double& value : y) value = std::isnan(value) ? 0 : value - mean;
    const auto product_at = [&](std::size_t lag) { return detail::dot(y.data(), &y[lag], y.size() - lag); };
    const double variance = product_at(0);
    std::vector<double> correlations(lags);
    for (std::size_t lag = 1; lag <= lags; ++lag)
        correlations[lag - 1] = variance > 0 ? product_at(lag) / variance : missing<>;
    return correlations;
}

/// The partial autocorrelations at lags 1 to `lags`, by the recursion of Durbin and Levinson.
std::vector<double> pacf(const Numbers auto& values, std::size_t lags) {
    const std::vector<double> correlations = acf(values, lags);
    std::vector<double> partials;
    std::vector<double> coefficients;
    double variance = 1;
    for (std::size_t k = 0; k < lags; ++k) {
        double unexplained = correlations[k];
        for (std::size_t j = 0; j < k; ++j) unexplained -= coefficients[j] * correlations[k - 1 - j];
        const double partial = partials.emplace_back(unexplained / variance);
        detail::extend_autoregression(coefficients, partial);
        variance *= 1 - partial * partial;
    }
    return partials;
}

/// Tests that the first `lags` autocorrelations are 0 (Ljung and Box, 1978). For residuals, `fitted` is the number of
/// ARMA coefficients, which the degrees of freedom lose.
TestResult ljung_box_test(const Numbers auto& values, std::size_t lags, std::size_t fitted = 0) {
    detail::require(lags > fitted, "the Ljung-Box test needs more lags than fitted coefficients");
    const double n = detail::moments_of(detail::to_vector<double>(values)).weight();
    if (n <= static_cast<double>(lags))
        detail::fail(ErrorCode::short_history, lags, " lags need at least ", lags + 1, " values, but got ", n);
    double sum = 0;
    double lag = 0;
    for (const double correlation : acf(values, lags)) sum += correlation * correlation / (n - ++lag);
    const double statistic = n * (n + 2) * sum;
    return {statistic, detail::chi_squared_p_value(statistic, static_cast<double>(lags - fitted)), lags};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
