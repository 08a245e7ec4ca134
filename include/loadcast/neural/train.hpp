#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/neural/objective.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// Settings whose `start(objective, seed)` begins a run. The run plans `epochs()` epochs, and each `epoch(weights)`
/// improves the weights without allocating and returns the training loss.
template <class R, class T>
concept Trainer = requires(const R& trainer, Objective<T>& objective, std::uint64_t seed, std::span<T> weights) {
    { trainer.start(objective, seed).epochs() } -> std::convertible_to<std::size_t>;
    { trainer.start(objective, seed).epoch(weights) } -> std::convertible_to<double>;
};

template <class T>
struct TrainingOptions {
    Loss loss{};
    const Table<T>* validation = nullptr;  ///< Rows that stop training early and choose the weights to keep.
    std::size_t patience = 20;             ///< The epochs in a row without a better validation loss that stop it.
    std::uint64_t seed = 1;
};

struct TrainingHistory {
    enum class Stop { completed, no_improvement };

    std::vector<double> training_loss;    ///< By epoch.
    std::vector<double> validation_loss;  ///< After each epoch; empty without validation rows.
    std::size_t kept_epoch = 0;           ///< The epoch, from 0, whose weights the network ends with.
    Stop stop = Stop::completed;
};

/// Trains a network. If that diverges or is cancelled, it throws and leaves the network as it was.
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
    TrainingHistory history;
    history.training_loss.reserve(run.epochs());
    if (validation) history.validation_loss.reserve(run.epochs());

    for (std::size_t epoch = 0; epoch < run.epochs(); ++epoch) {
        history.training_loss.push_back(run.epoch(weights));
        if (!std::isfinite(history.training_loss.back()) || !std::isfinite(detail::as_array(weights).sum())) {
            detail::fail(ErrorCode::diverged, "training diverged in epoch ", epoch + 1,
                         "; lower the rate or scale the inputs");
        }
        execution.report(static_cast<double>(epoch + 1) / static_cast<double>(run.epochs()));
        if (validation) history.validation_loss.push_back(validation->evaluate(weights));
        if (!validation || epoch == 0 || history.validation_loss[epoch] < history.validation_loss[history.kept_epoch]) {
            history.kept_epoch = epoch;
            best = weights;
        } else if (epoch - history.kept_epoch >= options.patience) {
            history.stop = TrainingHistory::Stop::no_improvement;
            break;
        }
    }
    std::ranges::copy(best, network.weights().begin());
    return history;
}

}  // namespace loadcast
