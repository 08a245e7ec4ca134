#pragma once

/// @file
/// The training data of a sequence network, and its loss and gradient on them.

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/neural/detail/graph_pass.hpp>
#include <loadcast/neural/detail/loss_formula.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The most targets that go through a graph with one sequence. A sequence with more of them is read several times. With
/// a day of hours as the limit, a step of training costs the same at any resolution.
inline constexpr std::size_t max_targets_per_sequence = 25;

/// Scaled training data. Each example is a sequence with from 1 to `max_targets_per_sequence` targets.
template <class T>
struct SequenceExamples {
    std::vector<T> sequence_inputs;      ///< One row for each example.
    std::vector<T> target_inputs;        ///< One row for each target.
    std::vector<T> targets;              ///< The values to be learnt.
    std::vector<T> weights;              ///< How much each target counts.
    std::vector<std::size_t> starts{0};  ///< Example i has the targets from `starts[i]` up to `starts[i + 1]`.
};

/// Does for a graph what `Objective` does for a perceptron, with the members that `AdamW` uses. A row is an example.
template <class T>
class SequenceObjective {
    using Place = GraphNode::Place;

public:
    /// The graph and the examples must outlive the objective.
    SequenceObjective(const Graph<T>& graph, const SequenceExamples<T>& examples, Loss loss, InstructionSet set)
        : graph_(&graph),
          examples_(&examples),
          loss_(loss),
          instruction_set_(set),
          value_count_(GraphPass<T>::value_count(graph, tile_examples, tile_targets)),
          memory_(Workspace::size_for<T>(memory_count())),
          sequence_inputs_(tile_examples * graph.columns(Place::sequence_input)),
          target_inputs_(tile_targets * graph.columns(Place::target_input)) {}

    [[nodiscard]] std::size_t rows() const noexcept { return examples_->starts.size() - 1; }
    [[nodiscard]] std::size_t weight_count() const noexcept { return graph_->weight_count(); }
    [[nodiscard]] InstructionSet instruction_set() const noexcept { return instruction_set_; }

    /// See `Objective::evaluate`.
    LOADCAST_DETAIL_NOINLINE double evaluate(std::span<const T> weights, std::span<T> gradient = {},
                                             std::span<const std::size_t> batch = {},
                                             std::span<const std::size_t> /*upcoming*/ = {}) noexcept {
        // The kernels are much faster on rows that start at a cache line, so the weights and their sums lie here too.
        T* const values = Workspace{memory_}.template take<T>(memory_count()).data();
        T* const deltas = values + 2 * value_count_;
        T* const aligned = deltas + value_count_;
        T* const sums = aligned + weight_count();
        T* const transposed = sums + weight_count();
        std::copy_n(weights.data(), weight_count(), aligned);
        if (!gradient.empty()) graph_->transpose(aligned, transposed);

        GraphPass<T> pass{*graph_, instruction_set_, values, values + value_count_};
        const std::size_t count = batch.empty() ? rows() : batch.size();
        double loss = 0;
        double total_weight = 0;
        for (std::size_t first = 0; first < count; first += tile_examples) {
            const std::size_t size = std::min(tile_examples, count - first);
            for (std::size_t i = 0; i < size; ++i) gather(i, batch.empty() ? first + i : batch[first + i]);
            const Rows<const T> outputs =
                pass.forward(aligned, {sequence_inputs_.data(), target_inputs_.data(), {ends_.data(), size}});
            const Rows<T> output_deltas = gradient.empty() ? Rows<T>{} : pass.start_backward(deltas);
            for (std::size_t i = 0; i < ends_[size - 1]; ++i) {
                const T error = *outputs[i] - examples_->targets[targets_[i]];
                const T weight = examples_->weights[targets_[i]];
                loss += double{loss_.cost(error, weight)};
                total_weight += double{weight};
                if (!gradient.empty()) *output_deltas[i] = loss_.slope(error, weight);
            }
            if (!gradient.empty()) pass.backward(transposed, sums);
        }
        kernels<T>(instruction_set_)
            .drain({sums, 0}, 1, gradient.size(), static_cast<T>(1 / total_weight), {gradient.data(), 0});
        return loss / total_weight;
    }

private:
    /// The examples that go through the graph together. The number is a judgement: it fills the blocks of the matrix
    /// product, and more would need more cache. Changing it changes the last bits of a fit.
    static constexpr std::size_t tile_examples = 16;
    static constexpr std::size_t tile_targets = tile_examples * max_targets_per_sequence;

    /// Room for the values, slopes and deltas, and for the weights, the sums of their gradient and their transposes.
    [[nodiscard]] std::size_t memory_count() const noexcept {
        return 3 * value_count_ + 2 * weight_count() + graph_->transposed_count();
    }

    /// Copies an example to a place in the tile. The places before it must be filled already.
    void gather(std::size_t place, std::size_t example) noexcept {
        const std::size_t length = graph_->columns(Place::sequence_input);
        const std::size_t width = graph_->columns(Place::target_input);
        const std::size_t first = examples_->starts[example];
        const std::size_t count = examples_->starts[example + 1] - first;
        const std::size_t row = place == 0 ? 0 : ends_[place - 1];
        std::copy_n(&examples_->sequence_inputs[example * length], length, &sequence_inputs_[place * length]);
        std::copy_n(examples_->target_inputs.data() + first * width, count * width,
                    target_inputs_.data() + row * width);
        for (std::size_t i = 0; i < count; ++i) targets_[row + i] = first + i;
        ends_[place] = row + count;
    }

    const Graph<T>* graph_;
    const SequenceExamples<T>* examples_;
    LossFormula<T> loss_;
    InstructionSet instruction_set_;
    std::size_t value_count_;
    std::vector<std::byte> memory_;  ///< It starts as zeros, which the sums and the padding rely on.
    std::vector<T> sequence_inputs_;
    std::vector<T> target_inputs_;
    std::array<std::size_t, tile_examples> ends_{};
    std::array<std::size_t, tile_targets> targets_{};  ///< The index of each target of the tile among all targets.
};

}  // namespace loadcast::detail
