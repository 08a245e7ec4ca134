#pragma once

/// @file
/// The interface of the kernels, which are the inner loops in which a network spends its time.
///
/// `KernelTable` lists them, and the other types here are their arguments. `plain_kernels.hpp` and `vector_kernels.hpp`
/// implement them, and `kernels.hpp` chooses the implementation for an instruction set.

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <string_view>

#include <loadcast/numeric/activation.hpp>
#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// Rounds a number of values up to whole cache lines of 64 bytes. The result is a multiple of every vector width.
template <class T>
constexpr std::size_t padded(std::size_t count) noexcept {
    constexpr std::size_t line = 64 / sizeof(T);
    return (count + line - 1) / line * line;
}

/// A queue of cache lines that will be read soon. Prefetching them all at once would stall the processor. So a matrix
/// product prefetches a few before each of its blocks, and they arrive while it computes.
struct Prefetches {
    std::span<const void*> lines{};

    /// Prefetches up to `most` lines, and removes them from the queue.
    LOADCAST_DETAIL_ALWAYS_INLINE void issue(std::size_t most) noexcept {
        most = std::min(most, lines.size());
#ifdef __GNUC__
        for (const void* line : lines.first(most)) __builtin_prefetch(line, 0, 2);
#endif
        lines = lines.subspan(most);
    }
};

/// A view of a row-major matrix whose rows start `stride` values apart. The vector kernels work on whole vectors, so
/// they may read, and write unspecified values, up to the `padded` end of each row.
template <class T>
struct Rows {
    T* data{};
    std::size_t stride = 0;

    T* operator[](std::size_t row) const noexcept { return data + row * stride; }
    operator Rows<const T>() const noexcept { return {data, stride}; }
};

/// The arguments of a matrix product A B, which is combined into C. A is read one number at a time, so its strides are
/// free, and swapping them transposes it at no cost.
template <class T>
struct Product {
    enum class Mode {
        with_bias,      ///< C = A B + bias. The bias of each row is the entry of A that follows the row's last.
        with_bias_row,  ///< C = A B + bias. The bias of each column is in the row of B that follows its last.
        accumulate,     ///< C += A B
        scale,          ///< C *= A B, element by element.
    };

    Mode mode;
    const T* a;
    std::size_t a_row_stride;    ///< The distance from A[i][k] to A[i + 1][k].
    std::size_t a_depth_stride;  ///< The distance from A[i][k] to A[i][k + 1].
    Rows<const T> b;
    Rows<T> c;
    std::size_t rows;                  ///< The number of rows of A and of C.
    std::size_t depth;                 ///< The number of columns of A and of rows of B.
    std::size_t width;                 ///< The number of columns of B and of C.
    Prefetches* prefetches = nullptr;  ///< Cache lines to prefetch during the product, if any.
};

/// The arguments of one step of `AdamW` over `count` weights. The bias corrections are folded into `rate` and
/// `epsilon`.
template <class T>
struct AdamStep {
    T* weights;
    T* mean;    ///< The running mean of each weight's gradient.
    T* square;  ///< The running mean of its square.
    const T* gradient;
    std::size_t count;
    T rate;
    T shrink;  ///< The factor by which weight decay multiplies each weight.
    T beta1;
    T beta2;
    T epsilon;
    T* gradient_squares;  ///< Receives the sum of the squares of the gradient.
};

/// Pointers to the kernels of one instruction set. `kernels` returns such a table.
template <class T>
struct KernelTable {
    /// Computes a matrix product; see `Product`.
    void (*multiply)(const Product<T>&);

    /// Adds the dot product of each row with a vector: sums[r] += matrix[r] · vector. It may also touch rows and sums
    /// up to `padded(rows)`. Within the padding of a row, the products must be zero.
    void (*add_dots)(Rows<const T> matrix, std::size_t rows, std::size_t width, const T* vector, T* sums);

    /// Transposes a matrix: to[c][r] = from[r][c]. It may also touch the rows of both matrices up to their `padded`
    /// number.
    void (*transpose)(Rows<const T> from, std::size_t rows, std::size_t width, Rows<T> to);

    /// Replaces each value by its activation, and writes the derivative to `slopes`, which has the same stride. The
    /// gain applies only to the logistic function.
    void (*activate)(Activation, T gain, Rows<T> values, T* slopes, std::size_t rows, std::size_t width);

    /// Moves sums out and resets them: to[r][c] = factor · from[r][c], and then from[r][c] = 0. It writes nothing
    /// between the rows of `to`, so those need no padding.
    void (*drain)(Rows<T> from, std::size_t rows, std::size_t width, T factor, Rows<T> to);

    /// Takes one step of `AdamW`; see `AdamStep`.
    void (*adam)(const AdamStep<T>&);
};

}  // namespace loadcast::detail
