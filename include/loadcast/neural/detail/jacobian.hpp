#pragma once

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
    for (std::size_t layer = shape.layers(); layer-- > 0;) {
        std::size_t weight = shape.offset(layer);
        for (std::size_t unit = 0; unit < shape.units(layer); ++unit) {
            const auto delta = as_array(pass.layer(layer).slopes[unit], rows);
            for (std::size_t input = 0; input < shape.fan_in(layer); ++input)
                as_array(equations.column(weight++), rows) = delta * as_array(pass.fed_to(layer)[input], rows);
            as_array(equations.column(weight++), rows) = delta;
        }
        if (layer > 0) pass.send_back(weights, layer);
    }
}

}  // namespace loadcast::detail
