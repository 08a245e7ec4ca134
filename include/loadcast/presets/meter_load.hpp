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
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/windows.hpp>
#include <loadcast/presets/detail/short_history.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {

/// A cheap forecaster for fleets of meters, where `AutoLoad` would cost too much.
///
/// The method is our own: one robust ridge regression for all times of day, trained on the latest weeks. Its inputs are
/// the load at the same time on earlier days and weeks, the last reading, and every covariate. From the third day ahead
/// to the eighth, the forecast fades into the mean of the last three weeks at the same time of the week. It has no
/// input for the season, so refit it at least monthly. Where the future weather runs out, it continues on the normal
/// weather of those weeks (see `with_normal_weather`), and the forecast's notes say so.
///
/// On less than 12 days of readings it is a seasonal average, and the model's notes say so. It treats spikes as missing
/// values. It accepts runs of zeros or of equal readings, since a building can stand empty. For quantiles, wrap it in
/// `conformal`. Its name for `forecaster_named` and on the command line is `meter`.
struct MeterLoad {
    /// How much of the latest history it is trained on. Missing values do not count, so after an outage it reaches
    /// further back.
    Extent window = std::chrono::days{56};

    /// Fits the model to the latest `window` of `history`.
    /// @throws Error with `ErrorCode::short_history` if there is no reading at all, and with
    /// `ErrorCode::invalid_argument` if `window` is shorter than a step.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;

private:
    using Days = std::chrono::days;

    // These settings and the default window were chosen together, by backtests on the end of the training part of M4
    // Hourly among other sets. No measurement of a single value is on record, so each is a judgement.

    /// The ridge penalty. It is fixed, which saves a cross-validation, and is high because a meter's load is noisy.
    static constexpr double ridge_penalty = 20;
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

    /// The regression, which fades into the weekly average.
    template <class T>
    static AnyForecaster<T> blend(const Series<T>& history) {
        const TableOptions table{.horizon = Days{1}, .every = Days{1}, .relative_to = Days{7}, .fill_gaps = true};
        const std::size_t weeks = history.size() / detail::to_size(7 * history.axis().slots_per_day());
        const auto regression = bounded(robust(Ridge{.penalty = ridge_penalty}), input_margin);
        const MovingAverage average{std::min(average_weeks, weeks), Days{7}};
        AnyForecaster<T> blended =
            ensemble(std::vector<AnyForecaster<T>>{tabular(features(history), regression, table), average},
                     {.weights = {1, 0}, .later = {{fade_from, {1, 0}}, {fade_until, {0, 1}}}, .concurrent = false});
        if (std::ranges::none_of(history.covariates(), is_weather, &Column<T>::name)) return blended;
        return with_normal_weather(std::move(blended));
    }

    /// The inputs of the regression.
    template <class T>
    LOADCAST_DETAIL_COLD static Features features(const Series<T>& history) {
        const Slot per_day = history.axis().slots_per_day();
        Features all{Lags{.back = {Days{1}, Days{7}}}, SeasonalMean{},
                     SeasonalMean{.period = Days{7}, .count = weekly_input_weeks},
                     LikeDay{.rest = {.holidays = history.has(holiday_name)}}};
        if (per_day > 1) {
            // These are the neighbours of yesterday's value, and the last reading beside the one a day before it.
            all.insert(all.end(), {Lags{.back = {per_day - 1, per_day + 1}},
                                   Interactions{Recent{.back = {1, per_day + 1}}, Freshness{last_reading_half_life}}});
        }
        for (const Column<T>& column : detail::inputs_by_name(history)) {
            const std::string name{column.name};
            const AnyFeature now_and_yesterday = Lags{name, {0, Days{1}}};
            // One knot, at the mean temperature, gives heating and cooling a slope each.
            const std::vector<double> knot{detail::moments_of(column.values).mean()};
            all.insert(all.end(), {is_temperature(name) ? Hinges{now_and_yesterday, knot} : now_and_yesterday,
                                   SeasonalMean{name}});
        }
        return all;
    }
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> MeterLoad::fit(const Series<T>& history, const Execution& execution) const {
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

LOADCAST_DETAIL_PRESET(MeterLoad);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
