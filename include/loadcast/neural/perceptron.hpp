#pragma once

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

/// A multilayer perceptron as a learner, computing in `T`. Inputs and targets are scaled on the training rows alone.
template <std::floating_point T>
struct BasicPerceptron {
    std::vector<std::size_t> hidden{32};  ///< The units in each hidden layer.
    Activation activation = Activation::tanh;
    Activation output_activation = Activation::identity;
    double gain = 1;  ///< λ of the logistic units.
    Scaling input_scaling{};
    /// By default standard or, if the output unit has a bound, the middle three fifths of what it can reach.
    std::optional<Scaling> target_scaling{};
    std::optional<double> initial_range{};  ///< Of the first weights; see `Network::randomise`.
    Loss loss{};                            ///< Its threshold is on the scale of the scaled target.
    std::variant<AdamW, Momentum, OnlineDescent, LevenbergMarquardt> trainer{};
    double validation = 0;            ///< The share of the rows, the latest, that is held out to stop training early.
    bool shuffle_validation = false;  ///< Whether those rows are drawn at random instead.
    std::size_t patience = 20;        ///< The epochs in a row without a better validation loss that stop it.
    std::size_t members = 1;  ///< Networks from different seeds, whose outputs are averaged. They train on threads.
    std::uint64_t seed = 1;
    InstructionSet instruction_set = InstructionSet::best;

    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit(const Table<U>& table, const Execution& execution = {}) const {
        if (validation == 0) return fit_on(table, table.select_rows({}), execution);
        return fit(split_rows(table, {.validation = validation, .shuffle = shuffle_validation, .seed = seed}),
                   execution);
    }

    /// Trains on a split of your own, and stops by its validation rows.
    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit(const RowSplit<U>& rows, const Execution& execution = {}) const {
        return fit_on(rows.training, rows.validation, execution);
    }

private:
    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit_on(const Table<U>& learn_from, const Table<U>& stop_by,
                                             const Execution& execution) const;

    [[nodiscard]] Scaling within_reach() const noexcept {
        if (output_activation == Activation::identity) return Scaling::standard();
        return output_activation == Activation::tanh ? Scaling::between(-0.6, 0.6) : Scaling::between(0.2, 0.8);
    }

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
NetworkRegressor<T> BasicPerceptron<T>::fit_on(const Table<U>& learn_from, const Table<U>& stop_by,
                                               const Execution& execution) const {
    detail::require(members > 0, "a perceptron needs at least one member");
    detail::require(members <= 10'000, "a perceptron takes up to 10000 members, not ", members);
    detail::require_rows(learn_from, 2, "a perceptron");
    Scaler inputs = Scaler::of_inputs(learn_from, input_scaling);
    Scaler outputs = Scaler::of_targets(learn_from, target_scaling.value_or(within_reach()));
    const Table<T> training = scaled(learn_from, inputs, outputs);
    const Table<T> stopping = scaled(stop_by, inputs, outputs);

    const Topology topology{training.width(), hidden, training.outputs(), activation, output_activation, gain};
    auto trained = detail::map_tasks(members, members, execution, [&](std::size_t index, const Execution& own) {
        detail::Random seeds{detail::Random{seed}.next() + index};
        Network<T> network{topology, 1, instruction_set};
        network.randomise(seeds.next(), initial_range);
        const TrainingOptions<T> options{loss, stopping.rows() > 0 ? &stopping : nullptr, patience, seeds.next()};
        auto history =
            std::visit([&](const auto& how) { return train(network, training, how, options, own); }, trainer);
        return typename NetworkRegressor<T>::Member{std::move(network), std::move(history)};
    });
    return {std::move(inputs), std::move(outputs), std::move(trained)};
}

/// `float` is twice as fast as `double`, and its rounding is far below the noise of any load.
using Perceptron = BasicPerceptron<float>;

#ifdef LOADCAST_COMPILED
extern template NetworkRegressor<float> Perceptron::fit_on(const Table<double>&, const Table<double>&,
                                                           const Execution&) const;
#endif

/// The rule of thumb H = T / (5 (N + M)) for T rows, N inputs and M outputs, rounded down but at least 1: about five
/// rows for each weight.
constexpr std::size_t hidden_units_for(std::size_t rows, std::size_t inputs, std::size_t outputs = 1) noexcept {
    return std::max<std::size_t>(1, rows / (5 * std::max<std::size_t>(1, inputs + outputs)));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
