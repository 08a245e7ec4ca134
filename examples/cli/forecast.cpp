#include <algorithm>
#include <cmath>
#include <iostream>
#include <utility>

#include <loadcast/prepare/with_future.hpp>

#include "commands.hpp"
#include "console.hpp"
#include "files.hpp"
#include "models.hpp"

namespace cli {
namespace {

std::vector<Named> read_future(const Options& options, const lc::Axis& history) {
    if (options.future_file.empty()) return {};
    if (options.future_file == "-" && options.file == "-") {
        throw lc::Error(lc::ErrorCode::invalid_argument, "FILE and --future cannot both be standard input");
    }
    lc::ReadOptions read = options.read;
    read.covariates_only = true;
    read.lone_step = history.step();
    return read_file(options.future_file, read);
}

/// The series with its part of the future file. A future without a series column serves them all.
lc::Series<double> joined(const Named& named, const std::vector<Named>& futures) {
    if (futures.empty()) return named.series;
    const auto own = std::ranges::find_if(futures, [&](const Named& future) {
        return future.name.empty() || future.name == named.name || (named.name.empty() && futures.size() == 1);
    });
    if (own == futures.end())
        throw lc::Error(lc::ErrorCode::missing_covariate, "the --future file has no rows for this series");
    return lc::with_future(named.series, own->series);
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

}  // namespace

ExitCode forecast(const Options& options) {
    const auto forecaster = make_forecaster(options.models.front(), options);
    const std::vector<Named> all = read_file(options.file, options.read);
    const std::vector<Named> futures = read_future(options, all.front().series.axis());

    std::string header = series_title(all.front()) + "time," + forecast_titles(options.quantiles) + '\n';
    const auto forecast_one = [&](const Named& named) {
        const lc::Series<double> series = joined(named, futures);
        const lc::Extent horizon = options.horizon.value_or(lc::default_horizon(series.axis()));
        const lc::Series<double> history = usable_history(named.name, series, horizon);
        const auto model = fit_and_explain(forecaster, options, named.name, history);
        const lc::Forecast<double> result = model.predict_quantiles(horizon, options.quantiles, series);
        for (const std::string& note : result.notes()) warn(named.name, note);
        std::cout << std::exchange(header, "");
        for (std::size_t lead = 0; lead < result.size(); ++lead) {
            std::cout << series_cell(named) << result.axis().label(static_cast<lc::Slot>(lead)) << ','
                      << forecast_cells(result, lead) << '\n';
        }
    };
    ExitCode code = success;
    for (const Named& named : all) attempt(named.name, code, [&] { forecast_one(named); });
    return code;
}

}  // namespace cli
