#pragma once

/// @file
/// Writes each kind of sequence network as a `Graph`. `SequenceKind` gives the formulas.
///
/// A model file holds only the weights, so the order in which the matrices are added here is part of the file format.

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include <loadcast/neural/detail/graph.hpp>
#include <loadcast/neural/sequence_kind.hpp>

namespace loadcast::detail {

/// Everything that decides the graph of a sequence network.
struct SequenceShape {
    // These limits are judgements. They lie far above any network that is useful for load, and they stop a mistyped
    // size or a damaged model file before it takes gigabytes of memory.
    static constexpr std::size_t max_units = 512;
    static constexpr std::size_t max_layers = 8;
    static constexpr std::size_t max_steps = 2000;

    SequenceKind kind = SequenceKind::gru;
    std::size_t steps = 0;              ///< The length of the sequence.
    std::size_t channels = 0;           ///< The values in each step.
    std::size_t target_inputs = 0;      ///< The other inputs, which differ from target to target.
    std::size_t units = 0;              ///< The width of the encoder.
    std::vector<std::size_t> hidden{};  ///< The layers of the decoder.
    std::size_t branch = 0;             ///< The steps that a recursive network keeps in one branch.

    [[nodiscard]] std::size_t sequence_inputs() const noexcept { return steps * channels; }

    /// Whether the settings that a user chooses are in range.
    [[nodiscard]] bool has_valid_layers() const noexcept {
        bool valid = units > 0 && units <= max_units && hidden.size() <= max_layers;
        for (const std::size_t width : hidden) valid = valid && width > 0 && width <= max_units;
        return valid;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(kind, steps, channels, target_inputs, units, hidden, branch);
        io.require(kind <= SequenceKind::recursive && has_valid_layers() && branch > 0 && steps > 0 &&
                   steps <= max_steps && channels > 0 && channels <= io.inputs() / steps &&
                   target_inputs == io.inputs() - sequence_inputs());
    }
};

/// Builds the graph of one shape. The inputs of a sequence lie step after step, with the oldest step first.
template <class T>
class SequenceGraphBuilder {
    using Node = GraphNode;
    using Weights = GraphWeights;
    using enum Activation;

public:
    LOADCAST_DETAIL_COLD static Graph<T> build(const SequenceShape& shape) {
        SequenceGraphBuilder builder{shape};
        builder.decode(builder.encode());
        return std::move(builder.graph_);
    }

private:
    /// The weights of a layer that reads two nodes. The first matrix has the biases.
    struct Pair {
        Weights first;
        Weights second;
    };

    explicit SequenceGraphBuilder(const SequenceShape& shape)
        : shape_(shape), graph_(shape.sequence_inputs(), shape.target_inputs) {}

    [[nodiscard]] Node input(std::size_t step) const noexcept {
        return {Node::Place::sequence_input, step * shape_.channels, shape_.channels};
    }

    Weights with_bias(std::size_t inputs) { return graph_.weights(inputs, shape_.units, true); }
    Weights without_bias(std::size_t inputs) { return graph_.weights(inputs, shape_.units, false); }
    Pair pair(std::size_t first_inputs) { return {with_bias(first_inputs), without_bias(shape_.units)}; }

    LOADCAST_DETAIL_COLD Node layer(Activation activation, const Pair& weights, Node first, Node second) {
        return graph_.activate(activation,
                               graph_.add_product(graph_.affine(first, weights.first), second, weights.second));
    }

    Node encode() {
        switch (shape_.kind) {
            case SequenceKind::elman:
                return elman();
            case SequenceKind::jordan:
                return jordan();
            case SequenceKind::gru:
                return gru();
            case SequenceKind::cnn:
                return cnn();
            case SequenceKind::recursive:
                break;
        }
        const Weights leaf = with_bias(shape_.channels);
        return tree(leaf, pair(shape_.units), 0, shape_.steps);
    }

    LOADCAST_DETAIL_COLD Node elman() {
        const Pair weights = pair(shape_.channels);
        Node state = graph_.clear(shape_.units);
        for (std::size_t t = 0; t < shape_.steps; ++t) state = layer(tanh, weights, input(t), state);
        return state;
    }

