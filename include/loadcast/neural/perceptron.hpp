#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/momentum.hpp>
#include <loadcast/neural/train.hpp>
#include <loadcast/numeric/moments.hpp>

namespace loadcast {

/// The mean of some networks, between the scalings of their inputs and outputs.
template <std::floating_point T>
class NetworkRegressor {
public:
    struct Member {
        Network<T> network;
        TrainingHistory history;
    };

    NetworkRegressor(detail::ColumnScales inputs, detail::ColumnScales outputs, std::vector<Member> members)
        : inputs_(std::move(inputs)), outputs_(std::move(outputs)), members_(std::move(members)) {}

    [[nodiscard]] const std::vector<Member>& members() const noexcept { return members_; }

    [[nodiscard]] Summary summary() const {
        const Topology& shape = members_.front().network.topology();
        std::string layers = detail::text(shape.inputs);
        for (std::size_t i = 0; i < shape.layers(); ++i) layers += detail::text("-", shape.units(i));
        detail::Moments loss;
        for (const Member& member : members_) loss.add(member.history.training_loss[member.history.kept_epoch]);
        return {.model = "perceptron " + layers,
                .figures = {{"networks", loss.weight()}, {"training_loss", loss.mean()}}};
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        const Network<T>& network = members_.front().network;
        return Workspace::size_for<T>(rows * network.topology().inputs) +
               Workspace::size_for<T>(rows * network.topology().outputs) + network.workspace_size();
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto scaled = workspace.take<T>(inputs.size());
        const auto answer = workspace.take<T>(outputs.size());
        inputs_.standardise(inputs, scaled);
        auto sum = detail::as_array(outputs);
        sum.setZero();
        for (const Member& member : members_) {
            member.network.predict(scaled, answer, workspace);
            sum += detail::as_array(answer).template cast<double>();
        }
        sum /= static_cast<double>(members_.size());
        outputs_.restore(outputs);
    }

private:
    detail::ColumnScales inputs_;
    detail::ColumnScales outputs_;
    std::vector<Member> members_;
};

/// A multilayer perceptron as a learner, computing in `T`. Inputs and targets are standardised on the training rows.
template <std::floating_point T>
struct BasicPerceptron {
    std::vector<std::size_t> hidden{32};  ///< The units in each hidden layer.
    Activation activation = Activation::tanh;
    Loss loss{};  ///< Its threshold counts standard deviations of the target.
    std::variant<AdamW, Momentum> trainer{};
    double validation = 0;      ///< The share of the rows, the latest, that is held out to stop training early.
    std::size_t patience = 20;  ///< The epochs in a row without a better validation loss that stop it.
    std::size_t members = 1;    ///< Networks from different seeds, whose outputs are averaged. They train on threads.
    std::uint64_t seed = 1;
    InstructionSet instruction_set = InstructionSet::best;

    template <class U>
    [[nodiscard]] NetworkRegressor<T> fit(const Table<U>& table, const Execution& execution = {}) const {
        detail::require(members > 0, "a perceptron needs at least one member");
        detail::require(validation >= 0 && validation < 1, "the validation share must lie in [0, 1), but is ",
                        validation);
        const auto held_out = static_cast<std::size_t>(std::ceil(validation * static_cast<double>(table.rows())));
        detail::require_rows(table, held_out + 2, "a perceptron");
        const std::size_t rows = table.rows() - held_out;

        const auto weights = table.weights().first(rows);
        detail::ColumnScales inputs{table.inputs().first(rows * table.width()), weights};
        detail::ColumnScales outputs{table.targets().first(rows * table.outputs()), weights};
        const Table<T> training = standardised(table, 0, rows, inputs, outputs);
        const Table<T> stopping = standardised(table, rows, table.rows(), inputs, outputs);

        const Topology topology{table.width(), hidden, table.outputs(), activation};
        auto trained = detail::map_tasks(members, members, execution, [&](std::size_t index, const Execution& own) {
            detail::Random seeds{detail::Random{seed}.next() + index};
            Network<T> network{topology, seeds.next(), instruction_set};
            const TrainingOptions<T> options{loss, held_out > 0 ? &stopping : nullptr, patience, seeds.next()};
            auto history =
                std::visit([&](const auto& how) { return train(network, training, how, options, own); }, trainer);
            return typename NetworkRegressor<T>::Member{std::move(network), std::move(history)};
        });
        return {std::move(inputs), std::move(outputs), std::move(trained)};
    }

private:
    template <class U>
    static Table<T> standardised(const Table<U>& table, std::size_t first, std::size_t end,
                                 const detail::ColumnScales& inputs, const detail::ColumnScales& outputs) {
        Table<T> result{table.names(), table.outputs()};
        result.reserve(end - first);
        std::vector<T> x(table.width());
        std::vector<T> y(table.outputs());
        for (std::size_t row = first; row < end; ++row) {
            inputs.standardise(table.inputs(row), std::span{x});
            outputs.standardise(table.targets(row), std::span{y});
            result.add(x, y, static_cast<T>(table.weights()[row]));
        }
        return result;
    }
};

/// `float` is twice as fast as `double`, and its rounding is far below the noise of any load.
using Perceptron = BasicPerceptron<float>;

}  // namespace loadcast
