#pragma once

/// @file
/// The combinators that `AutoLoad` and `MeterLoad` both put around their models.

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/solar.hpp>
#include <loadcast/compose/special_days.hpp>
#include <loadcast/compose/zero_floor.hpp>
#include <loadcast/presets/detail/past_holidays.hpp>

namespace loadcast::detail {

/// Lets a model follow changes in solar power if the history has radiation, and go on where future weather is missing.
template <class T>
LOADCAST_DETAIL_COLD AnyForecaster<T> with_weather_wrappers(AnyForecaster<T> forecaster, const Series<T>& history) {
    std::vector<Need> weather;
    for (const Column<T>& column : inputs_by_name(history)) {
        if (is_weather(column.name)) weather.push_back({std::string{column.name}});
    }
    if (weather.empty()) return forecaster;
    const std::string radiation = radiation_among(weather);
    if (!radiation.empty() && history.axis().slots_per_day() >= SolarTracker::min_steps_per_day)
        forecaster = with_solar_tracking(forecaster, radiation);
    return with_normal_weather(std::move(forecaster));
}

/// Adds the effects of special days, if the history can mark any. Short holidays of which the history has some are left
/// to the forecaster: in backtests on five system loads, that was as accurate or up to 2.5 % more so.
template <class T>
LOADCAST_DETAIL_COLD AnyForecaster<T> with_any_special_days(AnyForecaster<T> forecaster, const Series<T>& history) {
    const Axis& axis = history.axis();
    const auto marks_days = [&](const Column<T>& column) {
        return column.name == holiday_name || marks_special_days(column, axis);
    };
    if (axis.slots_per_day() == 0 || std::ranges::none_of(history.covariates(), marks_days)) return forecaster;
    return with_special_days(std::move(forecaster),
                             {.holidays = lacks_holidays(history) || has_long_festivals(history)});
}

/// The presets' settings of `conformal`. Asymmetric intervals follow the recent errors by themselves, so they need no
/// half-life.
inline ConformalOptions intervals_for_load(PointForecast point, std::size_t origins = ConformalOptions{}.origins) {
    return {.origins = origins, .half_life = std::nullopt, .keep_own = true, .asymmetric = true, .point = point};
}

/// Adds the floor at zero, and inside it asymmetric intervals if quantiles or the mean are wanted.
template <class T>
LOADCAST_DETAIL_COLD AnyForecaster<T> with_floor_and_intervals(AnyForecaster<T> forecaster, bool quantiles,
                                                               PointForecast point,
                                                               std::size_t origins = ConformalOptions{}.origins) {
    if (quantiles || point == PointForecast::mean)
        forecaster = conformal(forecaster, intervals_for_load(point, origins));
    return with_zero_floor(std::move(forecaster));
}

}  // namespace loadcast::detail
