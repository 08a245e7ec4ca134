#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include <loadcast/neural/objective.hpp>

namespace loadcast {

/// What a trainer reports of one epoch. One that steps after each batch or row gives means over those steps.
struct Epoch {
    double loss = 0;         ///< Of the weights that the epoch leaves.
    double gradient = 0;     ///< The length of the gradient that it followed.
    double rate = 0;         ///< The learning rate at its end, or the damping μ of Levenberg-Marquardt.
    bool converged = false;  ///< No further epoch can help.
};

/// Settings whose `start(objective, seed)` begins a run. The run plans `epochs()` epochs, and each `epoch(weights)`
/// improves the weights without allocating. Nothing else may change them between epochs.
template <class R, class T>
concept Trainer = requires(const R& trainer, Objective<T>& objective, std::uint64_t seed, std::span<T> weights) {
    { trainer.start(objective, seed).epochs() } -> std::convertible_to<std::size_t>;
    { trainer.start(objective, seed).epoch(weights) } -> std::same_as<Epoch>;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
