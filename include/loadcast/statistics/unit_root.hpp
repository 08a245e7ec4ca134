#pragma once

/// @file
/// The KPSS and augmented Dickey-Fuller tests, which tell whether a series is stationary or needs differencing.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/least_squares.hpp>
#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/statistics/correlation.hpp>

namespace loadcast {

/// The settings of `kpss_test` and `adf_test`.
struct UnitRootOptions {
    /// Whether a stationary series may vary around a linear trend, rather than around a constant level.
    bool trend = false;
    /// The number of lags that allow for autocorrelation. For n values, the default is 4 (n / 100)^(1/4) for KPSS and
    /// (n − 1)^(1/3) for ADF, rounded down, as in R's `tseries` package.
    std::optional<std::size_t> lags{};
};

namespace detail {

/// Interpolates linearly in a table with ascending `xs`. Beyond either end of the table it returns the value at that
/// end.
inline double read_table_at(std::span<const double> xs, std::span<const double> ys, double x) noexcept {
    if (std::isnan(x)) return x;
    const std::size_t upper =
        std::clamp<std::size_t>(to_size(std::ranges::lower_bound(xs, x) - xs.begin()), 1, xs.size() - 1);
    return std::lerp(ys[upper - 1], ys[upper], std::clamp((x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]), 0.0, 1.0));
}

/// Returns the p-value of a Dickey-Fuller statistic for a sample of size `n`. The critical values are from Fuller
/// (1976), Table 8.5.2, with a row for each probability and a column for each sample size. The size 1e5 stands for
/// infinity.
inline double dickey_fuller_p_value(double statistic, double n, bool trend) noexcept {
    using Quantiles = std::array<std::array<double, 6>, 8>;
    constexpr std::array sizes{25.0, 50.0, 100.0, 250.0, 500.0, 1e5};
    constexpr std::array probabilities{0.01, 0.025, 0.05, 0.1, 0.9, 0.95, 0.975, 0.99};
    constexpr Quantiles with_level{{{-3.75, -3.58, -3.51, -3.46, -3.44, -3.43},
                                    {-3.33, -3.22, -3.17, -3.14, -3.13, -3.12},
                                    {-3.00, -2.93, -2.89, -2.88, -2.87, -2.86},
                                    {-2.63, -2.60, -2.58, -2.57, -2.57, -2.57},
                                    {-0.37, -0.40, -0.42, -0.42, -0.43, -0.44},
                                    {0.00, -0.03, -0.05, -0.06, -0.07, -0.07},
                                    {0.34, 0.29, 0.26, 0.24, 0.24, 0.23},
                                    {0.72, 0.66, 0.63, 0.62, 0.61, 0.60}}};
    constexpr Quantiles with_trend{{{-4.38, -4.15, -4.04, -3.99, -3.98, -3.96},
                                    {-3.95, -3.80, -3.73, -3.69, -3.68, -3.66},
                                    {-3.60, -3.50, -3.45, -3.43, -3.42, -3.41},
                                    {-3.24, -3.18, -3.15, -3.13, -3.13, -3.12},
                                    {-1.14, -1.19, -1.22, -1.23, -1.24, -1.25},
                                    {-0.80, -0.87, -0.90, -0.92, -0.93, -0.94},
                                    {-0.50, -0.58, -0.62, -0.64, -0.65, -0.66},
                                    {-0.15, -0.24, -0.28, -0.31, -0.32, -0.33}}};
    std::array<double, 8> critical{};
    std::ranges::transform(trend ? with_trend : with_level, critical.begin(),
                           [&](const auto& row) { return read_table_at(sizes, row, n); });
    return read_table_at(critical, probabilities, statistic);
}

}  // namespace detail

/// Tests whether a series is stationary, by the KPSS test (Kwiatkowski, Phillips, Schmidt and Shin, 1992). The null
/// hypothesis is stationarity, so a small p-value means that the series needs differencing.
///
///     S[t] = e[1] + … + e[t]
///     s²   = (Σ e[t]² / n) (1 + 2 Σ (1 − k / (L + 1)) r(k))      the last sum is over k = 1 to L
///     KPSS = Σ S[t]² / (n² s²)
///
/// Here e holds the n residuals from the mean or, with `UnitRootOptions::trend`, from a straight line. r is their
/// autocorrelation, L the number of lags, and s² their long-run variance with Bartlett weights.
///
/// The p-value is interpolated in the paper's table, so it stops at 0.01 and at 0.1. Missing values are removed, and
/// their neighbours joined. A series that does not vary gives NaN.
///
/// @throws Error with `ErrorCode::short_history` unless n exceeds L.
TestResult kpss_test(const Numbers auto& values, const UnitRootOptions& options = {}) {
    std::vector<double> e = detail::to_vector<double>(values);
    const detail::Line fit = options.trend ? detail::Line::through(e) : detail::Line{detail::moments_of(e).mean()};
    for (std::size_t t = 0; t < e.size(); ++t) e[t] -= fit.at(static_cast<double>(t));
    std::erase_if(e, [](double value) { return std::isnan(value); });
    const auto n = static_cast<double>(e.size());
    const std::size_t lags = options.lags.value_or(static_cast<std::size_t>(4 * std::pow(n / 100, 0.25)));

    double long_run = 1;
    double lag = 0;
    for (const double correlation : acf(e, lags))
        long_run += 2 * (1 - ++lag / static_cast<double>(lags + 1)) * correlation;
    double partial_sum = 0;
    double squares = 0;
    for (const double value : e) squares += std::pow(partial_sum += value, 2);
    const double statistic = squares / (n * long_run * detail::dot(e, e));

    // The critical values are from Table 1 of the paper.
    constexpr std::array probabilities{0.1, 0.05, 0.025, 0.01};
    const auto critical =
        options.trend ? std::array{0.119, 0.146, 0.176, 0.216} : std::array{0.347, 0.463, 0.574, 0.739};
    return {statistic, detail::read_table_at(critical, probabilities, statistic), lags};
}

