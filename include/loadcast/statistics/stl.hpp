#pragma once

/// @file
/// STL, the seasonal-trend decomposition by loess, for one or several periods, and the seasonal strength that is
/// measured with it.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/statistics/decompose.hpp>
#include <loadcast/statistics/loess.hpp>

namespace loadcast {

/// The settings of `stl`. The defaults follow R's `stl` and, for the seasonal window, `mstl` in its `forecast` package.
struct StlOptions {
    /// The smoother of the season, which runs over the values at one position of the period, such as every 08:00. Its
    /// window therefore counts periods, and a wider one lets the seasonal pattern change more slowly. By default the
    /// window is 11 for the first period, and 4 more for each further period.
    Loess season{.degree = 0};
    /// The smoother of the trend. By default its window is 1.5 m / (1 − 1.5 / w) steps, rounded up, for the period m
    /// and the seasonal window w.
    Loess trend{};
    /// The smoother of the low-pass filter, which keeps the trend out of the season. By default its window is the
    /// period.
    Loess low_pass{};
    /// The number of passes that separate the season from the trend. It must be at least 1.
    std::size_t inner = 2;
    /// The number of further rounds in which outliers lose weight. With 0 the fit is not robust; a robust fit takes
    /// about 15.
    std::size_t outer = 0;
};

namespace detail {

/// Smooths the values of each phase (the cycle-subseries) separately, and extends the result by one period at each end.
inline std::vector<double> smooth_phases(std::span<const double> values, std::span<const double> weights,
                                         std::size_t period, const Loess& loess) {
    std::vector<double> extended(values.size() + 2 * period);
    std::vector<double> own;
    std::vector<double> own_weights;
    for (std::size_t phase = 0; phase < period; ++phase) {
        own.clear();
        own_weights.clear();
        for (std::size_t t = phase; t < values.size(); t += period) {
            own.push_back(values[t]);
            if (!weights.empty()) own_weights.push_back(weights[t]);
        }
        const LoessSmoother smoother{loess, own, own_weights};
        const std::vector<double> smooth = smoother.all();
        for (std::size_t i = 0; i < smooth.size(); ++i) extended[phase + (i + 1) * period] = smooth[i];
        extended[phase] = smoother.at(-1, 0).value_or(smooth.front());
        extended[phase + (smooth.size() + 1) * period] =
            smoother.at(std::ssize(own), std::ssize(own)).value_or(smooth.back());
    }
    return extended;
}

/// Returns the bisquare weight (1 − (r / h)²)² of each residual r, where h is six times the median absolute residual.
/// The weight is 0 from h on. The cut-offs near 0 and h are those of the STL program of Cleveland et al. (1990).
inline std::vector<double> robustness_weights(std::vector<double> residuals) {
    constexpr double full_weight_within = 0.001;
    constexpr double no_weight_beyond = 0.999;
    for (double& residual : residuals) residual = std::abs(residual);
    std::vector<double> sorted = residuals;
    std::ranges::sort(sorted);
    const double limit = 3 * (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]);
    for (double& r : residuals) {
        const double inside = r <= full_weight_within * limit ? 1 : 1 - std::pow(r / limit, 2);
        r = r <= no_weight_beyond * limit ? inside * inside : 0;
    }
    return residuals;
}

/// Runs STL for one period, on values without gaps. The comment on `stl` gives the steps.
inline Components stl_once(const std::vector<double>& y, std::size_t period, StlOptions options) {
    const double seasonal_window = static_cast<double>(std::max<std::size_t>(options.season.window, 3));
    if (options.trend.window == 0)
        options.trend.window =
            static_cast<std::size_t>(std::ceil(1.5 * static_cast<double>(period) / (1 - 1.5 / seasonal_window)));
    if (options.low_pass.window == 0) options.low_pass.window = period;

    const auto subtract = [](std::vector<double>& out, const double* a, const double* b) {
        for (std::size_t t = 0; t < out.size(); ++t) out[t] = a[t] - b[t];
    };
    std::vector<double> trend(y.size());
    std::vector<double> season(y.size());
    std::vector<double> rest(y.size());
    std::vector<double> weights;
    for (std::size_t round = 0; round <= options.outer; ++round) {
        if (round > 0) weights = robustness_weights(rest);
        for (std::size_t pass = 0; pass < options.inner; ++pass) {
            subtract(rest, y.data(), trend.data());
            const std::vector<double> cycles = smooth_phases(rest, weights, period, options.season);
            const std::vector<double> filtered = running_means(running_means(running_means(cycles, period), period), 3);
            const std::vector<double> low_pass = LoessSmoother{options.low_pass, filtered, {}}.all();
            subtract(season, &cycles[period], low_pass.data());
            subtract(rest, y.data(), season.data());
            trend = LoessSmoother{options.trend, rest, weights}.all();
        }
        add_scaled(rest, -1, trend);
    }
    return {std::move(trend), {std::move(season)}, std::move(rest)};
}

}  // namespace detail

