#pragma once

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

/// Linear regression that minimises Σ weight · error² + penalty · Σ coefficient², with the weights scaled to a mean
/// of 1 and a free intercept. Constant and collinear inputs are dropped, and named in the notes.
struct Ridge {
    std::optional<double> penalty{};  ///< Chosen by generalised cross-validation if not given.
    bool standardise = true;          ///< Whether the penalty falls on inputs scaled to unit variance.

    template <class T>
    [[nodiscard]] LinearRegressor fit(const Table<T>& table) const;
};

template <class T>
LinearRegressor Ridge::fit(const Table<T>& table) const {
    using namespace detail;
    require(penalty.value_or(0) >= 0 && std::isfinite(penalty.value_or(0)),
            "the ridge penalty must be finite and not negative");
    require(table.outputs() == 1, "ridge fits one target, but the table has ", table.outputs());
    require_rows(table, 2, "ridge");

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

    // Cholesky's factorisation is the quicker way, and is safe if the penalty is large enough.
    double chosen = penalty.value_or(0);
    std::vector<double> solution = xy;
    const bool solved = chosen > 1e-9 * trace && solve_positive_definite(penalised(products, kept, chosen), solution);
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
