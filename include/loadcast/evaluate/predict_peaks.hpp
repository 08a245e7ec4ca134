#pragma once

/// @file
/// Forecasts each day's peak load: its size, its quantiles and its most likely time.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/core/concepts.hpp>

namespace loadcast {

namespace detail {

/// The number of scenarios behind a peak forecast. By default, `conformal` keeps the errors of as many past forecasts.
inline constexpr std::size_t peak_scenarios = 365;

}  // namespace detail

/// The forecast of the highest load of a local day, or of the part of that day within the horizon.
template <class T>
struct PeakForecast {
    Date date{};               ///< The local date.
    T value = 0;               ///< The median of the peak load.
    std::vector<T> quantiles;  ///< The quantiles of the peak load, one for each level asked for.
    Slot lead = 0;      ///< The most likely interval of the peak, in steps from the model's origin; see `Axis::time`.
    double chance = 0;  ///< The probability, from 0 to 1, that the peak falls in that interval.
    bool whole_day = true;  ///< Whether the horizon covers the whole day.
};

/// Forecasts the peak load of each local day within a horizon.
///
/// The highest point of an ordinary forecast is too low as a forecast of the peak, because the real peak falls wherever
/// the load exceeds its forecast most. So this function adds the model's past curves of errors to the forecast, which
/// gives 365 scenarios, and finds each day's peak in each. Those peaks give the median, the quantiles and the most
/// likely time. The method is our own.
///
/// The model must have scenarios, which `conformal` adds to any forecaster. `levels` are the probabilities of the
/// quantiles wanted, and `future` has the covariates, as for `predict`.
///
/// @throws Error with `ErrorCode::unsupported` if the model has no scenarios; with `ErrorCode::short_history` if it has
/// too few past errors on record; and with `ErrorCode::invalid_argument` if it has no timestamps, or a level is not
/// strictly between 0 and 1. Errors of the forecast are passed on.
template <Model M>
std::vector<PeakForecast<typename M::Scalar>> predict_peaks(const M& model, Extent horizon,
                                                            const std::vector<double>& levels = {},
                                                            const Future<typename M::Scalar>& future = {}) {
    using T = typename M::Scalar;
    constexpr std::size_t count = detail::peak_scenarios;
    const Axis& axis = model.axis();
    detail::require_clock(axis, "a forecast of daily peaks");
    for (const double level : levels)
        detail::require(level > 0 && level < 1, "a quantile's level must lie between 0 and 1, but is ", level,
                        "; give it as a probability, such as 0.95");
    // A request for scenarios picks each by a level, so evenly spaced levels pick evenly among the past errors.
    std::vector<double> scenario_levels(count);
    for (std::size_t i = 0; i < count; ++i) scenario_levels[i] = (static_cast<double>(i) + 0.5) / count;
    const Forecast<T> scenarios =
        detail::predict_as(model, Request<T>{.values = {}, .scenarios = true}, horizon, scenario_levels, future);

    std::vector<PeakForecast<T>> peaks;
    for (Slot first = 0, end = 0; first < std::ssize(scenarios); first = end) {
        const Date date = axis.date(first);
        const Slot day_end = detail::end_of_day(axis, first);
        end = std::min(day_end, std::ssize(scenarios));
        std::vector<T> peak_loads;
        std::vector<double> peak_counts(detail::to_size(end - first));
        for (const double scenario : scenario_levels) {
            const auto day = scenarios.quantile(scenario).subspan(detail::to_size(first), peak_counts.size());
            const auto top = std::ranges::max_element(day);
            peak_loads.push_back(*top);
            ++peak_counts[detail::to_size(top - day.begin())];
        }
        std::ranges::sort(peak_loads);
        const auto quantile = [&](double level) { return peak_loads[static_cast<std::size_t>(level * count)]; };
        const auto likeliest = std::ranges::max_element(peak_counts);
        PeakForecast<T>& peak = peaks.emplace_back();
        peak.date = date;
        peak.value = quantile(0.5);
        peak.lead = first + (likeliest - peak_counts.begin());
        peak.chance = *likeliest / count;
        peak.whole_day = first == axis.first_slot(date) && end == day_end;
        for (const double level : levels) peak.quantiles.push_back(quantile(level));
    }
    return peaks;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
