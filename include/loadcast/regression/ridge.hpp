#pragma once

/// @file
/// Ridge regression: linear regression with a penalty on the size of the coefficients.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/regression/detail/ridge_solver.hpp>
#include <loadcast/regression/linear_regressor.hpp>

namespace loadcast {

/// A learner for ridge regression (Hoerl and Kennard, 1970), which stays stable when inputs are many or strongly
/// correlated.
///
///     minimise  sum of w (y - b0 - b1 x1 - ... - bp xp)^2 + penalty * (b1^2 + ... + bp^2)
///
/// Here the sum runs over the rows, y is a row's target, x1 to xp are its inputs, and w is its weight, with the weights
/// scaled to a mean of 1. The intercept b0 is not penalised.
///
/// If no penalty is given, it is chosen by generalised cross-validation (Golub, Heath and Wahba, 1979), with the factor
/// 1.4 of Kim and Gu (2004) against overfitting:
///
///     minimise  RSS / (n - 1 - 1.4 df)^2,    df = sum of d / (d + penalty)
///
/// Here RSS is the weighted residual sum of squares, n is the number of rows, and d runs over the eigenvalues of the
/// inputs' weighted cross-product matrix.
///
/// Constant inputs are dropped and named in the notes. If there are more rows than inputs, so is an input that is a
/// linear combination of earlier ones. The summary has the coefficients and the figures `observations` and `penalty`.
/// For standard errors and prediction intervals, use `LeastSquares`.
struct Ridge {
    /// The penalty, which must be finite and not negative. If it is not set, generalised cross-validation chooses it.
    std::optional<double> penalty{};
    /// Whether the inputs are scaled to unit variance before the penalty is applied, so that their units do not matter.
    /// The fitted coefficients are in the original units either way.
    bool standardise = true;

    /// Fits the regression to a table. The time grows with the rows times the square of the inputs, plus the cube of
    /// the inputs.
    /// @throws Error with `ErrorCode::invalid_argument` if the penalty is negative or not finite, or if the table has
    /// several outputs; and with `ErrorCode::short_history` if it has fewer than two rows.
    template <class T>
    [[nodiscard]] LinearRegressor fit(const Table<T>& table) const;
};

template <class T>
LinearRegressor Ridge::fit(const Table<T>& table) const {
    using namespace detail;
    require(penalty.value_or(0) >= 0 && std::isfinite(penalty.value_or(0)),
            "Ridge::penalty must be finite and not negative, but is ", penalty.value_or(0),
            "; leave it unset to have it chosen by cross-validation");
    require(table.outputs() == 1, "ridge regression needs a table with one output, but this one has ", table.outputs(),
            "; turn off multi_output, or use a Perceptron");
    require_rows(table, 2, "ridge regression");

    const ColumnScales x{table.inputs(), table.weights()};
    const ColumnScales y{table.targets(), table.weights()};
    const std::size_t width = table.width();
    std::vector<double> mean = x.mean;
    mean.push_back(y.mean[0]);
    std::vector<double> factor(width + 1, 1.0);
    for (std::size_t j = 0; j < width; ++j) factor[j] = x.deviation[j] == 0 ? 0 : standardise ? 1 / x.deviation[j] : 1;

    const SmallMatrix products = cross_products(table, mean, factor);
    const std::vector<std::size_t> kept = independent_inputs(products, width, table.rows());
    std::vector<double> xy(kept.size());
    for (std::size_t i = 0; i < kept.size(); ++i) xy[i] = products[width][kept[i]];
    double trace = 0;
    for (std::size_t j = 0; j < width; ++j) trace += products[j][j];

    // A Cholesky factorisation is quicker than the eigendecomposition, but needs a well-conditioned matrix. A penalty
    // above this share of the trace keeps the condition number below about 10^9; that bound is a judgement.
    constexpr double min_cholesky_penalty = 1e-9;
    double chosen = penalty.value_or(0);
    std::vector<double> solution = xy;
    const bool solved =
        chosen > min_cholesky_penalty * trace && solve_positive_definite(penalised(products, kept, chosen), solution);
    if (!solved && !kept.empty()) {
        const RidgePath path{penalised(products, kept, 0), xy, products[width][width], table.rows()};
        if (!penalty) chosen = path.best_penalty();
        solution = path.coefficients(chosen);
    }
    std::vector<double> coefficients(width);
    for (std::size_t i = 0; i < kept.size(); ++i) coefficients[kept[i]] = solution[i] * factor[kept[i]];
    Summary summary = linear_summary("ridge", table.names(), coefficients, kept, x.mean, y.mean[0]);
    summary.figures = {{"observations", static_cast<double>(table.rows())}, {"penalty", chosen}};
    return LinearRegressor{std::move(summary)};
}

#ifdef LOADCAST_COMPILED
extern template LinearRegressor Ridge::fit(const Table<double>&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
