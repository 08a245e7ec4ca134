#pragma once

/// @file
/// The scores of a backtest by lead time, hour, weekday, type of day or month, to show where a model is weak.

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

/// How `scores_by` groups the targets of a backtest.
enum class Breakdown {
    lead,      ///< By lead time: the steps from the forecast origin, where the first step is 1.
    hour,      ///< By the hour on the local clock, from 0 to 23.
    weekday,   ///< By weekday, from 1 for Monday to 7 for Sunday.
    day_type,  ///< By type of day: "workday", "weekend" or "holiday".
    month,     ///< By month, from 1 for January to 12.
};

/// The scores of one group of targets, from `scores_by`.
struct GroupScores {
    std::string group;  ///< The number or name of the group, as `Breakdown` describes it.
    Scores scores;      ///< The metrics over the group's targets. The daily peak error is NaN.
};

/// Scores a backtest separately for each group of targets.
///
/// It returns the groups that have any target, in the order that `Breakdown` gives. `series` must be the series that
/// was backtested; it supplies the timestamps and the holiday flag. `weekend` matters only for `Breakdown::day_type`.
///
/// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps and `by` is not `Breakdown::lead`.
template <class T>
std::vector<GroupScores> scores_by(const BacktestResult<T>& result, const Series<T>& series, Breakdown by,
                                   const Weekend& weekend = {}) {
    const Axis& axis = series.axis();
    if (by != Breakdown::lead) detail::require_clock(axis, "scoring by hour, weekday, day type or month");
    const std::vector<double> holidays = detail::covariate_values(series, holiday_name);
    detail::require_valid(weekend);
    const detail::WorkWeek week = detail::week_of(axis).unless_set(weekend);
    const auto key_of = [&](Slot origin, Slot slot) -> Slot {
        if (by == Breakdown::lead) return slot - origin + 1;
        if (by == Breakdown::hour) return detail::to_slot(axis.time_of_day(slot) / std::chrono::hours{1});
        if (by == Breakdown::weekday) return std::chrono::weekday{axis.date(slot)}.iso_encoding();
        if (by == Breakdown::month) return unsigned{std::chrono::year_month_day{axis.date(slot)}.month()};
        return detail::to_signed(
            week.day_type(axis.date(slot), detail::value_at(std::span{holidays}, detail::to_size(slot))));
    };

    std::map<Slot, detail::ScoredTargets> groups;
    for (const Trial<T>& trial : result.trials) {
        for (std::size_t lead = 0; lead < trial.actual.size(); ++lead) {
            const Slot key = key_of(trial.origin, trial.first + detail::to_signed(lead));
            groups[key].add(trial.actual[lead], trial.forecast, lead);
        }
    }

    std::vector<GroupScores> all;
    all.reserve(groups.size());
    for (const auto& [key, targets] : groups) {
        const std::string name = by == Breakdown::day_type
                                     ? detail::text(detail::day_type_names.at(detail::to_size(key)))
                                     : detail::text(key);
        all.push_back({name, targets.scores()});
    }
    return all;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
