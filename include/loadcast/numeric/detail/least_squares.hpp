#pragma once

/// @file
/// Weighted linear least squares by Householder QR factorisation (Golub and Van Loan, Matrix Computations, chapter 5).
///
/// The solver finds the coefficients β that minimise |y − X β|², where each row of the inputs X and of the targets y
/// has been multiplied by the square root of its weight. Orthogonal reflections Q reduce both to a triangle:
///
///     Qᵀ [X y] = [R z]        R β = z        residual sum of squares = ρ²
///                [0 ρ]
///
/// R is upper triangular, z is a column and ρ is a number. Only this triangle is kept, so memory does not grow with the
/// rows. XᵀX is never formed, since that would square the condition number.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// The result of a least-squares fit, with what standard errors and prediction intervals need.
struct LeastSquaresSolution {
    std::vector<double> coefficients;  ///< One for each column. That of a dropped column is 0.
    std::vector<std::size_t> kept;     ///< The columns that are linearly independent of those before them.
    std::vector<double> r_inverse;  ///< R⁻¹ over the kept columns, row-major, so that (XᵀX)⁻¹ = R⁻¹ R⁻ᵀ.
    double residual_squares = 0;    ///< The weighted sum of the squared residuals.

    /// The leverage xᵀ (XᵀX)⁻¹ x of a row whose entries are `x(column)`. `scratch` needs a number for each kept column.
    template <class Entry>
    [[nodiscard]] double leverage(Entry x, std::span<double> scratch) const noexcept {
        const std::span<double> sum = scratch.first(kept.size());
        std::fill(sum.begin(), sum.end(), 0.0);
        for (std::size_t i = 0; i < kept.size(); ++i)
            add_scaled(&sum[i], x(kept[i]), &r_inverse[i * (kept.size() + 1)], kept.size() - i);
        return dot(sum, sum);
    }

    /// The diagonal entry of (XᵀX)⁻¹ for the i-th kept column. Multiplied by the variance of the residuals, it gives
    /// the variance of that column's coefficient.
    [[nodiscard]] double variance_factor(std::size_t i) const noexcept {
        const double* const row = &r_inverse[i * kept.size()];
        return dot(row, row, kept.size());
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(coefficients, kept, r_inverse, residual_squares);
        io.require(kept.size() <= coefficients.size() && r_inverse.size() == kept.size() * kept.size() &&
                   std::ranges::all_of(kept, [&](std::size_t column) { return column < coefficients.size(); }));
    }
};

/// Solves a least-squares problem whose rows arrive one at a time. They are collected in a block, and each full block
/// is folded into the triangle.
///
/// Collinear columns are found in column order, not by pivoting, so that of two collinear columns it is always the
/// later one that is dropped.
class LeastSquaresSolver {
public:
    explicit LeastSquaresSolver(std::size_t width)
        : width_(width), triangle_(width + 1, width + 1), block_(width + 1, block_rows) {}

    /// Adds a row with the inputs `x(column)` and the target `y`.
    template <class Entry>
    void add(Entry x, double y, double weight = 1) {
        const double factor = std::sqrt(weight);
        for (std::size_t j = 0; j < width_; ++j) block_[j][filled_] = factor * x(j);
        block_[width_][filled_] = factor * y;
        if (++filled_ == block_rows) fold();
    }

    /// Solves for the rows so far. More rows may be added afterwards.
    [[nodiscard]] LeastSquaresSolution solve() {
        fold();
        LeastSquaresSolution solution{std::vector<double>(width_), {}, {}};
        std::vector<std::size_t>& kept = solution.kept;
        // Drop each column that the kept ones before it explain, and make the rest triangular again.
        SmallMatrix r = triangle_;
        for (std::size_t j = 0; j < width_; ++j) {
            const std::size_t rank = kept.size();
            const std::span<const double> unexplained = r[j].subspan(rank, j + 1 - rank);
            const double column_norm = std::sqrt(dot(triangle_[j], triangle_[j]));
            if (std::sqrt(dot(unexplained, unexplained)) <= collinearity_tolerance * column_norm) continue;
            reflect(j, r, rank, r, rank + 1, j - rank);
            kept.push_back(j);
        }
        const std::size_t rank = kept.size();
        const std::span<double> x = r[width_];
        solution.residual_squares = dot(x.subspan(rank), x.subspan(rank));

        solution.r_inverse.resize(rank * rank);
        const auto inverse_row = [&](std::size_t i) { return std::span{solution.r_inverse}.subspan(i * rank, rank); };
        // One back substitution solves R β = z, in place in x, and finds R⁻¹.
        for (std::size_t i = rank; i-- > 0;) {
            inverse_row(i)[i] = 1;
            for (std::size_t k = i + 1; k < rank; ++k) {
                add_scaled(inverse_row(i), -r[kept[k]][i], inverse_row(k));
                x[i] -= r[kept[k]][i] * x[k];
            }
            scale(inverse_row(i), 1 / r[kept[i]][i]);
            x[i] /= r[kept[i]][i];
            solution.coefficients[kept[i]] = x[i];
        }
        return solution;
    }

private:
    /// The number of rows that are folded in together. It is a judgement: a larger block has longer vector loops, and
    /// a smaller one needs less cache.
    static constexpr std::size_t block_rows = 128;
    /// A column is dropped if the earlier columns leave at most this share of its norm unexplained. The value is a
    /// judgement: it is well above the rounding errors of `double`, and well below the precision of measured inputs.
    static constexpr double collinearity_tolerance = 1e-9;

    /// Applies one Householder reflection I − τ v vᵀ to row `row` of `above` together with `count` rows of `below`,
    /// from row `first` on. Those rows of `below` become zero in `column`. Earlier columns are left alone. The first
    /// entry of v is 1 and is not stored.
    static void reflect(std::size_t column, SmallMatrix& above, std::size_t row, SmallMatrix& below, std::size_t first,
                        std::size_t count) noexcept {
        const std::span<double> v = below[column].subspan(first, count);
        const double tail_squares = dot(v, v);
        if (tail_squares == 0) return;
        const double top = above[column][row];
        const double pivot = -std::copysign(std::sqrt(top * top + tail_squares), top);
        const double tau = (pivot - top) / pivot;
        scale(v, 1 / (top - pivot));
        for (std::size_t j = column + 1; j < above.rows(); ++j) {
            double* const other = below[j].data() + first;
            const double projection = tau * (above[j][row] + dot(v.data(), other, count));
            above[j][row] -= projection;
            add_scaled(other, -projection, v.data(), count);
        }
        above[column][row] = pivot;
        std::fill(v.begin(), v.end(), 0.0);
    }

    /// Folds the rows of the block into the triangle, and empties the block.
    void fold() noexcept {
        for (std::size_t j = 0; j <= width_; ++j) reflect(j, triangle_, j, block_, 0, filled_);
        filled_ = 0;
    }

    std::size_t width_;
    // Both matrices are stored by column, so they are indexed [column][row]. The last column is the target.
    SmallMatrix triangle_;
    SmallMatrix block_;
    std::size_t filled_ = 0;  ///< The number of rows in the block.
};

}  // namespace loadcast::detail
