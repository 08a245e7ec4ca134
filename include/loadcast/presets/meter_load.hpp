#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/presets/scant_history.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {

/// For fleets in which `AutoLoad` costs too much: one robust ridge regression for all times of day, on the last weeks.
///
/// It weighs the same time on earlier days and weeks, the last reading and every covariate. With less than 12 days it
/// is a seasonal average, and its notes say so.
struct MeterLoad {
    Extent history = std::chrono::days{56};  ///< How much it learns from, up to the last reading.

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& series, const Execution& execution = {}) const {
        const std::size_t end = series.observed().size();
        const Axis& axis = series.axis();
        const std::size_t kept =
            axis.has_clock() ? detail::to_size(detail::checked_slots(axis, history, "the history")) : end;
        const auto learn = [&](const Series<T>& usable, std::vector<std::string>& /*notes*/) {
            const TableOptions table{.horizon = Days{1}, .every = Days{1}, .relative_to = Days{7}, .fill_gaps = true};
            return tabular(features(usable), bounded(robust(Ridge{.penalty = 20}), 0.25), table).fit(usable, execution);
        };
        return detail::learnt_or_averaged("MeterLoad", series.window(end - std::min(end, kept), series.size()), learn);
    }

private:
    using Days = std::chrono::days;
    using Hours = std::chrono::hours;

    template <class T>
    static Features features(const Series<T>& series) {
        const Slot per_day = series.axis().slots_per_day();
        Features all{Lags{.back = {Days{1}, Days{7}}}, SeasonalMean{}, SeasonalMean{.period = Days{7}, .count = 4},
                     LikeDay{.rest = {.holidays = series.has(holiday_name)}}};
        if (per_day > 1) {
            all.insert(all.end(), {Lags{.back = {per_day - 1, per_day + 1}},
                                   Interactions{Recent{.back = {1, per_day + 1}}, Freshness{Hours{3}}}});
        }
        std::vector<Column<T>> columns = series.covariates();
        std::ranges::sort(columns, {}, &Column<T>::name);  // So that not even rounding depends on a file's order.
        for (const Column<T>& column : columns) {
            if (column.name == holiday_name) continue;
            const std::string name{column.name};
            const AnyFeature now_and_yesterday = Lags{name, {0, Days{1}}};
            const std::vector<double> middle{detail::moments_of(column.values).mean()};
            all.insert(all.end(), {is_temperature(name) ? Hinges{now_and_yesterday, middle} : now_and_yesterday,
                                   SeasonalMean{name}});
        }
        return all;
    }
};

}  // namespace loadcast
