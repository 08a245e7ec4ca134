#pragma once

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

template <Learner L>
struct Robust {
    L learner;
    std::size_t rounds;

    [[nodiscard]] RegressorOf<L> fit(const Table<double>& table, const Execution& execution = {}) const {
        require(table.outputs() == 1, "a robust learner fits one target, but the table has ", table.outputs());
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
    static Table<double> reweighted(const Table<double>& table, const RegressorOf<L>& regressor) {
        std::vector<double> errors = predict_rows(regressor, table);
        for (std::size_t row = 0; row < errors.size(); ++row)
            errors[row] = std::abs(errors[row] - table.targets()[row]);
        std::vector<double> sorted = errors;
        const auto middle = sorted.begin() + std::ssize(sorted) / 2;
        std::ranges::nth_element(sorted, middle);
        const double limit = 1.5 * *middle;

        Table<double> result{table.names()};
        result.reserve(table.rows());
        for (std::size_t row = 0; row < errors.size(); ++row) {
            const double share = limit > 0 && errors[row] > limit ? std::max(limit / errors[row], 1e-6) : 1;
            result.add(table.inputs(row), table.targets(row), share * table.weights()[row]);
        }
        return result;
    }
};

}  // namespace detail

/// Keeps outages and other outliers from pulling a least-squares learner. It is fitted `rounds` more times, each with
/// Huber's weights: a row whose error exceeds one and a half times the median error counts that much less.
/// A learner's own intervals then come out too narrow; take those of `conformal`.
template <Learner L>
[[nodiscard]] auto robust(L learner, std::size_t rounds = 1) {
    return detail::Robust<L>{std::move(learner), rounds};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
