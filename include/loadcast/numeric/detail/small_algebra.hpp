#pragma once

/// @file
/// The few pieces of dense linear algebra that the optimiser, the regressions and MinT need.
///
/// With Eigen, these alone would take several times as long to compile as all the rest of the smoothing models.

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// The dot product over the length of `a`. `b` may be longer.
inline double dot(std::span<const double> a, std::span<const double> b) noexcept {
    return dot(a.data(), b.data(), a.size());
}

/// Adds `factor` times `from` to `to`, over the length of `to`. `from` may be longer.
inline void add_scaled(std::span<double> to, double factor, std::span<const double> from) noexcept {
    add_scaled(to.data(), factor, from.data(), to.size());
}

/// Multiplies each value by `factor`.
inline void scale(std::span<double> values, double factor) noexcept {
    set_scaled(values.data(), factor, values.data(), values.size());
}

/// A dense row-major matrix, which starts as zeros and is indexed as `matrix[row][column]`.
class SmallMatrix {
public:
    SmallMatrix(std::size_t rows, std::size_t width) : rows_(rows), width_(width), values_(rows * width) {}

    std::span<double> operator[](std::size_t row) noexcept { return {values_.data() + row * width_, width_}; }
    std::span<const double> operator[](std::size_t row) const noexcept {
        return {values_.data() + row * width_, width_};
    }
    [[nodiscard]] std::size_t rows() const noexcept { return rows_; }

    /// All entries, one row after another.
    [[nodiscard]] std::span<double> all() noexcept { return values_; }

    /// The product of the matrix and a column vector.
    [[nodiscard]] std::vector<double> times(std::span<const double> vector) const {
        std::vector<double> product(rows_);
        for (std::size_t row = 0; row < rows_; ++row) product[row] = dot((*this)[row], vector);
        return product;
    }

private:
    std::size_t rows_;
    std::size_t width_;
    std::vector<double> values_;
};

/// Replaces the lower triangle of the first `size` rows of a symmetric matrix A by its Cholesky factor L, for which
/// A = L Lᵀ. Nothing else is read. Returns false, with the matrix spoilt, if A is not positive definite.
inline bool factorise_cholesky(SmallMatrix& matrix, std::size_t size) noexcept {
    for (std::size_t i = 0; i < size; ++i) {
        const std::span<double> row = matrix[i];
        for (std::size_t j = 0; j < i; ++j) row[j] = (row[j] - dot(row.first(j), matrix[j])) / matrix[j][j];
        const double pivot = row[i] - dot(row.first(i), row);
        if (!(pivot > 0)) return false;
        row[i] = std::sqrt(pivot);
    }
    return true;
}

/// Solves L Lᵀ x = b for a Cholesky factor L, and replaces b, which is `right`, by x.
inline void solve_cholesky(const SmallMatrix& factor, std::span<double> right) noexcept {
    for (std::size_t i = 0; i < right.size(); ++i)
        right[i] = (right[i] - dot(factor[i].first(i), right)) / factor[i][i];
    for (std::size_t i = right.size(); i-- > 0;) {
        right[i] /= factor[i][i];
        add_scaled(right.first(i), -right[i], factor[i]);
    }
}

/// Solves A x = b, and replaces b, which is `right`, by x. Only the lower triangle of the symmetric matrix A is read.
/// Returns false if A is not positive definite.
inline bool solve_positive_definite(SmallMatrix matrix, std::span<double> right) noexcept {
    if (!factorise_cholesky(matrix, right.size())) return false;
    solve_cholesky(matrix, right);
    return true;
}

}  // namespace loadcast::detail
