#include <algorithm>
#include <fstream>
#include <iostream>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/report/backtests.hpp>

#include "cells.hpp"
#include "commands.hpp"
#include "models.hpp"
#include "report_file.hpp"
#include "score_rows.hpp"

namespace cli {
namespace {

/// The `--forecasts` file. An older one stays until there is a result to write.
class ForecastsFile {
public:
    explicit ForecastsFile(const Options& options) : path_(options.forecasts_file) {}

    void write(Turn& turn, const std::string& model, const Result& result) {
        if (path_.empty()) return;
        std::vector<std::string> lines;
        for (const lc::Trial<double>& trial : result.trials) {
            const std::string start = lc::csv_cell(model) + ',' + turn.named().series.axis().label(trial.origin) + ',';
            for (std::size_t lead = 0; lead < trial.actual.size(); ++lead) {
                lines.push_back(start + trial.forecast.axis().label(static_cast<lc::Slot>(lead)) + ',' +
                                lc::csv_cell(trial.actual[lead]) + ',' + forecast_cells(trial.forecast, lead));
            }
        }
        const std::string& series = turn.named().name;
        const std::string titles =
            forecast_titles(result.trials.front().forecast.levels(), "model,origin,time,actual,forecast");
        turn.print([this, head = csv_titles(series, titles), body = csv_lines(series, lines)] {
            if (!out_.is_open()) {
                out_.open(path_of(path_), std::ios::binary);
                out_ << head;
            }
            if (!(out_ << body).flush()) throw lc::Error(lc::ErrorCode::io, path_ + ": the file cannot be written");
        });
    }

private:
    std::string path_;
    std::ofstream out_;
};

void pass_notes(Turn& turn, const Result& result) {
    for (const std::string& note : result.notes) turn.note(note);
    if (!result.skipped.empty()) {
        turn.note("forecasts skipped: " + std::to_string(result.skipped.size()) + "; the first for want of " +
                  result.skipped.front());
    }
    if (!result.observed_future.empty())
        turn.note("the future was the observed " + text::joined(result.observed_future) +
                  "; with forecasts in its place, errors will be larger");
    if (const std::size_t zeros = result.scores().mape_left_out; zeros > 0) {
        turn.note("MAPE leaves out the points where the load is 0: " + std::to_string(zeros));
    }
}

}  // namespace

ExitCode backtest(const Options& options) {
    std::vector<lc::AnyForecaster<double>> forecasters;
    forecasters.reserve(options.models.size());
    for (const std::string& name : options.models) forecasters.push_back(make_forecaster(name, options));
    ForecastsFile forecasts{options};
    LoadFile file{options};
    text::LongTable table{std::cout, 1U + (file.names_series() ? 1U : 0U) + (options.by ? 1U : 0U)};
    const lc::BacktestOptions plan{options.from.value_or(0), options.to,    options.horizon,  options.every,
                                   options.gap.value_or(0),  options.refit, options.quantiles};
    ReportFile report{"Backtest", file, options};
    const auto test = [&](Turn& turn) {
        const Named& named = turn.named();
        const auto share = [&](std::size_t done) {
            return static_cast<double>(done) / static_cast<double>(forecasters.size());
        };
        ScoreRows scores{options, named};
        std::vector<lc::Outcome<Result>> results;
        for (std::size_t i = 0; i < forecasters.size(); ++i) {
            turn.attempt(options.models[i], [&] {
                const Result result =
                    lc::backtest(forecasters[i], named.series, file.future_of(named).value_or(lc::Series<double>{}),
                                 plan, turn.execution().stage(share(i), share(i + 1)));
                pass_notes(turn, result);
                turn.print([&table, rows = scores.of(i, result)] {
                    for (const ScoreRow& row : rows) table.add(row.titles, row.cells);
                });
                forecasts.write(turn, options.models[i], result);
                if (report.covers(named)) results.emplace_back(options.models[i], result);
            });
        }
        if (!results.empty())
            report.add(turn, [&](lc::Report& page) { lc::add_backtests(page, named.series, results); });
    };
    return report.finish(for_each_series(file, options, "backtesting", test));
}

}  // namespace cli
