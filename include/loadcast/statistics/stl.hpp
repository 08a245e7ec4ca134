#pragma once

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

/// The settings of `stl`.
struct StlOptions {
    /// Over the values of one phase. Its window is 11 by default, and 4 more for each further period.
    Loess season{.degree = 0};
    Loess trend{};          ///< Its window is 1.5 period / (1 − 1.5 / the seasonal window) by default.
    Loess low_pass{};       ///< Its window is the period by default.
    std::size_t inner = 2;  ///< The passes that separate season from trend.
    std::size_t outer = 0;  ///< The further rounds in which outliers lose weight. A robust fit takes about 15.
};

namespace detail {

/// Smooths the values of each phase, and extends them by a period at both ends.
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

/// Bisquare weights, which reach 0 at six times the median residual.
inline std::vector<double> robustness_weights(std::vector<double> residuals) {
    for (double& residual : residuals) residual = std::abs(residual);
    std::vector<double> sorted = residuals;
    std::ranges::sort(sorted);
    const double limit = 3 * (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]);
    for (double& r : residuals) {
        const double inside = r <= 0.001 * limit ? 1 : 1 - std::pow(r / limit, 2);
        r = r <= 0.999 * limit ? inside * inside : 0;
    }
    return residuals;
}

/// STL for one period, on values without gaps.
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
            const std::vector<double> drift = LoessSmoother{options.low_pass, filtered, {}}.all();
            subtract(season, &cycles[period], drift.data());
            subtract(rest, y.data(), season.data());
            trend = LoessSmoother{options.trend, rest, weights}.all();
        }
        add_scaled(rest, -1, trend);
    }
    return {std::move(trend), {std::move(season)}, std::move(rest)};
}

}  // namespace detail

/// Seasonal-trend decomposition by loess (Cleveland et al., 1990). With several periods, in ascending order, each
/// season is estimated twice with the others taken out (Bandara, Hyndman and Bergmeir, 2021). Gaps are interpolated
/// first.
Components stl(const Numbers auto& values, const std::vector<std::size_t>& periods, const StlOptions& options = {}) {
    const std::vector<double> y = detail::to_vector<double>(values);
    detail::require(!periods.empty() && std::ranges::is_sorted(periods), "STL needs its periods in ascending order");
    detail::require(options.inner > 0, "STL needs at least one inner pass");
    for (const std::size_t period : periods) detail::require_two_periods(y, period, "STL");

    std::vector<double> rest = detail::interpolated(y, periods.back());
    Components parts{{}, {periods.size(), std::vector<double>(y.size())}, y};
    for (std::size_t turn = 0; turn < (periods.size() == 1 ? 1 : 2 * periods.size()); ++turn) {
        const std::size_t i = turn % periods.size();
        StlOptions own = options;
        if (own.season.window == 0) own.season.window = 11 + 4 * i;
        detail::add_scaled(rest, 1, parts.seasons[i]);
        Components one = detail::stl_once(rest, periods[i], own);
        parts.seasons[i] = std::move(one.seasons[0]);
        parts.trend = std::move(one.trend);
        detail::add_scaled(rest, -1, parts.seasons[i]);
    }
    for (std::size_t t = 0; t < y.size(); ++t) parts.remainder[t] = std::isnan(y[t]) ? y[t] : rest[t] - parts.trend[t];
    return parts;
}

/// 1 − var(remainder) / var(remainder + season) of an STL, from 0 to 1 (Wang, Smith and Hyndman, 2006).
double seasonal_strength(const Numbers auto& values, std::size_t period) {
    Components parts = stl(values, {period});
    const double noise = detail::moments_of(parts.remainder).variance();
    detail::add_scaled(parts.remainder, 1, parts.seasons[0]);
    const double whole = detail::moments_of(parts.remainder).variance();
    const double trend_square = detail::dot(parts.trend, parts.trend) / static_cast<double>(parts.trend.size());
    return whole > 1e-20 * trend_square ? std::clamp(1 - noise / whole, 0.0, 1.0) : 0;
}

/// 1 if the seasonal strength exceeds 0.64, else 0.
std::size_t seasonal_differences_needed(const Numbers auto& values, std::size_t period) {
    return seasonal_strength(values, period) > 0.64 ? 1 : 0;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
