#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/smoothing/model.hpp>

// Exponential smoothing in its classical form. A parameter that is not given is fitted by least squares.
namespace loadcast {

/// Holt-Winters smoothing (Winters, 1960): β smooths the change of level, and γ the season against the new level.
///
/// Unless `start` gives the state before the first slot, the first period sets the level and the season, and the second
/// the trend. Without a season, the first reading sets the level, or the first two the level and the trend.
struct HoltWinters {
    Seasonality season = Seasonality::additive;
    Trend trend = Trend::additive;
    std::optional<Extent> period{};         ///< By default a day, or a week for daily data.
    std::optional<double> alpha{};          ///< Smooths the level.
    std::optional<double> beta{};           ///< Smooths the slope.
    std::optional<double> gamma{};          ///< Smooths the season.
    std::optional<double> phi{};            ///< The damping of a damped trend.
    std::optional<SmoothingState> start{};  ///< The state before the first slot.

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
        const std::size_t used = start ? 0 : form.period + (!seasonal && trend != Trend::none ? 1 : 0);
        const bool all_given =
            alpha && (beta || trend == Trend::none) && (gamma || !seasonal) && (phi || trend != Trend::damped);
        detail::require_readings(history, used + (all_given ? 0 : 2), form.name());

        const std::vector<std::size_t> phases = cycle.phases(readings.axis(), y.size());
        const detail::SmoothingData data{std::span{y}.subspan(used), std::span{phases}.subspan(used)};
        SmoothingState first = start ? detail::checked_start(*start, form) : first_state(form, y, phases);
        const auto estimate =
            detail::SmoothingEstimator<detail::Deferred<T>>{form, given, data, std::move(first), false}.run(1e-10);
        if (!estimate) detail::fail_to_smooth(form);
        return detail::smoothing_model(readings.last(data.y.size()), cycle, *estimate, true);
    }

private:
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

/// Holt's linear trend, damped or not.
struct Holt {
    bool damped = false;
    std::optional<double> alpha{};
    std::optional<double> beta{};
    std::optional<double> phi{};  ///< The damping. Giving it implies `damped`.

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

/// level ← level + α (reading − level).
struct SimpleSmoothing {
    std::optional<double> alpha{};
    std::optional<double> level{};  ///< Before the first slot. By default the first reading.

    template <class T>
    [[nodiscard]] SmoothingModel<T> fit(const Series<T>& history) const {
        HoltWinters general{.season = Seasonality::none, .trend = Trend::none, .alpha = alpha};
        if (level) general.start = SmoothingState{*level};
        return general.fit(history);
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
