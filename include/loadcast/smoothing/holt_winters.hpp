#pragma once

/// @file
/// Classical exponential smoothing: `SimpleSmoothing` for a level, `Holt` for a level and a trend, and `HoltWinters`
/// for a level, a trend and a season. `Ets` offers the same family as state-space models, and can choose among them.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/smoothing/model.hpp>

namespace loadcast {

/// Holt-Winters exponential smoothing, which follows a level, a trend and one seasonal pattern (Winters, 1960). With an
/// additive season, each reading updates them as follows:
///
///     l[t]     = α (y[t] − s[t − m]) + (1 − α) (l[t − 1] + φ b[t − 1])
///     b[t]     = β (l[t] − l[t − 1]) + (1 − β) φ b[t − 1]
///     s[t]     = γ (y[t] − l[t]) + (1 − γ) s[t − m]
///     ŷ[t + h] = l[t] + (φ + φ² + … + φ^h) b[t] + the latest s for the same position in the period
///
/// Here y is the load, l the level, b the trend per step, s the seasonal index, m the period in steps, and ŷ the
/// forecast h steps ahead. φ is 1 unless the trend is damped (Gardner and McKenzie, 1985). A multiplicative season has
/// y / s and y / l in place of y − s and y − l, and multiplies the forecast by s.
///
/// A parameter that you give must lie from 0 to 1; a higher α, β or γ follows recent readings more closely. The others
/// are estimated by minimising the squared one-step errors. Unless you give `start`, the first period of the history
/// sets the level and the season, and the change to the second period sets the trend. Without a season, the first
/// reading sets the level, or the first two set the level and the trend.
///
/// A multiplicative model refuses a reading or a forecast that is not positive, with `ErrorCode::out_of_domain`.
struct HoltWinters {
    Seasonality season = Seasonality::additive;  ///< How the season combines with the level.
    Trend trend = Trend::additive;               ///< The kind of trend.
    /// The length of the season. By default it is a day, or a week for daily data; a series without timestamps has no
    /// default. A period in days follows the wall clock across clock changes.
    std::optional<Extent> period{};
    std::optional<double> alpha{};          ///< α, the smoothing parameter of the level.
    std::optional<double> beta{};           ///< β, the smoothing parameter of the trend.
    std::optional<double> gamma{};          ///< γ, the smoothing parameter of the season.
    std::optional<double> phi{};            ///< φ, the damping factor. Only `Trend::damped` uses it.
    std::optional<SmoothingState> start{};  ///< The state before the first step of the history, if known.

    /// Estimates the parameters that were not given, and returns the model at the end of `history`. The history may
    /// have missing values. Each pass of the search over n readings costs O(n).
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a parameter, the period or `start` is out of range; with
    /// `ErrorCode::short_history` if there are too few readings (a season needs two periods, unless `start` is given);
    /// with `ErrorCode::out_of_domain` if the season is multiplicative and a reading is not positive; and with
    /// `ErrorCode::diverged` if no stable fit is found.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE SmoothingModel<T> fit(const Series<T>& history) const {
        const detail::GivenParameters given{alpha, beta, gamma, phi};
        given.check();
        const Series<T> readings = start ? history : detail::from_first_reading(history);
        const std::vector<double> y = detail::to_vector<double>(readings.values());
        const bool seasonal = season != Seasonality::none;
        const detail::Season cycle{readings.axis(), seasonal ? period.value_or(default_period(history.axis())) : 1};
        const detail::SmoothingRule form{Noise::additive, trend, detail::seasonality_for(y, season), cycle.length(),
                                         true};
        if (seasonal && (!start || form.period < 2)) detail::require_two_periods(y, form.period, "Holt-Winters");
        // The readings that set the starting level and season are not smoothed again.
        const std::size_t starting_steps = start ? 0 : form.period + (!seasonal && trend != Trend::none ? 1 : 0);
        const bool all_given =
            alpha && (beta || trend == Trend::none) && (gamma || !seasonal) && (phi || trend != Trend::damped);
        detail::require_readings(history, starting_steps + (all_given ? 0 : 2), form.name());

