#pragma once

/// @file
/// Charts of measured load, for a `Report`: its gaps and bad readings, its daily profile, and its trend and seasons.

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

/// Draws the load with a mark on each run of faults, and lists the runs. A mark stands on the run's largest value, or
/// at the bottom of the chart for a gap.
template <class T>
void show_faults(Report& report, const Series<T>& series, const std::vector<FaultRun>& runs) {
    constexpr std::size_t max_listed = 20;  // A judgement: about one screen.
    const Axis& axis = series.axis();
    std::vector<Trace> traces{over_time("", axis, series.values(), 0)};
    ChartRange load;
    load.widen(traces[0].y);
    std::vector<Report::Row> counts{{"Fault", "Runs", "Intervals"}};
    for (const Fault fault : {Fault::gap, Fault::spike, Fault::dropout, Fault::stuck, Fault::doubled}) {
        Trace marks{std::string{to_string(fault)}, {}, {}, Trace::Kind::marks, 1 + static_cast<std::size_t>(fault)};
        double intervals = 0;
        for (const FaultRun& run : runs) {
            if (run.fault != fault) continue;
            const auto values = std::span{traces[0].y}.subspan(run.first, run.count);
            const auto largest = std::ranges::max_element(values, {}, [](double value) { return std::abs(value); });
            marks.x.push_back(traces[0].x[run.first + to_size(largest - values.begin())]);
            marks.y.push_back(fault == Fault::gap ? load.low() : *largest);
            intervals += static_cast<double>(run.count);
        }
        if (marks.x.empty()) continue;
        counts.push_back({marks.name, readable(static_cast<double>(marks.x.size())), readable(intervals)});
        traces.push_back(std::move(marks));
    }
    draw(report, time_chart(runs.empty() ? "The readings (no gaps or bad readings were found)"
                                         : "The readings, with gaps and bad readings marked",
                            title_with_unit(report, "Load"), axis, std::move(traces)));
    if (runs.empty()) return;

    report.add_table(counts);
    if (runs.size() > max_listed) report.add_text(text("These are the ", max_listed, " longest runs."));
    std::vector<Report::Row> longest{{"From", "Fault", "Intervals"}};
    for (const FaultRun& run : longest_runs(runs, max_listed))
        longest.push_back({readable_time(axis, to_signed(run.first)), std::string{to_string(run.fault)},
                           readable(static_cast<double>(run.count))});
    report.add_table(longest);
}

/// Draws the mean load at each time of day, with a line for each type of day. Daily data has no such profile.
template <class T>
void show_mean_days(Report& report, const Series<T>& series) {
    const Axis& axis = series.axis();
    if (axis.slots_per_day() < 2) return;
    const std::vector<double> holidays = covariate_values(series, holiday_name);
    std::array<std::map<std::chrono::seconds, Moments>, 3> means;
    for (Slot slot = 0; slot < std::ssize(series); ++slot) {
        const std::size_t type = week_of(axis).day_type(axis.date(slot), holidays[to_size(slot)]);
        means[type][axis.time_of_day(slot)].add(series.values()[to_size(slot)]);
    }
    Chart chart{"Mean daily profile", title_with_unit(report, "Load"), "Local time", Chart::XAxis::counts, {},
                hour_ticks()};
    for (std::size_t type = 0; type < means.size(); ++type) {
        Trace trace{text(day_type_names.at(type)), {}, {}, Trace::Kind::line, type + 1};
        for (const auto& [time, load] : means[type]) {
            trace.x.push_back(static_cast<double>(time.count()) / 3600);
            trace.y.push_back(load.mean());
        }
        if (!trace.x.empty()) chart.traces.push_back(std::move(trace));
    }
    ChartRange hours;
    for (const Trace& trace : chart.traces) hours.widen(trace.x);
    std::erase_if(chart.x_ticks, [&](const Tick& tick) { return tick.at < hours.low() || tick.at > hours.high(); });
    draw(report, chart);
}

}  // namespace detail

