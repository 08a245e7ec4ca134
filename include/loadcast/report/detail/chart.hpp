#pragma once

/// @file
/// Describes a chart as plain data: its titles, and the traces to draw. svg.hpp turns such a description into markup.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/report/detail/ticks.hpp>

namespace loadcast::detail {

/// One set of points in a chart. A missing value breaks a line.
struct Trace {
    enum class Kind {
        line,
        band,   ///< The area between `y` and `y_upper`.
        dots,   ///< A scatter plot.
        marks,  ///< Large dots that point out single values.
        stems   ///< A vertical line from 0 to each value.
    };

    std::string name;  ///< The label in the legend. A trace without a name is left out of the legend.
    std::vector<double> x;
    std::vector<double> y;
    Kind kind = Kind::line;
    std::size_t colour = 1;         ///< An index into the palette. 0 is dark grey, for observed values.
    std::vector<double> y_upper{};  ///< The upper edge of a band.
};

/// Everything that is needed to draw one chart.
struct Chart {
    /// What the x values are, which decides where the ticks go.
    enum class XAxis {
        numbers,
        counts,  ///< Ticks are at whole numbers.
        times    ///< Local times, in seconds since 1970.
    };

    std::string title;
    std::string y_title;
    std::string x_title;
    XAxis x_axis = XAxis::numbers;
    std::vector<Trace> traces{};
    std::vector<Tick> x_ticks{};         ///< If empty, the ticks are chosen from the x values.
    bool from_zero = false;              ///< Whether the y axis must include 0.
    bool wide = x_axis == XAxis::times;  ///< Whether the chart takes the full width of the page.
    bool first_on_top = false;           ///< By default, each trace is drawn over the earlier traces.
};

/// A line through consecutive values, of which the first belongs to slot `first` of the axis.
template <class Values>
Trace over_time(std::string name, const Axis& axis, const Values& values, std::size_t colour = 1, Slot first = 0) {
    Trace trace{std::move(name), {}, {values.begin(), values.end()}, Trace::Kind::line, colour};
    trace.x.reserve(trace.y.size());
    LocalTime latest = LocalTime::min();
    for (Slot slot = first; slot < first + std::ssize(values); ++slot) {
        // In the repeated hour of a clock change x stands still, so that the line never runs backwards.
        latest = std::max(latest, axis.local(slot));
        trace.x.push_back(static_cast<double>(latest.time_since_epoch().count()));
    }
    return trace;
}

/// A wide chart of traces that come from `over_time`. The title of its x axis gives the dates and the time zone.
inline Chart time_chart(std::string title, std::string y_title, const Axis& axis, std::vector<Trace> traces) {
    Chart chart{std::move(title), std::move(y_title), "Step", Chart::XAxis::counts, std::move(traces), {}, false, true};
    if (!axis.has_clock()) return chart;
    chart.x_axis = Chart::XAxis::times;
    double first = HUGE_VAL;
    double last = -HUGE_VAL;
    for (const Trace& trace : chart.traces) {
        if (trace.x.empty()) continue;
        first = std::min(first, trace.x.front());
        last = std::max(last, trace.x.back());
    }
    if (first > last) return chart;
    const auto date = [](double time) {
        const std::chrono::year_month_day day{
            std::chrono::floor<std::chrono::days>(LocalTime{std::chrono::seconds{std::llround(time)}})};
        return text(day_and_month(day), " ", int{day.year()});
    };
    chart.x_title = text(date(first), date(last) == date(first) ? "" : text(" to ", date(last)),
                         axis.zone().name().empty() ? "" : ", ", axis.zone().name());
    return chart;
}

}  // namespace loadcast::detail
