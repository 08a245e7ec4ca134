#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include <Eigen/Eigenvalues>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/regression/linear_regressor.hpp>

namespace loadcast {
namespace detail {

/// The weighted cross products of a table's centred and scaled columns: the inputs, and then the target.
template <class T>
Matrix<double> cross_products(const Table<T>& table, const Vector<double>& mean, const Vector<double>& factor) {
    constexpr std::size_t block_rows = 256;
    const double unit_weight = as_vector(table.weights().data(), table.rows()).template cast<double>().mean();
    Matrix<double> products = Matrix<double>::Zero(mean.size(), mean.size());
    Matrix<double> block(mean.size(), block_rows);
    for (std::size_t first = 0; first < table.rows(); first += block_rows) {
        const std::size_t count = std::min(block_rows, table.rows() - first);
        for (std::size_t row = first; row < first + count; ++row) {
            auto column = block.col(to_index(row - first));
            column << as_vector(table.inputs(row).data(), table.width()).template cast<double>(), table.targets()[row];
            column = (column - mean).cwiseProduct(factor) * std::sqrt(table.weights()[row] / unit_weight);
        }
        products.selfadjointView<Eigen::Lower>().rankUpdate(block.leftCols(to_index(count)));
    }
    return products.selfadjointView<Eigen::Lower>();
}

/// The inputs that are neither constant nor, to rounding, a combination of earlier ones: those with a pivot left in a
/// Cholesky factorisation taken in order. With few rows such a combination is chance, so only constants go.
template <class Products>
std::vector<Eigen::Index> independent_inputs(Products rest, std::size_t rows) {
    const Eigen::Index width = rest.rows();
    const Vector<double> whole = rest.diagonal();
    std::vector<Eigen::Index> kept;
    for (Eigen::Index j = 0; j < width; ++j) {
        if (rest(j, j) <= 1e-11 * whole[j]) continue;
        kept.push_back(j);
        const Vector<double> below = rest.col(j).tail(width - j - 1) / std::sqrt(rest(j, j));
        if (to_index(rows) > width)
            rest.bottomRightCorner(below.size(), below.size()).noalias() -= below * below.transpose();
    }
    return kept;
}

/// The coefficients of the kept inputs by Cholesky's factorisation, if the penalty is large enough to make that safe.
template <class Products>
std::optional<Vector<double>> penalised_solution(const Products& products, const std::vector<Eigen::Index>& kept,
                                                 double penalty) {
    const Eigen::Index target = products.rows() - 1;
    if (penalty <= 1e-9 * products.diagonal().head(target).sum()) return {};
    SmallMatrix xx{kept.size(), kept.size()};
    for (std::size_t i = 0; i < kept.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) xx[i][j] = products(kept[j], kept[i]) + (i == j ? penalty : 0);
    }
    Vector<double> solution = products(kept, target);
    if (!solve_positive_definite(std::move(xx), {solution.data(), kept.size()})) return {};
    return solution;
}

/// Ridge regression in the eigenvectors of XᵀX, where any penalty costs one division for each input.
template <class Products>
class RidgePath {
public:
    RidgePath(const Products& xx, const Vector<double>& xy, double yy, std::size_t rows)
        : solver_(xx),
          values_(solver_.eigenvalues().cwiseMax(0)),
          along_(solver_.eigenvectors().transpose() * xy),
          yy_(yy),
          rows_(static_cast<double>(rows)) {}

    [[nodiscard]] Vector<double> coefficients(double penalty) const {
        const auto shrunk = values_ + penalty;
        return solver_.eigenvectors() * (shrunk > 1e-13 * values_.maxCoeff()).select(along_ / shrunk, 0).matrix();
    }

    /// The penalty with the least generalised cross-validation error (Golub, Heath and Wahba, 1979).
    [[nodiscard]] double best_penalty() const {
        double best = 0;
        double least = std::numeric_limits<double>::infinity();
        for (int quarter_decade = 16; quarter_decade >= -48; --quarter_decade) {
            const double penalty = values_.mean() * std::pow(10.0, quarter_decade / 4.0);
            const Array<double> shrunk = values_ + penalty;
            const double squares = yy_ - (along_.square() * (shrunk + penalty) / shrunk.square()).sum();
            // Counting each degree of freedom 1.4 times cures the criterion's habit of overfitting (Kim and Gu, 2004).
            const double freedom = rows_ - 1 - 1.4 * (values_ / shrunk).sum();
            if (freedom <= 0) break;
            const double error = std::max(squares, 0.0) / (freedom * freedom);
            if (error <= least) std::tie(least, best) = std::pair{error, penalty};
        }
        return best;
    }

private:
    Eigen::SelfAdjointEigenSolver<Products> solver_;
    Array<double> values_;
    Array<double> along_;
    double yy_;
    double rows_;
};

}  // namespace detail

/// Linear regression that minimises Σ weight · error² + penalty · Σ coefficient², with the weights scaled to a mean
/// of 1 and a free intercept. Constant and collinear inputs are dropped, and named in the notes.
struct Ridge {
    std::optional<double> penalty{};  ///< Chosen by generalised cross-validation if not given.
    bool standardise = true;          ///< Whether the penalty falls on inputs scaled to unit variance.

    template <class T>
    [[nodiscard]] LinearRegressor fit(const Table<T>& table) const {
        using namespace detail;
        require(penalty.value_or(0) >= 0 && std::isfinite(penalty.value_or(0)),
                "the ridge penalty must be finite and not negative");
        require(table.outputs() == 1, "ridge fits one target, but the table has ", table.outputs());
        require_rows(table, 2, "ridge");

        const ColumnScales x{table.inputs(), table.weights()};
        const ColumnScales y{table.targets(), table.weights()};
        const Eigen::Index width = to_index(table.width());
        Vector<double> mean(width + 1);
        Vector<double> factor = Vector<double>::Ones(width + 1);
        mean << as_vector(x.mean), y.mean[0];
        if (standardise) factor.head(width) = as_array(x.deviation).inverse();
        factor.head(width) = (as_array(x.deviation) > 0).select(factor.head(width), 0);

        const auto products = cross_products(table, mean, factor);
        using Products = std::remove_const_t<decltype(products)>;
        const auto kept = independent_inputs<Products>(products.topLeftCorner(width, width), table.rows());
        std::vector<double> coefficients(table.width());
        double chosen = penalty.value_or(0);
        const auto to_inputs = [&](const Vector<double>& scaled) {
            as_vector(coefficients)(kept) = scaled.cwiseProduct(factor(kept));
        };
        if (const auto solved = penalised_solution<Products>(products, kept, chosen)) {
            to_inputs(*solved);
        } else if (!kept.empty()) {
            const RidgePath<Products> path{products(kept, kept), products(kept, width), products(width, width),
                                           table.rows()};
            if (!penalty) chosen = path.best_penalty();
            to_inputs(path.coefficients(chosen));
        }
        Summary summary =
            linear_summary("ridge", table.names(), coefficients, to_vector<std::size_t>(kept), x.mean, y.mean[0]);
        summary.figures = {{"observations", static_cast<double>(table.rows())}, {"penalty", chosen}};
        return LinearRegressor{std::move(summary)};
    }
};

}  // namespace loadcast