/// Tests whether a series has a unit root, by the augmented Dickey-Fuller (ADF) test (Said and Dickey, 1984). The null
/// hypothesis is a unit root, so a small p-value means that the series needs no differencing. That is the opposite of
/// `kpss_test`.
///
///     Δy[t] = a + b t + ρ y[t − 1] + c[1] Δy[t − 1] + … + c[L] Δy[t − L] + e[t]
///
/// Here y is `values`, Δy[t] = y[t] − y[t − 1], L is the number of lags and e the error. The coefficients a, b, ρ and c
/// are fitted by least squares, b only with `UnitRootOptions::trend`. The statistic is ρ over its standard error.
///
/// The p-value is interpolated in the table of Fuller (1976), so it stops at 0.01 and at 0.99. Rows of the regression
/// that involve a missing value are left out. If ρ cannot be estimated, as for a constant series, the result is NaN.
///
/// @throws Error with `ErrorCode::short_history` if fewer than L + 4 complete rows remain.
TestResult adf_test(const Numbers auto& values, const UnitRootOptions& options = {}) {
    const std::vector<double> y = detail::to_vector<double>(values);
    const std::vector<double> change = difference(y);
    const std::size_t lags =
        options.lags.value_or(static_cast<std::size_t>(std::cbrt(static_cast<double>(change.size())) + 1e-9));
    const double mean = detail::moments_of(y).mean();

    // The columns are the constant, the trend, the past changes and, last, the past level.
    const std::size_t level_column = std::min(lags, change.size()) + 2;
    detail::LeastSquaresSolver solver{level_column + 1};
    std::size_t rows = 0;
    for (std::size_t t = lags; t < change.size(); ++t) {
        if (std::isnan(detail::total(&change[t - lags], lags + 1))) continue;
        const auto entry = [&](std::size_t column) {
            if (column < 2) return column == 0 ? 1 : static_cast<double>(options.trend ? t : 0);
            return column == level_column ? y[t] - mean : change[t + 1 - column];
        };
        solver.add(entry, change[t]);
        ++rows;
    }
    if (rows <= lags + 3)
        detail::fail(ErrorCode::short_history, "the ADF test with ", lags, " lags needs at least ", lags + 4,
                     " values whose preceding ", lags + 1, " values are also present, but got ", rows,
                     "; set fewer lags, or give a longer series");
    const detail::LeastSquaresSolution fit = solver.solve();
    if (fit.kept.back() != level_column) return {.lags = lags};
    const double variance = fit.residual_squares / static_cast<double>(rows - fit.kept.size());
    const double statistic =
        fit.coefficients[level_column] / std::sqrt(variance * fit.variance_factor(fit.kept.size() - 1));
    return {statistic, detail::dickey_fuller_p_value(statistic, static_cast<double>(change.size()), options.trend),
            lags};
}

/// Returns the number of ordinary differences, d, that make a series stationary, up to `max_differences`.
///
/// The series is differenced until `kpss_test` no longer rejects stationarity at the 5 % level (Hyndman and Khandakar,
/// 2008). For n values the test uses 3 √n / 13 lags, rounded down, as `ndiffs` in R's `forecast` package does.
/// Differencing also stops when the series is constant, or has fewer than 4 values left.
std::size_t differences_needed(const Numbers auto& values, std::size_t max_differences = 2) {
    constexpr double significance = 0.05;
    constexpr double min_values = 4;
    constexpr double relative_rounding = 1e-10;  // Variation below this share of the mean is taken for rounding error.
    std::vector<double> y = detail::to_vector<double>(values);
    const double rounding = relative_rounding * std::abs(detail::moments_of(y).mean());
    std::size_t count = 0;
    for (; count < max_differences; ++count, y = difference(y)) {
        const detail::Moments moments = detail::moments_of(y);
        if (moments.weight() < min_values || std::sqrt(moments.variance()) <= rounding) break;
        const auto lags = static_cast<std::size_t>(3 * std::sqrt(moments.weight()) / 13);
        if (kpss_test(y, {.lags = lags}).p_value >= significance) break;
    }
    return count;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