/// Draws measured load, so that its quality and its patterns can be checked by eye.
///
/// The first chart shows the series up to its last reading. It marks the gaps and the bad readings that `clean` finds,
/// and tables list them. The other charts use the cleaned readings: the mean daily profile of each type of day, and a
/// scatter plot of the load against each of the first eight covariates other than the holiday flag. A series without a
/// reading gets only a note.
template <class T>
void add_readings(Report& report, const Series<T>& series) {
    using namespace detail;
    constexpr std::size_t max_covariates = 8;  // A judgement that keeps the page short.
    const Series<T> past = series.observed();
    if (past.empty()) return report.add_note("The series has no load readings to draw.");
    const Axis& axis = past.axis();
    ChartRange load;
    load.widen(to_vector<double>(past.values()));
    report.add_facts({{"First", readable_time(axis, 0)},
                      {"Last", readable_time(axis, std::ssize(past) - 1)},
                      {"Length", steps_of(axis, past.size())},
                      {"Load", text(readable(load.low()), " to ", load_with_unit(report, load.high()), ", mean ",
                                    load_with_unit(report, moments_of(past.values()).mean()))}});
    if (past.size() < series.size())
        report.add_note(text("After its last reading, the series has ", steps_of(axis, series.size() - past.size()),
                             " without load."));
    const Cleaned<T> cleaned = clean(past);
    show_faults(report, past, cleaned.faults);
    show_mean_days(report, cleaned.series);
    std::size_t shown = 0;
    for (const auto& [name, values] : past.covariates()) {
        if (name == holiday_name || ++shown > max_covariates) continue;
        draw(report,
             {text("Load against ", name),
              title_with_unit(report, "Load"),
              std::string{name},
              Chart::XAxis::numbers,
              {{"", to_vector<double>(values), to_vector<double>(cleaned.series.values()), Trace::Kind::dots}}});
    }
    if (shown > max_covariates)
        report.add_text(text("Only the first ", max_covariates, " of ", shown, " covariates are drawn."));
}

/// Draws the trend, the daily and weekly seasons and the remainder of the recent load.
///
/// It applies `clean` and then `stl` to the last six weeks, or to the last 52 weeks of daily data. A season is drawn
/// only if the readings fill two of its periods. Nothing is added if no season qualifies, or if the load is constant.
template <class T>
void add_decomposition(Report& report, const Series<T>& series) {
    using namespace detail;
    const std::size_t per_day = to_size(series.axis().slots_per_day());
    // These spans are judgements: whole weeks, and few enough cycles for each to be seen.
    constexpr std::size_t recent_days = 42;
    constexpr std::size_t recent_daily_steps = 364;
    const Series<T> recent =
        clean(series.observed()).series.last(per_day > 1 ? recent_days * per_day : recent_daily_steps);
    std::vector<std::size_t> periods;
    for (const std::size_t period : {per_day, 7 * per_day}) {
        if (period > 1 && count_present(recent.values()) >= 2 * period) periods.push_back(period);
    }
    if (periods.empty() || !(moments_of(recent.values()).variance() > 0)) return;
    report.add_subheading(text("Trend, seasons and remainder of the last ", recent.size() / per_day, " days"));
    const Components parts = stl(recent.values(), periods);
    const Axis& axis = recent.axis();
    const auto show = [&](std::string title, std::vector<Trace> traces) {
        draw(report, time_chart(std::move(title), title_with_unit(report, "Load"), axis, std::move(traces)));
    };
    show("Trend", {over_time("Cleaned readings", axis, recent.values(), 0), over_time("Trend", axis, parts.trend, 2)});
    for (std::size_t i = 0; i < periods.size(); ++i)
        show(periods[i] == per_day ? "Daily season" : "Weekly season", {over_time("", axis, parts.seasons[i])});
    show("Remainder", {over_time("", axis, parts.remainder)});
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
