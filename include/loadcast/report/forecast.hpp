#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/report/report.hpp>

namespace loadcast {
namespace detail {

/// A band for each pair of levels from the outside in, a line for any that is left, and the forecast.
template <class T>
std::vector<Trace> forecast_traces(const Forecast<T>& forecast) {
    std::vector<double> levels = to_vector<double>(forecast.levels());
    std::ranges::sort(levels);
    const auto share = [](double level) { return readable(100 * level); };
    std::vector<Trace> traces;
    for (std::size_t low = 0, end = levels.size(); low < end; ++low, --end) {
        Trace& trace = traces.emplace_back(
            over_time(share(levels[low]) + " %", forecast.axis(), forecast.quantile(levels[low]), 2));
        if (low + 1 == end) break;
        trace.name = text(share(levels[low]), " to ", share(levels[end - 1]), " %");
        trace.top = to_vector<double>(forecast.quantile(levels[end - 1]));
        trace.kind = Trace::Kind::band;
        trace.pen = 1;
    }
    traces.push_back(over_time("Forecast", forecast.axis(), forecast.values()));
    return traces;
}

}  // namespace detail

/// Draws a forecast with its bands, alone and after the last readings, and the covariates over the same time. `series`
/// has those readings, and may go on with the future covariates. Without a clock, the forecast follows its last
/// reading.
template <class T>
void add_forecast(Report& report, const Series<T>& series, const Forecast<T>& forecast) {
    using namespace detail;
    require(forecast.size() > 0, "there is no forecast to draw");
    const Axis& axis = forecast.axis();
    const Series<T> timed = axis.has_clock() ? series : series.on(axis.from(-std::ssize(series.observed())));
    const Slot origin = timed.axis().first_slot(forecast.time(0));
    const Slot horizon = to_signed(forecast.size());
    const auto slots = [&](Slot first, Slot end) {
        const auto held = [&](Slot slot) { return to_size(std::clamp<Slot>(slot, 0, std::ssize(timed))); };
        return timed.window(held(first), held(end));
    };
    const Slot start = origin - std::max({2 * horizon, 7 * axis.slots_per_day(), Slot{28}});
    const Series<T> past = slots(start, origin);

    const auto values = forecast.values();
    const auto [low, high] = std::ranges::minmax_element(values);
    const auto when = [&](auto place) {
        return text(amount(report, *place), " on ", readable(axis, place - values.begin()));
    };
    report.add_facts({{"From", readable(axis, 0)},
                      {"To", readable(axis, horizon - 1)},
                      {"Highest", when(high)},
                      {"Lowest", when(low)},
                      {"Mean", amount(report, moments_of(values).mean())}});
    for (const std::string& note : forecast.notes()) report.add_note(note);

    std::vector<Trace> traces = forecast_traces(forecast);
    if (horizon > 1) draw(report, time_chart("The forecast", in_unit(report, "Load"), axis, traces));
    traces.insert(traces.begin(), over_time("Readings", past.axis(), past.values(), 0));
    draw(report, time_chart("The last readings and the forecast", in_unit(report, "Load"), axis, traces));
    const Series<T> shown = slots(start, origin + horizon).extended(past.size() + forecast.size());
    for (const auto& [name, column] : shown.covariates()) {
        if (name == holiday_name) continue;
        draw(report, time_chart(std::string{name}, "", axis,
                                {over_time("Past", shown.axis(), column.first(past.size()), 0),
                                 over_time("Future", shown.axis(), column.subspan(past.size()), 1, std::ssize(past))}));
    }
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
