#pragma once

/// @file
/// `LevenbergMarquardt`, a second-order trainer for small networks.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include <loadcast/neural/trainer.hpp>
#include <loadcast/numeric/detail/normal_equations.hpp>
#include <loadcast/support/range.hpp>

namespace loadcast {

/// A trainer that runs the Levenberg-Marquardt algorithm, which needs few epochs but suits only small networks.
///
/// Each epoch takes one step s for all weights, from the damped Gauss-Newton equations
///
///     (JᵀJ / n + μ I) s = −g
///
/// Here J is the Jacobian of the errors with respect to the weights, n is the number of rows, g is the gradient of the
/// loss and μ is the damping. Rows count by their weights in the table. A large μ gives a short step down the gradient,
/// and a small μ gives the Gauss-Newton step.
///
/// The damping follows Nielsen (1999). While a step fails to lower the loss, μ is multiplied by 2, then 4, then 8 and
/// so on, and the equations are solved again. After a step that succeeds,
///
///     μ ← μ · max(1/3, 1 − (2ρ − 1)³)
///
/// where the gain ratio ρ is the actual fall in the loss divided by the fall that the equations predicted.
///
/// For w weights, a run holds about 2w² numbers, however many rows there are. An epoch costs about n w² / 2
/// multiply-adds for each output. The trainer suits networks of up to about a thousand weights, and it refuses more
/// than 5,000.
struct LevenbergMarquardt {
    std::size_t epochs = 100;     ///< The most epochs to run. It must be at least 1.
    double mu = 0.1;              ///< The initial damping μ. It must be positive and at most `max_mu`.
    double max_mu = 1e10;         ///< Training has converged if no step with a damping up to this lowers the loss.
    double min_gradient = 1e-10;  ///< Training has also converged if the norm of the gradient is at most this.

    /// Begins a training run on `objective`, which must outlive the run; see `Trainer`.
    ///
    /// The algorithm draws no random numbers, so it ignores the seed.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range, or if the network has more than
    ///   5,000 weights.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t /*seed*/ = 1) const {
        detail::require(epochs > 0, "LevenbergMarquardt's epochs must be at least 1, but is 0");
        detail::require(mu > 0 && mu <= max_mu && std::isfinite(max_mu),
                        "LevenbergMarquardt needs 0 < mu <= max_mu and a finite max_mu, but mu is ", mu,
                        " and max_mu is ", max_mu);
        detail::require(objective.weight_count() <= max_weights, "Levenberg-Marquardt can train at most ", max_weights,
                        " weights, but the network has ", objective.weight_count(),
                        "; use fewer hidden units, or train with AdamW");
        return Run<T>{*this, objective};
    }

private:
    /// The limit is a judgement. At this size the two matrices take 400 MB in `double`.
    static constexpr std::size_t max_weights = 5000;

    template <class T>
    class Run;
};

/// The state of one run of `LevenbergMarquardt`; see `Trainer`.
template <class T>
class LevenbergMarquardt::Run {
public:
    /// Allocates everything that the epochs need.
    Run(const LevenbergMarquardt& settings, Objective<T>& objective)
        : settings_(settings),
          objective_(&objective),
          total_weight_(objective.total_weight()),
          mu_(settings.mu),
          equations_(objective.weight_count(), detail::tile_rows, objective.instruction_set()),
          step_(objective.weight_count()),
          trial_weights_(objective.weight_count()) {}

    /// The most epochs that the run takes.
    [[nodiscard]] std::size_t epochs() const noexcept { return settings_.epochs; }

    /// Takes one step that lowers the loss. If there is none, it leaves the weights alone and reports convergence.
    Epoch epoch(std::span<T> weights) noexcept {
        if (std::isnan(loss_)) loss_ = objective_->evaluate(weights);
        objective_->linearise(weights, equations_);
        double squares = 0;
        for (std::size_t i = 0; i < step_.size(); ++i) squares += gradient(i) * gradient(i);
        const double norm = std::sqrt(squares);
        const bool stepped = norm > settings_.min_gradient && descend(weights);
        return {loss_, norm, mu_, !stepped};
    }

private:
    /// The bounds on the factor by which a successful step changes μ. Both come from Nielsen's rule.
    static constexpr double min_mu_factor = 1.0 / 3;
    static constexpr double max_mu_factor = 2;
    /// μ stays a normal number even in `float`. If it reached zero, no multiplication could raise it again.
    static constexpr double min_mu = std::numeric_limits<float>::min();

    /// The derivative of the loss with respect to one weight.
    [[nodiscard]] double gradient(std::size_t index) const noexcept {
        return static_cast<double>(equations_.right_side(index)) / total_weight_;
    }

    /// Raises μ, which shortens the step, until a step lowers the loss, and takes that step. Returns false if μ passes
    /// `max_mu` first.
    bool descend(std::span<T> weights) noexcept {
        for (double growth = 2; mu_ <= settings_.max_mu; growth *= 2) {
            if (equations_.solve(static_cast<T>(mu_ * total_weight_), step_)) {
                for (std::size_t i = 0; i < trial_weights_.size(); ++i) trial_weights_[i] = weights[i] - step_[i];
                if (const double loss = objective_->evaluate(trial_weights_); loss < loss_) {
                    // This is 2ρ − 1: it is 1 if the loss fell as predicted, and −1 if it barely fell.
                    const double agreement = 2 * (loss_ - loss) / predicted_fall() - 1;
                    mu_ *= std::clamp(1 - agreement * agreement * agreement, min_mu_factor, max_mu_factor);
                    mu_ = std::max(mu_, min_mu);
                    loss_ = loss;
                    std::ranges::copy(trial_weights_, weights.begin());
                    return true;
                }
            }
            mu_ *= growth;
        }
        return false;
    }

    /// How far the step would lower the loss if the network were linear in its weights.
    [[nodiscard]] double predicted_fall() const noexcept {
        double twice = 0;
        for (std::size_t i = 0; i < step_.size(); ++i) twice += step_[i] * (mu_ * step_[i] + gradient(i));
        return twice / 2;
    }

    LevenbergMarquardt settings_;
    Objective<T>* objective_;
    double total_weight_;
    double mu_;
    double loss_ = missing<>;  ///< The loss of the current weights, or NaN before the first epoch.
    detail::NormalEquations<T> equations_;
    std::vector<T> step_;           ///< The solution of the equations, which is subtracted from the weights.
    std::vector<T> trial_weights_;  ///< The weights after the step that is being tried.
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
