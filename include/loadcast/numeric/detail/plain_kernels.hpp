#pragma once

/// @file
/// The network kernels as simple loops, for `InstructionSet::plain`.
///
/// They serve compilers without GCC's vector types, and the tests use them as the reference for the vector kernels.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <loadcast/numeric/detail/kernel_table.hpp>
#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// The kernels as simple loops. `KernelTable` says what each one does.
template <class T>
struct PlainKernels {
    static void multiply(const Product<T>& p) {
        using Mode = typename Product<T>::Mode;
        std::array<T, 64> sums;  // Each row of C is computed in pieces of this length.
        for (std::size_t row = 0; row < p.rows; ++row) {
            const auto a = [&](std::size_t k) { return p.a[row * p.a_row_stride + k * p.a_depth_stride]; };
            for (std::size_t first = 0; first < p.width; first += sums.size()) {
                const std::size_t count = std::min(sums.size(), p.width - first);
                sums.fill(p.mode == Mode::with_bias ? a(p.depth) : 0);
                if (p.mode == Mode::with_bias_row) std::copy_n(p.b[p.depth] + first, count, sums.data());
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
                if (p.mode == Mode::with_bias || p.mode == Mode::with_bias_row) std::copy_n(sums.data(), count, c);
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
        for (std::size_t row = 0; row < rows; ++row)
            activate_row(activation, gain, values[row], slopes + row * values.stride, width);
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
    /// The argument of the logistic function is raised to at least this. The function is below 1e-34 there, which is as
    /// good as 0, and e^80 does not overflow a `float`.
    static constexpr T min_argument = -80;

    /// Sets out = 1 / (1 + e^(−factor · x)).
    static void logistic(T factor, const T* x, T* out, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) out[i] = std::exp(-std::max(factor * x[i], min_argument));
        map_elements(
            count, out, [](auto power) { return 1 / (1 + power); }, out);
    }

    /// Replaces each of the `count` values in `y` by its activation, and writes the derivative to `slope`.
    static void activate_row(Activation activation, T gain, T* y, T* slope, std::size_t count) {
        switch (activation) {
            case Activation::identity:
                std::fill_n(slope, count, T{1});
                break;
            case Activation::tanh:  // tanh(x) = 2 logistic(2x) − 1, which is several times as fast as std::tanh.
                logistic(2, y, y, count);
                map_elements(
                    count, y, [](auto sigmoid) { return 2 * sigmoid - 1; }, y);
                map_elements(
                    count, slope, [](auto value) { return 1 - value * value; }, y);
                break;
            case Activation::logistic:
                logistic(gain, y, y, count);
                map_elements(
                    count, slope, [gain](auto value) { return gain * value * (1 - value); }, y);
                break;
            case Activation::relu:
                for (std::size_t i = 0; i < count; ++i) {
                    slope[i] = y[i] > 0 ? T{1} : T{0};
                    y[i] *= slope[i];
                }
                break;
            case Activation::silu:  // With σ = logistic(x), the value is y = x σ and the slope is σ + y (1 − σ).
                logistic(1, y, slope, count);
                for (std::size_t i = 0; i < count; ++i) {
                    y[i] = std::max(y[i], min_argument) * slope[i];
                    slope[i] += y[i] * (1 - slope[i]);
                }
                break;
        }
    }
};

}  // namespace loadcast::detail
