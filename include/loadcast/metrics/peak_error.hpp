#pragma once

/// @file
/// `daily_peak_error`, which measures how well a forecast gets the height of each day's peak load.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/metrics/metrics.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {
namespace detail {

/// Collects the highest actual value and the highest forecast of each local day.
struct DailyPeaks {
    std::vector<double> actual;
    std::vector<double> forecast;
    Date day = Date::min();        ///< The day of the last entry.
    Instant end = Instant::min();  ///< The end of the last interval that was added.

    /// Adds values that start at slot 0 of `axis`. If they start exactly where the previous values ended, they continue
    /// the last day, so that a day which several short forecasts cover has one peak.
    template <class A, class F>
    void add(const A& actuals, const F& forecasts, const Axis& axis) {
        require_clock(axis, "the daily peak error");
        if (axis.time(0) != end) day = Date::min();
        Slot next = 0;
        // Every day gets an entry, so that a day without a complete pair is counted as left out.
        const auto open_days_before = [&](Slot slot) {
            for (; next < slot; ++next) {
                if (axis.date(next) <= day) continue;
                day = axis.date(next);
                actual.push_back(missing<>);
                forecast.push_back(missing<>);
            }
        };
        for_each_pair(actuals, forecasts, [&](std::size_t slot, double y, double f) {
            open_days_before(to_signed(slot) + 1);
            actual.back() = std::fmax(actual.back(), y);
            forecast.back() = std::fmax(forecast.back(), f);
        });
        open_days_before(std::ssize(actuals));
        end = axis.time(next);
    }
};

}  // namespace detail

/// The MAPE of the daily peak load, in percent.
///
///     peak error = 100 × mean over the days of |F − Y| / |Y|
///
/// Here Y is the highest actual value of a local day and F is the highest forecast of that day. The two may fall at
/// different times, so only the height of the peak is judged.
///
/// Both sequences start at slot 0 of `axis`; for a `Forecast`, pass its `axis()`. An interval counts only if it has
/// both values, and a partial day counts as a day. A day is left out if it has no such interval or if Y is 0.
/// `left_out`, if given, receives the number of those days.
/// @throws Error with `ErrorCode::invalid_argument` if the sizes differ, or if the axis has no timestamps.
double daily_peak_error(const Numbers auto& actual, const Numbers auto& forecast, const Axis& axis,
                        std::size_t* left_out = nullptr) {
    detail::DailyPeaks peaks;
    peaks.add(actual, forecast, axis);
    return mape(peaks.actual, peaks.forecast, left_out);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
