#pragma once

/// @file
/// The damped normal equations that `LevenbergMarquardt` solves in each epoch.
///
///     (JᵀJ + damping · I) x = Jᵀe
///
/// Here J is the Jacobian, with a row for each error and a column for each unknown, and e holds the errors. JᵀJ and Jᵀe
/// are summed over blocks of rows, so J is never held whole. The equations are solved by Cholesky factorisation.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// An aligned matrix whose rows and columns are both `padded`, so that the vector kernels can work on it. It starts as
/// zeros. It can be moved but not copied.
template <class T>
class PaddedMatrix {
public:
    /// The rows lie an odd number of cache lines apart. With a power of two, all entries of a column would compete for
    /// a few sets of the cache.
    PaddedMatrix(std::size_t rows, std::size_t width)
        : stride_(padded<T>(width) | padded<T>(1)), memory_(Workspace::size_for<T>(padded<T>(rows) * stride_)) {
        values_ = Workspace{memory_}.template take<T>(padded<T>(rows) * stride_);
        clear();
    }

    PaddedMatrix(PaddedMatrix&&) noexcept = default;
    PaddedMatrix& operator=(PaddedMatrix&&) noexcept = default;
    ~PaddedMatrix() = default;

    void clear() noexcept { std::ranges::fill(values_, T{0}); }

    T* operator[](std::size_t row) const noexcept { return values_.data() + row * stride_; }

    /// A view of the part of the matrix that starts at the given row and column.
    [[nodiscard]] Rows<T> from(std::size_t row = 0, std::size_t column = 0) const noexcept {
        return {(*this)[row] + column, stride_};
    }

private:
    std::size_t stride_;
    std::vector<std::byte> memory_;
    std::span<T> values_;
};

/// Sums JᵀJ and Jᵀe over blocks of rows, and solves the damped equations. Only the constructor allocates.
///
/// Both jobs run on the vector kernels, because Eigen's Cholesky factorisation, built without `-march`, would take
/// longer than the sums. The errors e are stored as one more column of J. The products that give JᵀJ then give Jᵀe too,
/// and those of the factorisation also do the forward substitution.
template <class T>
class NormalEquations {
public:
    NormalEquations(std::size_t unknowns, std::size_t block_rows, InstructionSet set)
        : size_(unknowns),
          kernels_(kernels<T>(set)),
          columns_(size_ + 1, block_rows),
          rows_(block_rows, size_ + 1),
          sums_(size_, size_ + 1),
          factor_(size_, size_ + 1) {}

    void clear() noexcept { sums_.clear(); }

    /// The buffer for one column of J in the next block. The column at index `unknowns` is for the errors e.
    [[nodiscard]] T* column(std::size_t index) noexcept { return columns_[index]; }

    /// Adds the first `rows` rows of the block to the sums. JᵀJ is symmetric, so only its upper triangle is needed.
    void add(std::size_t rows) noexcept {
        // The sums are computed in panels of this many columns, each down to the diagonal. The width is that of the
        // widest block of the vector kernels.
        constexpr std::size_t panel = 4 * line;
        const Rows<T> columns = columns_.from();
        kernels_.transpose(columns, size_ + 1, rows, rows_.from());
        for (std::size_t first = 0; first <= size_; first += panel) {
            kernels_.multiply({Mode::accumulate, columns.data, columns.stride, 1, rows_.from(0, first),
                               sums_.from(0, first), std::min(size_, first + panel), rows,
                               std::min(panel, size_ + 1 - first)});
        }
    }

    /// An entry of Jᵀe.
    [[nodiscard]] T right_side(std::size_t index) const noexcept { return sums_[index][size_]; }

    /// Solves the equations, and leaves the sums as they are, so that another damping can be tried. Returns false if
    /// the damped matrix is not positive definite at the precision of `T`.
    bool solve(T damping, std::span<T> solution) noexcept {
        if (!factorise(damping)) return false;
        // Only the back substitution is left to do.
        for (std::size_t i = size_; i-- > 0;) {
            const std::size_t later = size_ - 1 - i;
            const T known = dot(factor_[i] + i + 1, solution.data() + i + 1, later);
            solution[i] = (factor_[i][size_] - known) / factor_[i][i];
        }
        return true;
    }

private:
    using Mode = typename Product<T>::Mode;

    /// The number of values in a cache line, which is also the number of rows in a band of the factorisation.
    static constexpr std::size_t line = padded<T>(1);

    /// Finds the upper triangular U with UᵀU = JᵀJ + damping · I, one band of rows at a time. The kernels can add a
    /// product but not subtract it, so each row is held negated until it is finished.
    bool factorise(T damping) noexcept {
        for (std::size_t band = 0; band < size_; band += line) {
            const std::size_t end = std::min(size_, band + line);
            const std::size_t width = size_ + 1 - band;
            // Takes the finished rows from `first_done` up to `row` out of the `rows` rows that start at `row`.
            const auto eliminate = [&](std::size_t first_done, std::size_t row, std::size_t rows) {
                const Rows<T> done = factor_.from(first_done, band);
                kernels_.multiply({Mode::accumulate, factor_[first_done] + row, 1, done.stride, done,
                                   factor_.from(row, band), rows, row - first_done, width});
            };
            for (std::size_t i = band; i < end; ++i) {
                set_scaled(factor_[i] + band, T{-1}, sums_[i] + band, padded<T>(width));
                factor_[i][i] -= damping;
            }
            eliminate(0, band, end - band);
            for (std::size_t i = band; i < end; ++i) {
                eliminate(band, i, 1);
                const T pivot = -factor_[i][i];
                if (!(pivot > 0)) return false;
                std::fill(factor_[i] + band, factor_[i] + i, T{0});
                set_scaled(factor_[i] + i, -1 / std::sqrt(pivot), factor_[i] + i, size_ + 1 - i);
            }
        }
        return true;
    }

    std::size_t size_;
    KernelTable<T> kernels_;
    PaddedMatrix<T> columns_;  ///< The current block of [J e], transposed.
    PaddedMatrix<T> rows_;     ///< The same block, with one row for each error.
    PaddedMatrix<T> sums_;     ///< [JᵀJ Jᵀe]
    PaddedMatrix<T> factor_;   ///< U, with the result of the forward substitution as its last column.
};

}  // namespace loadcast::detail
