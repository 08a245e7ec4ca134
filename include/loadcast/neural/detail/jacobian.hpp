#pragma once

/// @file
/// The Jacobian of a network's output with respect to its weights, for `LevenbergMarquardt`.
///
/// It is found by backpropagation without the sum over the rows (Hagan and Menhaj, 1994). For row r of a tile,
///
///     J[r][weight from input i to unit u] = delta[u][r] · input[i][r]
///     J[r][bias of unit u]                = delta[u][r]
///
/// where delta[u][r] is the derivative of the output with respect to the weighted sum of unit u.

#include <algorithm>
#include <cstddef>

#include <loadcast/neural/detail/forward_pass.hpp>
#include <loadcast/numeric/detail/normal_equations.hpp>

namespace loadcast::detail {

/// Writes the Jacobian of one output into the columns of `equations`, for the tile that `pass` holds. The slopes of the
/// output layer must be deltas already, and those of all other outputs must be 0.
template <class T>
void write_jacobian(const T* weights, const ForwardPass<T>& pass, NormalEquations<T>& equations) noexcept {
    const Topology& shape = pass.topology();
    const std::size_t rows = pass.rows();
    const auto product = [](auto a, auto b) { return a * b; };
    for (std::size_t layer = shape.layers(); layer-- > 0;) {
        std::size_t weight = shape.offset(layer);
        for (std::size_t unit = 0; unit < shape.units(layer); ++unit) {
            const T* const delta = pass.layer(layer).slopes[unit];
            for (std::size_t input = 0; input < shape.fan_in(layer); ++input)
                map_elements(rows, equations.column(weight++), product, delta, pass.inputs_of(layer)[input]);
            std::copy_n(delta, rows, equations.column(weight++));
        }
        if (layer > 0) pass.propagate_deltas(weights, layer);
    }
}

}  // namespace loadcast::detail
