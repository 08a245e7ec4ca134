#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// A way to group the targets of a backtest.
enum class Breakdown {
    lead,      ///< The steps ahead of the last reading, from 1.
    hour,      ///< The wall-clock hour, from 0.
    weekday,   ///< From 1 for Monday.
    day_type,  ///< "workday", "weekend" or "holiday".
    month,     ///< From 1.
};

/// The scores of one group of a `Breakdown`.
struct GroupScores {
    std::string group;
    Scores scores;  ///< Without the daily peak error.
};

/// The scores of each group that has targets, in order. `series` is the one that was tested.
template <class T>
std::vector<GroupScores> scores_by(const BacktestResult<T>& result, const Series<T>& series, Breakdown by,
                                   const Weekend& weekend = {}) {
    const Axis& axis = series.axis();
    if (by != Breakdown::lead) detail::require_clock(axis, "a breakdown by the calendar");
    const std::vector<double> holidays = detail::covariate_values(series, holiday_name);
    const auto key_of = [&](Slot origin, Slot slot) -> Slot {
        if (by == Breakdown::lead) return slot - origin + 1;
        if (by == Breakdown::hour) return detail::to_slot(axis.time_of_day(slot) / std::chrono::hours{1});
        if (by == Breakdown::weekday) return std::chrono::weekday{axis.date(slot)}.iso_encoding();
        if (by == Breakdown::month) return unsigned{std::chrono::year_month_day{axis.date(slot)}.month()};
        const bool holiday = detail::value_at(std::span{holidays}, detail::to_size(slot)) > 0;
        return detail::to_signed(detail::day_type_of(axis.date(slot), holiday, weekend));
    };

    std::map<Slot, detail::ScoredTargets> groups;
    for (const Trial<T>& trial : result.trials) {
        for (std::size_t lead = 0; lead < trial.actual.size(); ++lead)
            groups[key_of(trial.origin, trial.first + detail::to_signed(lead))].add(trial.actual[lead], trial.forecast,
                                                                                    lead);
    }

    std::vector<GroupScores> all;
    all.reserve(groups.size());
    for (const auto& [key, targets] : groups)
        all.push_back({by == Breakdown::day_type ? detail::text(detail::day_type_names.at(detail::to_size(key)))
                                                 : detail::text(key),
                       targets.scores()});
    return all;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
