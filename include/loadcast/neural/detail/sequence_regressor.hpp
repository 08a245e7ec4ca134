#pragma once

/// @file
/// The regressor that fitting a `SequenceNetwork` returns, and its training.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/archive.hpp>
#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/detail/sequence_columns.hpp>
#include <loadcast/neural/detail/sequence_objective.hpp>
#include <loadcast/neural/train.hpp>
#include <loadcast/prepare/scaler.hpp>

namespace loadcast::detail {

/// One or more trained networks of one shape, which compute in `T`, with the scalers of their table.
template <class T>
class SequenceRegressor {
public:
    /// How the networks are trained; see the members of `SequenceNetwork`.
    struct Training {
        Loss loss;
        AdamW trainer;
        std::size_t members;
        std::uint64_t seed;
        InstructionSet instruction_set;
    };

    /// Trains the networks. The sizes of the inputs in `shape` are taken from the table.
    SequenceRegressor(SequenceShape shape, const Table<double>& table, const Training& training,
                      const Execution& execution);

    [[nodiscard]] Summary summary() const;
    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept;
    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept;

    /// Makes an empty object for `load_model` to fill.
    explicit SequenceRegressor(Blank /*tag*/) : input_scaler_(Blank{}), target_scaler_(Blank{}) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "sequence networks";
    /// Saves or loads the members; see `Archive`.
    void state(Archive& io);

private:
    [[nodiscard]] std::size_t width() const noexcept { return order_.size(); }
    [[nodiscard]] std::size_t members() const noexcept { return weights_.size() / graph_.weight_count(); }

    /// The end of the run of rows from `first` on that share their sequence, as the targets of one origin do.
    [[nodiscard]] std::size_t end_of_run(std::span<const double> rows, std::size_t first) const noexcept;
    /// Scales a row into `scratch`, and writes its sequence, if that is not null, and its other inputs.
    void arrange(std::span<const double> row, std::span<T> scratch, T* sequence, T* others) const noexcept;
    [[nodiscard]] SequenceExamples<T> examples_of(const Table<double>& table) const;
    [[nodiscard]] std::vector<T> random_weights(std::uint64_t seed) const;