        const std::vector<std::size_t> phases = cycle.phases(readings.axis(), y.size());
        const detail::SmoothingData data{std::span{y}.subspan(starting_steps),
                                         std::span{phases}.subspan(starting_steps)};
        SmoothingState first = start ? detail::checked_start(*start, form) : first_state(form, y, phases);
        constexpr double tolerance = 1e-10;  // There are at most four parameters, so a tight search is cheap.
        const auto estimate =
            detail::SmoothingEstimator<detail::Deferred<T>>{form, given, data, std::move(first), false}.run(tolerance);
        if (!estimate) detail::fail_to_smooth(form);
        return detail::smoothing_model(readings.last(data.y.size()), cycle, *estimate, true);
    }

private:
    /// Returns the state after the readings that start the model, as the class's comment describes. Missing readings
    /// are interpolated for this purpose.
    static SmoothingState first_state(const detail::SmoothingRule& form, const std::vector<double>& readings,
                                      std::span<const std::size_t> phases) {
        const std::size_t m = form.period;
        const std::vector<double> y = detail::interpolated(readings, m);
        if (m == 1)
            return form.trend == Trend::none ? SmoothingState{y[0], 0, {0}} : SmoothingState{y[1], y[1] - y[0], {0}};
        const auto mean_of = [&](std::size_t cycle) {
            return detail::moments_of(std::span{y}.subspan(cycle * m, m)).mean();
        };
        SmoothingState state{mean_of(0), 0, std::vector<double>(m, missing<>)};
        if (form.trend != Trend::none) state.trend = (mean_of(1) - state.level) / static_cast<double>(m);
        for (std::size_t t = 0; t < m; ++t)
            state.season[phases[t]] = detail::without_season(y[t], state.level, form.season);
        state.season = detail::interpolated(state.season);
        return state;
    }
};

#ifdef LOADCAST_COMPILED
extern template SmoothingModel<float> HoltWinters::fit(const Series<float>&) const;
extern template SmoothingModel<double> HoltWinters::fit(const Series<double>&) const;
#endif

/// Holt's linear trend method, also called double exponential smoothing, for load without a season (Holt, 1957).
///
///     l[t]     = α y[t] + (1 − α) (l[t − 1] + φ b[t − 1])
///     b[t]     = β (l[t] − l[t − 1]) + (1 − β) φ b[t − 1]
///     ŷ[t + h] = l[t] + (φ + φ² + … + φ^h) b[t]
///
/// Here y is the load, l the level, b the trend per step, and ŷ the forecast h steps ahead. φ is 1 unless the trend is
/// damped (Gardner and McKenzie, 1985). The first two readings set the starting level and trend. A parameter that you
/// give must lie from 0 to 1, and the others are estimated by minimising the squared one-step errors.
struct Holt {
    bool damped = false;            ///< Whether the trend is damped, so that the forecast levels off.
    std::optional<double> alpha{};  ///< α, the smoothing parameter of the level.
    std::optional<double> beta{};   ///< β, the smoothing parameter of the trend.
    std::optional<double> phi{};    ///< φ, the damping factor. Giving it implies `damped`.

    /// Estimates the parameters that were not given, and returns the model at the end of `history`. It needs 4
    /// readings, or 2 if every parameter is given.
    ///
    /// @throws Error in the same cases as `HoltWinters::fit`.
    template <class T>
    [[nodiscard]] SmoothingModel<T> fit(const Series<T>& history) const {
        return HoltWinters{.season = Seasonality::none,
                           .trend = damped || phi ? Trend::damped : Trend::additive,
                           .alpha = alpha,
                           .beta = beta,
                           .phi = phi}
            .fit(history);
    }
};

/// Simple exponential smoothing, for load without a trend or a season (Brown, 1959). The forecast is flat.
///
///     l[t]     = l[t − 1] + α (y[t] − l[t − 1])
///     ŷ[t + h] = l[t]
///
/// Here y is the load, l the level, and ŷ the forecast h steps ahead.
struct SimpleSmoothing {
    /// α, the weight of the latest reading, from 0 to 1. By default it is estimated by minimising the squared one-step
    /// errors.
    std::optional<double> alpha{};
    /// The level before the first step of the history, in the unit of the load. By default the first reading sets it.
    std::optional<double> level{};

    /// Estimates α unless it was given, and returns the model at the end of `history`. It needs 2 readings to estimate
    /// α, and one more to set the level.
    ///
    /// @throws Error in the same cases as `HoltWinters::fit`.
    template <class T>
    [[nodiscard]] SmoothingModel<T> fit(const Series<T>& history) const {
        HoltWinters general{.season = Seasonality::none, .trend = Trend::none, .alpha = alpha};
        if (level) general.start = SmoothingState{*level};
        return general.fit(history);
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
