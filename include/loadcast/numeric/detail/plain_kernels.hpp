#pragma once

#include <cstddef>

#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/numeric/detail/kernel_table.hpp>

namespace loadcast::detail {

/// The kernels as Eigen expressions: the path for other compilers, and the oracle for the vector kernels.
template <class T>
struct PlainKernels {
    static void multiply(const Product<T>& p) {
        using Mode = typename Product<T>::Mode;
        using Strides = Eigen::Stride<Eigen::Dynamic, Eigen::Dynamic>;
        const Eigen::Index depth = to_index(p.depth);
        const Eigen::Map<const RowMatrix<T>, 0, Strides> a{p.a,
                                                           to_index(p.rows),
                                                           depth + (p.mode == Mode::with_bias),
                                                           {to_index(p.a_row_stride), to_index(p.a_depth_stride)}};
        const auto b = view(p.b, p.depth, p.width);
        auto c = view(p.c, p.rows, p.width);
        if (p.mode == Mode::with_bias) c.colwise() = a.col(depth);
        if (p.mode == Mode::scale) {
            c.array() *= a.leftCols(depth).lazyProduct(b).array();
        } else {
            c += a.leftCols(depth).lazyProduct(b);
        }
    }

    static void add_dots(Rows<const T> matrix, std::size_t rows, std::size_t width, const T* vector, T* sums) {
        as_vector(sums, rows) += view(matrix, rows, width).lazyProduct(as_vector(vector, width));
    }

    static void transpose(Rows<const T> from, std::size_t rows, std::size_t width, Rows<T> to) {
        const auto turned = view(from, rows, width).transpose();
        view(to, static_cast<std::size_t>(turned.rows()), static_cast<std::size_t>(turned.cols())) = turned;
    }

    static void activate(Activation activation, T gain, Rows<T> values, T* slopes, std::size_t rows,
                         std::size_t width) {
        auto y = view(values, rows, width).array();
        auto slope = as_rows(slopes, rows, width, values.stride).array();
        switch (activation) {
            case Activation::identity:
                slope.setOnes();
                break;
            case Activation::tanh:
                y = y.tanh();
                slope = 1 - y.square();
                break;
            case Activation::logistic:
                y = (1 + (-gain * y).exp()).inverse();
                slope = gain * y * (1 - y);
                break;
            case Activation::relu:
                slope = (y > 0).template cast<T>();
                y *= slope;
                break;
            case Activation::silu:
                slope = (1 + (-y).exp()).inverse();
                y *= slope;
                slope += y * (1 - slope);
                break;
        }
    }

    static void drain(Rows<T> from, std::size_t rows, std::size_t width, T factor, Rows<T> to) {
        view(to, rows, width) = factor * view(from, rows, width);
        view(from, rows, width).setZero();
    }

    static void adam(const AdamStep<T>& s) {
        const auto gradient = as_array(s.gradient, s.count);
        auto mean = as_array(s.mean, s.count);
        auto square = as_array(s.square, s.count);
        auto weights = as_array(s.weights, s.count);
        *s.gradient_squares = gradient.square().sum();
        mean = s.beta1 * mean + (1 - s.beta1) * gradient;
        square = s.beta2 * square + (1 - s.beta2) * gradient.square();
        weights = s.shrink * weights - s.rate * mean / (square.sqrt() + s.epsilon);
    }

private:
    template <class U>
    static auto view(Rows<U> matrix, std::size_t rows, std::size_t width) {
        return as_rows(matrix.data, rows, width, matrix.stride);
    }
};

}  // namespace loadcast::detail
