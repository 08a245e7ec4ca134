#pragma once

/// @file
/// The network kernels on vector (SIMD) registers, written once for every vector width.
///
/// The matrix product works in blocks of a few rows by a few vectors, whose sums stay in registers for the whole depth
/// of the product. `kernels.hpp` compiles this code once for each instruction set.
///
/// The compiler fuses multiplications and additions here where the processor allows it. Even splitting an expression
/// into two statements can change what is fused, and so change the last bits of every trained network.

#include <algorithm>
#include <cstddef>
#include <limits>

#include <loadcast/numeric/detail/kernel_table.hpp>
#include <loadcast/numeric/detail/vector_math.hpp>

#ifdef LOADCAST_DETAIL_VECTOR_KERNELS

namespace loadcast::detail {

/// The kernels on vectors of `Bytes` bytes. `KernelTable` says what each one does.
template <class T, std::size_t Bytes>
class VectorKernels {
    using Math = VectorMath<T, Bytes>;
    using Single = VectorMath<T, sizeof(T)>;  // Vectors of one lane, for the values left over at the end of an array.
    using V = typename Math::V;
    static constexpr std::size_t lanes = Math::lanes;

public:
    [[gnu::always_inline]] static void multiply(const Product<T>& p) noexcept {
        multiply_columns<max_block_vectors>(p, 0);
    }

    [[gnu::always_inline]] static void add_dots(Rows<const T> matrix, std::size_t rows, std::size_t width,
                                                const T* vector, T* sums) noexcept {
        for (std::size_t row = 0; row < rows; row += lanes) {
            V dots[lanes] = {};
            V x, y;
            for (std::size_t column = 0; column < width; column += lanes) {
                Math::load(y, vector + column);
#pragma GCC unroll 16
                for (std::size_t r = 0; r < lanes; ++r) {
                    Math::load(x, matrix[row + r] + column);
                    dots[r] += x * y;
                }
            }
            Math::sum_lanes(dots);
            Math::load(x, sums + row);
            x += dots[0];
            Math::store(x, sums + row);
        }
    }

    [[gnu::always_inline]] static void transpose(Rows<const T> from, std::size_t rows, std::size_t width,
                                                 Rows<T> to) noexcept {
        for (std::size_t row = 0; row < rows; row += lanes) {
            for (std::size_t column = 0; column < width; column += lanes) {
                V square[lanes];
#pragma GCC unroll 16
                for (std::size_t i = 0; i < lanes; ++i) Math::load(square[i], from[row + i] + column);
                Math::transpose(square);
#pragma GCC unroll 16
                for (std::size_t i = 0; i < lanes; ++i) Math::store(square[i], to[column + i] + row);
            }
        }
    }

    [[gnu::always_inline]] static void activate(Activation activation, T gain, Rows<T> values, T* slopes,
                                                std::size_t rows, std::size_t width) noexcept {
        switch (activation) {
            case Activation::identity:
                return activate_rows<Activation::identity>(gain, values, slopes, rows, width);
            case Activation::tanh:
                return activate_rows<Activation::tanh>(gain, values, slopes, rows, width);
            case Activation::logistic:
                return activate_rows<Activation::logistic>(gain, values, slopes, rows, width);
            case Activation::relu:
                return activate_rows<Activation::relu>(gain, values, slopes, rows, width);
            case Activation::silu:
                return activate_rows<Activation::silu>(gain, values, slopes, rows, width);
        }
    }

    [[gnu::always_inline]] static void drain(Rows<T> from, std::size_t rows, std::size_t width, T factor,
                                             Rows<T> to) noexcept {
        for (std::size_t row = 0; row < rows; ++row) {
            std::size_t at = 0;
            for (; at + lanes <= width; at += lanes) drain_at<Math>(from[row] + at, factor, to[row] + at);
            for (; at < width; ++at) drain_at<Single>(from[row] + at, factor, to[row] + at);
        }
    }

