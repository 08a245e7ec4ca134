#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/neural/objective.hpp>

namespace loadcast {

/// Full-batch gradient descent with momentum: v ← momentum · v − rate · gradient, then w ← w + v.
struct Momentum {
    double rate = 0.05;
    double momentum = 0.9;
    std::size_t epochs = 1000;

    template <class T>
    class Run {
    public:
        Run(const Momentum& settings, Objective<T>& objective)
            : objective_(&objective),
              rate_(static_cast<T>(settings.rate)),
              momentum_(static_cast<T>(settings.momentum)),
              epochs_(settings.epochs),
              gradient_(objective.weight_count()),
              velocity_(objective.weight_count()) {}

        [[nodiscard]] std::size_t epochs() const noexcept { return epochs_; }

        /// Takes one step, and returns the loss before it.
        double epoch(std::span<T> weights) noexcept {
            const double loss = objective_->evaluate(weights, gradient_);
            auto velocity = detail::as_array(velocity_);
            velocity = momentum_ * velocity - rate_ * detail::as_array(gradient_);
            detail::as_array(weights) += velocity;
            return loss;
        }

    private:
        Objective<T>* objective_;
        T rate_;
        T momentum_;
        std::size_t epochs_;
        std::vector<T> gradient_;
        std::vector<T> velocity_;
    };

    template <class T>
    [[nodiscard]] Run<T> start(Objective<T>& objective, std::uint64_t /*seed*/ = 1) const {
        detail::require(rate > 0 && epochs > 0, "Momentum needs a positive rate and at least one epoch");
        detail::require(momentum >= 0 && momentum < 1, "momentum must lie in [0, 1), but is ", momentum);
        return {*this, objective};
    }
};

}  // namespace loadcast
