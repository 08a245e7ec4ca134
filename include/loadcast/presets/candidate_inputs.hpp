#pragma once

/// @file
/// A ready-made list of inputs for a day-ahead forecast, to be ranked by `rank_inputs` or chosen from by `top_inputs`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/running.hpp>

namespace loadcast {

namespace detail {

/// Returns `count` days if the axis has a step that divides a day, and otherwise `count` steps.
inline Extent days_or_steps(const Axis& axis, int count) noexcept {
    return axis.slots_per_day() > 0 ? Extent{std::chrono::days{count}} : Extent{count};
}

/// Returns a feature for the value of each covariate at the target time, except the holiday flag.
template <class T>
Features covariates_at_target(const Series<T>& history) {
    Features features;
    for (const Column<T>& column : history.covariates()) {
        if (column.name != holiday_name) features.emplace_back(Lags{std::string{column.name}, {0}});
    }
    return features;
}

}  // namespace detail

/// Returns the inputs that are worth ranking for a day-ahead forecast, after Khan (2018).
///
/// - For the load and each temperature: the values at the same time on the last five days and a week before, and the
///   running means and day-to-day differences of those five days. The lag of a week is our addition.
/// - Each covariate other than the holiday flag, at the target time.
/// - If the series has timestamps: the month, the weekday and the type of day, for which `weekend` gives the days of
///   rest. At steps under a day, the hour too.
///
/// If the series has no timestamps, or its step does not divide a day, the lags count steps in place of days.
template <class T>
[[nodiscard]] Features candidate_inputs(const Series<T>& history, const Weekend& weekend = {}) {
    const Axis& axis = history.axis();
    const Extent day = detail::days_or_steps(axis, 1);
    constexpr std::size_t recent_days = 5;  // As in Khan (2018).
    Features features;
    const auto add_past = [&](const std::string& of) {
        features.insert(features.end(), {Lags{of, {day, 2 * day, 3 * day, 4 * day, 5 * day, 7 * day}},
                                         RunningMeans{of, day, recent_days}, Differences{of, day, recent_days}});
    };
    add_past("load");
    for (const Column<T>& column : history.covariates()) {
        if (is_temperature(column.name)) add_past(std::string{column.name});
    }
    for (const AnyFeature& feature : detail::covariates_at_target(history)) features.push_back(feature);
    if (axis.has_clock())
        features.insert(features.end(),
                        {Ordinal{CalendarField::month}, Ordinal{CalendarField::weekday}, DayType{weekend}});
    if (axis.slots_per_day() > 1) features.emplace_back(Ordinal{CalendarField::hour});
    return features;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
