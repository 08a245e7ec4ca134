#pragma once

/// @file
/// `stacked`: trains a second learner on the residuals of a first, such as boosted trees on those of a regression.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/evaluate/predict_rows.hpp>

namespace loadcast {
namespace detail {

/// The sum of two regressors. The second also reads the prediction of the first, as its last input.
template <Regressor First, Regressor Second>
class StackedRegressor {
public:
    StackedRegressor(First first, Second second, std::size_t width)
        : first_(std::move(first)), second_(std::move(second)), width_(width) {}

    /// The summary of the first regressor, with the name, the notes and the curves of the second added.
    [[nodiscard]] Summary summary() const {
        Summary both = summary_of(first_);
        const Summary second = summary_of(second_);
        both.model = text(both.model, ", then ", second.model);
        for (const std::string& note : second.notes) both.notes.push_back(note);
        for (const TrainingCurve& curve : second.curves) both.curves.push_back(curve);
        return both;
    }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept { return {width_, 1}; }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        return Workspace::size_for<double>(rows * (width_ + 1)) +
               std::max(first_.workspace_size(rows), second_.workspace_size(rows));
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto wider = workspace.take<double>(outputs.size() * (width_ + 1));
        first_.predict(inputs, outputs, workspace);
        for (std::size_t row = 0; row < outputs.size(); ++row)
            *std::copy_n(&inputs[row * width_], width_, &wider[row * (width_ + 1)]) = outputs[row];
        second_.predict(wider, outputs, workspace);
        for (std::size_t row = 0; row < outputs.size(); ++row) outputs[row] += wider[row * (width_ + 1) + width_];
    }

    /// Makes an empty object for `load_model` to fill.
    explicit StackedRegressor(Blank /*tag*/) : first_(blank<First>()), second_(blank<Second>()) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "stacked";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io.require(io.outputs() == 1);
        if (io.loading()) width_ = io.inputs();
        io.regressor(first_, width_, 1);
        io.regressor(second_, width_ + 1, 1);
    }

private:
    First first_;
    Second second_;
    std::size_t width_ = 0;
};

/// The table for the second stage: the inputs with the first stage's predictions, and the residuals as targets.
inline Table<double> residual_table(const Table<double>& table, std::span<const double> predictions) {
    std::vector<std::string> names = table.names();
    names.emplace_back("first stage");
    Table<double> result{std::move(names)};
    result.reserve(table.rows());
    std::vector<double> inputs(result.width());
    for (std::size_t row = 0; row < table.rows(); ++row) {
        *std::copy_n(table.inputs(row).data(), table.width(), inputs.data()) = predictions[row];
        result.add(inputs, table.targets()[row] - predictions[row], table.weights()[row]);
    }
    return result;
}

/// The learner that `stacked` returns.
template <Learner First, Learner Second>
struct Stacked {
    First first;
    Second second;

    [[nodiscard]] StackedRegressor<RegressorOf<First>, RegressorOf<Second>> fit(const Table<double>& table,
                                                                                const Execution& execution = {}) const {
        require(table.outputs() == 1, "a stacked learner fits one target, but the table has ", table.outputs(),
                "; turn off TableOptions::multi_output");
        require_rows(table, 1, "a stacked learner");
        auto base = loadcast::fit(first, table, execution.stage(0, 0.5));
        auto rest = loadcast::fit(second, residual_table(table, predict_rows(base, table)), execution.stage(0.5, 1));
        return {std::move(base), std::move(rest), table.width()};
    }
};

}  // namespace detail

/// Returns a learner that fits `first`, and then fits `second` to the residuals. It predicts the sum of the two.
///
///     stacked(split(Ridge{}, "slot"), BoostedTrees{})
///
/// Here the regression follows trends and extrapolates, which trees cannot, and the trees learn what is not linear.
/// `second` gets all inputs and row weights of the table, and one more input named `first stage`, which is the
/// prediction of `first`. The residuals are those of the training rows, so `first` should be a learner that does not
/// overfit. The result has no quantiles of its own; `conformal` adds them.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if the table has more than one target, and with
/// `ErrorCode::bad_data` if it has a missing input.
template <Learner First, Learner Second>
[[nodiscard]] auto stacked(First first, Second second) {
    return detail::Stacked<First, Second>{std::move(first), std::move(second)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
