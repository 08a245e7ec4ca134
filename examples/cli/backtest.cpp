#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "cells.hpp"
#include "commands.hpp"
#include "console.hpp"
#include "models.hpp"
#include "score_table.hpp"

namespace cli {
namespace {

/// The `--forecasts` file. It is tried before the long work, and an older one stays until there is a result to write.
class ForecastsFile {
public:
    explicit ForecastsFile(const Options& options) : path_(options.forecasts_file) {
        if (path_.empty()) return;
        std::error_code ignored;
        if (path_ == "-" || std::filesystem::equivalent(path_, options.file, ignored) ||
            std::filesystem::equivalent(path_, options.future_file, ignored) ||
            std::filesystem::equivalent(path_, options.weather_file, ignored)) {
            throw lc::Error(lc::ErrorCode::invalid_argument, "--forecasts needs a file of its own");
        }
        const bool existed = std::filesystem::exists(std::filesystem::symlink_status(path_, ignored));
        if (!std::ofstream{path_, std::ios::app}) fail();
        if (!existed) std::filesystem::remove(path_, ignored);
    }

    void write(const Named& named, const std::string& model, const Result& result) {
        if (path_.empty()) return;
        if (!out_.is_open()) {
            out_.open(path_);
            out_ << series_title(named) << "model,origin,time,actual,"
                 << forecast_titles(result.trials.front().forecast.levels()) << '\n';
        }
        for (const lc::Trial<double>& trial : result.trials) {
            const std::string start =
                series_cell(named) + lc::csv_cell(model) + ',' + named.series.axis().label(trial.origin) + ',';
            for (std::size_t lead = 0; lead < trial.actual.size(); ++lead) {
                out_ << start << trial.forecast.axis().label(static_cast<lc::Slot>(lead)) << ','
                     << lc::csv_cell(trial.actual[lead]) << ',' << forecast_cells(trial.forecast, lead) << '\n';
            }
        }
        if (!out_.flush()) fail();
    }

private:
    [[noreturn]] void fail() const { throw lc::Error(lc::ErrorCode::io, path_ + ": the file cannot be written"); }

    std::string path_;
    std::ofstream out_;
};

void print_notes(const std::string& subject, const Result& result) {
    for (const std::string& note : result.notes) warn(subject, note);
    if (!result.skipped.empty()) {
        warn(subject, "forecasts skipped: " + std::to_string(result.skipped.size()) + "; the first for want of " +
                          result.skipped.front());
    }
    std::string observed;
    for (const std::string& name : result.observed_future) observed.append(observed.empty() ? "" : ", ").append(name);
    if (!observed.empty())
        warn(subject,
             "the future was the observed " + observed + "; with forecasts in its place, errors will be larger");
    if (const std::size_t zeros = result.scores().mape_left_out; zeros > 0) {
        warn(subject, "MAPE leaves out the points where the load is 0: " + std::to_string(zeros));
    }
}

}  // namespace

ExitCode backtest(const Options& options) {
    std::vector<lc::AnyForecaster<double>> forecasters;
    forecasters.reserve(options.models.size());
    for (const std::string& name : options.models) forecasters.push_back(make_forecaster(name, options));
    ForecastsFile forecasts{options};
    const std::vector<Named> all = read_load(options);
    const bool many = !all.front().name.empty();

    const std::vector<Named> futures = read_future(options, all.front().series.axis());
    ScoreTable table{options, many};
    const lc::BacktestOptions plan{options.from.value_or(0), options.to,    options.horizon,  options.every,
                                   options.gap.value_or(0),  options.refit, options.quantiles};
    ExitCode code = success;
    for (const Named& named : all) {
        for (std::size_t i = 0; i < forecasters.size(); ++i) {
            const std::string subject = named.name + (many ? ", " : "") + options.models[i];
            attempt(subject, code, [&] {
                const Result result =
                    lc::backtest(forecasters[i], named.series,
                                 futures.empty() ? lc::Series<double>{} : part_for(named, futures, "--future"), plan,
                                 ProgressBar{subject}.execution(options.threads));
                print_notes(subject, result);
                table.add(named, i, result);
                forecasts.write(named, options.models[i], result);
            });
        }
    }
    table.print(std::cout);
    return code;
}

}  // namespace cli
