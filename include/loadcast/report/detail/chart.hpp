#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/report/detail/ticks.hpp>

namespace loadcast::detail {

/// Numbers to be drawn. A missing one breaks a line.
struct Trace {
    enum class Kind { line, band, dots, marks, stems };

    std::string name;  ///< Without one, it is not in the legend.
    std::vector<double> x;
    std::vector<double> y;
    Kind kind = Kind::line;
    std::size_t pen = 1;        ///< 0 is the colour of text, for what was observed.
    std::vector<double> top{};  ///< The upper edge of a band.
};

struct Chart {
    enum class Across { numbers, counts, times };

    std::string title;
    std::string y_title;
    std::string x_title;
    Across across = Across::numbers;  ///< Times are local, in seconds.
    std::vector<Trace> traces{};
    std::vector<Tick> x_ticks{};  ///< By default they follow from the numbers.
    bool from_zero = false;
    bool wide = across == Across::times;
    bool first_on_top = false;  ///< If not, each trace is drawn over those before it.
};

/// Lays values from `first` on along an axis.
template <class Values>
Trace over_time(std::string name, const Axis& axis, const Values& values, std::size_t pen = 1, Slot first = 0) {
    Trace trace{std::move(name), {}, {values.begin(), values.end()}, Trace::Kind::line, pen};
    trace.x.reserve(trace.y.size());
    LocalTime latest = LocalTime::min();
    for (Slot slot = first; slot < first + std::ssize(values); ++slot) {
        latest = std::max(latest, axis.local(slot));  // While the clocks go back, it waits.
        trace.x.push_back(static_cast<double>(latest.time_since_epoch().count()));
    }
    return trace;
}

/// A chart whose traces come from `over_time`.
inline Chart time_chart(std::string title, std::string y_title, const Axis& axis, std::vector<Trace> traces) {
    Chart chart{
        std::move(title), std::move(y_title), "Step", Chart::Across::counts, std::move(traces), {}, false, true};
    if (!axis.has_clock()) return chart;
    chart.across = Chart::Across::times;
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
