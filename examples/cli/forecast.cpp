/// @file
/// `loadcast forecast`: fits or resumes a model for each series, and prints its forecast as CSV.

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>
#include <utility>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/report/forecast.hpp>

#include "calendars.hpp"
#include "cells.hpp"
#include "commands.hpp"
#include "forecast_rows.hpp"
#include "forecasters.hpp"
#include "live_model.hpp"
#include "model_paths.hpp"
#include "pool_files.hpp"
#include "pooling.hpp"
#include "reconciled.hpp"
#include "report_file.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// These limits are below the library's. All rows are held as text until their series is done, and text takes many
/// times the memory of the numbers.
constexpr lc::detail::ForecastLimits output_limits{.steps = 1'000'000, .numbers = 20'000'000};

/// The time of `--origin` for a series on this axis, if that option is given.
std::optional<lc::Instant> origin_on(const lc::Axis& axis, const Options& options) {
    if (options.origin_is_clock && !axis.zone().known())
        throw lc::Error(
            lc::ErrorCode::invalid_argument,
            "--origin now needs the time zone of the load, but its timestamps have no UTC offset; add --zone");
    return options.origin ? std::optional{options.origin->time(axis)} : std::nullopt;
}

/// The index of the interval with which the forecast of a series starts, if nothing later is known.
lc::Slot first_to_forecast(const lc::Series<double>& series, std::optional<lc::Instant> origin) {
    return origin ? lc::detail::slot_containing(series.axis(), *origin) : std::ssize(series.observed());
}

/// A series without the readings from slot `first` on, which a forecast from there must not see.
lc::Series<double> without_load_from(const lc::Series<double>& series, lc::Slot first) {
    if (first >= std::ssize(series.observed())) return series;
    std::vector<double> load(series.values().begin(), series.values().end());
    std::fill(load.begin() + std::max<lc::Slot>(0, first), load.end(), lc::missing<>);
    return series.with_values(std::move(load));
}

/// Adds the future covariates to a series: those of `--future`, and the flags of the calendars. The flags run a week
/// past the horizon, because a model may read the days after its target.
lc::Series<double> with_all_future(const NamedSeries& named, const LoadFile& file, lc::Slot first, lc::Extent horizon,
                                   const Options& options) {
    lc::Series<double> series = without_load_from(named.series, first);
    if (const auto future = file.future_of(named)) series = lc::with_future(series, *future);
    if (!options.calendar && options.special.empty()) return series;
    const lc::Axis& axis = series.axis();
    // A later origin than this is refused, so the flags need not reach it.
    const lc::Slot latest = std::ssize(series) + axis.slots_in(lc::detail::max_gap);
    const lc::Slot end =
        std::clamp<lc::Slot>(first, 0, latest) + axis.slots_in(horizon) + axis.slots_in(std::chrono::days{7});
    return with_calendars(series.extended(static_cast<std::size_t>(end)), options);
}

/// The history to fit. A weather column with no value anywhere in the horizon is left out with a note, because a model
/// that had learnt from that column would need its future values.
lc::Series<double> usable_history(const lc::Series<double>& series, lc::Slot first, lc::Extent horizon,
                                  SeriesTask& task) {
    lc::Series<double> history = series.observed();
    if (history.empty() && !task.named().series.observed().empty())
        throw lc::Error(lc::ErrorCode::short_history, "there is no reading before --origin; give a later origin");
    const auto start = static_cast<std::size_t>(std::clamp<lc::Slot>(first, 0, std::ssize(series)));
    const auto steps = static_cast<std::size_t>(series.axis().from(first).shift(0, horizon));
    const lc::Series<double> ahead = series.window(start, series.size()).first(steps);
    std::vector<std::string> dropped;
    for (const auto& [column, values] : ahead.covariates()) {
        if (!lc::is_weather(column) || !std::ranges::all_of(values, [](double value) { return std::isnan(value); }))
            continue;
        history = history.without(column);
        dropped.emplace_back(column);
    }
    if (!dropped.empty()) {
        task.note("no future weather was given for " + text::joined(dropped) +
                      ", so the model is fitted without that weather; add rows with weather but no load after the last "
                      "reading, or give a weather forecast with --future",
                  lc::NoteCode::missing_weather);
    }
    return history;
}

/// What the forecast of a series would be fitted to, which is also what a pool may learn from.
lc::Series<double> history_for_pool(const NamedSeries& named, const LoadFile& file, const Options& options) {
    const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(named.series.axis()));
    const lc::Slot first = first_to_forecast(named.series, origin_on(named.series.axis(), options));
    const lc::Execution execution;
    SeriesTask unheard{named, execution};  // The notes come when the series is forecast.
    return usable_history(with_all_future(named, file, first, horizon, options), first, horizon, unheard);
}

