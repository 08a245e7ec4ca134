#pragma once

/// @file
/// `Perceptron`, the learner that trains neural networks on a table, and a rule of thumb for their size.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <variant>
#include <vector>

#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/levenberg_marquardt.hpp>
#include <loadcast/neural/momentum.hpp>
#include <loadcast/neural/network_regressor.hpp>
#include <loadcast/neural/online_descent.hpp>
#include <loadcast/prepare/split_rows.hpp>

namespace loadcast {

/// A `Learner` that trains multilayer perceptrons, which compute in `T`. Most programs use the alias `Perceptron`.
///
/// Pass it to `tabular` to forecast a series with a neural network. Fitting scales the inputs and the targets, trains
/// `members` networks from different random weights, and returns a `NetworkRegressor` that averages them. The scaling
/// is fitted on the training rows alone, so nothing leaks in from the validation set.
template <std::floating_point T>
struct BasicPerceptron {
    /// The number of units in each hidden layer. With an empty list, the inputs feed the output layer directly.
    std::vector<std::size_t> hidden{32};
    /// The activation function of all hidden units.
    Activation activation = Activation::tanh;
    /// The activation function of the output units.
    Activation output_activation = Activation::identity;
    /// The steepness λ of the logistic units; see `Topology::gain`.
    double gain = 1;
    /// How each input is scaled. The default is a mean of 0 and a variance of 1.
    Scaling input_scaling{};
    /// How each target is scaled. The default depends on `output_activation`: a mean of 0 and a variance of 1 for the
    /// identity, the range [−0.6, 0.6] for tanh, and [0.2, 0.8] for the others.
    std::optional<Scaling> target_scaling{};
    /// The initial weights are drawn between minus and plus this value; `Network::randomise` gives the default.
    std::optional<double> initial_range{};
    /// The loss to minimise. Its threshold is in the units of the scaled target, not those of the load.
    Loss loss{};
    /// The training algorithm and its settings. The default is `AdamW`.
    std::variant<AdamW, Momentum, OnlineDescent, LevenbergMarquardt> trainer{};
    /// The share of the rows that form the validation set for early stopping, in [0, 1). They are the latest rows. With
    /// 0, all rows are trained on and there is no early stopping.
    double validation = 0;
    /// Whether to draw the validation rows at random instead. That makes the validation loss look better than the error
    /// of a real forecast.
    bool shuffle_validation = false;
    /// Training stops after this many epochs in a row without a lower validation loss. It must be at least 1.
    std::size_t patience = 20;
    /// The number of networks to train and average, from 1 to 10,000. They train in parallel if `fit` is given threads.
    std::size_t members = 1;
    /// The seed of the initial weights, the order of the rows and a shuffled validation set.
    std::uint64_t seed = 1;
    /// The vector instructions to use. Results differ by rounding between them; see `InstructionSet`.
    InstructionSet instruction_set = InstructionSet::best;

    /// Trains the networks on a table, of which the share `validation` is set aside for early stopping.
    ///
    /// The result does not depend on the number of threads in `execution`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range.
    /// @throws Error with `ErrorCode::short_history` if fewer than two rows are left to train on.
    /// @throws Error with `ErrorCode::unsupported` if `instruction_set` is not available.
    /// @throws Error with `ErrorCode::diverged` or `ErrorCode::cancelled`, as `train` does.
    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit(const Table<U>& table, const Execution& execution = {}) const {
        if (validation == 0) return fit_on(table, table.select_rows({}), execution);
        return fit(split_rows(table, {.validation = validation, .shuffle = shuffle_validation, .seed = seed}),
                   execution);
    }

    /// Trains the networks on `rows.training`, and uses `rows.validation` for early stopping.
    ///
    /// The settings `validation` and `shuffle_validation` are ignored, and so is `rows.hold_out`. The errors are those
    /// of the other overload.
    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit(const RowSplit<U>& rows, const Execution& execution = {}) const {
        return fit_on(rows.training, rows.validation, execution);
    }

private:
    /// The limit is a judgement. It stops a mistyped number before it takes hours and gigabytes.
    static constexpr std::size_t max_members = 10'000;

    /// Scales both tables and trains the members. `validation_rows` may be empty.
    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit_on(const Table<U>& training_rows, const Table<U>& validation_rows,
                                             const Execution& execution) const;