    [[gnu::always_inline]] static void adam(const AdamStep<T>& step) noexcept {
        const AdamStep<T> s = step;  // A local copy cannot alias the arrays, so it stays in registers.
        V squares{};
        typename Single::V total{};
        std::size_t at = 0;
        for (; at + lanes <= s.count; at += lanes) adam_at<Math>(s, at, squares);
        for (; at < s.count; ++at) adam_at<Single>(s, at, total);
        for (std::size_t lane = 0; lane < lanes; ++lane) total += squares[lane];
        *s.gradient_squares = total[0];
    }

private:
    using Mode = typename Product<T>::Mode;

    /// A block's accumulators may fill three quarters of the registers, of which AVX-512 has 32 and the others 16.
    static constexpr std::size_t accumulators = Bytes == 64 ? 24 : 12;
    /// The width of the widest block. Such a block is 6 rows by 4 vectors with AVX-512, and otherwise 4 by 3, which
    /// leaves enough registers for a row of B and an entry of A.
    static constexpr std::size_t max_block_vectors = Bytes == 64 ? 4 : 3;
    /// The height of the tallest block. It is a judgement: more rows hide more latency, but each needs an address in A.
    static constexpr std::size_t max_block_rows = 8;
    /// A block prefetches one cache line for this many vector multiply-adds. The value is a judgement: prefetching
    /// faster stalls the processor, and prefetching more slowly leaves lines that are still missing when needed.
    static constexpr std::size_t multiply_adds_per_prefetch = 192;

    /// Covers the columns from `column` on with blocks that are `Vectors` vectors wide, and the rest with narrower
    /// blocks.
    template <std::size_t Vectors>
    [[gnu::always_inline]] static void multiply_columns(const Product<T>& p, std::size_t column) noexcept {
        for (; column + (Vectors - 1) * lanes < p.width; column += Vectors * lanes) {
            multiply_rows<std::min(max_block_rows, accumulators / Vectors), Vectors>(p, 0, column);
        }
        if constexpr (Vectors > 1) multiply_columns<Vectors - 1>(p, column);
    }

    /// Covers the rows from `row` on with blocks that are `Height` rows high, and the rest with lower blocks.
    template <std::size_t Height, std::size_t Vectors>
    [[gnu::always_inline]] static void multiply_rows(const Product<T>& p, std::size_t row,
                                                     std::size_t column) noexcept {
        for (; row + Height <= p.rows; row += Height) multiply_block<Height, Vectors>(p, row, column);
        if constexpr (Height > 1) multiply_rows<(Height == 6 ? 2 : Height / 2), Vectors>(p, row, column);
    }

    /// Computes the block of C that starts at `row` and `column`, and is `Height` rows by `Vectors` vectors in size.
    template <std::size_t Height, std::size_t Vectors>
    [[gnu::always_inline]] static void multiply_block(const Product<T>& p, std::size_t row,
                                                      std::size_t column) noexcept {
        constexpr std::size_t cells = Height * Vectors;
        const Rows<const T> a{p.a + row * p.a_row_stride, p.a_row_stride};
        const Rows<const T> b{p.b.data + column, p.b.stride};
        const Rows<T> c{p.c[row] + column, p.c.stride};
        const std::size_t a_step = p.a_depth_stride;
        const std::size_t depth = p.depth;

        if (p.prefetches != nullptr) p.prefetches->issue(cells * depth / multiply_adds_per_prefetch);

        V sums[cells] = {};
        if (p.mode == Mode::with_bias) {  // Subtracting a vector of zeros copies the bias into every lane.
#pragma GCC unroll 24
            for (std::size_t i = 0; i < cells; ++i) sums[i] = a[i / Vectors][depth * a_step] - V{};
        } else if (p.mode != Mode::scale) {  // With a stride of 0, every row starts as the row of biases.
            const Rows<const T> start = p.mode == Mode::accumulate ? c : Rows<const T>{b[depth], 0};
#pragma GCC unroll 24
            for (std::size_t i = 0; i < cells; ++i) Math::load(sums[i], start[i / Vectors] + i % Vectors * lanes);
        }
        for (std::size_t k = 0; k < depth; ++k) {
            V b_row[Vectors];
#pragma GCC unroll 4
            for (std::size_t v = 0; v < Vectors; ++v) Math::load(b_row[v], b[k] + v * lanes);
#pragma GCC unroll 24
            for (std::size_t i = 0; i < cells; ++i) sums[i] += a[i / Vectors][k * a_step] * b_row[i % Vectors];
        }
        if (p.mode == Mode::scale) {
#pragma GCC unroll 24
            for (std::size_t i = 0; i < cells; ++i) {
                V old;
                Math::load(old, c[i / Vectors] + i % Vectors * lanes);
                sums[i] *= old;
            }
        }
#pragma GCC unroll 24
        for (std::size_t i = 0; i < cells; ++i) Math::store(sums[i], c[i / Vectors] + i % Vectors * lanes);
    }

