#include <algorithm>
#include <cmath>
#include <iostream>
#include <utility>

#include <loadcast/prepare/join.hpp>

#include "cells.hpp"
#include "commands.hpp"
#include "console.hpp"
#include "forecast_rows.hpp"
#include "models.hpp"

namespace cli {
namespace {

/// The series with its future: the part of that file, and the calendar's holidays to a week past the horizon.
lc::Series<double> with_all_future(const Named& named, const std::vector<Named>& futures, lc::Extent horizon,
                                   const Options& options) {
    lc::Series<double> series =
        futures.empty() ? named.series : lc::with_future(named.series, part_for(named, futures, "--future"));
    if (!options.calendar) return series;
    const lc::Slot ahead =
        std::min<lc::Slot>(series.axis().slots_in(horizon), 20'000'000) + series.axis().slots_in(std::chrono::days{7});
    return with_named_holidays(series.extended(series.observed().size() + static_cast<std::size_t>(ahead)), options);
}

/// The readings to fit, without the weather that has no value anywhere in the horizon.
lc::Series<double> usable_history(const std::string& name, const lc::Series<double>& series, lc::Extent horizon) {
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
        warn(name, "no future weather was given for " + dropped +
                       ", so the fit goes without; add rows with weather but no load, or use --future");
    }
    return history;
}

/// The newer readings may be a few rows. They have the model's step, and its zone unless they say otherwise.
Options as_the_model_reads(Options options) {
    const lc::Axis axis = compiled::load_model(options.resume_file).axis();
    options.read.step = axis.step();
    if (!options.read.zone.known() && !axis.zone().name().empty()) options.read.zone = axis.zone();
    return options;
}

ExitCode forecast_all(const Options& options) {
    const auto forecaster = make_forecaster(options.models.front(), options);
    const std::vector<Named> all = read_load(options);
    const std::vector<Named> futures = read_future(options, all.front().series.axis());

    bool titled = false;
    const auto forecast_one = [&](const Named& named) {
        const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(named.series.axis()));
        const lc::Series<double> series = with_all_future(named, futures, horizon, options);
        const compiled::Model model =
            options.resume_file.empty()
                ? fit_and_explain(forecaster, options, named.name, usable_history(named.name, series, horizon))
                : resume(options, series);
        save(model, options);
        const Rows rows = (options.peaks ? peak_rows : curve_rows)(model, horizon, series, options);
        for (const std::string& note : rows.notes) warn(named.name, note);
        if (!std::exchange(titled, true)) std::cout << series_title(named) << rows.titles << '\n';
        for (const std::string& line : rows.lines) std::cout << series_cell(named) << line << '\n';
    };
    ExitCode code = success;
    for (const Named& named : all) attempt(named.name, code, [&] { forecast_one(named); });
    return code;
}

}  // namespace

ExitCode forecast(const Options& options) {
    return forecast_all(options.resume_file.empty() ? options : as_the_model_reads(options));
}

}  // namespace cli
