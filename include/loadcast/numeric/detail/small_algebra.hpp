#pragma once

// The little linear algebra that the optimiser and ridge regression need. Through Eigen, it alone would take several
// times as long to compile as all the rest of smoothing.

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// Over the length of `a`.
inline double dot(std::span<const double> a, std::span<const double> b) noexcept {
    return dot(a.data(), b.data(), a.size());
}

/// Over the length of `to`.
inline void add_scaled(std::span<double> to, double factor, std::span<const double> from) noexcept {
    add_scaled(to.data(), factor, from.data(), to.size());
}

inline void scale(std::span<double> values, double factor) noexcept {
    set_scaled(values.data(), factor, values.data(), values.size());
}

/// Rows of zeros at first.
class SmallMatrix {
public:
    SmallMatrix(std::size_t rows, std::size_t width) : rows_(rows), width_(width), values_(rows * width) {}

    std::span<double> operator[](std::size_t row) noexcept { return {values_.data() + row * width_, width_}; }
    std::span<const double> operator[](std::size_t row) const noexcept {
        return {values_.data() + row * width_, width_};
    }
    [[nodiscard]] std::size_t rows() const noexcept { return rows_; }
    [[nodiscard]] std::span<double> all() noexcept { return values_; }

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

/// Replaces the right side by the solution, through Cholesky's factorisation. False if the matrix is not positive
/// definite.
inline bool solve_positive_definite(SmallMatrix matrix, std::span<double> right) noexcept {
    for (std::size_t i = 0; i < right.size(); ++i) {
        const std::span<double> row = matrix[i];
        for (std::size_t j = 0; j < i; ++j) row[j] = (row[j] - dot(row.first(j), matrix[j])) / matrix[j][j];
        const double pivot = row[i] - dot(row.first(i), row);
        if (!(pivot > 0)) return false;
        row[i] = std::sqrt(pivot);
        right[i] = (right[i] - dot(row.first(i), right)) / row[i];
    }
    for (std::size_t i = right.size(); i-- > 0;) add_scaled(right.first(i), -(right[i] /= matrix[i][i]), matrix[i]);
    return true;
}

}  // namespace loadcast::detail
