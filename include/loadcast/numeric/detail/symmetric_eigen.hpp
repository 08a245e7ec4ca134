#pragma once

// The eigenvalues and eigenvectors of a real symmetric matrix, by Householder's reduction to tridiagonal form and QR
// steps with Wilkinson's shift (Golub and Van Loan, Matrix Computations, section 8.3). Eigen's solver does the same,
// but takes as long to compile as all the rest of ridge regression; the tests compare the two.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

class SymmetricEigen {
public:
    /// Both triangles of the matrix must be filled in. The cost is about 5 n³ multiply-adds.
    explicit SymmetricEigen(SmallMatrix matrix)
        : values_(matrix.rows()), beside_(matrix.rows()), vectors_(matrix.rows(), matrix.rows()) {
        // At a size near 1, squares neither overflow nor vanish.
        double unit = std::numeric_limits<double>::min();
        for (const double entry : matrix.all()) unit = std::max(unit, std::abs(entry));
        scale(matrix.all(), 1 / unit);
        make_tridiagonal(matrix);
        make_diagonal();
        scale(values_, unit);
    }

    /// In no particular order.
    [[nodiscard]] const std::vector<double>& values() const noexcept { return values_; }
    /// A row of length 1 for each value.
    [[nodiscard]] const SmallMatrix& vectors() const noexcept { return vectors_; }

    /// An entry on the diagonal of the matrix's inverse. Directions whose eigenvalue is 0 are left out.
    [[nodiscard]] double inverse_diagonal(std::size_t i) const noexcept {
        double sum = 0;
        for (std::size_t k = 0; k < values_.size(); ++k)
            sum += values_[k] == 0 ? 0 : vectors_[k][i] * vectors_[k][i] / values_[k];
        return sum;
    }

private:
    /// Row k of the matrix is overwritten with the v of the reflection I − v vᵀ that cleared it.
    void make_tridiagonal(SmallMatrix& a) {
        const std::size_t size = a.rows();
        std::vector<double> w(size);
        for (std::size_t k = 0; k < size; ++k) {
            values_[k] = a[k][k];
            const std::span<double> v = a[k].subspan(k + 1);
            const double length = std::sqrt(dot(v, v));
            if (length < 1e-150) {
                scale(v, 0);
                continue;
            }
            beside_[k] = -std::copysign(length, v[0]);
            v[0] -= beside_[k];
            scale(v, 1 / std::sqrt(length * std::abs(v[0])));

            // The rest of the matrix becomes A − v wᵀ − w vᵀ, where w = A v − (vᵀ A v / 2) v.
            const auto rest = [&](std::size_t i) { return a[k + 1 + i].subspan(k + 1); };
            w.resize(v.size());
            for (std::size_t i = 0; i < v.size(); ++i) w[i] = dot(v, rest(i));
            add_scaled(w, -dot(v, w) / 2, v);
            for (std::size_t i = 0; i < v.size(); ++i) {
                const auto update = [vi = v[i], wi = w[i]](auto old, auto vj, auto wj) {
                    return old - (vi * wj + wi * vj);
                };
                map_elements(v.size(), rest(i).data(), update, rest(i).data(), v.data(), w.data());
            }
        }
        for (std::size_t k = size; k-- > 0;) {
            vectors_[k][k] = 1;
            const std::span<const double> v = a[k].subspan(k + 1);
            for (std::size_t i = k + 1; i < size; ++i) {
                const std::span<double> row = vectors_[i].subspan(k + 1);
                add_scaled(row, -dot(row, v), v);
            }
        }
    }

    void make_diagonal() noexcept {
        // An entry below the rounding of the matrix as a whole is as good as zero.
        const auto couples = [&](std::size_t k) {
            const double size = std::max(1e-3, std::abs(values_[k]) + std::abs(values_[k + 1]));
            return std::abs(beside_[k]) > std::numeric_limits<double>::epsilon() * size;
        };
        std::size_t steps_left = 30 * values_.size();  // About two for each value are enough.
        for (std::size_t end = values_.size(); end > 1 && steps_left > 0;) {
            std::size_t first = end - 1;
            while (first > 0 && couples(first - 1)) --first;
            if (first == end - 1) {
                --end;
            } else {
                qr_step(first, end - 1);
                --steps_left;
            }
        }
    }

    /// Rotates rows `first` and `first + 1` as the shifted matrix asks, and chases the entry that this leaves outside
    /// the three diagonals down to row `last`.
    void qr_step(std::size_t first, std::size_t last) noexcept {
        const double half_gap = (values_[last - 1] - values_[last]) / 2;
        const double square = beside_[last - 1] * beside_[last - 1];
        const double shift =
            values_[last] - square / (half_gap + std::copysign(std::sqrt(half_gap * half_gap + square), half_gap));
        double inside = values_[first] - shift;
        double outside = beside_[first];
        for (std::size_t k = first; k < last; ++k) {
            const double length = std::sqrt(inside * inside + outside * outside);
            if (length == 0) return;
            const double c = inside / length;
            const double s = outside / length;
            if (k > first) beside_[k - 1] = length;
            const double gap = values_[k + 1] - values_[k];
            const double moved = s * (s * gap + 2 * c * beside_[k]);
            values_[k] += moved;
            values_[k + 1] -= moved;
            inside = beside_[k] = c * s * gap + (c * c - s * s) * beside_[k];
            if (k + 1 < last) {
                outside = s * beside_[k + 1];
                beside_[k + 1] *= c;
            }
            rotate(vectors_[k].data(), vectors_[k + 1].data(), c, s, values_.size());
        }
    }

    std::vector<double> values_;  // The diagonal.
    std::vector<double> beside_;  // The entry to the right of each.
    SmallMatrix vectors_;
};

}  // namespace loadcast::detail
