#pragma once

/// @file
/// Feature selection: fits a learner on only the highest-ranked inputs of its table.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/evaluate/predict_rows.hpp>
#include <loadcast/features/ranking.hpp>
#include <loadcast/prepare/split_rows.hpp>
#include <loadcast/support/detail/owning_span.hpp>

namespace loadcast {

/// The settings of `top_inputs`.
///
/// The default counts and validation share are those of Khan (2018).
struct TopInputsOptions {
    /// How the inputs are ranked; see `rank_inputs`.
    RankOptions ranking{};
    /// The fewest inputs to try. A table that has fewer keeps all its inputs.
    std::size_t min_inputs = 3;
    /// The most inputs to try.
    std::size_t max_inputs = 14;
    /// The share of the rows, the latest, that forms the validation set on which the number of inputs is chosen.
    double validation = 0.15;
};

namespace detail {

/// A regressor that takes rows of the whole table, and passes the chosen columns on to the regressor inside.
template <Regressor R>
class TopInputsRegressor {
public:
    TopInputsRegressor(R regressor, std::vector<std::size_t> columns, std::size_t width, Summary summary)
        : regressor_(std::move(regressor)), columns_(std::move(columns)), width_(width), summary_(std::move(summary)) {}

    /// The indices of the chosen columns, best first, and the regressor that reads them.
    [[nodiscard]] std::span<const std::size_t> columns() const& noexcept { return columns_; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto columns() const&& {
        return detail::OwningSpan<std::size_t>{columns()};
    }
    [[nodiscard]] const R& regressor() const& noexcept { return regressor_; }
    [[nodiscard]] R regressor() const&& { return regressor(); }
    [[nodiscard]] const Summary& summary() const& noexcept { return summary_; }
    [[nodiscard]] Summary summary() const&& { return summary(); }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept {
        return {width_, table_shape_of(regressor_).second};
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        return Workspace::size_for<double>(rows * columns_.size()) + regressor_.workspace_size(rows);
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto own = chosen(inputs, workspace);
        regressor_.predict(own, outputs, workspace);
    }

    void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                        Workspace workspace) const noexcept
        requires HasMargins<R>
    {
        const auto own = chosen(inputs, workspace);
        regressor_.predict_margin(own, level, outputs, workspace);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit TopInputsRegressor(Blank /*tag*/) : regressor_(blank<R>()) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "top inputs";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(columns_, width_, summary_);
        io.require(width_ == io.inputs() && !columns_.empty() && std::ranges::max(columns_) < width_);
        io.regressor(regressor_, columns_.size(), io.outputs());
    }

private:
    /// Copies the chosen columns of some rows into the workspace.
    std::span<const double> chosen(std::span<const double> inputs, Workspace& workspace) const noexcept {
        const auto own = workspace.take<double>(inputs.size() / width_ * columns_.size());
        for (std::size_t i = 0; i < own.size(); ++i) {
            const std::size_t row = i / columns_.size();
            own[i] = inputs[row * width_ + columns_[i % columns_.size()]];
        }
        return own;
    }

    R regressor_;
    std::vector<std::size_t> columns_;
    std::size_t width_ = 0;  ///< The number of inputs in the whole table.
    Summary summary_;
};

/// The learner that `top_inputs` returns.
template <Learner L>
struct TopInputs {
    L learner;
    TopInputsOptions options;

    [[nodiscard]] TopInputsRegressor<RegressorOf<L>> fit(const Table<double>& table,
                                                         const Execution& execution = {}) const {
        require(options.min_inputs >= 1 && options.min_inputs <= options.max_inputs,
                "min_inputs of top_inputs must be from 1 to max_inputs, which is ", options.max_inputs, ", but is ",
                options.min_inputs);
        require(options.validation > 0, "the validation share of top_inputs must be above 0, but is ",
                options.validation, "; the default is 0.15");
        // These are rough shares of the time, used only to report progress.
        constexpr double ranking_done = 0.1;
        constexpr double search_done = 0.9;
        const RowSplit<double> rows = split_rows(table, {.validation = options.validation});
        const std::vector<RankedInput> ranked =
            rank_inputs(rows.training, options.ranking, execution.stage(0, ranking_done));
        std::vector<std::size_t> columns(std::min(options.max_inputs, table.width()));
        for (std::size_t i = 0; i < columns.size(); ++i) columns[i] = ranked[i].column;

        const std::size_t least = std::min(options.min_inputs, columns.size());
        const std::size_t count = columns.size() - least + 1;
        std::vector<Candidate> tried = map_tasks(
            count, count, execution.stage(ranking_done, search_done), [&](std::size_t index, const Execution& own) {
                const auto top = std::span{columns}.first(least + index);
                const auto regressor = loadcast::fit(learner, rows.training.select_inputs(top), own);
                return Candidate{text("top ", top.size()), rmse_on(regressor, rows.validation.select_inputs(top))};
            });
        const auto best = std::ranges::min_element(tried, {}, &Candidate::score);
        columns.resize(least + to_size(best - tried.begin()));

        const Table<double> chosen = table.select_inputs(columns);
        auto regressor = loadcast::fit(learner, chosen, execution.stage(search_done, 1));
        Summary summary = summary_of(regressor);
        summary.model += " on " + join(chosen.names());
        summary.candidates = std::move(tried);
        return {std::move(regressor), std::move(columns), table.width(), std::move(summary)};
    }
};

}  // namespace detail

/// Returns a learner that fits `learner` on the n best inputs of its table, and chooses n itself.
///
/// The method follows Khan (2018). It ranks the inputs on the earlier rows, and fits a candidate there for each n from
/// `min_inputs` to `max_inputs`. The n with the least RMSE on the later rows wins, and the learner is then fitted on
/// all rows with those inputs. So the cost is one fit for each n, and one more.
///
/// The fitted regressor offers the chosen `columns()`, best first, and the `regressor()` that reads them. The summary's
/// `candidates` have the validation RMSE of each n. The learner's `fit` throws `Error` with
/// `ErrorCode::invalid_argument` if an option is out of range, and with `ErrorCode::short_history` if the table has too
/// few rows to split.
template <Learner L>
[[nodiscard]] auto top_inputs(L learner, const TopInputsOptions& options = {}) {
    return detail::TopInputs<L>{std::move(learner), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
