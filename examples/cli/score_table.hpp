#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/evaluate/compare.hpp>

#include "../common/text_table.hpp"
#include "files.hpp"

namespace cli {

using Result = lc::BacktestResult<double>;

/// What `backtest` prints: a row for each series and model, or for each group of their targets.
class ScoreTable {
public:
    ScoreTable(const Options& options, bool names_series) : options_(&options), names_series_(names_series) {}

    /// The models of a series come in order.
    void add(const Named& named, std::size_t model, const Result& result) {
        if (model == 0) first_ = {&named, result};
        Row labels;
        if (names_series_) labels.emplace_back("series", named.name);
        labels.emplace_back("model", options_->models[model]);
        labels_ = labels.size() + (options_->by ? 1 : 0);
        if (!options_->by) return add_whole(std::move(labels), model > 0 && first_.first == &named, result);
        for (const auto& [group, scores] : lc::scores_by(result, named.series, *options_->by)) {
            Row row = labels;
            row.emplace_back(
                std::vector{"lead", "hour", "day_type", "month"}.at(static_cast<std::size_t>(*options_->by)), group);
            add_scores(row, scores);
            keep(row);
        }
    }

    void print(std::ostream& out) const { text::print_table(out, rows_, labels_); }

private:
    using Row = std::vector<std::pair<std::string, std::string>>;  // Titles and cells.

    void add_whole(Row row, bool has_rival, const Result& result) {
        add_scores(row, result.scores());
        if (options_->models.size() > 1) {
            const lc::Comparison test = has_rival ? lc::diebold_mariano(result, first_.second) : lc::Comparison{};
            row.insert(row.end(), {{"dm", text::fixed(test.statistic, 2)}, {"dm_p", text::fixed(test.p_value, 4)}});
        }
        const bool observed = std::ranges::any_of(result.observed_future, lc::is_weather);
        const bool expected = std::ranges::any_of(result.expected_future, lc::is_weather);
        row.insert(row.end(),
                   {{"fits", std::to_string(result.fits)},
                    {"weather", expected ? (observed ? "mixed" : "forecast") : (observed ? "observed" : "none")}});
        keep(row);
    }

    void add_scores(Row& row, const lc::Scores& scores) const {
        const auto add = [&](const char* title, double score) { row.emplace_back(title, text::rounded(score)); };
        add("mape", scores.mape);
        add("mae", scores.mae);
        add("rmse", scores.rmse);
        add("smape", scores.smape);
        add("bias", scores.bias);
        if (!options_->by) add("peak_mape", scores.daily_peak_error);
        row.emplace_back("willmott", text::rounded(scores.willmott_index, 4));
        if (!options_->quantiles.empty()) add("pinball", scores.pinball_loss);
        if (options_->quantiles.size() > 1) {
            add("crps", scores.crps);
            add("coverage", scores.coverage);
            add("interval", scores.interval_score);
        }
        row.emplace_back("points", std::to_string(scores.points));
    }

    void keep(const Row& row) {
        const bool is_first = rows_.empty();
        rows_.resize(rows_.size() + (is_first ? 2 : 1));
        for (const auto& [title, cell] : row) {
            if (is_first) rows_.front().push_back(title);
            rows_.back().push_back(cell);
        }
    }

    const Options* options_;
    bool names_series_;
    std::size_t labels_ = 0;
    std::pair<const Named*, Result> first_;  // The result of the first model, with which the others are compared.
    std::vector<std::vector<std::string>> rows_;
};

}  // namespace cli
