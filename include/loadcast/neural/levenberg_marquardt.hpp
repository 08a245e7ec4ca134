#pragma once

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

/// Each epoch solves (JᵀJ / n + μI) step = −gradient for the Jacobian J of the n errors, and raises μ until the step
/// lowers the loss. μ then follows how well the fall was predicted (Nielsen, 1999).
///
/// For w weights, memory is 2w² numbers whatever the rows, and an epoch costs nw² / 2 multiply-adds. It suits networks
/// of up to a thousand weights or so, and refuses more than 5,000.
struct LevenbergMarquardt {
    std::size_t epochs = 100;
    double mu = 0.1;              ///< At the start.
    double max_mu = 1e10;         ///< If no step helps up to this μ, training has converged,
    double min_gradient = 1e-10;  ///< as it has when the gradient is shorter than this.

    /// See `Trainer`.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t /*seed*/ = 1) const {
        detail::require(epochs > 0, "Levenberg-Marquardt needs at least one epoch");
        detail::require(mu > 0 && mu <= max_mu && std::isfinite(max_mu),
                        "Levenberg-Marquardt needs 0 < mu <= max_mu, both finite, but has ", mu, " and ", max_mu);
        detail::require(objective.weight_count() <= 5000, "Levenberg-Marquardt takes up to 5000 weights, not ",
                        objective.weight_count(), "; use AdamW or a smaller network");
        return Run<T>{*this, objective};
    }

private:
    template <class T>
    class Run;
};

template <class T>
class LevenbergMarquardt::Run {
public:
    Run(const LevenbergMarquardt& settings, Objective<T>& objective)
        : settings_(settings),
          objective_(&objective),
          total_weight_(objective.total_weight()),
          mu_(settings.mu),
          equations_(objective.weight_count(), detail::tile_rows, objective.instruction_set()),
          step_(objective.weight_count()),
          trial_(objective.weight_count()) {}

    [[nodiscard]] std::size_t epochs() const noexcept { return settings_.epochs; }

    Epoch epoch(std::span<T> weights) noexcept {
        if (std::isnan(loss_)) loss_ = objective_->evaluate(weights);
        objective_->linearise(weights, equations_);
        double squares = 0;
        for (std::size_t i = 0; i < step_.size(); ++i) squares += gradient(i) * gradient(i);
        const double length = std::sqrt(squares);
        const bool stepped = length > settings_.min_gradient && descend(weights);
        return {loss_, length, mu_, !stepped};
    }

private:
    [[nodiscard]] double gradient(std::size_t index) const noexcept {
        return static_cast<double>(equations_.right_side(index)) / total_weight_;
    }

    /// Tries ever shorter steps, and takes the first that helps.
    bool descend(std::span<T> weights) noexcept {
        for (double rise = 2; mu_ <= settings_.max_mu; rise *= 2) {
            if (equations_.solve(static_cast<T>(mu_ * total_weight_), step_)) {
                for (std::size_t i = 0; i < trial_.size(); ++i) trial_[i] = weights[i] - step_[i];
                if (const double loss = objective_->evaluate(trial_); loss < loss_) {
                    const double agreement = 2 * (loss_ - loss) / predicted_fall() - 1;
                    mu_ *= std::clamp(1 - agreement * agreement * agreement, 1.0 / 3, 2.0);
                    mu_ = std::max(mu_, double{std::numeric_limits<float>::min()});
                    loss_ = loss;
                    std::ranges::copy(trial_, weights.begin());
                    return true;
                }
            }
            mu_ *= rise;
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
    double loss_ = missing<>;
    detail::NormalEquations<T> equations_;
    std::vector<T> step_;
    std::vector<T> trial_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
