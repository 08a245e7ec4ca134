#pragma once

/// @file
/// `Graph`, a network written out as a list of a few kinds of operation on matrices. `graph_pass.hpp` runs it.
///
/// A loop over time or over a tree is unrolled, and its operations name the same weights again and again. So
/// backpropagation through time, or through a tree, is the ordinary backward pass over the list.
///
/// Each matrix has a column for each unit. It has a row for each sequence or, after `spread`, for each target. That is
/// the transpose of a perceptron's layout, and lets one sequence be read without idle vector lanes.

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <loadcast/numeric/activation.hpp>
#include <loadcast/numeric/detail/kernel_table.hpp>

namespace loadcast::detail {

/// A matrix that an operation reads or writes.
struct GraphNode {
    enum class Place : std::uint8_t {
        sequence_input,  ///< Some of the inputs of each sequence.
        target_input,    ///< Some of the inputs of each target.
        per_sequence,    ///< Computed, with a row for each sequence.
        per_target,      ///< Computed, with a row for each target.
    };

    Place place = Place::per_sequence;
    std::size_t offset = 0;  ///< The columns that the earlier nodes of this place take.
    std::size_t units = 0;

    [[nodiscard]] bool is_input() const noexcept { return place <= Place::target_input; }
    [[nodiscard]] bool is_per_target() const noexcept {
        return place == Place::target_input || place == Place::per_target;
    }
};

/// Where a matrix of weights lies in the list of all weights. It has a row for each input, and then a row of biases if
/// it has any. Each row is `padded`, and the padding never reaches an output.
struct GraphWeights {
    std::size_t offset = 0;
    std::size_t inputs = 0;
    std::size_t units = 0;
    bool has_bias = false;
    std::size_t transposed_offset = 0;  ///< Where it lies in the result of `Graph::transpose`.
};

/// One step of a graph.
struct GraphOperation {
    enum class Kind : std::uint8_t {
        clear,        ///< out = 0
        affine,       ///< out = a · weights + bias
        add_product,  ///< out += a · weights
        activate,     ///< out = activation(out)
        sum,          ///< out = a + factor · b
        add_gated,    ///< out += a ∘ b
        blend,        ///< out = a + c ∘ (b − a)
        spread,       ///< Each target's row of out = the row of its sequence in a
    };

    Kind kind = Kind::clear;
    GraphNode out{};
    GraphNode a{};
    GraphNode b{};
    GraphNode c{};
    GraphWeights weights{};
    Activation activation = Activation::identity;
    float factor = 1;
};

/// The operations of a network that computes in `T`, and the room that they need.
///
/// The operations that change a node in place must come before any operation that reads it, and `activate` must be the
/// last of them.
template <class T>
class Graph {
    using Kind = GraphOperation::Kind;
    using Place = GraphNode::Place;
    using Node = GraphNode;

public:
    Graph() = default;
    /// Starts a graph with so many inputs for each sequence and for each target.
    Graph(std::size_t sequence_inputs, std::size_t target_inputs) : columns_{sequence_inputs, target_inputs, 0, 0} {}

    [[nodiscard]] const std::vector<GraphOperation>& operations() const noexcept { return operations_; }
    [[nodiscard]] const std::vector<GraphWeights>& matrices() const noexcept { return matrices_; }
    [[nodiscard]] std::size_t weight_count() const noexcept { return weight_count_; }
    /// The columns of all the nodes of a place. Those of computed nodes include their padding.
    [[nodiscard]] std::size_t columns(Place place) const noexcept { return columns_[static_cast<std::size_t>(place)]; }
    /// The result of the last operation.
    [[nodiscard]] Node output() const noexcept { return operations_.back().out; }

    /// The number of values that `transpose` writes.
    [[nodiscard]] std::size_t transposed_count() const noexcept { return transposed_count_; }

    /// Writes the transpose of each matrix of weights, without its biases. The padding is left as it is, and must be 0.
    void transpose(const T* all, T* transposed) const noexcept {
        for (const GraphWeights& w : matrices_) {
            const Rows<const T> from{all + w.offset, padded<T>(w.units)};
            const Rows<T> to{transposed + w.transposed_offset, padded<T>(w.inputs)};
            for (std::size_t unit = 0; unit < w.units; ++unit) {
                for (std::size_t input = 0; input < w.inputs; ++input) to[unit][input] = from[input][unit];
            }
        }
    }

    /// Adds a matrix of weights. `affine` needs one with biases, and `add_product` one without.
    GraphWeights weights(std::size_t inputs, std::size_t units, bool has_bias) {
        matrices_.push_back({weight_count_, inputs, units, has_bias, transposed_count_});
        transposed_count_ += units * padded<T>(inputs);
        weight_count_ += (inputs + (has_bias ? 1 : 0)) * padded<T>(units);
        return matrices_.back();
    }

    // Each of these appends the operation of the same name, and returns its `out`.
    Node clear(std::size_t units) { return add({Kind::clear, node(false, units)}); }
    Node affine(Node a, GraphWeights w) { return add({Kind::affine, node(a.is_per_target(), w.units), a, {}, {}, w}); }
    Node add_product(Node out, Node a, GraphWeights w) { return add({Kind::add_product, out, a, {}, {}, w}); }
    Node activate(Activation f, Node out) { return add({.kind = Kind::activate, .out = out, .activation = f}); }
    Node sum(Node a, float factor, Node b) {
        return add({.kind = Kind::sum, .out = node(a.is_per_target(), a.units), .a = a, .b = b, .factor = factor});
    }
    Node add_gated(Node out, Node a, Node b) { return add({Kind::add_gated, out, a, b}); }
    Node blend(Node a, Node b, Node c) { return add({Kind::blend, node(a.is_per_target(), a.units), a, b, c}); }
    Node spread(Node a) { return add({Kind::spread, node(true, a.units), a}); }

private:
    Node node(bool per_target, std::size_t units) noexcept {
        const Place place = per_target ? Place::per_target : Place::per_sequence;
        const Node made{place, columns(place), units};
        columns_[static_cast<std::size_t>(place)] += padded<T>(units);
        return made;
    }

    LOADCAST_DETAIL_NOINLINE Node add(const GraphOperation& operation) {
        operations_.push_back(operation);
        return operation.out;
    }

    std::vector<GraphOperation> operations_;
    std::vector<GraphWeights> matrices_;
    std::size_t weight_count_ = 0;
    std::size_t transposed_count_ = 0;
    std::array<std::size_t, 4> columns_{};  ///< For each `Place`.
};

}  // namespace loadcast::detail
