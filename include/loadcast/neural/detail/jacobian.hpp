#pragma once

#include <algorithm>
#include <cstddef>

#include <loadcast/neural/detail/forward_pass.hpp>
#include <loadcast/numeric/detail/normal_equations.hpp>

namespace loadcast::detail {

/// Writes the derivative of each row's output by each weight, for the tile that `pass` holds. Its output slopes must
/// be the deltas: 0 but for the one output in question.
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
                map_elements(rows, equations.column(weight++), product, delta, pass.fed_to(layer)[input]);
            std::copy_n(delta, rows, equations.column(weight++));
        }
        if (layer > 0) pass.send_back(weights, layer);
    }
}

}  // namespace loadcast::detail
