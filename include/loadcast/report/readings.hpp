#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include <loadcast/prepare/clean.hpp>
#include <loadcast/report/report.hpp>
#include <loadcast/statistics/stl.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {
namespace detail {

/// The load, with a mark on the largest value of each fault. That of a gap lies at the foot.
template <class T>
void show_faults(Report& report, const Series<T>& series, const std::vector<FaultRun>& runs) {
    constexpr std::size_t most_listed = 20;
    const Axis& axis = series.axis();
    std::vector<Trace> traces{over_time("", axis, series.values(), 0)};
    Span load;
    load.widen(traces[0].y);
    std::vector<Report::Row> counts{{"Fault", "Runs", "Intervals"}};
    for (const Fault fault : {Fault::gap, Fault::spike, Fault::dropout, Fault::stuck, Fault::doubled}) {
        Trace marks{std::string{to_string(fault)}, {}, {}, Trace::Kind::marks, 1 + static_cast<std::size_t>(fault)};
        double slots = 0;
        for (const FaultRun& run : runs) {
            if (run.fault != fault) continue;
            const auto values = std::span{traces[0].y}.subspan(run.first, run.count);
            const auto largest = std::ranges::max_element(values, {}, [](double value) { return std::abs(value); });
            marks.x.push_back(traces[0].x[run.first + to_size(largest - values.begin())]);
            marks.y.push_back(fault == Fault::gap ? load.low() : *largest);
            slots += static_cast<double>(run.count);
        }
        if (marks.x.empty()) continue;
        counts.push_back({marks.name, readable(static_cast<double>(marks.x.size())), readable(slots)});
        traces.push_back(std::move(marks));
    }
    draw(report, time_chart(runs.empty() ? "The readings, which have no gap or fault" : "The readings and their faults",
                            in_unit(report, "Load"), axis, std::move(traces)));
    if (runs.empty()) return;

    report.add_table(counts);
    if (runs.size() > most_listed) report.add_text(text("These are the ", most_listed, " longest runs."));
    std::vector<Report::Row> longest{{"From", "Fault", "Intervals"}};
    for (const FaultRun& run : longest_runs(runs, most_listed))
        longest.push_back({readable(axis, to_signed(run.first)), std::string{to_string(run.fault)},
                           readable(static_cast<double>(run.count))});
    report.add_table(longest);
}

template <class T>
void show_usual_days(Report& report, const Series<T>& series) {
    const Axis& axis = series.axis();
    if (axis.slots_per_day() < 2) return;
    const std::vector<double> holidays = covariate_values(series, holiday_name);
    std::array<std::map<std::chrono::seconds, Moments>, 3> means;
    const Weekend weekend;
    for (Slot slot = 0; slot < std::ssize(series); ++slot) {
        const std::size_t type = day_type_of(axis.date(slot), holidays[to_size(slot)] > 0, weekend);
        means[type][axis.time_of_day(slot)].add(series.values()[to_size(slot)]);
    }
    Chart chart{"The mean day", in_unit(report, "Load"), "Local time", Chart::Across::counts, {}, hour_ticks()};
    for (std::size_t type = 0; type < means.size(); ++type) {
        Trace trace{text(day_type_names.at(type)), {}, {}, Trace::Kind::line, type + 1};
        for (const auto& [time, load] : means[type]) {
            trace.x.push_back(static_cast<double>(time.count()) / 3600);
            trace.y.push_back(load.mean());
        }
        if (!trace.x.empty()) chart.traces.push_back(std::move(trace));
    }
    Span hours;
    for (const Trace& trace : chart.traces) hours.widen(trace.x);
    std::erase_if(chart.x_ticks, [&](const Tick& tick) { return tick.at < hours.low() || tick.at > hours.high(); });
    draw(report, chart);
}

}  // namespace detail

/// Draws a series up to its last reading, with its gaps and faults; and without the faults, its mean day and its load
/// against up to eight covariates.
template <class T>
void add_readings(Report& report, const Series<T>& series) {
    using namespace detail;
    const Series<T> past = series.observed();
    if (past.empty()) return report.add_note("There is no reading.");
    const Axis& axis = past.axis();
    Span load;
    load.widen(to_vector<double>(past.values()));
    report.add_facts({{"First", readable(axis, 0)},
                      {"Last", readable(axis, std::ssize(past) - 1)},
                      {"Span", steps_of(axis, past.size())},
                      {"Load", text(readable(load.low()), " to ", amount(report, load.high()), ", mean ",
                                    amount(report, moments_of(past.values()).mean()))}});
    if (past.size() < series.size())
        report.add_note(
            text("The series goes on for ", steps_of(axis, series.size() - past.size()), " without a reading."));
    const Cleaned<T> cleaned = clean(past);
    show_faults(report, past, cleaned.faults);
    show_usual_days(report, cleaned.series);
    std::size_t shown = 0;
    for (const auto& [name, values] : past.covariates()) {
        if (name == holiday_name || ++shown > 8) continue;
        draw(report,
             {text("Load against ", name),
              in_unit(report, "Load"),
              std::string{name},
              Chart::Across::numbers,
              {{"", to_vector<double>(values), to_vector<double>(cleaned.series.values()), Trace::Kind::dots}}});
    }
    if (shown > 8) report.add_text(text(shown - 8, " more covariates are left out."));
}

/// Draws the `stl` of the last six weeks, or of the last year of daily data, without their faults, if they hold two
/// periods and vary.
template <class T>
void add_decomposition(Report& report, const Series<T>& series) {
    using namespace detail;
    const std::size_t per_day = to_size(series.axis().slots_per_day());
    const Series<T> recent = clean(series.observed()).series.last(per_day > 1 ? 42 * per_day : 364);
    std::vector<std::size_t> periods;
    for (const std::size_t period : {per_day, 7 * per_day}) {
        if (period > 1 && count_present(recent.values()) >= 2 * period) periods.push_back(period);
    }
    if (periods.empty() || !(moments_of(recent.values()).variance() > 0)) return;
    report.add_subheading(text("Trend, seasons and remainder of the last ", recent.size() / per_day, " days"));
    const Components parts = stl(recent.values(), periods);
    const Axis& axis = recent.axis();
    const auto show = [&](std::string title, std::vector<Trace> traces) {
        draw(report, time_chart(std::move(title), in_unit(report, "Load"), axis, std::move(traces)));
    };
    show("Trend", {over_time("Good readings", axis, recent.values(), 0), over_time("Trend", axis, parts.trend, 2)});
    for (std::size_t i = 0; i < periods.size(); ++i)
        show(periods[i] == per_day ? "Daily season" : "Weekly season", {over_time("", axis, parts.seasons[i])});
    show("Remainder", {over_time("", axis, parts.remainder)});
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