/// Splits a series into trend, seasons and remainder by STL, the seasonal-trend decomposition by loess. Unlike
/// `decompose`, it lets the seasonal pattern change slowly, and gives a trend right up to both ends.
///
///     y[t] = T[t] + S[t] + R[t]
///
/// Here y is `values`, T the trend, S the season and R the remainder. Starting from T = 0, each inner pass of the
/// method (Cleveland et al., 1990) takes these steps, for a period of m steps:
///
///     C = loess of y − T, at each position of the period separately
///     L = loess of the moving averages of C over m, m and 3 steps, taken in turn
///     S = C − L
///     T = loess of y − S
///
/// Each outer round repeats the passes with less weight on the values that have a large remainder.
///
/// `periods` are in steps and in ascending order, such as `{24, 168}` for hourly load. With several periods, each
/// season is estimated twice with the others taken out, which is MSTL (Bandara, Hyndman and Bergmeir, 2021). Missing
/// values are interpolated first. Use `StlDecomposition` to forecast.
///
/// @throws Error with `ErrorCode::invalid_argument` if `periods` is empty, out of order or holds a period under 2, or
/// if an option is out of range; and with `ErrorCode::short_history` if fewer values are present than two of the
/// longest period.
Components stl(const Numbers auto& values, const std::vector<std::size_t>& periods, const StlOptions& options = {}) {
    const std::vector<double> y = detail::to_vector<double>(values);
    if (periods.empty() || !std::ranges::is_sorted(periods))
        detail::fail(ErrorCode::invalid_argument, "STL needs one or more periods in ascending order, but got [",
                     detail::join(periods), "]; list the shortest period first");
    detail::require(options.inner > 0,
                    "STL needs at least one inner pass, but the option inner is 0; set it to 1 or more");
    for (const std::size_t period : periods) detail::require_two_periods(y, period, "STL");

    // These are the seasonal windows of R's mstl: 11, 15, 19 and so on.
    constexpr std::size_t first_seasonal_window = 11;
    constexpr std::size_t seasonal_window_increase = 4;
    const std::size_t rounds = periods.size() == 1 ? 1 : 2;

    std::vector<double> rest = detail::interpolated(y, periods.back());
    Components parts{{}, {periods.size(), std::vector<double>(y.size())}, y};
    for (std::size_t turn = 0; turn < rounds * periods.size(); ++turn) {
        const std::size_t i = turn % periods.size();
        StlOptions own = options;
        if (own.season.window == 0) own.season.window = first_seasonal_window + seasonal_window_increase * i;
        detail::add_scaled(rest, 1, parts.seasons[i]);
        Components one = detail::stl_once(rest, periods[i], own);
        parts.seasons[i] = std::move(one.seasons[0]);
        parts.trend = std::move(one.trend);
        detail::add_scaled(rest, -1, parts.seasons[i]);
    }
    for (std::size_t t = 0; t < y.size(); ++t) parts.remainder[t] = std::isnan(y[t]) ? y[t] : rest[t] - parts.trend[t];
    return parts;
}

/// Measures how strong the seasonal pattern of a series is, from 0 for none to 1 for a pattern without noise.
///
///     strength = max(0, 1 − var(R) / var(R + S))
///
/// Here S is the season and R the remainder that `stl` finds with its default options for a period of `period` steps
/// (Wang, Smith and Hyndman, 2006). A constant series gives 0.
///
/// @throws Error with `ErrorCode::invalid_argument` if `period` is under 2, and with `ErrorCode::short_history` if
/// fewer than `2 * period` values are present.
double seasonal_strength(const Numbers auto& values, std::size_t period) {
    Components parts = stl(values, {period});
    const double noise = detail::moments_of(parts.remainder).variance();
    detail::add_scaled(parts.remainder, 1, parts.seasons[0]);
    const double whole = detail::moments_of(parts.remainder).variance();
    const double trend_square = detail::dot(parts.trend, parts.trend) / static_cast<double>(parts.trend.size());
    // Variation below 1e-10 of the trend's size is taken for rounding error, whose pattern means nothing.
    constexpr double rounding_variance = 1e-20;
    return whole > rounding_variance * trend_square ? std::clamp(1 - noise / whole, 0.0, 1.0) : 0;
}

/// Returns the number of seasonal differences, D, that a SARIMA model of the series should take. It is 1 if
/// `seasonal_strength` exceeds 0.64, and otherwise 0, which is the rule of `nsdiffs` in R's `forecast` package.
///
/// @throws Error in the same cases as `seasonal_strength`.
std::size_t seasonal_differences_needed(const Numbers auto& values, std::size_t period) {
    constexpr double strong_season = 0.64;
    return seasonal_strength(values, period) > strong_season ? 1 : 0;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
