#pragma once

/// @file
/// Charts of a forecast and its prediction intervals, for a `Report`.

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

/// The traces of a forecast. Its quantiles are paired from the outside in, and each pair becomes a band. A quantile
/// that is left over becomes a line, and the forecast itself comes last.
template <class T>
std::vector<Trace> forecast_traces(const Forecast<T>& forecast) {
    std::vector<double> levels = to_vector<double>(forecast.levels());
    std::ranges::sort(levels);
    const auto in_percent = [](double level) { return readable(100 * level); };
    std::vector<Trace> traces;
    for (std::size_t low = 0, end = levels.size(); low < end; ++low, --end) {
        Trace& trace = traces.emplace_back(
            over_time(in_percent(levels[low]) + " %", forecast.axis(), forecast.quantile(levels[low]), 2));
        if (low + 1 == end) break;
        trace.name = text(in_percent(levels[low]), " to ", in_percent(levels[end - 1]), " %");
        trace.y_upper = to_vector<double>(forecast.quantile(levels[end - 1]));
        trace.kind = Trace::Kind::band;
        trace.colour = 1;
    }
    traces.push_back(over_time("Forecast", forecast.axis(), forecast.values()));
    return traces;
}

}  // namespace detail

/// Draws a forecast with its prediction intervals, both on its own and after the last readings.
///
/// The section starts with the forecast's span, its highest, lowest and mean values, and its notes. The quantiles are
/// paired from the outside in, so the levels 0.05 and 0.95 make one band. Each covariate except the holiday flag gets a
/// chart over the same time.
///
/// `series` holds the readings before the forecast, and may go on with the future covariates. The readings shown cover
/// a week, twice the horizon or 28 steps, whichever is longest. A forecast without timestamps is placed right after the
/// last reading.
///
/// @throws Error with `ErrorCode::invalid_argument` if the forecast is empty.
template <class T>
void add_forecast(Report& report, const Series<T>& series, const Forecast<T>& forecast) {
    using namespace detail;
    require(forecast.size() > 0, "add_forecast was given an empty forecast; pass the result of a model's predict");
    const Axis& axis = forecast.axis();
    const Series<T> timed = axis.has_clock() ? series : series.on(axis.from(-std::ssize(series.observed())));
    const Slot origin = timed.axis().first_slot(forecast.time(0));
    const Slot horizon = to_signed(forecast.size());
    const auto window_of = [&](Slot first, Slot end) {
        const auto clamped = [&](Slot slot) { return to_size(std::clamp<Slot>(slot, 0, std::ssize(timed))); };
        return timed.window(clamped(first), clamped(end));
    };
    constexpr Slot min_past_steps = 28;  // A judgement: daily data should show four weeks.
    const Slot start = origin - std::max({2 * horizon, 7 * axis.slots_per_day(), min_past_steps});
    const Series<T> past = window_of(start, origin);

    const auto values = forecast.values();
    const auto [low, high] = std::ranges::minmax_element(values);
    const auto value_and_time = [&](auto place) {
        return text(load_with_unit(report, *place), " on ", readable_time(axis, place - values.begin()));
    };
    report.add_facts({{"From", readable_time(axis, 0)},
                      {"To", readable_time(axis, horizon - 1)},
                      {"Highest", value_and_time(high)},
                      {"Lowest", value_and_time(low)},
                      {"Mean", load_with_unit(report, moments_of(values).mean())}});
    for (const std::string& note : forecast.notes()) report.add_note(note);

    std::vector<Trace> traces = forecast_traces(forecast);
    if (horizon > 1) draw(report, time_chart("The forecast", title_with_unit(report, "Load"), axis, traces));
    traces.insert(traces.begin(), over_time("Readings", past.axis(), past.values(), 0));
    draw(report, time_chart("The last readings and the forecast", title_with_unit(report, "Load"), axis, traces));
    const Series<T> shown = window_of(start, origin + horizon).extended(past.size() + forecast.size());
    for (const auto& [name, column] : shown.covariates()) {
        if (name == holiday_name) continue;
        draw(report, time_chart(std::string{name}, "", axis,
                                {over_time("Past", shown.axis(), column.first(past.size()), 0),
                                 over_time("Future", shown.axis(), column.subspan(past.size()), 1, std::ssize(past))}));
    }
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
