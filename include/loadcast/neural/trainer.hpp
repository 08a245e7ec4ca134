#pragma once

/// @file
/// The `Trainer` concept, which a training algorithm must meet to work with `train`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include <loadcast/neural/objective.hpp>

namespace loadcast {

/// What a trainer reports about one epoch, which is one pass over the training rows.
///
/// A trainer that takes a step after each mini-batch or row reports the means of `loss` and `gradient` over those
/// steps.
struct Epoch {
    double loss = 0;         ///< The training loss. A full-batch trainer gives the loss after its step.
    double gradient = 0;     ///< The Euclidean norm of the gradient that the epoch followed.
    double rate = 0;         ///< The learning rate at the end of the epoch, or the damping μ of Levenberg-Marquardt.
    bool converged = false;  ///< Whether no further epoch can lower the loss. `train` then stops.
};

/// The settings `R` of a training algorithm for networks that compute in `T`.
///
/// `AdamW`, `LevenbergMarquardt`, `Momentum` and `OnlineDescent` are trainers. A trainer's `start(objective, seed)`
/// returns a run, which holds the state of the algorithm and has two members:
///
/// - `epochs()` gives the number of epochs that the run plans.
/// - `epoch(weights)` trains for one epoch, changes the weights in place and returns an `Epoch`. It must not allocate.
///
/// The `Objective` must outlive the run. Nothing else may change the weights between epochs, because a run may remember
/// their loss or gradient.
template <class R, class T>
concept Trainer = requires(const R& trainer, Objective<T>& objective, std::uint64_t seed, std::span<T> weights) {
    { trainer.start(objective, seed).epochs() } -> std::convertible_to<std::size_t>;
    { trainer.start(objective, seed).epoch(weights) } -> std::same_as<Epoch>;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
