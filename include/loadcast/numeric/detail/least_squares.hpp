#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

struct LeastSquaresSolution {
    std::vector<double> coefficients;  ///< 0 for a column that was dropped.
    std::vector<std::size_t> kept;     ///< The columns that are independent of those before them.
    std::vector<double> root;          ///< R⁻¹, row-major, over the kept columns: (XᵀX)⁻¹ = R⁻¹ R⁻ᵀ.
    double residual_squares = 0;

    /// xᵀ (XᵀX)⁻¹ x, where `x(column)` gives the entries.
    template <class Entry>
    [[nodiscard]] double leverage(Entry x, std::span<double> scratch) const noexcept {
        const std::span<double> sum = scratch.first(kept.size());
        std::fill(sum.begin(), sum.end(), 0.0);
        for (std::size_t i = 0; i < kept.size(); ++i)
            add_scaled(&sum[i], x(kept[i]), &root[i * (kept.size() + 1)], kept.size() - i);
        return dot(sum, sum);
    }

    /// The diagonal of (XᵀX)⁻¹ at the i-th kept column.
    [[nodiscard]] double variance_factor(std::size_t i) const noexcept {
        const double* const row = &root[i * kept.size()];
        return dot(row, row, kept.size());
    }

    void state(auto& io) {
        io(coefficients, kept, root, residual_squares);
        io.require(kept.size() <= coefficients.size() && root.size() == kept.size() * kept.size() &&
                   std::ranges::all_of(kept, [&](std::size_t column) { return column < coefficients.size(); }));
    }
};

/// Least squares by Householder QR. Rows arrive one at a time and are folded into the triangle in blocks, so memory
/// does not grow with them. The rank is revealed in column order: of two collinear columns, the later one goes.
class LeastSquaresSolver {
public:
    explicit LeastSquaresSolver(std::size_t width)
        : width_(width), triangle_(width + 1, width + 1), block_(width + 1, block_rows) {}

    /// Adds a row whose entries are `x(column)`.
    template <class Entry>
    void add(Entry x, double y, double weight = 1) {
        const double root = std::sqrt(weight);
        for (std::size_t j = 0; j < width_; ++j) block_[j][filled_] = root * x(j);
        block_[width_][filled_] = root * y;
        if (++filled_ == block_rows) fold();
    }

    [[nodiscard]] LeastSquaresSolution solve() {
        fold();
        LeastSquaresSolution solution{std::vector<double>(width_), {}, {}};
        std::vector<std::size_t>& kept = solution.kept;
        SmallMatrix r = triangle_;
        for (std::size_t j = 0; j < width_; ++j) {
            const std::size_t rank = kept.size();
            const std::span<const double> unexplained = r[j].subspan(rank, j + 1 - rank);
            if (std::sqrt(dot(unexplained, unexplained)) <= 1e-9 * std::sqrt(dot(triangle_[j], triangle_[j]))) continue;
            reflect(j, r, rank, r, rank + 1, j - rank);
            kept.push_back(j);
        }
        const std::size_t rank = kept.size();
        const std::span<double> x = r[width_];
        solution.residual_squares = dot(x.subspan(rank), x.subspan(rank));

        solution.root.resize(rank * rank);
        const auto root = [&](std::size_t i) { return std::span{solution.root}.subspan(i * rank, rank); };
        for (std::size_t i = rank; i-- > 0;) {  // Back substitution, for the target and the identity.
            root(i)[i] = 1;
            for (std::size_t k = i + 1; k < rank; ++k) {
                add_scaled(root(i), -r[kept[k]][i], root(k));
                x[i] -= r[kept[k]][i] * x[k];
            }
            scale(root(i), 1 / r[kept[i]][i]);
            solution.coefficients[kept[i]] = x[i] /= r[kept[i]][i];
        }
        return solution;
    }

private:
    static constexpr std::size_t block_rows = 128;

    /// Reflects one row of `above`, together with `count` rows of `below` from `first` on, so that those become zero in
    /// `column`. Earlier columns are left alone.
    static void reflect(std::size_t column, SmallMatrix& above, std::size_t row, SmallMatrix& below, std::size_t first,
                        std::size_t count) noexcept {
        const std::span<double> v = below[column].subspan(first, count);
        const double tail = dot(v, v);
        if (tail == 0) return;
        const double top = above[column][row];
        const double pivot = -std::copysign(std::sqrt(top * top + tail), top);
        const double tau = (pivot - top) / pivot;
        scale(v, 1 / (top - pivot));
        for (std::size_t j = column + 1; j < above.rows(); ++j) {
            double* const other = below[j].data() + first;
            const double along = tau * (above[j][row] + dot(v.data(), other, count));
            above[j][row] -= along;
            add_scaled(other, -along, v.data(), count);
        }
        above[column][row] = pivot;
        std::fill(v.begin(), v.end(), 0.0);
    }

    void fold() noexcept {
        for (std::size_t j = 0; j <= width_; ++j) reflect(j, triangle_, j, block_, 0, filled_);
        filled_ = 0;
    }

    std::size_t width_;
    SmallMatrix triangle_;  // Both matrices are stored by column, with the target last.
    SmallMatrix block_;
    std::size_t filled_ = 0;
};

}  // namespace loadcast::detail
