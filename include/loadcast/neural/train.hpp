#pragma once

/// @file
/// `train`, which fits the weights of one `Network` to a table, with early stopping and a record of each epoch.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/neural/trainer.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// The settings of `train` that do not depend on the trainer.
template <class T>
struct TrainingOptions {
    /// The loss to minimise. The validation set is scored by the same loss.
    Loss loss{};
    /// The validation set, if any. It stops training early and chooses the epoch whose weights are kept.
    const Table<T>* validation = nullptr;
    /// Training stops after this many epochs in a row without a lower validation loss. It must be at least 1.
    std::size_t patience = 20;
    /// The seed of the order in which the trainer takes the rows.
    std::uint64_t seed = 1;
};

/// The record of a training run. Each list has one entry for each `Epoch` that ran.
struct TrainingHistory {
    /// The reasons for which training ends.
    enum class Stop {
        completed,       ///< All the planned epochs ran.
        no_improvement,  ///< The validation loss did not fall for `TrainingOptions::patience` epochs.
        converged,       ///< The trainer found that no further epoch could lower the loss.
    };

    std::vector<double> training_loss;    ///< The loss on the training rows; see `Epoch::loss`.
    std::vector<double> validation_loss;  ///< The loss on the validation set, or empty if there was none.
    std::vector<double> gradient;         ///< The Euclidean norm of the gradient.
    std::vector<double> rate;             ///< The learning rate, or the damping μ of Levenberg-Marquardt.
    std::size_t kept_epoch = 0;           ///< The epoch, counted from 0, whose weights the network ends with.
    Stop stop = Stop::completed;          ///< Why training ended.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(training_loss, validation_loss, gradient, rate, kept_epoch, stop);
        io.require(kept_epoch < training_loss.size());
    }
};

/// Says why training ended, in words that can follow "it stopped because".
constexpr std::string_view to_string(TrainingHistory::Stop stop) noexcept {
    if (stop == TrainingHistory::Stop::completed) return "all epochs ran";
    return stop == TrainingHistory::Stop::converged ? "the loss converged" : "the validation loss stopped falling";
}

namespace detail {

/// The objective on the validation set, if there is one, and the patience; see `TrainingOptions`.
template <class AnyObjective>
struct EarlyStopping {
    AnyObjective* validation = nullptr;
    std::size_t patience = 0;
};

/// Does the work of `train` for any kind of network, whose weights are `trained`.
template <class T, class AnyObjective, class Run>
TrainingHistory run_epochs(std::span<T> trained, AnyObjective& objective, Run& run,
                           EarlyStopping<AnyObjective> early_stopping, const Execution& execution) {
    AnyObjective* const validation = early_stopping.validation;
    std::vector<T> weights(trained.begin(), trained.end());
    std::vector<T> best = weights;
    // The factor is a judgement: it lets a trainer overshoot for a while, and catches a runaway before it overflows.
    constexpr double divergence_factor = 1e6;
    const double initial_loss = objective.evaluate(weights);
    const double max_loss = divergence_factor * (1 + initial_loss);
    TrainingHistory history;
    const std::vector<double>& scores = validation ? history.validation_loss : history.training_loss;

    for (std::size_t index = 0; index < run.epochs() && history.stop == TrainingHistory::Stop::completed; ++index) {
        const Epoch epoch = run.epoch(weights);
        // A sum is finite only if all of its terms are.
        const bool all_finite = std::isfinite(epoch.gradient + detail::total(weights.data(), weights.size()));
        if (!(epoch.loss < max_loss) || !all_finite) {
            detail::fail(ErrorCode::diverged, "training diverged in epoch ", index + 1, " (the loss went from ",
                         initial_loss, " to ", epoch.loss,
                         "); lower the rate of the trainer, or scale the inputs and targets");
        }
        history.training_loss.push_back(epoch.loss);
        history.gradient.push_back(epoch.gradient);
        history.rate.push_back(epoch.rate);
        if (validation) history.validation_loss.push_back(validation->evaluate(weights));
        if (index == 0 || scores[index] < scores[history.kept_epoch]) {
            history.kept_epoch = index;
            best = weights;
        } else if (validation && index - history.kept_epoch >= early_stopping.patience) {
            history.stop = TrainingHistory::Stop::no_improvement;
        }
        if (epoch.converged) history.stop = TrainingHistory::Stop::converged;
        execution.report(static_cast<double>(index + 1) / static_cast<double>(run.epochs()));
    }

    // A loss that is a mean over mini-batches is noisy. So an earlier epoch is kept only if it also beats the last
    // epoch when both are evaluated on all rows.
    if (!validation && best != weights && objective.evaluate(weights) <= objective.evaluate(best)) {
        history.kept_epoch = scores.size() - 1;
        best = weights;
    }
    std::ranges::copy(best, trained.begin());
    return history;
}

}  // namespace detail

/// Trains a network on a table, starting from its current weights, and returns the record of the run.
///
/// The network ends with the weights of its best epoch. That is the epoch with the lowest validation loss if `options`
/// gives a validation set, and otherwise the one with the lowest training loss. The table is used as it is, so scale
/// its columns first with a `Scaler`, or use `Perceptron`, which does that for you.
///
/// Training runs on the caller's thread, and reports its progress to `execution` after each epoch. If it throws, the
/// network keeps the weights that it had before.
///
/// @throws Error with `ErrorCode::diverged` if the loss reaches a million times (1 + the initial loss), or if the loss,
///   the gradient or a weight is no longer finite.
/// @throws Error with `ErrorCode::cancelled` if the progress callback returns `false`.
/// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range, or a table does not fit the network.
/// @throws Error with `ErrorCode::short_history` if a table has no rows.
template <class T, Trainer<T> R>
TrainingHistory train(Network<T>& network, const Table<T>& table, const R& trainer,
                      const TrainingOptions<T>& options = {}, const Execution& execution = {}) {
    detail::require(options.patience > 0, "the patience for early stopping must be at least 1 epoch, but is 0");
    Objective<T> objective{network, table, options.loss};
    std::optional<Objective<T>> validation;
    if (options.validation != nullptr) validation.emplace(network, *options.validation, options.loss);
    auto run = trainer.start(objective, options.seed);

    return detail::run_epochs(network.weights(), objective, run,
                              {validation ? &*validation : nullptr, options.patience}, execution);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