    /// Does the work of `drain` on one vector. `M` is `Math` or `Single`.
    template <class M>
    [[gnu::always_inline]] static void drain_at(T* from, T factor, T* to) noexcept {
        typename M::V sums;
        M::load(sums, from);
        M::store(factor * sums, to);
        M::store(typename M::V{}, from);
    }

    /// Does the work of `adam` on one vector of weights, and adds the squares of their gradients to `squares`.
    template <class M>
    [[gnu::always_inline]] static void adam_at(const AdamStep<T>& s, std::size_t at, typename M::V& squares) noexcept {
        // If a unit's gradient stays at zero, its running means decay for ever. Adding this tiny amount keeps them out
        // of the subnormal numbers, on which processors are slow.
        constexpr T subnormal_guard = std::numeric_limits<T>::min() * T(0x1p24);
        typename M::V gradient, mean, square, weights;
        M::load(gradient, s.gradient + at);
        M::load(mean, s.mean + at);
        M::load(square, s.square + at);
        M::load(weights, s.weights + at);
        squares += gradient * gradient;
        mean = s.beta1 * mean + ((1 - s.beta1) * gradient + subnormal_guard);
        square = s.beta2 * square + ((1 - s.beta2) * gradient * gradient + subnormal_guard);
        M::store(mean, s.mean + at);
        M::store(square, s.square + at);
        M::square_root(square);
        weights = s.shrink * weights - s.rate * (mean / (square + s.epsilon));
        M::store(weights, s.weights + at);
    }

    /// Does the work of `activate` for one activation function, so that the loop has no branches.
    template <Activation Kind>
    [[gnu::always_inline]] static void activate_rows(T gain, Rows<T> values, T* slopes, std::size_t rows,
                                                     std::size_t width) noexcept {
        // Only the functions with an exponential gain from taking several vectors together. Four fill a tile's row.
        constexpr std::size_t group = Kind == Activation::identity || Kind == Activation::relu ? 1 : 4;
        for (std::size_t first = 0; first < rows * values.stride; first += values.stride) {
            std::size_t at = first;
            for (; group > 1 && at + (group - 1) * lanes < first + width; at += group * lanes)
                activate_at<Kind, group>(gain, values.data + at, slopes + at);
            for (; at < first + width; at += lanes) activate_at<Kind, 1>(gain, values.data + at, slopes + at);
        }
    }

    /// Does the work of `activate` on `Count` vectors.
    template <Activation Kind, std::size_t Count>
    [[gnu::always_inline]] static void activate_at(T gain, T* values, T* slopes) noexcept {
        V x[Count], slope[Count];
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Count; ++i) {
            Math::load(x[i], values + i * lanes);
            if constexpr (Kind == Activation::logistic) x[i] *= gain;
        }
        Math::template activate<Kind>(x, slope);
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Count; ++i) {
            if constexpr (Kind == Activation::logistic) slope[i] *= gain;
            Math::store(x[i], values + i * lanes);
            Math::store(slope[i], slopes + i * lanes);
        }
    }
};

}  // namespace loadcast::detail

#endif
