#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/running.hpp>

namespace loadcast {

namespace detail {

/// Days where the axis has them, and otherwise steps.
inline Extent days_or_steps(const Axis& axis, int count) noexcept {
    return axis.slots_per_day() > 0 ? Extent{std::chrono::days{count}} : Extent{count};
}

/// Each covariate but the holiday flag, at the target time.
template <class T>
Features covariates_at_target(const Series<T>& history) {
    Features features;
    for (const Column<T>& column : history.covariates()) {
        if (column.name != holiday_name) features.emplace_back(Lags{std::string{column.name}, {0}});
    }
    return features;
}

}  // namespace detail

/// Inputs worth ranking for a forecast a day ahead, after Khan (2018). For the load and each temperature, they are the
/// same time on the last five days and a week before, with running means and differences. The others are each covariate
/// at the target, the month, the weekday, the hour and the day type. At steps over a day, steps stand in for days.
template <class T>
[[nodiscard]] Features candidate_inputs(const Series<T>& history, const Weekend& weekend = {}) {
    const Axis& axis = history.axis();
    const Extent day = detail::days_or_steps(axis, 1);
    Features features;
    const auto add_past = [&](const std::string& of) {
        features.insert(features.end(), {Lags{of, {day, 2 * day, 3 * day, 4 * day, 5 * day, 7 * day}},
                                         RunningMeans{of, day, 5}, Differences{of, day, 5}});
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
