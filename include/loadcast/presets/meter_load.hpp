#pragma once

/// @file
/// `MeterLoad`, a cheap forecaster for large numbers of meters.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/typical.hpp>
#include <loadcast/features/windows.hpp>
#include <loadcast/presets/detail/load_kind.hpp>
#include <loadcast/presets/detail/load_wrappers.hpp>
#include <loadcast/presets/detail/short_history.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {

/// A cheap forecaster for fleets of meters, where `AutoLoad` would cost too much.
///
/// The method is our own: one robust ridge regression for all times of day, trained on the latest weeks. Its inputs are
/// the typical load of the last four weeks, the load of the last days, and the recent effect of every covariate. From
/// the third day ahead to the eighth, the forecast fades into the mean of the last three weeks at the same time of the
/// week. It has no input for the season, so refit it at least monthly. Where the future weather runs out, it continues
/// on the normal weather of those weeks (see `with_normal_weather`), and the forecast's notes say so.
///
/// On less than 12 days of readings it is a seasonal average, and the model's notes say so. It treats spikes as missing
/// values. It accepts runs of zeros or of equal readings, since a building can stand empty. It stays at or above zero
/// while the load always has, and with radiation it follows changes in solar power. Its name for `forecaster_named` and
/// on the command line is `meter`.
struct MeterLoad {
    /// How much of the latest history it is trained on. Missing values do not count, so after an outage it reaches
    /// further back.
    Extent window = std::chrono::days{56};
    /// Whether the model gives quantiles, for asymmetric prediction intervals. They cost a second fit and a backtest.
    bool quantiles = false;
    /// Whether the point forecast is the median or the mean. The mean costs as much as the quantiles, and comes with
    /// them.
    PointForecast point = PointForecast::median;

    /// Fits the model to the latest `window` of `history`.
    /// @throws Error with `ErrorCode::short_history` if there is no reading at all, and with
    /// `ErrorCode::invalid_argument` if `window` is shorter than a step.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;

private:
    using Days = std::chrono::days;

    // The inputs and these settings were chosen together, by backtests on buildings, homes, solar sites and the end of
    // the training part of M4 Hourly.

    /// The ridge penalty for smooth load, which is multiplied by the noisiness. That saves a cross-validation.
    static constexpr double ridge_penalty = 10;
    /// The rounds of reweighting, each of which brings the regression nearer to the median. A third gained little.
    static constexpr std::size_t robust_rounds = 2;
    /// How far beyond its training range an input may go, as a share of that range; see `bounded`.
    static constexpr double input_margin = 0.25;
    /// The weeks in the input that averages the same time of the week. More are less noisy, but follow a change later.
    static constexpr std::size_t weekly_input_weeks = 4;
    /// The lead time at which the effect of the last reading has halved. A meter's departures from its pattern are
    /// brief.
    static constexpr std::chrono::hours last_reading_half_life{3};
    /// The lead times between which the weight moves from the regression to the average. After a day the regression
    /// reads its own forecasts, and would drift.
    static constexpr Days fade_from{2};
    static constexpr Days fade_until{7};
    /// The weeks in that average.
    static constexpr std::size_t average_weeks = 3;

    /// The days of errors that the intervals keep. As many are held out for the first errors, and over a longer time
    /// those would be the errors of a model that is out of date.
    static constexpr std::size_t error_days = 42;

    /// The forecaster without its special days, its floor and its intervals, which see the whole history.
    struct OnWindow {
        Extent window;  ///< As in `MeterLoad`.

        /// Fits the model to the latest `window` of `history`.
        template <class T>
        [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
    };

    /// The regression, which fades into the weekly average.
    template <class T>
    static AnyForecaster<T> blend(const Series<T>& history) {
        const TransformOptions scale = detail::transform_for(history);
        TableOptions table{.horizon = Days{1}, .every = Days{1}, .relative_to = Days{7}, .fill_gaps = true};
        if (!scale.lambda) table.scaled_by = Days{7};
        const Ridge ridge{.penalty = ridge_penalty * detail::noisiness_of(history)};
        AnyForecaster<T> regression =
            tabular(features(history), bounded(robust(ridge, robust_rounds), input_margin), table);
        if (scale.lambda) regression = transform(regression, scale);
        const std::size_t weeks = history.size() / detail::to_size(7 * history.axis().slots_per_day());
        const MovingAverage average{std::min(average_weeks, weeks), Days{7}};
        const AnyForecaster<T> blended =
            ensemble(std::vector<AnyForecaster<T>>{regression, average},
                     {.weights = {1, 0}, .later = {{fade_from, {1, 0}}, {fade_until, {0, 1}}}, .concurrent = false});
        return detail::with_weather_wrappers(blended, history);
    }

    /// The inputs of the regression.
    template <class T>
    LOADCAST_DETAIL_COLD static Features features(const Series<T>& history) {
        const Slot per_day = history.axis().slots_per_day();
        const RestDays rest{.holidays = history.has(holiday_name)};
        const RestDay rest_day{0, rest};
        Features all{Interactions{TypicalLoad{.levels = {0.5}, .rest = rest}, rest_day},
                     Interactions{Lags{.back = {Days{1}}}, rest_day},
                     Interactions{LikeDay{.rest = rest}, rest_day},
                     Lags{.back = {Days{7}}},
                     SeasonalMean{},
                     SeasonalMean{.period = Days{7}, .count = weekly_input_weeks}};
        if (per_day > 1) {
            // These are the neighbours of yesterday's value, and the last reading beside the one a day before it.
            all.insert(all.end(), {Lags{.back = {per_day - 1, per_day + 1}},
                                   Interactions{Recent{.back = {1, per_day + 1}}, Freshness{last_reading_half_life}}});
        }
        for (const Column<T>& column : detail::inputs_by_name(history))
            all.emplace_back(RecentEffect{.of = std::string{column.name}, .rest = rest});
        return all;
    }
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> MeterLoad::OnWindow::fit(const Series<T>& history, const Execution& execution) const {
    const Axis& axis = history.axis();
    Slot wanted = axis.has_clock() ? detail::checked_slots(axis, window, "the window") : std::ssize(history);
    // Go back from the end until enough readings have been passed. Missing values do not count.
    std::size_t first = history.size();
    for (; first > 0 && wanted > 0; --first) {
        if (!std::isnan(history.values()[first - 1])) --wanted;
    }
    const Series<T> recent = history.window(first, history.size());
    const auto choose = [](const Series<T>& usable, auto& /*notes*/) { return blend(usable); };
    return detail::fit_any(screened(detail::trained_or_average<T>("MeterLoad", choose), {Fault::spike}), recent,
                           execution);
}

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> MeterLoad::fit(const Series<T>& history, const Execution& execution) const {
    const AnyForecaster<T> forecaster = detail::with_any_special_days<T>(OnWindow{window}, history);
    // A day gives daily data only one error, so that needs more days.
    const std::size_t origins = history.axis().slots_per_day() > 1 ? error_days : ConformalOptions{}.origins;
    return detail::with_floor_and_intervals(forecaster, quantiles, point, origins).fit(history, execution);
}

LOADCAST_DETAIL_PRESET(MeterLoad);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
