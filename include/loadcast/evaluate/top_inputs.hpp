#pragma once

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
struct TopInputsOptions {
    RankOptions ranking{};
    std::size_t min_inputs = 3;  ///< The range of n to try; a narrower table has all its inputs tried.
    std::size_t max_inputs = 14;
    double validation = 0.15;  ///< The share of the rows, the latest, that chooses n.
};

namespace detail {

template <Regressor R>
class TopInputsRegressor {
public:
    TopInputsRegressor(R regressor, std::vector<std::size_t> columns, std::size_t width, Summary summary)
        : regressor_(std::move(regressor)), columns_(std::move(columns)), width_(width), summary_(std::move(summary)) {}

    /// The chosen columns of the table, best first, and the regressor that reads them.
    [[nodiscard]] std::span<const std::size_t> columns() const& noexcept { return columns_; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto columns() const&& {
        return detail::OwningSpan<std::size_t>{columns()};
    }
    [[nodiscard]] const R& regressor() const& noexcept { return regressor_; }
    [[nodiscard]] R regressor() const&& { return regressor(); }
    [[nodiscard]] const Summary& summary() const& noexcept { return summary_; }
    [[nodiscard]] Summary summary() const&& { return summary(); }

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

    explicit TopInputsRegressor(Blank /*tag*/) : regressor_(blank<R>()) {}
    static constexpr std::string_view saved_as = "top inputs";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(columns_, width_, summary_);
        io.require(width_ == io.inputs() && !columns_.empty() && std::ranges::max(columns_) < width_);
        io.regressor(regressor_, columns_.size(), io.outputs());
    }

private:
    std::span<const double> chosen(std::span<const double> inputs, Workspace& workspace) const noexcept {
        const auto own = workspace.take<double>(inputs.size() / width_ * columns_.size());
        for (std::size_t i = 0; i < own.size(); ++i)
            own[i] = inputs[i / columns_.size() * width_ + columns_[i % columns_.size()]];
        return own;
    }

    R regressor_;
    std::vector<std::size_t> columns_;
    std::size_t width_ = 0;
    Summary summary_;
};

template <Learner L>
struct TopInputs {
    L learner;
    TopInputsOptions options;

    [[nodiscard]] TopInputsRegressor<RegressorOf<L>> fit(const Table<double>& table,
                                                         const Execution& execution = {}) const {
        require(options.min_inputs >= 1 && options.min_inputs <= options.max_inputs,
                "top_inputs needs 1 <= min_inputs <= max_inputs, but has ", options.min_inputs, " and ",
                options.max_inputs);
        require(options.validation > 0, "top_inputs needs a positive validation share");
        const RowSplit<double> rows = split_rows(table, {.validation = options.validation});
        const std::vector<RankedInput> ranked = rank_inputs(rows.training, options.ranking, execution.stage(0, 0.1));
        std::vector<std::size_t> columns(std::min(options.max_inputs, table.width()));
        for (std::size_t i = 0; i < columns.size(); ++i) columns[i] = ranked[i].column;

        const std::size_t least = std::min(options.min_inputs, columns.size());
        const std::size_t count = columns.size() - least + 1;
        std::vector<Candidate> tried =
            map_tasks(count, count, execution.stage(0.1, 0.9), [&](std::size_t index, const Execution& own) {
                const auto top = std::span{columns}.first(least + index);
                const auto regressor = loadcast::fit(learner, rows.training.select_inputs(top), own);
                return Candidate{text("top ", top.size()), rmse_on(regressor, rows.validation.select_inputs(top))};
            });
        columns.resize(least + to_size(std::ranges::min_element(tried, {}, &Candidate::score) - tried.begin()));

        const Table<double> chosen = table.select_inputs(columns);
        auto regressor = loadcast::fit(learner, chosen, execution.stage(0.9, 1));
        Summary summary = summary_of(regressor);
        summary.model += " on " + join(chosen.names());
        summary.candidates = std::move(tried);
        return {std::move(regressor), std::move(columns), table.width(), std::move(summary)};
    }
};

}  // namespace detail

/// A learner on the n best inputs of its table. The earlier rows rank the inputs and train a candidate for each n; the
/// RMSE on the later rows chooses n, and is the candidates' score in the summary. The winner then learns from all rows.
template <Learner L>
[[nodiscard]] auto top_inputs(L learner, const TopInputsOptions& options = {}) {
    return detail::TopInputs<L>{std::move(learner), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
