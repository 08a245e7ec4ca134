#pragma once

/// @file
/// The eigenvalues and eigenvectors of a real symmetric matrix, for ridge regression.
///
///     A = Vᵀ diag(λ) V
///
/// Here λ holds the eigenvalues of A, and the rows of V are its orthonormal eigenvectors. Householder reflections
/// reduce A to tridiagonal form, and implicit QR steps with Wilkinson's shift then make it diagonal (Golub and Van
/// Loan, Matrix Computations, section 8.3).
///
/// Eigen's solver does the same, but takes as long to compile as all the rest of ridge regression. The tests compare
/// the two.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// The eigendecomposition of a real symmetric matrix, which the constructor computes.
class SymmetricEigen {
public:
    /// Both triangles of the matrix must be filled in. For n rows, the cost is about 5 n³ multiply-adds.
    explicit SymmetricEigen(SmallMatrix matrix)
        : values_(matrix.rows()), off_diagonal_(matrix.rows()), vectors_(matrix.rows(), matrix.rows()) {
        // The matrix is scaled so that its largest entry is 1, so that squares neither overflow nor underflow.
        double largest = std::numeric_limits<double>::min();
        for (const double entry : matrix.all()) largest = std::max(largest, std::abs(entry));
        scale(matrix.all(), 1 / largest);
        make_tridiagonal(matrix);
        make_diagonal();
        scale(values_, largest);
    }

    /// The eigenvalues, in no particular order.
    [[nodiscard]] const std::vector<double>& values() const noexcept { return values_; }
    /// The eigenvectors: row k belongs to eigenvalue k, and has a norm of 1.
    [[nodiscard]] const SmallMatrix& vectors() const noexcept { return vectors_; }

    /// Entry i on the diagonal of the matrix's inverse. Eigenvalues that are exactly 0 are left out, as in the
    /// pseudo-inverse.
    [[nodiscard]] double inverse_diagonal(std::size_t i) const noexcept {
        double sum = 0;
        for (std::size_t k = 0; k < values_.size(); ++k)
            sum += values_[k] == 0 ? 0 : vectors_[k][i] * vectors_[k][i] / values_[k];
        return sum;
    }

private:
    // The first two constants apply to the scaled matrix, whose largest entry is 1.

    /// A row whose norm beyond the diagonal is below this counts as cleared, since its squares are close to underflow.
    static constexpr double negligible_norm = 1e-150;
    /// An off-diagonal entry is compared with its neighbours on the diagonal, but with no less than this, so that the
    /// iteration does not chase rounding errors between eigenvalues near 0. The value is a judgement.
    static constexpr double min_diagonal_size = 1e-3;
    /// This limit, which LAPACK also uses, only guards against an endless loop. About two steps are usually enough.
    static constexpr std::size_t max_steps_per_value = 30;

    /// Reduces the matrix to tridiagonal form, and sets `vectors_` to the product of the reflections. Row k of the
    /// matrix is overwritten with the vector v of the reflection I − v vᵀ that cleared it.
    void make_tridiagonal(SmallMatrix& a) {
        const std::size_t size = a.rows();
        std::vector<double> w(size);
        for (std::size_t k = 0; k < size; ++k) {
            values_[k] = a[k][k];
            const std::span<double> v = a[k].subspan(k + 1);
            const double length = std::sqrt(dot(v, v));
            if (length < negligible_norm) {
                scale(v, 0);
                continue;
            }
            off_diagonal_[k] = -std::copysign(length, v[0]);
            v[0] -= off_diagonal_[k];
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
        // Multiply the reflections together, from the last to the first.
        for (std::size_t k = size; k-- > 0;) {
            vectors_[k][k] = 1;
            const std::span<const double> v = a[k].subspan(k + 1);
            for (std::size_t i = k + 1; i < size; ++i) {
                const std::span<double> row = vectors_[i].subspan(k + 1);
                add_scaled(row, -dot(row, v), v);
            }
        }
    }

    /// Takes QR steps on the last block that is not yet diagonal, until all off-diagonal entries are negligible.
    void make_diagonal() noexcept {
        // Rows k and k + 1 are coupled while the entry between them is larger than a rounding error.
        const auto is_coupled = [&](std::size_t k) {
            const double size = std::max(min_diagonal_size, std::abs(values_[k]) + std::abs(values_[k + 1]));
            return std::abs(off_diagonal_[k]) > std::numeric_limits<double>::epsilon() * size;
        };
        std::size_t steps_left = max_steps_per_value * values_.size();
        for (std::size_t end = values_.size(); end > 1 && steps_left > 0;) {
            std::size_t first = end - 1;
            while (first > 0 && is_coupled(first - 1)) --first;
            if (first == end - 1) {
                --end;
            } else {
                qr_step(first, end - 1);
                --steps_left;
            }
        }
    }

    /// Takes one implicit QR step on the rows from `first` to `last`. The first Givens rotation is that of the shifted
    /// matrix. It leaves one entry, the bulge, outside the three diagonals, and each further rotation moves the bulge
    /// down a row until it drops out.
    void qr_step(std::size_t first, std::size_t last) noexcept {
        // Wilkinson's shift is the eigenvalue of the last 2 × 2 block that is closer to the last diagonal entry.
        const double half_gap = (values_[last - 1] - values_[last]) / 2;
        const double square = off_diagonal_[last - 1] * off_diagonal_[last - 1];
        const double shift =
            values_[last] - square / (half_gap + std::copysign(std::sqrt(half_gap * half_gap + square), half_gap));
        double pivot = values_[first] - shift;
        double bulge = off_diagonal_[first];
        for (std::size_t k = first; k < last; ++k) {
            const double length = std::sqrt(pivot * pivot + bulge * bulge);
            if (length == 0) return;
            const double c = pivot / length;
            const double s = bulge / length;
            if (k > first) off_diagonal_[k - 1] = length;
            const double gap = values_[k + 1] - values_[k];
            const double moved = s * (s * gap + 2 * c * off_diagonal_[k]);
            values_[k] += moved;
            values_[k + 1] -= moved;
            pivot = off_diagonal_[k] = c * s * gap + (c * c - s * s) * off_diagonal_[k];
            if (k + 1 < last) {
                bulge = s * off_diagonal_[k + 1];
                off_diagonal_[k + 1] *= c;
            }
            rotate(vectors_[k].data(), vectors_[k + 1].data(), c, s, values_.size());
        }
    }

    std::vector<double> values_;        ///< The diagonal, which ends as the eigenvalues.
    std::vector<double> off_diagonal_;  ///< The entry to the right of each diagonal entry.
    SmallMatrix vectors_;
};

}  // namespace loadcast::detail
