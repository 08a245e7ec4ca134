#pragma once

/// @file
/// The shape of a neural network: its layers, their sizes and their activation functions.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/activation.hpp>

namespace loadcast {

/// The shape of a multilayer perceptron, a feed-forward network whose layers are fully connected.
///
/// Layers are counted from 0. Layer 0 is the first hidden layer and the last layer is the output layer; the inputs do
/// not count as a layer. So `{.inputs = 13, .hidden = {20}}` is a 13-20-1 network with two layers. The constructor of
/// `Network` checks the sizes.
struct Topology {
    std::size_t inputs = 1;                    ///< The number of inputs.
    std::vector<std::size_t> hidden{};         ///< The number of units in each hidden layer. It may be empty.
    std::size_t outputs = 1;                   ///< The number of outputs.
    Activation activation = Activation::tanh;  ///< The activation function of all hidden units.
    Activation output_activation = Activation::identity;  ///< The activation function of the output units.
    /// The steepness λ of the logistic units, which give 1 / (1 + exp(−λ x)). It must be positive, and it has no effect
    /// on other units.
    double gain = 1;

    /// The number of layers: the hidden layers and the output layer.
    [[nodiscard]] std::size_t layers() const noexcept { return hidden.size() + 1; }

    /// The number of inputs to each unit of a layer, not counting the bias. `layer` must be below `layers()`.
    [[nodiscard]] std::size_t fan_in(std::size_t layer) const noexcept {
        return layer == 0 ? inputs : hidden[layer - 1];
    }

    /// The number of units in a layer. `layer` must be below `layers()`.
    [[nodiscard]] std::size_t units(std::size_t layer) const noexcept {
        return layer < hidden.size() ? hidden[layer] : outputs;
    }

    /// The index of a layer's first weight in `Network::weights`.
    ///
    /// The weights are stored layer by layer, and within a layer unit by unit. Each unit has one weight for each of its
    /// inputs, followed by its bias. `layer` may be at most `layers()`.
    [[nodiscard]] std::size_t offset(std::size_t layer) const noexcept {
        std::size_t count = 0;
        for (std::size_t before = 0; before < layer; ++before) count += (fan_in(before) + 1) * units(before);
        return count;
    }

    /// The number of weights in the whole network, biases included.
    [[nodiscard]] std::size_t weight_count() const noexcept { return offset(layers()); }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(inputs, hidden, outputs, activation, output_activation, gain);
        io.require(std::max(activation, output_activation) <= Activation::silu);
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
