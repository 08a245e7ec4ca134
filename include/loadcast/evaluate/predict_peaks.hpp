#pragma once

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

/// A year of past curves of errors.
inline constexpr std::size_t peak_scenarios = 365;

}  // namespace detail

/// The highest load of a local day, or of the part of it that lies within the horizon.
template <class T>
struct PeakForecast {
    Date date{};
    T value = 0;               ///< The median.
    std::vector<T> quantiles;  ///< One for each level asked for.
    Slot lead = 0;             ///< The likeliest slot, counted from the model's origin.
    double chance = 0;         ///< That the peak falls in that slot.
    bool whole_day = true;     ///< False if the horizon holds only a part of the day.
};

/// The peak of each day within a horizon, from a model with scenarios (see `conformal`).
///
/// The top of the forecast curve is too low, since whichever slot errs upward the most sets the peak. So each past
/// curve of errors is laid over the forecast, and the peaks of those scenarios give the distribution.
template <Model M>
std::vector<PeakForecast<typename M::Scalar>> predict_peaks(const M& model, Extent horizon,
                                                            const std::vector<double>& levels = {},
                                                            const Future<typename M::Scalar>& future = {}) {
    using T = typename M::Scalar;
    constexpr std::size_t count = detail::peak_scenarios;
    const Axis& axis = model.axis();
    detail::require_clock(axis, "a daily peak");
    for (const double level : levels)
        detail::require(level > 0 && level < 1, "a quantile's level must lie between 0 and 1, but is ", level);
    std::vector<double> places(count);
    for (std::size_t i = 0; i < count; ++i) places[i] = (static_cast<double>(i) + 0.5) / count;
    const Forecast<T> curves =
        detail::predict_as(model, Request<T>{.values = {}, .scenarios = true}, horizon, places, future);

    std::vector<PeakForecast<T>> peaks;
    for (Slot first = 0, end = 0; first < std::ssize(curves); first = end) {
        const Date date = axis.date(first);
        const Slot day_end = detail::end_of_day(axis, first);
        end = std::min(day_end, std::ssize(curves));
        std::vector<T> tops;
        std::vector<double> votes(detail::to_size(end - first));
        for (const double place : places) {
            const auto day = curves.quantile(place).subspan(detail::to_size(first), votes.size());
            const auto top = std::ranges::max_element(day);
            tops.push_back(*top);
            ++votes[detail::to_size(top - day.begin())];
        }
        std::ranges::sort(tops);
        const auto at = [&](double level) { return tops[static_cast<std::size_t>(level * count)]; };
        const auto likeliest = std::ranges::max_element(votes);
        PeakForecast<T>& peak = peaks.emplace_back(PeakForecast<T>{date,
                                                                   at(0.5),
                                                                   {},
                                                                   first + (likeliest - votes.begin()),
                                                                   *likeliest / count,
                                                                   first == axis.first_slot(date) && end == day_end});
        for (const double level : levels) peak.quantiles.push_back(at(level));
    }
    return peaks;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
