#include <algorithm>
#include <cmath>
#include <iostream>
#include <utility>

#include <loadcast/prepare/join.hpp>

#include "cells.hpp"
#include "commands.hpp"
#include "forecast_rows.hpp"
#include "models.hpp"

namespace cli {
namespace {

/// The series with its future: the part of that file, and the calendar's holidays to a week past the horizon.
lc::Series<double> with_all_future(const Named& named, const LoadFile& file, lc::Extent horizon,
                                   const Options& options) {
    const auto future = file.future_of(named);
    lc::Series<double> series = future ? lc::with_future(named.series, *future) : named.series;
    if (!options.calendar) return series;
    const lc::Slot ahead =
        std::min<lc::Slot>(series.axis().slots_in(horizon), 20'000'000) + series.axis().slots_in(std::chrono::days{7});
    return with_named_holidays(series.extended(series.observed().size() + static_cast<std::size_t>(ahead)), options);
}

/// The readings to fit, without the weather that has no value anywhere in the horizon.
lc::Series<double> usable_history(const lc::Series<double>& series, lc::Extent horizon, Turn& turn) {
    lc::Series<double> history = series.observed();
    const lc::Slot steps = series.axis().from(std::ssize(history)).shift(0, horizon);
    const lc::Series<double> ahead =
        series.window(history.size(), series.size()).first(static_cast<std::size_t>(steps));
    std::string dropped;
    for (const auto& [column, values] : ahead.covariates()) {
        if (!lc::is_weather(column) || !std::ranges::all_of(values, [](double value) { return std::isnan(value); }))
            continue;
        history = history.without(column);
        dropped.append(dropped.empty() ? "" : ", ").append(column);
    }
    if (!dropped.empty()) {
        turn.note("no future weather was given for " + dropped +
                  ", so the fit goes without; add rows with weather but no load, or use --future");
    }
    return history;
}

ExitCode forecast_all(const Options& options) {
    const auto forecaster = make_forecaster(options.models.front(), options);
    LoadFile file{options};
    bool titled = false;
    return for_each_series(file, options, "forecasting", [&](Turn& turn) {
        const Named& named = turn.named();
        const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(named.series.axis()));
        const lc::Series<double> series = with_all_future(named, file, horizon, options);
        const compiled::Model model = options.resume_file.empty()
                                          ? fit_and_explain(forecaster, usable_history(series, horizon, turn), turn)
                                          : resume(options, series, turn);
        save(model, options, named);
        const Rows rows = (options.peaks ? peak_rows : curve_rows)(model, horizon, series, options);
        for (const std::string& note : rows.notes) turn.note(note);
        print_csv(turn, rows.titles, rows.lines, titled);
    });
}

}  // namespace

ExitCode forecast(const Options& options) {
    return forecast_all(options.resume_file.empty() ? options : as_the_model_reads(options));
}

}  // namespace cli
