#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/activation.hpp>

namespace loadcast {

/// The shape of a multilayer perceptron. Layer 0 is the first hidden layer, and the last layer is the output.
struct Topology {
    std::size_t inputs = 1;
    std::vector<std::size_t> hidden{};  ///< The units in each hidden layer; there may be none.
    std::size_t outputs = 1;
    Activation activation = Activation::tanh;
    Activation output_activation = Activation::identity;
    double gain = 1;  ///< λ of the logistic units, which give 1 / (1 + e^-λx).

    [[nodiscard]] std::size_t layers() const noexcept { return hidden.size() + 1; }
    /// The inputs of each unit in a layer, without its bias.
    [[nodiscard]] std::size_t fan_in(std::size_t layer) const noexcept {
        return layer == 0 ? inputs : hidden[layer - 1];
    }
    [[nodiscard]] std::size_t units(std::size_t layer) const noexcept {
        return layer < hidden.size() ? hidden[layer] : outputs;
    }

    /// Where a layer starts among the weights. Each of its units in turn has a weight for each input, then a bias.
    [[nodiscard]] std::size_t offset(std::size_t layer) const noexcept {
        std::size_t count = 0;
        for (std::size_t before = 0; before < layer; ++before) count += (fan_in(before) + 1) * units(before);
        return count;
    }

    [[nodiscard]] std::size_t weight_count() const noexcept { return offset(layers()); }

    void state(auto& io) {
        io(inputs, hidden, outputs, activation, output_activation, gain);
        io.require(std::max(activation, output_activation) <= Activation::silu);
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
