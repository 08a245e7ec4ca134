#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// A matrix of zeros that the vector kernels can work on, padding included. It can be moved but not copied.
template <class T>
class PaddedMatrix {
public:
    /// Rows lie an odd number of cache lines apart, so that a column does not crowd into a few sets of the cache.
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

    /// The part from a row and a column on.
    [[nodiscard]] Rows<T> from(std::size_t row = 0, std::size_t column = 0) const noexcept {
        return {(*this)[row] + column, stride_};
    }

private:
    std::size_t stride_;
    std::vector<std::byte> memory_;
    std::span<T> values_;
};

/// Sums JᵀJ and Jᵀe over blocks of rows, and solves (JᵀJ + damping · I) x = Jᵀe. Only the constructor allocates.
///
/// Both run on the vector kernels: Eigen's Cholesky factorisation, built without `-march`, would take longer than the
/// sums. The errors e ride along as one more column, so that the same products yield Jᵀe and the forward substitution.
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

    /// Where to write a column of J for the next block. The column after the last is e.
    [[nodiscard]] T* column(std::size_t index) noexcept { return columns_[index]; }

    /// Adds the first `rows` rows of the block, to the upper triangle alone.
    void add(std::size_t rows) noexcept {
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

    /// Returns false if the damped matrix is not positive definite to this precision.
    bool solve(T damping, std::span<T> solution) noexcept {
        if (!factorise(damping)) return false;
        for (std::size_t i = size_; i-- > 0;) {
            const std::size_t later = size_ - 1 - i;
            const T known = dot(factor_[i] + i + 1, solution.data() + i + 1, later);
            solution[i] = (factor_[i][size_] - known) / factor_[i][i];
        }
        return true;
    }

private:
    using Mode = typename Product<T>::Mode;
    static constexpr std::size_t line = padded<T>(1);

    /// Finds the upper triangular U with UᵀU = JᵀJ + damping · I, a band of rows at a time. A row is held negated until
    /// it is done, since the kernels only add.
    bool factorise(T damping) noexcept {
        for (std::size_t band = 0; band < size_; band += line) {
            const std::size_t end = std::min(size_, band + line);
            const std::size_t width = size_ + 1 - band;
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
    PaddedMatrix<T> columns_;  // The block, a row for each of its columns.
    PaddedMatrix<T> rows_;     // The block as it stands.
    PaddedMatrix<T> sums_;
    PaddedMatrix<T> factor_;
};

}  // namespace loadcast::detail
