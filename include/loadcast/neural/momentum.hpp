#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/neural/trainer.hpp>

namespace loadcast {

namespace detail {

/// The step of gradient descent with momentum: v ← momentum · v − rate · gradient, then w ← w + v.
template <class T>
class Descent {
public:
    Descent(std::size_t weights, double momentum)
        : momentum_(static_cast<T>(momentum)), gradient_(weights), velocity_(weights) {
        require(momentum >= 0 && momentum < 1, "momentum must lie in [0, 1), but is ", momentum);
    }

    /// Where to put the gradient for the next step.
    [[nodiscard]] std::span<T> gradient() noexcept { return gradient_; }

    /// Returns the length of the gradient.
    double step(std::span<T> weights, double rate) noexcept {
        const auto next = [keep = momentum_, size = static_cast<T>(rate)](auto velocity, auto gradient) {
            return keep * velocity - size * gradient;
        };
        map_elements(weights.size(), velocity_.data(), next, velocity_.data(), gradient_.data());
        add_scaled(weights.data(), T{1}, velocity_.data(), weights.size());
        return static_cast<double>(std::sqrt(dot(gradient_.data(), gradient_.data(), weights.size())));
    }

private:
    T momentum_;
    std::vector<T> gradient_;
    std::vector<T> velocity_;
};

}  // namespace detail

/// Full-batch gradient descent with momentum: v ← momentum · v − rate · gradient, then w ← w + v.
struct Momentum {
    double rate = 0.05;
    double momentum = 0.9;
    std::size_t epochs = 1000;

    /// See `Trainer`.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t /*seed*/ = 1) const {
        detail::require(rate > 0 && epochs > 0, "Momentum needs a positive rate and at least one epoch");
        return Run<T>{*this, objective};
    }

private:
    template <class T>
    class Run {
    public:
        Run(const Momentum& settings, Objective<T>& objective)
            : objective_(&objective),
              rate_(settings.rate),
              epochs_(settings.epochs),
              descent_(objective.weight_count(), settings.momentum) {}

        [[nodiscard]] std::size_t epochs() const noexcept { return epochs_; }

        /// Takes one step. The pass that finds the loss after it finds the gradient for the next.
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
