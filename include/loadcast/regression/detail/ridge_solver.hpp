#pragma once

/// @file
/// The linear algebra of `Ridge`: the normal equations, the removal of collinear inputs, and the choice of the penalty.
///
///     (X'X + penalty * I) b = X'y
///
/// Here X holds the inputs and y the target. Both are centred, and each row is multiplied by the square root of its
/// weight. b holds the coefficients. regression/ridge.hpp gives the sources.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/cross_products.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/numeric/detail/symmetric_eigen.hpp>

namespace loadcast::detail {

/// The weighted cross products of a table's columns, which give X'X, X'y and y'y in one matrix.
///
/// The inputs come first and the target last. Each column has its `mean` subtracted, and is then multiplied by its
/// `factor`. Only the lower triangle is filled in.
template <class T>
SmallMatrix cross_products(const Table<T>& table, std::span<const double> mean, std::span<const double> factor) {
    constexpr std::size_t block_rows = 64;  // Rows are scaled and summed in blocks, so the table is never copied whole.
    const std::size_t width = table.width();
    const std::size_t stride = padded<double>(width + 1);
    double total_weight = 0;
    for (const T weight : table.weights()) total_weight += weight;
    const double mean_weight = total_weight / static_cast<double>(table.rows());

    SmallMatrix products{stride, stride};
    SmallMatrix block{block_rows, stride};
    for (std::size_t first = 0; first < table.rows(); first += block_rows) {
        const std::size_t count = std::min(block_rows, table.rows() - first);
        for (std::size_t i = 0; i < count; ++i) {
            double* const row = block[i].data();
            std::copy_n(table.inputs(first + i).data(), width, row);
            row[width] = table.targets()[first + i];
            const double root = std::sqrt(table.weights()[first + i] / mean_weight);
            const auto scaled = [root](auto x, auto centre, auto times) { return (x - centre) * times * root; };
            map_elements(width + 1, row, scaled, row, mean.data(), factor.data());
        }
        add_cross_products({block.all().data(), stride}, count, width + 1, {products.all().data(), stride});
    }
    return products;
}

/// The indices of the inputs that are neither constant nor, up to rounding, a linear combination of earlier ones.
///
/// It runs a Cholesky factorisation in column order. The pivot of a column is the part of its sum of squares that the
/// earlier columns do not explain. With no more rows than inputs, columns are collinear by chance, so only constant
/// ones are dropped.
inline std::vector<std::size_t> independent_inputs(const SmallMatrix& products, std::size_t width, std::size_t rows) {
    // An input is dropped if no more than this share of its sum of squares is unexplained. The value is a judgement: it
    // lies well above the rounding of the cross products, and well below what a real input leaves.
    constexpr double collinear_share = 1e-11;
    SmallMatrix factor{width, width};  // A row for each input that is kept.
    std::vector<std::size_t> kept;
    for (std::size_t j = 0; j < width; ++j) {
        const std::size_t earlier = rows > width ? kept.size() : 0;
        const std::span<double> row = factor[earlier];
        for (std::size_t k = 0; k < earlier; ++k)
            row[k] = (products[j][kept[k]] - dot(row.first(k), factor[k])) / factor[k][k];
        const double pivot = products[j][j] - dot(row.first(earlier), row);
        if (pivot <= collinear_share * products[j][j]) continue;
        row[earlier] = std::sqrt(pivot);
        kept.push_back(j);
    }
    return kept;
}

/// The full symmetric matrix X'X + penalty * I over the inputs that are kept.
inline SmallMatrix penalised(const SmallMatrix& products, std::span<const std::size_t> kept, double penalty) {
    SmallMatrix xx{kept.size(), kept.size()};
    for (std::size_t i = 0; i < kept.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) xx[j][i] = xx[i][j] = products[kept[i]][kept[j]];
        xx[i][i] += penalty;
    }
    return xx;
}

/// Solves ridge regression for any penalty from one eigendecomposition of X'X.
///
///     b = sum of v c / (d + penalty)
///
/// Here the sum runs over the eigenvalues d and their eigenvectors v, and c = v'X'y.
class RidgePath {
public:
    RidgePath(SmallMatrix xx, std::span<const double> xy, double yy, std::size_t rows)
        : solver_(std::move(xx)),
          eigenvalues_(solver_.values()),
          projected_xy_(solver_.vectors().times(xy)),
          yy_(yy),
          rows_(static_cast<double>(rows)) {
        for (double& value : eigenvalues_) value = std::max(value, 0.0);
    }

    /// The coefficients b. A direction in which d + penalty is only rounding error is left out.
    [[nodiscard]] std::vector<double> coefficients(double penalty) const {
        const double rounding = eigenvalue_rounding * *std::max_element(eigenvalues_.begin(), eigenvalues_.end());
        std::vector<double> sum(eigenvalues_.size());
        for (std::size_t i = 0; i < eigenvalues_.size(); ++i) {
            const double shrunk = eigenvalues_[i] + penalty;
            if (shrunk > rounding) add_scaled(sum, projected_xy_[i] / shrunk, solver_.vectors()[i]);
        }
        return sum;
    }

    /// The penalty with the least generalised cross-validation error, by the formula in the comment of `Ridge`.
    ///
    ///     residual sum of squares = y'y - sum of c^2 / (d + penalty) * (1 + penalty / (d + penalty))
    ///
    /// The search runs from the largest penalty down, and stops when no degrees of freedom are left.
    [[nodiscard]] double best_penalty() const {
        double best = 0;
        double least_error = std::numeric_limits<double>::infinity();
        const double mean_eigenvalue = mean_of(eigenvalues_);
        for (int quarter_decade = highest_quarter_decade; quarter_decade >= lowest_quarter_decade; --quarter_decade) {
            const double penalty = mean_eigenvalue * std::pow(10.0, quarter_decade / 4.0);
            double squares = yy_;
            double parameters = 0;
            for (std::size_t i = 0; i < eigenvalues_.size(); ++i) {
                const double inverse = 1 / (eigenvalues_[i] + penalty);
                squares -= projected_xy_[i] * projected_xy_[i] * inverse * (1 + penalty * inverse);
                parameters += eigenvalues_[i] * inverse;
            }
            const double freedom = rows_ - 1 - parameter_cost * parameters;
            if (freedom <= 0) break;
            const double error = std::max(squares, 0.0) / (freedom * freedom);
            if (error > least_error) continue;
            least_error = error;
            best = penalty;
        }
        return best;
    }

private:
    /// The share of the largest eigenvalue below which an eigenvalue is taken for rounding error. It is a judgement, at
    /// some hundreds of times the precision of a `double`.
    static constexpr double eigenvalue_rounding = 1e-13;
    /// The penalties that are tried run from 10^4 down to 10^-12 times the mean eigenvalue, four to a decade. That
    /// covers everything from coefficients near 0 to plain least squares.
    static constexpr int highest_quarter_decade = 16;
    static constexpr int lowest_quarter_decade = -48;
    /// Each effective parameter counts this many times, which corrects the tendency of generalised cross-validation to
    /// overfit. The value is that of Kim and Gu (2004).
    static constexpr double parameter_cost = 1.4;

    SymmetricEigen solver_;
    std::vector<double> eigenvalues_;
    std::vector<double> projected_xy_;  ///< X'y along each eigenvector, which is c in the formulas.
    double yy_;
    double rows_;
};

}  // namespace loadcast::detail
