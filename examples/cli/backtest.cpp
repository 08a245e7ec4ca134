/// @file
/// `loadcast backtest`: scores models on past days, from a rolling forecast origin.

#include <algorithm>
#include <fstream>
#include <iostream>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/live/run_live.hpp>
#include <loadcast/report/backtests.hpp>

#include "cells.hpp"
#include "commands.hpp"
#include "forecasters.hpp"
#include "pooling.hpp"
#include "reconciled.hpp"
#include "report_file.hpp"
#include "score_rows.hpp"

namespace cli {
namespace {

/// The file of `--forecasts`. It is opened only when there is a result, so a failed run leaves an older file intact.
class ForecastsFile {
public:
    explicit ForecastsFile(const Options& options) : path_(options.forecasts_file) {}

    void write(SeriesTask& task, const std::string& model, const Result& result) {
        if (path_.empty()) return;
        std::vector<std::string> lines;
        for (const lc::Trial<double>& trial : result.trials) {
            const std::string start = lc::csv_cell(model) + ',' + task.named().series.axis().label(trial.origin) + ',';
            for (std::size_t lead = 0; lead < trial.actual.size(); ++lead) {
                lines.push_back(start + trial.forecast.axis().label(static_cast<lc::Slot>(lead)) + ',' +
                                lc::csv_cell(trial.actual[lead]) + ',' + forecast_cells(trial.forecast, lead));
            }
        }
        const std::string& series = task.named().name;
        const std::string titles =
            forecast_header(result.trials.front().forecast.levels(), "model,origin,time,actual,forecast");
        task.print([this, head = csv_header(series, titles), body = csv_lines(series, lines)] {
            if (!out_.is_open()) {
                out_.open(path_of(path_), std::ios::binary);
                out_ << head;
            }
            if (!(out_ << body).flush())
                throw lc::Error(lc::ErrorCode::io, path_ + ": the file cannot be written; check for a full disk");
        });
    }

private:
    std::string path_;
    std::ofstream out_;
};

/// Queues the notes of a backtest, and whatever else the reader of its scores should know.
void add_notes(SeriesTask& task, const Result& result) {
    for (const std::string& note : result.notes) task.note(note, lc::NoteCode::model);
    if (!result.skipped.empty()) {
        task.note("skipped " + text::counted(result.skipped.size(), "forecast") +
                  " because a future input is missing; the first case is " + result.skipped.front());
    }
    if (!result.observed_future.empty())
        task.note("the model was given the observed " + text::joined(result.observed_future) +
                  " for the days that it forecast, so errors in live use will be larger; give past forecasts with "
                  "--future for realistic scores");
    if (const std::size_t zeros = result.scores().mape_left_out; zeros > 0) {
        task.note("MAPE leaves out " + text::counted(zeros, "point") +
                  " where the load is 0; compare models by MAE instead");
    }
}

}  // namespace

ExitCode backtest(const Options& options) {
    for (const std::string& name : options.models) check_model_name(name, options);
    ForecastsFile forecasts{options};
    LoadFile file{options};
    const std::size_t label_columns = 1U + (file.has_series_names() ? 1U : 0U) + (options.by ? 1U : 0U);
    text::LongTable table{std::cout, label_columns};
    const lc::BacktestOptions plan{options.from.value_or(0), options.to,    options.horizon,  options.every,
                                   options.gap.value_or(0),  options.refit, options.quantiles};
    ReportFile report{"Backtest", file, options};
    std::optional<Reconciled> reconciled;
    if (!options.hierarchy_file.empty()) reconciled.emplace(file, options);
    std::vector<std::optional<Forecaster>> pools;
    std::vector<Forecaster> forecasters;
    forecasters.reserve(options.models.size());
    for (const std::string& name : options.models) {
        pools.push_back(backtest_pools(name, file, options, plan));
        const Forecaster forecaster = make_forecaster(name, options, false, pools.back());
        forecasters.push_back(options.live ? lc::run_live(forecaster, {.screen = is_screened(name, options)})
                                           : forecaster);
    }
    const auto expected_for = [&](const SeriesTask& task) {
        return file.future_of(task.named()).value_or(lc::Series<double>{});
    };
    for (std::size_t i = 0; reconciled && i < forecasters.size(); ++i) {
        reconciled->add_model("backtesting", [&](SeriesTask& task) {
            const lc::Series<double>& series = task.named().series;
            BaseForecasts base{lc::backtest(forecasters[i], series, expected_for(task), plan, task.execution())};
            if (options.reconcile == Reconcile::top_down) base.evidence = series;
            if (options.reconcile == Reconcile::mint)
                base.evidence =
                    past_errors(point_forecaster(options.models[i], options, pools[i]), series, expected_for(task),
                                plan, base.result.trials.front().origin, base.result, task.execution());
            return base;
        });
    }
    const auto backtest_one = [&](SeriesTask& task) {
        const NamedSeries& named = task.named();
        const auto progress = [&](std::size_t done) {
            return static_cast<double>(done) / static_cast<double>(forecasters.size());
        };
        ScoreRows scores{options, named};
        std::vector<lc::Outcome<Result>> results;
        for (std::size_t i = 0; i < forecasters.size(); ++i) {
            task.attempt(options.models[i], [&] {
                const Result result = reconciled ? reconciled->result(task, i)
                                                 : lc::backtest(forecasters[i], named.series, expected_for(task), plan,
                                                                task.execution().stage(progress(i), progress(i + 1)));
                if (const auto note = file.note_on_unused_future(named)) task.note(*note);
                add_notes(task, result);
                task.print([&table, rows = scores.of(i, result)] {
                    for (const ScoreRow& row : rows) table.add(row.titles, row.cells);
                });
                forecasts.write(task, options.models[i], result);
                if (report.covers(named)) results.emplace_back(options.models[i], result);
            });
        }
        if (!results.empty())
            report.add(task, [&](lc::Report& page) { lc::add_backtests(page, named.series, results); });
    };
    return report.finish(for_each_series(file, options, "backtesting", backtest_one));
}

}  // namespace cli