/// The forecast with the quantiles that were asked for. By default it has the 90 % and 50 % prediction intervals, if
/// the model can give them.
lc::LiveForecast<double> forecast_for_report(const Live& live, lc::Extent horizon, const Options& options) {
    try {
        if (options.quantiles.empty() && live.model().has_quantiles())
            return live.forecast(horizon, {0.05, 0.25, 0.75, 0.95});
    } catch (const lc::Error& error) {
        if (error.code() != lc::ErrorCode::short_history && error.code() != lc::ErrorCode::out_of_domain) throw;
    }
    return live.forecast(horizon, options.quantiles);
}

/// Draws a forecast after the readings, with `notes` and then the forecast's own notes, each with its code.
void draw(lc::Report& page, const lc::Series<double>& series, const lc::LiveForecast<double>& made,
          std::vector<lc::Notice> notes) {
    const lc::Forecast<double>& forecast = made.forecast;
    notes.insert(notes.end(), made.notes.begin(), made.notes.end());
    std::vector<std::string> texts;
    texts.reserve(notes.size());
    for (const lc::Notice& note : notes) texts.push_back(report_text(note));
    std::vector<double> quantiles;
    for (const double level : forecast.levels())
        quantiles.insert(quantiles.end(), forecast.quantile(level).begin(), forecast.quantile(level).end());
    using lc::detail::to_vector;
    lc::add_forecast(page, series,
                     {forecast.axis(), to_vector<double>(forecast.values()), to_vector<double>(forecast.levels()),
                      quantiles, texts});
}

/// Counts the series whose forecast starts over a day before the latest one, because their readings end early.
class EarlyEnds {
public:
    void add(lc::Instant origin) { ++counts_[origin]; }

    void print(NotesFile& notes) const {
        std::size_t early = 0;
        for (const auto& [origin, count] : counts_)
            early += origin + std::chrono::days{1} < counts_.rbegin()->first ? count : 0;
        if (early == 0) return;
        notes.print("",
                    lc::detail::text(early, " series ended over a day before the latest one, so ",
                                     early == 1 ? "its forecast is" : "their forecasts are",
                                     " for an earlier time; give --origin to forecast all series from the same time"),
                    lc::NoteCode::no_recent_load);
    }

private:
    std::map<lc::Instant, std::size_t> counts_;
};

/// A model that is ready to forecast, with what it was given.
struct Ready {
    Live live;
    lc::Extent horizon;
    lc::Series<double> series;   ///< The readings before the origin, and all covariates.
    lc::Series<double> history;  ///< What the model was fitted to. It is empty if the model was resumed.
};

/// Fits or resumes the model of a task's series, and saves it. `resumed` counts the saved models that loaded.
Ready make_ready(SeriesTask& task, const Forecaster& forecaster, const LoadFile& file, const Options& options,
                 PoolFiles& pools, std::atomic<std::size_t>& resumed) {
    NamedSeries named = task.named();
    std::optional<Live> live;
    const bool is_new = pools.serves_as_new(named.name);
    if (is_new) {
        task.note(
            "this series has no saved model, so the pool serves it as a new one, from the readings in this file alone",
            lc::NoteCode::model);
    } else if (!options.resume_file.empty()) {
        live = load_saved_model(named, file, options, pools.load_options());
        ++resumed;
    }
    const Options& fitting = is_new ? pools.options_for_fits() : options;
    const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(named.series.axis()));
    // A forecast that is too large is refused before the fit.
    lc::detail::horizon_slots(named.series.axis(), horizon,
                              options.peaks ? lc::detail::peak_scenarios : options.quantiles.size(), output_limits);
    const auto origin = origin_on(live ? live->axis() : named.series.axis(), options);
    const lc::Slot first = first_to_forecast(named.series, origin);
    const lc::Series<double> series = with_all_future(named, file, first, horizon, options);
    if (const auto note = file.note_on_unused_future(named)) task.note(*note);
    note_on_calendars(series, options, task);
    const lc::Slot future_rows = std::ssize(series) - first;
    lc::Series<double> history;
    if (live) {
        check_file_labels(live->model(), file, options, task);
        require_saved_weekend(live->model(), options);
        check_new_readings(live->model(), series, task);
        resume_live(*live, series, origin, future_rows, options, task);
        note_other_offset(live->model(), series.axis(), task);
        note_unused_inputs(live->model(), file, task);
    } else {
        history = usable_history(series, first, horizon, task);
        live = fit_live(forecaster, history, fitting, task, future_rows);
        live->update(series.window(history.size(), series.size()), origin);
    }
    save(*live, file, fitting, named);
    return {std::move(*live), horizon, series, history};
}

