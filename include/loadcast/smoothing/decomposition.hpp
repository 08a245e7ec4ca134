#pragma once

/// @file
/// Forecasting by decomposition: `ClassicalDecomposition` and `StlDecomposition`. Both take the seasons out of the
/// load, forecast what is left, and put the seasons back. The seasons stay fixed until the next fit.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/smoothing/detail/decomposition_predictors.hpp>
#include <loadcast/smoothing/holt_winters.hpp>
#include <loadcast/statistics/stl.hpp>

namespace loadcast {

/// Forecasts a straight trend with a fixed seasonal pattern, both from a classical decomposition of the latest periods.
///
///     additive:        ŷ[t] = (a + b t) + S[t mod m]
///     multiplicative:  ŷ[t] = (a + b t) × S[t mod m]
///
/// Here ŷ is the forecast for step t and m the period in steps. S holds the seasonal indices that `decompose` finds
/// (Kendall and Stuart, 1983). The line a + b t is fitted by least squares to the load with those indices taken out.
///
/// Updates move the forecast origin but change neither the line nor the indices, so refit the model regularly. It has
/// no quantiles of its own. If you asked for a multiplicative season, a forecast that is not positive fails with
/// `ErrorCode::out_of_domain`; if the model has one by default, such a forecast gets a note.
struct ClassicalDecomposition {
    /// The length of the season. By default it is a day, or a week for daily data; a series without timestamps has no
    /// default. A period in days follows the wall clock across clock changes.
    std::optional<Extent> period{};
    /// Additive or multiplicative. By default the season is multiplicative if all load in the window is positive.
    std::optional<Seasonality> season{};
    /// How many of the latest periods to use at most; at least 2. More periods average out noise, and fewer follow
    /// change.
    std::size_t window = 28;

    /// Decomposes the latest periods of `history`, which may have missing values, and returns the model. The summary's
    /// coefficients are `level`, the line's value at the last step of the history, and `slope`, its change per step.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range; with `ErrorCode::short_history`
    /// if the window holds fewer readings than two periods; and with `ErrorCode::out_of_domain` if you asked for a
    /// multiplicative season and a reading in the window is not positive.
    template <class T>
    [[nodiscard]] Fitted<detail::LinePredictor<T>> fit(const Series<T>& history) const {
        const Extent length = period.value_or(default_period(history.axis()));
        const Series<T> recent = detail::last_periods(history, length, window);
        const detail::Season cycle{recent.axis(), length};
        std::vector<double> y = detail::on_season_clock(recent, cycle);
        const Seasonality kind = detail::seasonality_for(y, season);
        std::vector<double> indices = detail::in_context(detail::text("in the last ", window, " periods"),
                                                         [&] { return decompose(y, cycle.length(), kind).seasons[0]; });
        for (std::size_t t = 0; t < y.size(); ++t) y[t] = detail::without_season(y[t], indices[t], kind);
        indices.resize(cycle.length());

        const detail::Line line = detail::Line::through(y);
        const bool multiplies = kind == Seasonality::multiplicative;
        Summary summary{
            detail::text(multiplies ? "multiplicative" : "additive", " decomposition[", cycle.length(), "]"),
            {},
            {{"level", line.at(static_cast<double>(y.size() - 1))}, {"slope", line.slope}}};
        return {history,
                {{cycle, std::move(indices)}, line, kind, {multiplies, season.has_value()}},
                {},
                std::move(summary)};
    }
};

/// Forecasts with one or more seasonal patterns from an STL decomposition, and exponential smoothing of the rest.
///
///     x[t]     = y[t] − S[t]
///     l[t]     = l[t − 1] + α (x[t] − l[t − 1])
///     ŷ[t + h] = l[t] + S[t + h]
///
/// Here y is the load, and S the sum of the seasons that `stl` finds in the latest periods (Cleveland et al., 1990;
/// Bandara, Hyndman and Bergmeir, 2021). Beyond the history, each season repeats its last cycle. x is the seasonally
/// adjusted load, l its level under `SimpleSmoothing` with an estimated α, and ŷ the forecast h steps ahead.
///
/// Updates change the level, but the seasons stay fixed until the next fit. The quantiles are those of the smoothing,
/// so they leave out the error of the seasons.
struct StlDecomposition {
    /// The lengths of the seasons, in ascending order. By default they are a day and, if the history holds more than
    /// two weeks of readings, a week; daily data gets only the week. If the time zone has clock changes, give all
    /// periods in the same unit.
    std::vector<Extent> periods{};
    /// The settings of the decomposition, such as its robustness to outliers.
    StlOptions options{};
    /// How many of the latest cycles of the longest period to use at most; at least 2.
    std::size_t window = 26;

    /// Decomposes the latest periods of `history`, which may have missing values, and returns the model. The summary
    /// has the coefficients of the smoothing and its error variance `sigma2`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range, and with
    /// `ErrorCode::short_history` if the window holds fewer readings than two of the longest period.
    template <class T>
    [[nodiscard]] Fitted<detail::AdjustedPredictor<SmoothingModel<T>>> fit(const Series<T>& history) const {
        const Axis& axis = history.axis();
        const std::vector<Extent> cycles = periods.empty() ? detail::default_periods(history) : periods;
        const Series<T> recent = detail::last_periods(history, cycles.back(), window);
        const detail::Season clock{recent.axis(), cycles.back()};
        std::vector<std::size_t> lengths;
        for (const Extent cycle : cycles) {
            lengths.push_back(detail::Season{axis, cycle}.length());
            if (cycle.unit() != cycles.back().unit() && !axis.zone().steady(axis.time(0), Instant::max()))
                detail::fail(ErrorCode::invalid_argument, "the STL periods ", to_string(cycle), " and ",
                             to_string(cycles.back()),
                             " are in different units, and the time zone has clock changes; give all periods in the "
                             "same unit, such as days");
        }
        const std::vector<double> y = detail::on_season_clock(recent.observed(), clock);
        const Components parts = detail::in_context(detail::text("in the last ", window, " periods"),
                                                    [&] { return stl(y, lengths, options); });

        std::vector<T> adjusted(recent.values().begin(), recent.values().end());
        std::vector<detail::Profile> profiles;
        for (std::size_t i = 0; i < cycles.size(); ++i) {
            detail::Profile& profile =
                profiles.emplace_back(detail::Profile{{recent.axis(), cycles[i]}, std::vector<double>(lengths[i])});
            // Later cycles overwrite earlier ones, which leaves the last cycle.
            for (std::size_t t = 0; t < y.size(); ++t) profile.indices[t % lengths[i]] = parts.seasons[i][t];
            for (Slot slot = 0; slot < std::ssize(adjusted); ++slot) {
                adjusted[detail::to_size(slot)] -= static_cast<T>(
                    detail::value_at<double>(parts.seasons[i], detail::to_size(clock.elapsed(recent.axis(), slot))));
            }
        }
        auto model = SimpleSmoothing{}.fit(recent.with_values(std::move(adjusted)));
        Summary summary{detail::text("STL[", detail::join(lengths, ","), "] with simple exponential smoothing"),
                        model.notes(),
                        model.summary().coefficients,
                        {{"sigma2", model.summary().figure("sigma2")}}};
        return {history, {std::move(profiles), std::move(model)}, {}, std::move(summary)};
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
