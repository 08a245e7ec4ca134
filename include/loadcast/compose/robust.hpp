#pragma once

/// @file
/// `robust`: makes a least-squares learner resist outliers, by iteratively reweighted least squares.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/evaluate/predict_rows.hpp>

namespace loadcast {
namespace detail {

/// The learner that `robust` returns.
template <Learner L>
struct Robust {
    L learner;
    std::size_t rounds;

    [[nodiscard]] RegressorOf<L> fit(const Table<double>& table, const Execution& execution = {}) const {
        require(table.outputs() == 1, "a robust learner fits one target, but the table has ", table.outputs(),
                "; turn off TableOptions::multi_output, or use the learner without robust");
        const auto fit_round = [&](const Table<double>& rows, std::size_t round) {
            const double share = 1 / static_cast<double>(rounds + 1);
            const double from = share * static_cast<double>(round);
            return loadcast::fit(learner, rows, execution.stage(from, from + share));
        };
        auto regressor = fit_round(table, 0);
        for (std::size_t round = 1; round <= rounds; ++round)
            regressor = fit_round(reweighted(table, regressor), round);
        return regressor;
    }

private:
    /// Huber's threshold, in median absolute residuals. For normal errors it is about one standard deviation. The value
    /// is a judgement: a lower one resists outliers more, and uses ordinary rows less efficiently.
    static constexpr double threshold_in_medians = 1.5;
    /// The least that a row's weight is multiplied by, because a table takes only positive weights.
    static constexpr double min_factor = 1e-6;

    /// A copy of the table in which rows with a large residual under this regressor have less weight.
    static Table<double> reweighted(const Table<double>& table, const RegressorOf<L>& regressor) {
        std::vector<double> residuals = predict_rows(regressor, table);
        for (std::size_t row = 0; row < residuals.size(); ++row)
            residuals[row] = std::abs(residuals[row] - table.targets()[row]);
        std::vector<double> sorted = residuals;
        const auto middle = sorted.begin() + std::ssize(sorted) / 2;
        std::ranges::nth_element(sorted, middle);
        const double threshold = threshold_in_medians * *middle;

        Table<double> result{table.names()};
        result.reserve(table.rows());
        for (std::size_t row = 0; row < residuals.size(); ++row) {
            const bool is_outlier = threshold > 0 && residuals[row] > threshold;
            const double factor = is_outlier ? std::max(threshold / residuals[row], min_factor) : 1;
            result.add(table.inputs(row), table.targets(row), factor * table.weights()[row]);
        }
        return result;
    }
};

}  // namespace detail

/// Returns a learner that keeps outages and other outliers from pulling a least-squares learner.
///
/// After a first fit, the learner is fitted `rounds` more times. Each time, a row's original weight is multiplied by
/// the factor of Huber (1964):
///
///     factor = min(1, c / |r|),   c = 1.5 * median(|r|)
///
/// where r is the row's residual in the fit before. So the cost is that of `rounds + 1` fits. The learner's own
/// prediction intervals come out too narrow after this; use those of `conformal`.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if the table has more than one target.
template <Learner L>
[[nodiscard]] auto robust(L learner, std::size_t rounds = 1) {
    return detail::Robust<L>{std::move(learner), rounds};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