    LOADCAST_DETAIL_COLD Node jordan() {
        constexpr float kept_share = 0.5;  // A judgement: with 0 or with nearly 1, the state would forget or saturate.
        const Pair hidden = pair(shape_.channels);
        const Weights to_output = with_bias(shape_.units);
        Node state = graph_.clear(shape_.units);
        for (std::size_t t = 0;; ++t) {
            const Node output = graph_.affine(layer(tanh, hidden, input(t), state), to_output);
            if (t + 1 == shape_.steps) return output;
            state = graph_.sum(output, kept_share, state);
        }
    }

    LOADCAST_DETAIL_COLD Node gru() {
        const Pair to_reset = pair(shape_.channels);
        const Pair to_update = pair(shape_.channels);
        const Weights from_input = with_bias(shape_.channels);
        const Weights from_state = with_bias(shape_.units);
        Node state = graph_.clear(shape_.units);
        for (std::size_t t = 0; t < shape_.steps; ++t) {
            const Node reset = layer(logistic, to_reset, input(t), state);
            const Node update = layer(logistic, to_update, input(t), state);
            const Node recalled = graph_.affine(state, from_state);
            const Node fresh = graph_.add_gated(graph_.affine(input(t), from_input), reset, recalled);
            state = graph_.blend(graph_.activate(tanh, fresh), state, update);
        }
        return state;
    }

    /// Only the last step of the top layer is used. It depends on every second step of the layer below, on every fourth
    /// of the one below that, and so on. The other steps are not computed.
    LOADCAST_DETAIL_COLD Node cnn() {
        std::vector<Node> nodes;  // The steps of the current layer that are computed, with the latest first.
        for (std::size_t t = shape_.steps; t-- > 0;) nodes.push_back(input(t));
        for (std::size_t reach = 1; reach == 1 || reach < shape_.steps; reach = 2 * reach + 1) {
            const std::size_t inputs = nodes[0].units;
            const std::array taps{with_bias(inputs), without_bias(inputs), without_bias(inputs)};
            // The top layer reaches 2 · reach + 1 steps. If that is the whole sequence, one step of it is enough.
            const std::size_t count = 2 * reach + 1 >= shape_.steps ? 1 : (nodes.size() + 1) / 2;
            for (std::size_t i = 0; i < count; ++i) {
                const Node now = nodes[2 * i];
                const Node sum = graph_.affine(now, taps[0]);
                for (std::size_t tap = 1; tap < taps.size() && 2 * i + tap < nodes.size(); ++tap)
                    graph_.add_product(sum, nodes[2 * i + tap], taps[tap]);
                graph_.activate(tanh, sum);
                nodes[i] = now.is_input() ? sum : graph_.sum(now, 1, sum);
            }
            nodes.resize(count);
        }
        return nodes[0];
    }

    /// The node above the steps from `first` up to `end`. They are halved, between whole branches while there are
    /// several. The later part is the smaller one, so the latest steps have the shortest way to the root.
    // NOLINTNEXTLINE(misc-no-recursion): the depth is the logarithm of the steps.
    LOADCAST_DETAIL_COLD Node tree(const Weights& leaf, const Pair& parent, std::size_t first, std::size_t end) {
        const std::size_t steps = end - first;
        if (steps == 1) return graph_.activate(tanh, graph_.affine(input(first), leaf));
        const std::size_t unit = steps > shape_.branch ? shape_.branch : 1;
        const std::size_t middle = end - unit * std::max<std::size_t>(1, steps / unit / 2);
        const Node earlier = tree(leaf, parent, first, middle);
        return layer(tanh, parent, earlier, tree(leaf, parent, middle, end));
    }

    /// A perceptron on the encoder's result and on a target's own inputs. The first layer takes the product with the
    /// encoder's result once for each sequence, and not for each target.
    LOADCAST_DETAIL_COLD void decode(Node encoded) {
        const auto width = [&](std::size_t i) { return i < shape_.hidden.size() ? shape_.hidden[i] : 1; };
        Node node = graph_.spread(graph_.affine(encoded, graph_.weights(shape_.units, width(0), true)));
        if (shape_.target_inputs > 0) {
            graph_.add_product(node, {Node::Place::target_input, 0, shape_.target_inputs},
                               graph_.weights(shape_.target_inputs, width(0), false));
        }
        for (std::size_t i = 0; i < shape_.hidden.size(); ++i)
            node = graph_.affine(graph_.activate(silu, node), graph_.weights(width(i), width(i + 1), true));
    }

    const SequenceShape& shape_;
    Graph<T> graph_;
};

}  // namespace loadcast::detail
