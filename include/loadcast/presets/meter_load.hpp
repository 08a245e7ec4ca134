#pragma once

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
#include <loadcast/features/windows.hpp>
#include <loadcast/presets/detail/scant_history.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {

/// For fleets in which `AutoLoad` costs too much: one robust ridge regression for all times of day, on the last weeks.
///
/// It weighs the same time on earlier days and weeks, the last reading and every covariate, and by the eighth day has
/// given way to the mean of the last three weeks. With less than 12 days it is a seasonal average, and its notes say
/// so. It keeps spikes out, but no flat runs, since a building can stand empty.
struct MeterLoad {
    Extent window = std::chrono::days{56};  ///< It learns from the latest readings that would fill this.

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;

private:
    using Days = std::chrono::days;
    using Hours = std::chrono::hours;

    /// A regression that feeds on its own forecasts drifts, so from the third day on it gives way.
    template <class T>
    static AnyForecaster<T> blend(const Series<T>& history) {
        const TableOptions table{.horizon = Days{1}, .every = Days{1}, .relative_to = Days{7}, .fill_gaps = true};
        const std::size_t weeks = history.size() / detail::to_size(7 * history.axis().slots_per_day());
        return ensemble(std::vector<AnyForecaster<T>>{tabular(features(history),
                                                              bounded(robust(Ridge{.penalty = 20}), 0.25), table),
                                                      MovingAverage{std::min<std::size_t>(3, weeks), Days{7}}},
                        {.weights = {1, 0}, .later = {{Days{2}, {1, 0}}, {Days{7}, {0, 1}}}, .concurrent = false});
    }

    template <class T>
    LOADCAST_DETAIL_COLD static Features features(const Series<T>& history) {
        const Slot per_day = history.axis().slots_per_day();
        Features all{Lags{.back = {Days{1}, Days{7}}}, SeasonalMean{}, SeasonalMean{.period = Days{7}, .count = 4},
                     LikeDay{.rest = {.holidays = history.has(holiday_name)}}};
        if (per_day > 1) {
            all.insert(all.end(), {Lags{.back = {per_day - 1, per_day + 1}},
                                   Interactions{Recent{.back = {1, per_day + 1}}, Freshness{Hours{3}}}});
        }
        for (const Column<T>& column : detail::inputs_by_name(history)) {
            const std::string name{column.name};
            const AnyFeature now_and_yesterday = Lags{name, {0, Days{1}}};
            const std::vector<double> middle{detail::moments_of(column.values).mean()};
            all.insert(all.end(), {is_temperature(name) ? Hinges{now_and_yesterday, middle} : now_and_yesterday,
                                   SeasonalMean{name}});
        }
        return all;
    }
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> MeterLoad::fit(const Series<T>& history, const Execution& execution) const {
    const Axis& axis = history.axis();
    Slot wanted = axis.has_clock() ? detail::checked_slots(axis, window, "the window") : std::ssize(history);
    std::size_t first = history.size();
    while (first > 0 && wanted > 0) wanted -= std::isnan(history.values()[--first]) ? 0 : 1;
    const Series<T> recent = history.window(first, history.size());
    const auto learn = [](const Series<T>& usable, auto& /*notes*/) { return blend(usable); };
    return detail::fit_any(screened(detail::learnt_or_averaged<T>("MeterLoad", learn), {Fault::spike}), recent,
                           execution);
}

LOADCAST_DETAIL_PRESET(MeterLoad);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