/// The forecast of a series of a hierarchy before reconciliation, with what the method needs of its past.
BaseForecasts base_forecast(const Ready& ready, const Options& options, const PoolFiles& pools, SeriesTask& task) {
    const auto [forecast, notes] = ready.live.forecast(ready.horizon, options.quantiles);
    for (const lc::Notice& note : notes) task.note(note);
    BaseForecasts base;
    base.result.trials.push_back({0, 0, forecast, {}});
    if (options.reconcile == Reconcile::top_down) base.evidence = ready.live.recent();
    if (options.reconcile == Reconcile::mint)
        base.evidence =
            past_errors(point_forecaster(options.models.front(), options, pools.pool()), ready.history, {},
                        {.from = 0, .horizon = ready.horizon}, std::ssize(ready.history), {}, task.execution());
    return base;
}

/// Forecasts every series of the file.
ExitCode forecast_all(Options options) {
    check_model_name(options.models.front(), options);
    LoadFile file{options};
    require_save_folder(options);
    ReportFile report{"Forecast", file, options};
    std::optional<Reconciled> reconciled;
    if (!options.hierarchy_file.empty()) {
        reconciled.emplace(file, options);
        // Forecasts that add up start at one time, however early the readings of some series end.
        if (const auto end = reconciled->latest_end(); end && !options.origin) options.origin = *end;
    }
    PoolFiles pools{
        train_pool(file, options, [&](const NamedSeries& named) { return history_for_pool(named, file, options); }),
        options};
    const Options& fitting = pools.options_for_fits();
    const auto forecaster = make_forecaster(fitting.models.front(), fitting, false, pools.pool());
    // A report shows prediction intervals, unless adding them would change the model that is saved.
    const auto report_forecaster =
        make_forecaster(fitting.models.front(), fitting, options.save_file.empty(), pools.pool());
    bool header_printed = false;
    std::atomic<std::size_t> resumed = 0;
    EarlyEnds ends;
    const auto forecast_one = [&](SeriesTask& task) {
        const Ready ready = make_ready(task, report.covers(task.named()) ? report_forecaster : forecaster, file,
                                       options, pools, resumed);
        const std::vector<lc::Notice> model_notes = task.notes();
        const Rows rows = (options.peaks ? peak_rows : curve_rows)(ready.live, ready.horizon, options);
        for (const lc::Notice& note : rows.notes) task.note(note);
        print_csv(task, rows.titles, rows.lines, header_printed);
        task.print([&ends, end = ready.live.now()] { ends.add(end); });
        report.add(task, [&](lc::Report& page) {
            page.add_facts({{"Model", ready.live.model().summary().model}});
            draw(page, ready.series, forecast_for_report(ready.live, ready.horizon, options), model_notes);
        });
    };
    const auto print_reconciled = [&](SeriesTask& task) {
        const lc::Forecast<double>& forecast = reconciled->result(task).trials.front().forecast;
        const Rows rows = rows_of(forecast);
        print_csv(task, rows.titles, rows.lines, header_printed);
        report.add(task, [&](lc::Report& page) {
            // The names are in the order of the enumerators of Reconcile.
            page.add_facts({{"Reconciliation", std::vector{"bottom-up", "top-down", "mint"}.at(
                                                   static_cast<std::size_t>(options.reconcile))}});
            const lc::Series<double>& series = task.named().series;
            draw(page, without_load_from(series, series.axis().first_slot(forecast.time(0))), {forecast, {}},
                 task.notes());
        });
    };
    const std::size_t saved = models_in(options.resume_file).size();
    if (reconciled) {
        reconciled->add_model("forecasting", [&](SeriesTask& task) {
            return base_forecast(make_ready(task, forecaster, file, options, pools, resumed), options, pools, task);
        });
    }
    const RunSummary summary = reconciled ? for_each_series(file, options, "printing", print_reconciled)
                                          : for_each_series(file, options, "forecasting", forecast_one);
    if (!options.origin) ends.print(file.notes());
    if (saved > resumed)
        file.notes().print("",
                           text::counted(saved - resumed, "saved model") + " in '" + options.resume_file +
                               "' gave no forecast; check that the load file has rows for every saved series, and that "
                               "each model loads",
                           lc::NoteCode::no_recent_load);
    return report.finish(summary);
}

}  // namespace

ExitCode forecast(const Options& options) {
    return forecast_all(options.resume_file.empty() ? options : with_saved_settings(options));
}

}  // namespace cli