    /// A tanh or logistic output unit saturates near its bounds, so the targets go into the middle three fifths of its
    /// range. That share is a judgement, which leaves room for loads beyond those of the training rows. ReLU and SiLU
    /// outputs get the range of the logistic unit.
    [[nodiscard]] Scaling default_target_scaling() const noexcept {
        if (output_activation == Activation::identity) return Scaling::standard();
        return output_activation == Activation::tanh ? Scaling::between(-0.6, 0.6) : Scaling::between(0.2, 0.8);
    }

    /// A copy of the table in `T`, with its inputs and targets scaled.
    template <class U>
    static Table<T> scaled(const Table<U>& table, const Scaler& inputs, const Scaler& outputs) {
        Table<T> result{table.names(), table.outputs()};
        result.reserve(table.rows());
        std::vector<T> x(table.width());
        std::vector<T> y(table.outputs());
        for (std::size_t row = 0; row < table.rows(); ++row) {
            inputs.scale(table.inputs(row), std::span{x});
            outputs.scale(table.targets(row), std::span{y});
            result.add(x, y, static_cast<T>(table.weights()[row]));
        }
        return result;
    }
};

template <std::floating_point T>
template <class U>
NetworkRegressor<T> BasicPerceptron<T>::fit_on(const Table<U>& training_rows, const Table<U>& validation_rows,
                                               const Execution& execution) const {
    detail::require(members > 0,
                    "a perceptron's members (the number of networks to average) must be at least 1, but is 0");
    detail::require(members <= max_members, "a perceptron can have at most ", max_members, " members, but has ",
                    members, "; average fewer networks");
    detail::require_rows(training_rows, 2, "a perceptron");
    Scaler inputs = Scaler::of_inputs(training_rows, input_scaling);
    Scaler outputs = Scaler::of_targets(training_rows, target_scaling.value_or(default_target_scaling()));
    const Table<T> training = scaled(training_rows, inputs, outputs);
    const Table<T> scaled_validation = scaled(validation_rows, inputs, outputs);

    const Topology topology{training.width(), hidden, training.outputs(), activation, output_activation, gain};
    auto trained = detail::map_tasks(members, members, execution, [&](std::size_t index, const Execution& own) {
        // Each member has its own random numbers, so it does not matter which thread trains it, or when.
        detail::Random seeds{detail::Random{seed}.next() + index};
        Network<T> network{topology, 1, instruction_set};
        network.randomise(seeds.next(), initial_range);
        const TrainingOptions<T> options{loss, scaled_validation.rows() > 0 ? &scaled_validation : nullptr, patience,
                                         seeds.next()};
        auto history = std::visit(
            [&](const auto& algorithm) { return train(network, training, algorithm, options, own); }, trainer);
        return typename NetworkRegressor<T>::Member{std::move(network), std::move(history)};
    });
    return {std::move(inputs), std::move(outputs), std::move(trained)};
}

/// The usual learner for neural networks, which computes in `float`; `BasicPerceptron` describes its settings.
///
/// `float` is about twice as fast as `double`, and its rounding errors are far below the noise of any load.
using Perceptron = BasicPerceptron<float>;

#ifdef LOADCAST_COMPILED
extern template NetworkRegressor<float> Perceptron::fit_on(const Table<double>&, const Table<double>&,
                                                           const Execution&) const;
extern template NetworkRegressor<float> Perceptron::fit_on(const Table<float>&, const Table<float>&,
                                                           const Execution&) const;
#endif

/// A rule of thumb for the number of hidden units, from Kumar, Raju and Venkatesh.
///
///     H = T / (5 (N + M))
///
/// Here T is the number of training rows, N the number of inputs and M the number of outputs. H is rounded down, but is
/// at least 1. The rule leaves about five rows for each weight.
constexpr std::size_t hidden_units_for(std::size_t rows, std::size_t inputs, std::size_t outputs = 1) noexcept {
    constexpr std::size_t rows_per_weight = 5;
    const std::size_t weights_per_unit = std::max<std::size_t>(1, inputs + outputs);
    return std::max<std::size_t>(1, rows / (rows_per_weight * weights_per_unit));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
