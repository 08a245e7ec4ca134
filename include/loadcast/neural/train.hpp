#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include <loadcast/neural/trainer.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// The settings of `train`.
template <class T>
struct TrainingOptions {
    Loss loss{};
    const Table<T>* validation = nullptr;  ///< Rows that stop training early and choose the weights to keep.
    std::size_t patience = 20;             ///< The epochs in a row without a better validation loss that stop it.
    std::uint64_t seed = 1;                ///< Of the order in which a trainer takes the rows.
};

/// The course of a training run, with an entry in each list for each `Epoch`.
struct TrainingHistory {
    enum class Stop { completed, no_improvement, converged };

    std::vector<double> training_loss;
    std::vector<double> validation_loss;  ///< Empty without validation rows.
    std::vector<double> gradient;         ///< Its length.
    std::vector<double> rate;             ///< Or μ.
    std::size_t kept_epoch = 0;           ///< The epoch, from 0, whose weights the network ends with.
    Stop stop = Stop::completed;

    void state(auto& io) {
        io(training_loss, validation_loss, gradient, rate, kept_epoch, stop);
        io.require(kept_epoch < training_loss.size());
    }
};

/// Why training stopped, as a clause.
constexpr std::string_view to_string(TrainingHistory::Stop stop) noexcept {
    if (stop == TrainingHistory::Stop::completed) return "all epochs ran";
    return stop == TrainingHistory::Stop::converged ? "the loss converged" : "the validation loss stopped falling";
}

/// Trains a network, and leaves it with the weights of its best epoch: by the validation loss if there is one, else by
/// the training loss. If that loss grows a millionfold or training is cancelled, it throws and changes nothing.
template <class T, Trainer<T> R>
TrainingHistory train(Network<T>& network, const Table<T>& table, const R& trainer,
                      const TrainingOptions<T>& options = {}, const Execution& execution = {}) {
    detail::require(options.patience > 0, "early stopping needs a patience of at least one epoch");
    Objective<T> objective{network, table, options.loss};
    std::optional<Objective<T>> validation;
    if (options.validation != nullptr) validation.emplace(network, *options.validation, options.loss);
    auto run = trainer.start(objective, options.seed);

    std::vector<T> weights(network.weights().begin(), network.weights().end());
    std::vector<T> best = weights;
    const double ceiling = 1e6 * (1 + objective.evaluate(weights));
    TrainingHistory history;
    const std::vector<double>& scores = validation ? history.validation_loss : history.training_loss;

    for (std::size_t index = 0; index < run.epochs() && history.stop == TrainingHistory::Stop::completed; ++index) {
        const Epoch epoch = run.epoch(weights);
        if (!(epoch.loss < ceiling) || !std::isfinite(epoch.gradient + detail::total(weights.data(), weights.size()))) {
            detail::fail(ErrorCode::diverged, "training diverged in epoch ", index + 1,
                         "; lower the rate or scale the inputs");
        }
        history.training_loss.push_back(epoch.loss);
        history.gradient.push_back(epoch.gradient);
        history.rate.push_back(epoch.rate);
        if (validation) history.validation_loss.push_back(validation->evaluate(weights));
        if (index == 0 || scores[index] < scores[history.kept_epoch]) {
            history.kept_epoch = index;
            best = weights;
        } else if (validation && index - history.kept_epoch >= options.patience) {
            history.stop = TrainingHistory::Stop::no_improvement;
        }
        if (epoch.converged) history.stop = TrainingHistory::Stop::converged;
        execution.report(static_cast<double>(index + 1) / static_cast<double>(run.epochs()));
    }

    // A mean over batches is noisy, so an earlier epoch has to beat the last one on all the rows as well.
    if (!validation && best != weights && objective.evaluate(weights) <= objective.evaluate(best)) {
        history.kept_epoch = scores.size() - 1;
        best = weights;
    }
    std::ranges::copy(best, network.weights().begin());
    return history;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
