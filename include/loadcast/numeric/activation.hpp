#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace loadcast {

/// The function that a unit applies to its weighted sum x.
enum class Activation {
    identity,
    tanh,
    logistic,  ///< 1 / (1 + e^-λx), with a gain λ that is 1 by default
    relu,      ///< max(x, 0)
    silu,      ///< x / (1 + e^-x)
};

/// The name of the enumerator.
constexpr std::string_view to_string(Activation activation) noexcept {
    constexpr std::array names{"identity", "tanh", "logistic", "relu", "silu"};
    return names[static_cast<std::size_t>(activation)];
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
