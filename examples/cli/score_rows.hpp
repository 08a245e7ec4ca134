#pragma once

/// @file
/// The table of scores that `backtest` prints.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/evaluate/compare.hpp>

#include "../common/text_table.hpp"
#include "files.hpp"

namespace cli {

using Result = lc::BacktestResult<double>;

/// One row of the table, with the title of each cell.
struct ScoreRow {
    text::Row titles;
    text::Row cells;

    void add(std::string title, std::string cell) {
        titles.push_back(std::move(title));
        cells.push_back(std::move(cell));
    }
};

/// Makes the rows for one series: one for each model or, with `--by`, one for each model and group.
class ScoreRows {
public:
    ScoreRows(const Options& options, const NamedSeries& named) : options_(&options), named_(&named) {}

    /// The rows of the model with that index in `--model`. Call it in that order, because the later models are compared
    /// with the first.
    std::vector<ScoreRow> of(std::size_t model, const Result& result) {
        ScoreRow labels;
        if (!named_->name.empty()) labels.add("series", named_->name);
        labels.add("model", options_->models[model]);
        if (!options_->by) return {overall_row(std::move(labels), model, result)};
        // The titles are in the order of the enumerators of lc::Breakdown.
        const std::string group_title =
            std::vector{"lead", "hour", "weekday", "day_type", "month"}.at(static_cast<std::size_t>(*options_->by));
        std::vector<ScoreRow> rows;
        for (const auto& [group, scores] : lc::scores_by(result, named_->series, *options_->by)) {
            ScoreRow& row = rows.emplace_back(labels);
            row.add(group_title, group);
            add_scores(row, scores);
        }
        return rows;
    }

private:
    /// The scores over all targets, with the Diebold-Mariano test against the first model.
    ScoreRow overall_row(ScoreRow row, std::size_t model, const Result& result) {
        add_scores(row, result.scores());
        if (options_->models.size() > 1) {
            const lc::TestResult test = first_ ? lc::diebold_mariano_test(result, *first_) : lc::TestResult{};
            row.add("dm", text::fixed(test.statistic, 2));
            row.add("dm_p", text::fixed(test.p_value, 4));
            if (model == 0) first_ = result;
        }
        row.add("fits", std::to_string(result.fits));
        row.add("weather", weather_source(result));
        return row;
    }

    /// Where the future weather that the model read came from.
    static std::string weather_source(const Result& result) {
        const bool observed = std::ranges::any_of(result.observed_future, lc::is_weather);
        const bool expected = std::ranges::any_of(result.expected_future, lc::is_weather);
        if (expected) return observed ? "mixed" : "forecast";
        return observed ? "observed" : "none";
    }

    void add_scores(ScoreRow& row, const lc::Scores& scores) const {
        const auto add = [&](const char* title, double score) { row.add(title, text::rounded(score)); };
        add("mape", scores.mape);
        add("mae", scores.mae);
        add("rmse", scores.rmse);
        add("smape", scores.smape);
        add("bias", scores.bias);
        if (!options_->by) add("peak_mape", scores.daily_peak_error);
        row.add("willmott", text::rounded(scores.willmott_index, 4));
        if (!options_->quantiles.empty()) add("pinball", scores.pinball_loss);
        if (options_->quantiles.size() > 1) {
            add("crps", scores.crps);
            add("coverage", scores.coverage);
            add("interval_score", scores.interval_score);
        }
        row.add("points", std::to_string(scores.points));
    }

    const Options* options_;
    const NamedSeries* named_;
    std::optional<Result> first_;  ///< The result of the first model, with which the others are compared.
};

}  // namespace cli
