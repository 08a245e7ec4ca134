#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <string_view>

#include <loadcast/numeric/activation.hpp>
#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// The length of a row of `count` values once padded to whole cache lines, which every vector width divides.
template <class T>
constexpr std::size_t padded(std::size_t count) noexcept {
    constexpr std::size_t line = 64 / sizeof(T);
    return (count + line - 1) / line * line;
}

/// Cache lines that will be read soon. Asking for them all at once would stall the processor, so a product asks for a
/// few before each of its blocks, and they arrive while it computes.
struct Prefetches {
    std::span<const void*> lines{};

    LOADCAST_DETAIL_ALWAYS_INLINE void issue(std::size_t most) noexcept {
        most = std::min(most, lines.size());
#ifdef __GNUC__
        for (const void* line : lines.first(most)) __builtin_prefetch(line, 0, 2);
#endif
        lines = lines.subspan(most);
    }
};

/// A row-major matrix whose rows start `stride` values apart. The vector kernels work on whole vectors: they may
/// read, and write unspecified values, up to the `padded` end of each row.
template <class T>
struct Rows {
    T* data{};
    std::size_t stride = 0;

    T* operator[](std::size_t row) const noexcept { return data + row * stride; }
    operator Rows<const T>() const noexcept { return {data, stride}; }
};

/// The product A B, combined into C. A is read one number at a time, so any strides will do and a transpose is free.
template <class T>
struct Product {
    enum class Mode {
        with_bias,   ///< C = A B, plus for each row the entry of A that follows its last.
        accumulate,  ///< C += A B
        scale,       ///< C *= A B, element by element.
    };

    Mode mode;
    const T* a;
    std::size_t a_row_stride;
    std::size_t a_depth_stride;
    Rows<const T> b;
    Rows<T> c;
    std::size_t rows;   ///< Of A and C.
    std::size_t depth;  ///< The columns of A and the rows of B.
    std::size_t width;  ///< The columns of B and C.
    Prefetches* prefetches = nullptr;
};

/// One step of AdamW over `count` weights, with the bias corrections folded into `rate` and `epsilon`.
template <class T>
struct AdamStep {
    T* weights;
    T* mean;
    T* square;
    const T* gradient;
    std::size_t count;
    T rate;
    T shrink;  ///< The factor that weight decay leaves.
    T beta1;
    T beta2;
    T epsilon;
    T* gradient_squares;  ///< Receives their sum.
};

/// The loops in which a network spends its time, as one instruction set runs them.
template <class T>
struct KernelTable {
    void (*multiply)(const Product<T>&);

    /// sums[r] += matrix[r] · vector. Also touches the `padded` rows; products in the padding must be zero.
    void (*add_dots)(Rows<const T> matrix, std::size_t rows, std::size_t width, const T* vector, T* sums);

    /// to[c][r] = from[r][c]. Also touches the `padded` rows of both.
    void (*transpose)(Rows<const T> from, std::size_t rows, std::size_t width, Rows<T> to);

    /// Replaces each value by its activation, and writes the derivative to `slopes`, which has the same stride.
    /// The gain is that of the logistic function.
    void (*activate)(Activation, T gain, Rows<T> values, T* slopes, std::size_t rows, std::size_t width);

    /// to[r][c] = factor · from[r][c], and then from[r][c] = 0. Writes nothing between the rows of `to`.
    void (*drain)(Rows<T> from, std::size_t rows, std::size_t width, T factor, Rows<T> to);

    void (*adam)(const AdamStep<T>&);
};

}  // namespace loadcast::detail
