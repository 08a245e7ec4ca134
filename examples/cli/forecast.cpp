/// @file
/// `loadcast forecast`: fits or resumes a model for each series, and prints its forecast as CSV.

#include <algorithm>
#include <atomic>
#include <cmath>
#include <iostream>
#include <utility>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/report/forecast.hpp>

#include "cells.hpp"
#include "commands.hpp"
#include "console.hpp"
#include "forecast_rows.hpp"
#include "forecasters.hpp"
#include "model_paths.hpp"
#include "report_file.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// These limits are below the library's. All rows are held as text until their series is done, and text takes many
/// times the memory of the numbers.
constexpr lc::detail::ForecastLimits output_limits{.steps = 1'000'000, .numbers = 20'000'000};

/// Adds the future covariates to a series: those of `--future`, and the flags of `--holidays`. The flags run a week
/// past the horizon, because a model may read the days after its target.
lc::Series<double> with_all_future(const NamedSeries& named, const LoadFile& file, lc::Extent horizon,
                                   const Options& options) {
    const auto future = file.future_of(named);
    lc::Series<double> series = future ? lc::with_future(named.series, *future) : named.series;
    if (!options.calendar) return series;
    const lc::Slot ahead = series.axis().slots_in(horizon) + series.axis().slots_in(std::chrono::days{7});
    return with_named_holidays(series.extended(series.observed().size() + static_cast<std::size_t>(ahead)), options);
}

/// The history to fit. A weather column with no value anywhere in the horizon is left out with a note, because a model
/// that had learnt from that column would need its future values.
lc::Series<double> usable_history(const lc::Series<double>& series, lc::Extent horizon, SeriesTask& task) {
    lc::Series<double> history = series.observed();
    const lc::Slot steps = series.axis().from(std::ssize(history)).shift(0, horizon);
    const lc::Series<double> ahead =
        series.window(history.size(), series.size()).first(static_cast<std::size_t>(steps));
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
                  "reading, or give a weather forecast with --future");
    }
    return history;
}

/// The forecast with the quantiles that were asked for. By default it has the 90 % and 50 % prediction intervals, if
/// the model can give them.
lc::Forecast<double> forecast_for_report(const Model& model, lc::Extent horizon, const lc::Series<double>& series,
                                         const Options& options) {
    try {
        if (options.quantiles.empty() && model.has_quantiles())
            return model.predict_quantiles(horizon, {0.05, 0.25, 0.75, 0.95}, series);
    } catch (const lc::Error& error) {
        if (error.code() != lc::ErrorCode::short_history && error.code() != lc::ErrorCode::out_of_domain) throw;
    }
    return model.predict_quantiles(horizon, options.quantiles, series);
}

/// Forecasts every series of the file.
ExitCode forecast_all(const Options& options) {
    const auto forecaster = make_forecaster(options.models.front(), options);
    // A report shows prediction intervals, unless adding them would change the model that is saved.
    const auto report_forecaster = make_forecaster(options.models.front(), options, options.save_file.empty());
    LoadFile file{options};
    require_save_folder(options);
    bool header_printed = false;
    std::atomic<std::size_t> resumed = 0;
    ReportFile report{"Forecast", file, options};
    const auto forecast_one = [&](SeriesTask& task) {
        NamedSeries named = task.named();
        std::optional<Model> loaded;
        if (!options.resume_file.empty()) {
            loaded = load_saved_model(named, file, options);
            ++resumed;
        }
        const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(named.series.axis()));
        // A forecast that is too large is refused before the fit.
        lc::detail::horizon_slots(named.series.axis(), horizon,
                                  options.peaks ? lc::detail::peak_scenarios : options.quantiles.size(), output_limits);
        const lc::Series<double> series = with_all_future(named, file, horizon, options);
        if (const auto note = file.note_on_unused_future(named)) task.note(*note);
        if (loaded) {
            check_file_labels(*loaded, file, options, task);
            catch_up(*loaded, series, task);
            note_unused_inputs(*loaded, file, task);
        }
        const Forecaster& chosen = report.covers(named) ? report_forecaster : forecaster;
        const Model model =
            loaded ? std::move(*loaded) : fit_with_notes(chosen, usable_history(series, horizon, task), task);
        save(model, file, options, named);
        const std::vector<std::string> model_notes = task.notes();
        const Rows rows = (options.peaks ? peak_rows : curve_rows)(model, horizon, series, options);
        for (const std::string& note : rows.notes) task.note(note);
        print_csv(task, rows.titles, rows.lines, header_printed);
        report.add(task, [&](lc::Report& page) {
            page.add_facts({{"Model", model.summary().model}});
            for (const std::string& note : model_notes) page.add_note(note);
            lc::add_forecast(page, series, forecast_for_report(model, horizon, series, options));
        });
    };
    const std::size_t saved = models_in(options.resume_file).size();
    const RunSummary summary = for_each_series(file, options, "forecasting", forecast_one);
    if (saved > resumed)
        print_note("", text::counted(saved - resumed, "saved model") + " in '" + options.resume_file +
                           "' gave no forecast; check that the load file has rows for every saved series, and that "
                           "each model loads");
    return report.finish(summary);
}

}  // namespace

ExitCode forecast(const Options& options) {
    return forecast_all(options.resume_file.empty() ? options : with_saved_step_and_zone(options));
}

}  // namespace cli
