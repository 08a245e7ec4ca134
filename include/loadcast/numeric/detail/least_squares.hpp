#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/eigen.hpp>

namespace loadcast::detail {

struct LeastSquaresSolution {
    std::vector<double> coefficients;  ///< 0 for a column that was dropped.
    std::vector<std::size_t> kept;     ///< The columns that are independent of those before them.
    std::vector<double> root;          ///< R⁻¹, row-major, over the kept columns: (XᵀX)⁻¹ = R⁻¹ R⁻ᵀ.
    double residual_squares = 0;

    /// xᵀ (XᵀX)⁻¹ x, where `x(column)` gives the entries.
    template <class Entry>
    [[nodiscard]] double leverage(Entry x, std::span<double> scratch) const noexcept {
        auto sum = as_array(scratch.data(), kept.size());
        sum.setZero();
        for (std::size_t i = 0; i < kept.size(); ++i) {
            sum.tail(to_index(kept.size() - i)) += x(kept[i]) * as_array(&root[i * (kept.size() + 1)], kept.size() - i);
        }
        return sum.square().sum();
    }

    /// The diagonal of (XᵀX)⁻¹ at the i-th kept column.
    [[nodiscard]] double variance_factor(std::size_t i) const noexcept {
        return as_vector(&root[i * kept.size()], kept.size()).squaredNorm();
    }

    void state(auto& io) {
        io(coefficients, kept, root, residual_squares);
        io.require(kept.size() <= coefficients.size() && root.size() == kept.size() * kept.size() &&
                   std::ranges::all_of(kept, [&](std::size_t column) { return column < coefficients.size(); }));
    }
};

/// Least squares by Householder QR. Rows arrive one at a time and are folded into the triangle in blocks, so memory
/// does not grow with them. The rank is revealed in column order: of two collinear columns, the later one goes.
template <class Real = double>
class LeastSquaresSolver {
public:
    explicit LeastSquaresSolver(std::size_t width)
        : width_(to_index(width)),
          triangle_(Matrix<Real>::Zero(width_ + 1, width_ + 1)),
          block_(block_rows, width_ + 1) {}

    /// Adds a row whose entries are `x(column)`.
    template <class Entry>
    void add(Entry x, double y, double weight = 1) {
        const double root = std::sqrt(weight);
        for (Eigen::Index j = 0; j < width_; ++j) block_(filled_, j) = root * x(static_cast<std::size_t>(j));
        block_(filled_, width_) = root * y;
        if (++filled_ == block_rows) fold();
    }

    [[nodiscard]] LeastSquaresSolution solve() {
        fold();
        LeastSquaresSolution solution{std::vector<double>(static_cast<std::size_t>(width_)), {}, {}};
        Matrix<Real> r = triangle_;
        Eigen::Index rank = 0;
        for (Eigen::Index j = 0; j < width_; ++j) {
            const Eigen::Index rows = j + 1 - rank;
            if (r.col(j).segment(rank, rows).norm() <= 1e-9 * triangle_.col(j).norm()) continue;
            reflect(r.row(rank).tail(width_ + 1 - j), r.block(rank + 1, j, rows - 1, width_ + 1 - j));
            r.col(rank++) = Vector<Real>{r.col(j)};
            solution.kept.push_back(static_cast<std::size_t>(j));
        }
        solution.residual_squares = r.col(width_).tail(width_ + 1 - rank).squaredNorm();

        const std::size_t count = solution.kept.size();
        solution.root.resize(count * count);
        auto root = as_rows(solution.root.data(), count, count, count);
        Vector<Real> x = r.col(width_).head(rank);
        for (Eigen::Index i = rank; i-- > 0;) {  // Back substitution, for the target and the identity.
            root(i, i) = 1;
            for (Eigen::Index k = i + 1; k < rank; ++k) {
                root.row(i) -= r(i, k) * root.row(k);
                x[i] -= r(i, k) * x[k];
            }
            root.row(i) /= r(i, i);
            solution.coefficients[solution.kept[static_cast<std::size_t>(i)]] = x[i] /= r(i, i);
        }
        return solution;
    }

private:
    static constexpr Eigen::Index block_rows = 128;

    /// Reflects a row and the block beneath it so that the block's first column becomes zero.
    template <class Row, class Block>
    static void reflect(Row top, Block below) {
        auto v = below.col(0);
        const double tail = v.squaredNorm();
        if (tail == 0) return;
        const double pivot = -std::copysign(std::sqrt(top[0] * top[0] + tail), top[0]);
        const double tau = (pivot - top[0]) / pivot;
        v /= top[0] - pivot;
        for (Eigen::Index j = 1; j < top.size(); ++j) {
            const double along = tau * (top[j] + v.dot(below.col(j)));
            top[j] -= along;
            below.col(j) -= along * v;
        }
        top[0] = pivot;
        v.setZero();
    }

    void fold() {
        for (Eigen::Index j = 0; j <= width_; ++j)
            reflect(triangle_.row(j).tail(width_ + 1 - j), block_.block(0, j, filled_, width_ + 1 - j));
        filled_ = 0;
    }

    Eigen::Index width_;
    Matrix<Real> triangle_;
    Matrix<Real> block_;
    Eigen::Index filled_ = 0;
};

}  // namespace loadcast::detail
