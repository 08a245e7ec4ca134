#pragma once

/// @file
/// Differencing, autocorrelations (ACF and PACF) and the Ljung-Box test. These are the tools for choosing the orders of
/// an ARIMA model and for checking its residuals. The values must be evenly spaced, with NaN for a missing value.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/autocorrelations.hpp>
#include <loadcast/numeric/detail/distributions.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/statistics/test_result.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// Returns the differences of a series, which remove a trend (at lag 1) or a season (at a lag of one period).
///
///     d[t] = y[t] − y[t − lag]
///
/// Here y is `values`. The difference is taken `times` times, and each time shortens the result by `lag` values, down
/// to an empty one. A difference that involves a missing value is missing.
///
/// @throws Error with `ErrorCode::invalid_argument` if `lag` is 0.
std::vector<double> difference(const Numbers auto& values, std::size_t lag = 1, std::size_t times = 1) {
    detail::require(lag > 0, "the lag of a difference is 0; give a lag of at least 1 step");
    std::vector<double> y = detail::to_vector<double>(values);
    for (; times > 0 && !y.empty(); --times) {
        for (std::size_t t = 0; t + lag < y.size(); ++t) y[t] = y[t + lag] - y[t];
        y.resize(y.size() - std::min(lag, y.size()));
    }
    return y;
}

/// Returns the sample autocorrelation function (ACF) at lags 1 to `lags`. Element 0 is for lag 1.
///
///     r(k) = Σ (y[t] − ȳ) (y[t + k] − ȳ) / Σ (y[t] − ȳ)²
///
/// Here y is `values`, ȳ their mean and k the lag (Box and Jenkins, 1970). A missing value counts as the mean, which
/// keeps the result a valid sequence of autocorrelations. A constant series gives NaN. For n values, the cost is O(n ×
/// `lags`).
///
/// @throws Error with `ErrorCode::short_history` unless there are more values than `lags`.
std::vector<double> acf(const Numbers auto& values, std::size_t lags) {
    std::vector<double> y = detail::to_vector<double>(values);
    if (lags >= y.size())
        detail::fail(ErrorCode::short_history, "autocorrelations up to lag ", lags, " need at least ", lags + 1,
                     " values, but got ", y.size(), "; ask for fewer lags, or give a longer series");
    return detail::autocorrelations(std::move(y), lags);
}

/// Returns the sample partial autocorrelation function (PACF) at lags 1 to `lags`. Element 0 is for lag 1.
///
/// The partial autocorrelation at lag k is the last coefficient a(k, k) of the autoregression of order k. The recursion
/// of Levinson (1947) and Durbin (1960) finds it from the autocorrelations r that `acf` gives:
///
///     a(k, k) = (r(k) − Σ a(k − 1, j) r(k − j)) / v(k − 1)      the sum is over j = 1 to k − 1
///     a(k, j) = a(k − 1, j) − a(k, k) a(k − 1, k − j)
///     v(k)    = v(k − 1) (1 − a(k, k)²),  v(0) = 1
///
/// Here v(k) is the share of the variance that the autoregression of order k leaves unexplained. Missing values and
/// constant series are treated as in `acf`.
///
/// @throws Error with `ErrorCode::short_history` unless there are more values than `lags`.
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

/// Tests whether a series, usually a model's residuals, is free of autocorrelation (Ljung and Box, 1978). The null
/// hypothesis is that the first `lags` autocorrelations are 0, so a small p-value means that the model has missed a
/// pattern.
///
///     Q = n (n + 2) Σ r(k)² / (n − k)      the sum is over k = 1 to lags
///
/// Here r is the result of `acf`, and n counts the values that are not missing. The p-value is that of Q in the
/// chi-squared distribution with `lags - fitted` degrees of freedom. For the residuals of an ARIMA model, give the
/// number of its AR and MA coefficients as `fitted`.
///
/// @throws Error with `ErrorCode::invalid_argument` unless `lags` exceeds `fitted`, and with `ErrorCode::short_history`
/// unless n exceeds `lags`.
TestResult ljung_box_test(const Numbers auto& values, std::size_t lags, std::size_t fitted = 0) {
    detail::require(lags > fitted, "the Ljung-Box test needs more lags than fitted coefficients, but lags is ", lags,
                    " and fitted is ", fitted, "; test more lags");
    const double n = detail::moments_of(detail::to_vector<double>(values)).weight();
    if (n <= static_cast<double>(lags))
        detail::fail(ErrorCode::short_history, "the Ljung-Box test with ", lags, " lags needs at least ", lags + 1,
                     " values that are not missing, but got ", n, "; test fewer lags, or give a longer series");
    double sum = 0;
    double lag = 0;
    for (const double correlation : acf(values, lags)) sum += correlation * correlation / (n - ++lag);
    const double statistic = n * (n + 2) * sum;
    return {statistic, detail::chi_squared_p_value(statistic, static_cast<double>(lags - fitted)), lags};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
