#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/metrics/metrics.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {
namespace detail {

/// The highest actual value and the highest forecast of each day.
struct DailyPeaks {
    std::vector<double> actual;
    std::vector<double> forecast;
    Date day = Date::min();
    Instant end = Instant::min();

    /// Adds values that start at slot 0 of `axis`. They continue the last day if they start where the last ones ended.
    template <class A, class F>
    void add(const A& actuals, const F& forecasts, const Axis& axis) {
        require_clock(axis, "the daily peak error");
        if (axis.time(0) != end) day = Date::min();
        Slot next = 0;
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

/// The MAPE of each local day's highest forecast against its highest actual value, for values that start at slot 0 of
/// `axis`. `left_out` counts days.
double daily_peak_error(const Numbers auto& actual, const Numbers auto& forecast, const Axis& axis,
                        std::size_t* left_out = nullptr) {
    detail::DailyPeaks peaks;
    peaks.add(actual, forecast, axis);
    return mape(peaks.actual, peaks.forecast, left_out);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
