#pragma once

/// @file
/// `Momentum`, a trainer for networks: classical backpropagation on all rows at once.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/neural/trainer.hpp>

namespace loadcast {

namespace detail {

/// The step of gradient descent with momentum, which `Momentum` and `OnlineDescent` share. `Momentum` gives the
/// formula.
template <class T>
class Descent {
public:
    Descent(std::size_t weights, double momentum)
        : momentum_(static_cast<T>(momentum)), gradient_(weights), velocity_(weights) {
        require(momentum >= 0 && momentum < 1, "the trainer's momentum must be at least 0 and below 1, but is ",
                momentum);
    }

    /// The buffer into which the caller writes the gradient for the next step.
    [[nodiscard]] std::span<T> gradient() noexcept { return gradient_; }

    /// Moves the weights by one step, and returns the norm of the gradient.
    double step(std::span<T> weights, double rate) noexcept {
        const auto next_velocity = [momentum = momentum_, step_size = static_cast<T>(rate)](auto velocity,
                                                                                            auto gradient) {
            return momentum * velocity - step_size * gradient;
        };
        map_elements(weights.size(), velocity_.data(), next_velocity, velocity_.data(), gradient_.data());
        add_scaled(weights.data(), T{1}, velocity_.data(), weights.size());
        return static_cast<double>(std::sqrt(dot(gradient_.data(), gradient_.data(), weights.size())));
    }

private:
    T momentum_;
    std::vector<T> gradient_;
    std::vector<T> velocity_;
};

}  // namespace detail

/// A trainer that runs full-batch gradient descent with momentum, the classical form of backpropagation.
///
/// Each epoch takes one step (Rumelhart, Hinton and Williams, 1986):
///
///     v ← momentum · v − rate · g
///     w ← w + v
///
/// Here w is the vector of weights, g is the gradient of the loss on all rows, and v is the velocity, which starts at
/// 0. The presets for the papers of Santoso (2004) and of Kumar, Raju and Venkatesh use this trainer.
struct Momentum {
    double rate = 0.05;         ///< The learning rate. It must be positive.
    double momentum = 0.9;      ///< The share of the previous step that the next one keeps, in [0, 1).
    std::size_t epochs = 1000;  ///< The most epochs to run. It must be at least 1.

    /// Begins a training run on `objective`, which must outlive the run; see `Trainer`.
    ///
    /// The algorithm draws no random numbers, so it ignores the seed.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t /*seed*/ = 1) const {
        detail::require(rate > 0 && epochs > 0, "Momentum's rate and epochs must both be positive, but are ", rate,
                        " and ", epochs);
        return Run<T>{*this, objective};
    }

private:
    /// The state of one run; see `Trainer`.
    template <class T>
    class Run {
    public:
        /// Allocates everything that the epochs need.
        Run(const Momentum& settings, Objective<T>& objective)
            : objective_(&objective),
              rate_(settings.rate),
              epochs_(settings.epochs),
              descent_(objective.weight_count(), settings.momentum) {}

        /// The most epochs that the run takes.
        [[nodiscard]] std::size_t epochs() const noexcept { return epochs_; }

        /// Takes one step. A single pass over the rows then finds both the new loss and the gradient for the next step.
        Epoch epoch(std::span<T> weights) noexcept {
            if (!std::exchange(started_, true)) objective_->evaluate(weights, descent_.gradient());
            const double gradient = descent_.step(weights, rate_);
            return {objective_->evaluate(weights, descent_.gradient()), gradient, rate_};
        }

    private:
        Objective<T>* objective_;
        double rate_;
        std::size_t epochs_;
        detail::Descent<T> descent_;
        bool started_ = false;
    };
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