    SequenceShape shape_;
    std::vector<std::size_t> order_;  ///< The table's columns as the graph reads them; see `arrange_columns`.
    Scaler input_scaler_;
    Scaler target_scaler_;
    InstructionSet instruction_set_ = InstructionSet::best;
    std::vector<T> weights_;     ///< Those of each network in turn.
    std::vector<double> curve_;  ///< The training loss of the first network in each epoch.
    Graph<T> graph_;
};

template <class T>
SequenceRegressor<T>::SequenceRegressor(SequenceShape shape, const Table<double>& table, const Training& training,
                                        const Execution& execution)
    : shape_(std::move(shape)),
      order_(arrange_columns(table.names(), shape_)),
      input_scaler_(Scaler::of_inputs(table)),
      target_scaler_(Scaler::of_targets(table)),
      instruction_set_(training.instruction_set),
      graph_(SequenceGraphBuilder<T>::build(shape_)) {
    const SequenceExamples<T> examples = examples_of(table);
    weights_.resize(training.members * graph_.weight_count());
    for_each_task(training.members, training.members, execution, [&](std::size_t index, const Execution& own) {
        // Each member has its own random numbers, so it does not matter which thread trains it, or when.
        Random seeds{Random{training.seed}.next() + index};
        std::vector<T> weights = random_weights(seeds.next());
        SequenceObjective<T> objective{graph_, examples, training.loss, instruction_set_};
        auto run = training.trainer.start(objective, seeds.next());
        TrainingHistory history = run_epochs(std::span{weights}, objective, run, {}, own);
        std::copy_n(weights.data(), weights.size(), &weights_[index * weights.size()]);
        if (index == 0) curve_ = std::move(history.training_loss);
    });
}

template <class T>
LOADCAST_DETAIL_COLD Summary SequenceRegressor<T>::summary() const {
    Summary all{.model =
                    text(to_string(shape_.kind), " network of ", shape_.units, " units on ", shape_.steps, " steps")};
    all.figures.push_back({"networks", static_cast<double>(members())});
    all.figures.push_back({"epochs", static_cast<double>(curve_.size())});
    all.curves.push_back({all.model, curve_, {}});
    return all;
}

template <class T>
std::size_t SequenceRegressor<T>::workspace_size(std::size_t /*rows*/) const noexcept {
    return 2 * Workspace::size_for<T>(GraphPass<T>::value_count(graph_, 1, max_targets_per_sequence)) +
           Workspace::size_for<T>(width()) +
           Workspace::size_for<T>(shape_.sequence_inputs() + max_targets_per_sequence * shape_.target_inputs);
}

template <class T>
void SequenceRegressor<T>::predict(std::span<const double> inputs, std::span<double> outputs,
                                   Workspace workspace) const noexcept {
    const std::size_t value_count = GraphPass<T>::value_count(graph_, 1, max_targets_per_sequence);
    T* const values = workspace.take<T>(value_count).data();
    GraphPass<T> pass{graph_, instruction_set_, values, workspace.take<T>(value_count).data()};
    const std::span<T> scratch = workspace.take<T>(width());
    T* const sequence =
        workspace.take<T>(shape_.sequence_inputs() + max_targets_per_sequence * shape_.target_inputs).data();
    T* const others = sequence + shape_.sequence_inputs();

    for (std::size_t first = 0, run_end = 0, count = 0; first < outputs.size(); first += count) {
        if (first == run_end) run_end = end_of_run(inputs, first);
        count = std::min(run_end - first, max_targets_per_sequence);
        for (std::size_t i = 0; i < count; ++i) {
            arrange(inputs.subspan((first + i) * width(), width()), scratch, i == 0 ? sequence : nullptr,
                    others + i * shape_.target_inputs);
            outputs[first + i] = 0;
        }
        for (std::size_t offset = 0; offset < weights_.size(); offset += graph_.weight_count()) {
            const Rows<const T> result = pass.forward(&weights_[offset], {sequence, others, {&count, 1}});
            for (std::size_t i = 0; i < count; ++i) outputs[first + i] += double{*result[i]};
        }
    }
    for (double& sum : outputs) sum /= static_cast<double>(members());
    target_scaler_.restore(outputs);
}

template <class T>
LOADCAST_DETAIL_COLD void SequenceRegressor<T>::state(Archive& io) {
    io(shape_, order_, input_scaler_, target_scaler_, instruction_set_, weights_, curve_);
    io.require(width() == io.inputs() && input_scaler_.width() == width() && io.outputs() == 1 &&
               target_scaler_.width() == 1);
    for (const std::size_t column : order_) io.require(column < width());
    for (const T weight : weights_) io.require(std::isfinite(weight));
    if (io.loading()) {
        graph_ = SequenceGraphBuilder<T>::build(shape_);
        if (!is_available(instruction_set_))
            instruction_set_ = InstructionSet::best;  // It was saved on another processor.
    }
    io.require(!weights_.empty() && weights_.size() % graph_.weight_count() == 0);
}

template <class T>
std::size_t SequenceRegressor<T>::end_of_run(std::span<const double> rows, std::size_t first) const noexcept {
    const double* const own = &rows[first * width()];
    std::size_t end = first + 1;
    for (; end * width() < rows.size(); ++end) {
        const double* const next = &rows[end * width()];
        for (const std::size_t column : std::span{order_}.first(shape_.sequence_inputs())) {
            if (own[column] != next[column]) return end;
        }
    }
    return end;
}

template <class T>
LOADCAST_DETAIL_NOINLINE void SequenceRegressor<T>::arrange(std::span<const double> row, std::span<T> scratch,
                                                            T* sequence, T* others) const noexcept {
    input_scaler_.scale(row, scratch);
    const std::size_t length = shape_.sequence_inputs();
    for (std::size_t i = 0; sequence != nullptr && i < length; ++i) sequence[i] = scratch[order_[i]];
    for (std::size_t i = length; i < width(); ++i) others[i - length] = scratch[order_[i]];
}

template <class T>
SequenceExamples<T> SequenceRegressor<T>::examples_of(const Table<double>& table) const {
    SequenceExamples<T> all;
    all.target_inputs.resize(table.rows() * shape_.target_inputs);
    all.targets.resize(table.rows());
    all.weights.resize(table.rows());
    std::vector<T> scratch(width());
    // The backward pass drops tiny deltas, so the weights of the rows must not all be tiny.
    const double heaviest = *std::max_element(table.weights().begin(), table.weights().end());
    for (std::size_t first = 0, end = 0, next = 0; first < table.rows(); first = end) {
        end = end_of_run(table.inputs(), first);
        // A long run is dealt out in turn, so that each of its examples has targets from the whole horizon.
        const std::size_t parts = (end - first - 1) / max_targets_per_sequence + 1;
        for (std::size_t part = 0; part < parts; ++part) {
            all.sequence_inputs.resize(all.sequence_inputs.size() + shape_.sequence_inputs());
            T* sequence = std::span{all.sequence_inputs}.last(shape_.sequence_inputs()).data();
            for (std::size_t row = first + part; row < end; row += parts, ++next) {
                arrange(table.inputs(row), scratch, std::exchange(sequence, nullptr),
                        all.target_inputs.data() + next * shape_.target_inputs);
                target_scaler_.scale(table.targets(row), std::span{all.targets}.subspan(next, 1));
                all.weights[next] = static_cast<T>(table.weights()[row] / heaviest);
            }
            all.starts.push_back(next);
        }
    }
    return all;
}

/// Each weight is drawn between ±1 / √n, where n is the larger side of its matrix. The padding is 0.
template <class T>
LOADCAST_DETAIL_COLD std::vector<T> SequenceRegressor<T>::random_weights(std::uint64_t seed) const {
    std::vector<T> weights(graph_.weight_count());
    Random random{seed};
    for (const GraphWeights& w : graph_.matrices()) {
        const double bound = 1 / std::sqrt(static_cast<double>(std::max(w.inputs, w.units)));
        const Rows<T> matrix{&weights[w.offset], padded<T>(w.units)};
        for (std::size_t row = 0; row < w.inputs + (w.has_bias ? 1 : 0); ++row) {
            for (std::size_t unit = 0; unit < w.units; ++unit)
                matrix[row][unit] = static_cast<T>(random.uniform(-bound, bound));
        }
    }
    return weights;
}

#ifdef LOADCAST_COMPILED
extern template class SequenceRegressor<float>;
#endif

}  // namespace loadcast::detail
