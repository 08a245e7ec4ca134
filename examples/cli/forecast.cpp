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
#include "model_paths.hpp"
#include "models.hpp"
#include "report_file.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// All rows are held as text until their series is done, which takes many times the memory of the numbers.
constexpr lc::detail::ForecastLimits printable{.steps = 1'000'000, .numbers = 20'000'000};

/// The series with its future: the part of that file, and the calendar's holidays to a week past the horizon.
lc::Series<double> with_all_future(const Named& named, const LoadFile& file, lc::Extent horizon,
                                   const Options& options) {
    const auto future = file.future_of(named);
    lc::Series<double> series = future ? lc::with_future(named.series, *future) : named.series;
    if (!options.calendar) return series;
    const lc::Slot ahead = series.axis().slots_in(horizon) + series.axis().slots_in(std::chrono::days{7});
    return with_named_holidays(series.extended(series.observed().size() + static_cast<std::size_t>(ahead)), options);
}

/// The readings to fit, without the weather that has no value anywhere in the horizon.
lc::Series<double> usable_history(const lc::Series<double>& series, lc::Extent horizon, Turn& turn) {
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
        turn.note("no future weather was given for " + text::joined(dropped) +
                  ", so the fit goes without; add rows with weather but no load, or use --future");
    }
    return history;
}

/// A page shows the quantiles that were asked for, or else two bands if the model can give them.
lc::Forecast<double> with_band(const Model& model, lc::Extent horizon, const lc::Series<double>& series,
                               const Options& options) {
    try {
        if (options.quantiles.empty() && model.has_quantiles())
            return model.predict_quantiles(horizon, {0.05, 0.25, 0.75, 0.95}, series);
    } catch (const lc::Error& error) {
        if (error.code() != lc::ErrorCode::short_history && error.code() != lc::ErrorCode::out_of_domain) throw;
    }
    return model.predict_quantiles(horizon, options.quantiles, series);
}

ExitCode forecast_all(const Options& options) {
    const auto plain = make_forecaster(options.models.front(), options);
    const auto banded = make_forecaster(options.models.front(), options, options.save_file.empty());
    LoadFile file{options};
    bool titled = false;
    std::atomic<std::size_t> resumed = 0;
    ReportFile report{"Forecast", file, options};
    const auto forecast_one = [&](Turn& turn) {
        Named named = turn.named();
        std::optional<Model> loaded;
        if (!options.resume_file.empty()) {
            loaded = load_for(named, file, options);
            ++resumed;
        }
        const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(named.series.axis()));
        // A forecast that is too large is refused before the fit.
        lc::detail::horizon_slots(named.series.axis(), horizon,
                                  options.peaks ? lc::detail::peak_scenarios : options.quantiles.size(), printable);
        const lc::Series<double> series = with_all_future(named, file, horizon, options);
        if (loaded) {
            compare_reading(*loaded, file, options, turn);
            catch_up(*loaded, series, turn);
        }
        const Model model =
            loaded ? std::move(*loaded)
                   : fit_with_notes(report.covers(named) ? banded : plain, usable_history(series, horizon, turn), turn);
        save(model, file, options, named);
        const std::vector<std::string> caveats = turn.notes();
        const Rows rows = (options.peaks ? peak_rows : curve_rows)(model, horizon, series, options);
        for (const std::string& note : rows.notes) turn.note(note);
        print_csv(turn, rows.titles, rows.lines, titled);
        report.add(turn, [&](lc::Report& page) {
            page.add_facts({{"Model", model.summary().model}});
            for (const std::string& note : caveats) page.add_note(note);
            lc::add_forecast(page, series, with_band(model, horizon, series, options));
        });
    };
    const std::size_t saved = models_in(options.resume_file).size();
    const Tally tally = for_each_series(file, options, "forecasting", forecast_one);
    if (saved > resumed)
        warn("", std::to_string(saved - resumed) + " saved models got no readings, and gave no forecast");
    return report.finish(tally);
}

}  // namespace

ExitCode forecast(const Options& options) {
    return forecast_all(options.resume_file.empty() ? options : as_the_model_reads(options));
}

}  // namespace cli
