#pragma once

/// @file
/// The activation functions of a network's units.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace loadcast {

/// The activation function, which a unit of a network applies to the weighted sum x of its inputs.
enum class Activation {
    identity,  ///< x itself. This is the usual choice for an output unit.
    tanh,      ///< The hyperbolic tangent, which lies between −1 and 1.
    logistic,  ///< The sigmoid 1 / (1 + exp(−λ x)), which lies between 0 and 1. λ is `Topology::gain`.
    relu,      ///< The rectified linear unit, max(x, 0).
    silu,      ///< The sigmoid linear unit x / (1 + exp(−x)), a smooth relative of ReLU that is also called swish.
};

/// The name of the enumerator, such as "tanh".
constexpr std::string_view to_string(Activation activation) noexcept {
    constexpr std::array names{"identity", "tanh", "logistic", "relu", "silu"};
    return names[static_cast<std::size_t>(activation)];
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
