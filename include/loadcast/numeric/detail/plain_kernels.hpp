#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <loadcast/numeric/detail/kernel_table.hpp>
#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// The kernels as the textbook writes them: the path for other compilers, and the oracle for the vector kernels.
template <class T>
struct PlainKernels {
    static void multiply(const Product<T>& p) {
        using Mode = typename Product<T>::Mode;
        std::array<T, 64> sums;  // For a stretch of one row of C.
        for (std::size_t row = 0; row < p.rows; ++row) {
            const auto a = [&](std::size_t k) { return p.a[row * p.a_row_stride + k * p.a_depth_stride]; };
            for (std::size_t first = 0; first < p.width; first += sums.size()) {
                const std::size_t count = std::min(sums.size(), p.width - first);
                sums.fill(p.mode == Mode::with_bias ? a(p.depth) : 0);
                std::size_t k = 0;
                for (; k + 4 <= p.depth; k += 4) {  // Four rows of B at a time save loads and stores of the sums.
                    const auto add = [f0 = a(k), f1 = a(k + 1), f2 = a(k + 2), f3 = a(k + 3)](
                                         auto sum, auto b0, auto b1, auto b2, auto b3) {
                        return sum + f0 * b0 + f1 * b1 + f2 * b2 + f3 * b3;
                    };
                    map_elements(count, sums.data(), add, sums.data(), p.b[k] + first, p.b[k + 1] + first,
                                 p.b[k + 2] + first, p.b[k + 3] + first);
                }
                for (; k < p.depth; ++k) add_scaled(sums.data(), a(k), p.b[k] + first, count);
                T* const c = p.c[row] + first;
                if (p.mode == Mode::with_bias) std::copy_n(sums.data(), count, c);
                if (p.mode == Mode::accumulate) add_scaled(c, T{1}, sums.data(), count);
                if (p.mode == Mode::scale)
                    map_elements(
                        count, c, [](auto x, auto y) { return x * y; }, c, sums.data());
            }
        }
    }

    static void add_dots(Rows<const T> matrix, std::size_t rows, std::size_t width, const T* vector, T* sums) {
        for (std::size_t row = 0; row < rows; ++row) sums[row] += dot(matrix[row], vector, width);
    }

    static void transpose(Rows<const T> from, std::size_t rows, std::size_t width, Rows<T> to) {
        for (std::size_t column = 0; column < width; ++column) {
            for (std::size_t row = 0; row < rows; ++row) to[column][row] = from[row][column];
        }
    }

    static void activate(Activation activation, T gain, Rows<T> values, T* slopes, std::size_t rows,
                         std::size_t width) {
        for (std::size_t row = 0; row < rows; ++row) {
            T* const y = values[row];
            T* const slope = slopes + row * values.stride;
            for (std::size_t i = 0; i < width; ++i) slope[i] = activate_one(activation, gain, y[i]);
        }
    }

    static void drain(Rows<T> from, std::size_t rows, std::size_t width, T factor, Rows<T> to) {
        for (std::size_t row = 0; row < rows; ++row) {
            set_scaled(to[row], factor, from[row], width);
            std::fill_n(from[row], width, T{0});
        }
    }

    static void adam(const AdamStep<T>& step) {
        const AdamStep<T> s = step;  // A local copy cannot alias the arrays, so it stays in registers.
        *s.gradient_squares = dot(s.gradient, s.gradient, s.count);
        for (std::size_t i = 0; i < s.count; ++i) {
            const T mean = s.mean[i] = s.beta1 * s.mean[i] + (1 - s.beta1) * s.gradient[i];
            const T square = s.square[i] = s.beta2 * s.square[i] + (1 - s.beta2) * s.gradient[i] * s.gradient[i];
            s.weights[i] = s.shrink * s.weights[i] - s.rate * mean / (std::sqrt(square) + s.epsilon);
        }
    }

private:
    /// Its argument is bounded, so that the exponential cannot overflow.
    static T logistic(T x) { return 1 / (1 + std::exp(std::min(-x, T{80}))); }

    /// Replaces `y` by its activation, and returns the derivative.
    static T activate_one(Activation activation, T gain, T& y) {
        switch (activation) {
            case Activation::identity:
                break;
            case Activation::tanh:
                y = 2 * logistic(2 * y) - 1;  // This is several times as fast as std::tanh.
                return 1 - y * y;
            case Activation::logistic:
                y = logistic(gain * y);
                return gain * y * (1 - y);
            case Activation::relu:
                y = std::max(y, T{0});
                return y > 0 ? 1 : 0;
            case Activation::silu: {
                const T share = logistic(y);
                y = std::max(y, T{-80}) * share;
                return share + y * (1 - share);
            }
        }
        return 1;
    }
};

}  // namespace loadcast::detail
