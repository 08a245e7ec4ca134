#pragma once

/// @file
/// What the holidays of a history allow a model to learn.

#include <cmath>
#include <cstddef>

#include <loadcast/core/series.hpp>

namespace loadcast::detail {

/// Whether a history has a holiday flag, but no holiday to learn from. A holiday counts if it has a reading and falls
/// on a workday after the first week, which only supplies the lags of later rows.
template <class T>
bool lacks_holidays(const Series<T>& history) {
    if (!history.has(holiday_name)) return false;
    const auto flags = history.covariate(holiday_name);
    for (std::size_t slot = 7 * to_size(history.axis().slots_per_day()); slot < history.size(); ++slot) {
        if (flags[slot] > 0 && !std::isnan(history.values()[slot]) &&
            !week_of(history.axis()).is_weekend(DayGrid::date(history.axis(), to_signed(slot))))
            return false;
    }
    return true;
}

/// Whether a third or more of the holidays on workdays belong to festivals, each of which takes four workdays or more.
/// Those are too few and too long for a model to learn how they begin and end. Both numbers are judgements.
template <class T>
bool has_long_festivals(const Series<T>& history) {
    constexpr std::size_t min_workdays = 4;
    if (!history.has(holiday_name)) return false;
    const Axis& axis = history.axis();
    const auto flags = history.covariate(holiday_name);
    std::size_t all = 0;
    std::size_t in_festivals = 0;
    std::size_t run = 0;
    for (Slot slot = 0; slot < std::ssize(flags); slot = DayGrid::end_of_day(axis, slot)) {
        if (week_of(axis).is_weekend(DayGrid::date(axis, slot))) continue;
        run = flags[to_size(slot)] > 0 ? run + 1 : 0;
        all += run > 0 ? 1 : 0;
        if (run >= min_workdays) in_festivals += run == min_workdays ? min_workdays : 1;
    }
    return all > 0 && 3 * in_festivals >= all;
}

}  // namespace loadcast::detail
