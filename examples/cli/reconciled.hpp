#pragma once

/// @file
/// `--hierarchy` and `--reconcile`: forecasts every series first, and then makes the forecasts add up.

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/evaluate/backtest.hpp>

#include "each_series.hpp"
#include "hierarchy_series.hpp"

namespace cli {

/// What one model gives for one series before reconciliation.
struct BaseForecasts {
    /// The forecasts. The command `forecast` has a single trial.
    lc::BacktestResult<double> result{};
    /// What the method learns from: the load for top-down, and the errors of past forecasts for MinT. It may go on past
    /// the origins, since only what lies before each is read.
    lc::Series<double> evidence{};
};

/// The forecaster of that name without the cost of quantiles, for `past_errors`.
Forecaster point_forecaster(const std::string& name, Options options, const std::optional<Forecaster>& pool);

/// The errors of `forecaster` on the last weeks before slot `origin` of `series`, followed by those of `later`, which
/// is a backtest of the same series from that origin on. `expected` and `plan` are as for `lc::backtest`, except that
/// the days and the levels of the plan are not used.
lc::Series<double> past_errors(const Forecaster& forecaster, const lc::Series<double>& series,
                               const lc::Series<double>& expected, lc::BacktestOptions plan, lc::Slot origin,
                               const lc::BacktestResult<double>& later, const lc::Execution& execution);

/// The reconciled forecasts of all series of a file, for one model or several.
class Reconciled {
public:
    using Work = std::function<BaseForecasts(SeriesTask&)>;

    /// Reads the hierarchy and the whole load file. `for_each_series` then visits the nodes, sums first, and after them
    /// the series that are no node.
    Reconciled(LoadFile& file, const Options& options);

    /// The end of the latest reading of any node, from which all of them can be forecast.
    [[nodiscard]] std::optional<lc::Instant> latest_end() const;

    /// Adds a model. It runs `work` on the series, on up to `--threads` threads, and reconciles the results. Of what
    /// `work` queues in its task, only the notes are kept.
    void add_model(const std::string& activity, const Work& work);

    /// The reconciled forecasts of the task's series, by the model with that index. It queues their notes in the task,
    /// and throws the error if there are none.
    const lc::BacktestResult<double>& result(SeriesTask& task, std::size_t model = 0) const;

    /// One model's work on one series.
    struct Node {
        BaseForecasts base{};
        std::vector<lc::Notice> notes{};
        std::optional<lc::Error> error{};
    };

private:
    const LoadFile* file_;
    const Options* options_;
    lc::Hierarchy hierarchy_;
    std::vector<NodeSeries> series_;
    std::map<std::string, std::size_t> places_;  ///< The index of each name in `series_`.
    std::vector<std::vector<Node>> models_;      ///< For each model, an entry for each of `series_`.
};

}  // namespace cli
