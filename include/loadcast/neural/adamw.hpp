#pragma once

/// @file
/// `AdamW`, the default trainer for networks: mini-batch Adam with decoupled weight decay.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/neural/trainer.hpp>
#include <loadcast/numeric/detail/random.hpp>

namespace loadcast {

/// A trainer that runs mini-batch Adam with decoupled weight decay (Loshchilov and Hutter, 2019).
///
/// It is the default trainer of `Perceptron`, and it suits many rows and large networks. The rows are shuffled before
/// each epoch and cut into mini-batches. For each mini-batch, every weight w takes this step:
///
///     m ← β₁ m + (1 − β₁) g
///     v ← β₂ v + (1 − β₂) g²
///     w ← (1 − η · decay) w − η (m / (1 − β₁^t)) / (√(v / (1 − β₂^t)) + ε)
///
/// Here g is the gradient of the mini-batch's loss, m and v are running means of g and g² that start at 0, t counts the
/// steps from 1, and η is the learning rate that `rate_at` gives. The constants are β₁ = 0.9, β₂ = 0.999 and ε = 1e-8.
struct AdamW {
    double rate = 0.006;  ///< The peak of the learning rate. It must be positive.
    /// The weight decay, in [0, 1 / `rate`). Each step shrinks every weight and bias by the share η · `decay`.
    double decay = 0.01;
    /// The most rows in a mini-batch. The mini-batches of an epoch differ in size by one row at most.
    std::size_t batch_size = 256;
    /// The number of steps in the whole run. It replaces a number of epochs, so that more rows do not cost more steps.
    std::size_t batches = 2000;
    /// The share of the steps during which the learning rate climbs to its peak, in [0, 1).
    double warm_up = 0.1;

    /// The learning rate at a step, counted from 0.
    ///
    /// The schedule has one cycle: the rate climbs in a straight line to its peak, and then falls to zero along a
    /// cosine. With p = (step + 0.5) / batches as the share of the run that is done, the rate is
    ///
    ///     rate · p / warm_up                                         while p < warm_up
    ///     rate · (1 + cos(π (p − warm_up) / (1 − warm_up))) / 2      afterwards
    [[nodiscard]] double rate_at(std::size_t step) const noexcept {
        const double done = (static_cast<double>(step) + 0.5) / static_cast<double>(batches);
        if (done < warm_up) return rate * done / warm_up;
        return rate * (1 + std::cos(std::numbers::pi * (done - warm_up) / (1 - warm_up))) / 2;
    }

    /// Begins a training run on `objective`, which must outlive the run; see `Trainer`.
    ///
    /// `seed` decides the order of the rows. Besides an `Objective`, this takes the one that `SequenceNetwork` has.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range.
    template <class T, template <class> class AnyObjective = Objective>
    [[nodiscard]] auto start(AnyObjective<T>& objective, std::uint64_t seed = 1) const {
        detail::require(rate > 0 && batch_size > 0 && batches > 0,
                        "AdamW's rate, batch_size and batches must all be positive, but are ", rate, ", ", batch_size,
                        " and ", batches);
        detail::require(decay >= 0 && rate * decay < 1,
                        "AdamW's decay must be at least 0 and below 1 / rate = ", 1 / rate, ", but is ", decay);
        detail::require(warm_up >= 0 && warm_up < 1,
                        "AdamW's warm_up is a share of the steps, so it must be at least 0 and below 1, but is ",
                        warm_up);
        return Run<T, AnyObjective<T>>{*this, objective, seed};
    }

private:
    template <class T, class AnyObjective>
    class Run;
};

/// The state of one run of `AdamW`; see `Trainer`.
template <class T, class AnyObjective>
class AdamW::Run {
public:
    /// Allocates everything that the epochs need.
    Run(const AdamW& settings, AnyObjective& objective, std::uint64_t seed)
        : settings_(settings),
          objective_(&objective),
          kernels_(detail::kernels<T>(objective.instruction_set())),
          random_(seed),
          order_(objective.rows()),
          batches_per_epoch_((order_.size() - 1) / settings.batch_size + 1),
          gradient_(objective.weight_count()),
          mean_(objective.weight_count()),
          mean_square_(objective.weight_count()) {
        std::iota(order_.begin(), order_.end(), std::size_t{0});
    }

    /// The number of epochs that `batches` steps take. The last epoch may be incomplete.
    [[nodiscard]] std::size_t epochs() const noexcept { return (settings_.batches - 1) / batches_per_epoch_ + 1; }

    /// Passes once over the rows in a new order, or stops earlier when all steps of the run have been taken.
    Epoch epoch(std::span<T> weights) noexcept {
        random_.shuffle(std::span{order_});
        double loss = 0;
        double gradient = 0;
        std::size_t batch = 0;
        for (; batch < batches_per_epoch_ && steps_ < settings_.batches; ++batch) {
            // The mini-batches are equally large, so that no epoch ends with a noisy step on a few leftover rows.
            const std::size_t first = batch * order_.size() / batches_per_epoch_;
            const std::size_t end = (batch + 1) * order_.size() / batches_per_epoch_;
            const auto rows = std::span{order_}.subspan(first, end - first);
            const auto later_rows = std::span{order_}.subspan(end);
            loss += objective_->evaluate(weights, gradient_, rows, later_rows);
            gradient += step(weights);
        }
        return {loss / static_cast<double>(batch), gradient / static_cast<double>(batch),
                settings_.rate_at(steps_ - 1)};
    }

private:
    // These are the defaults of Kingma and Ba (2015), who introduced Adam.
    static constexpr double beta1 = 0.9;
    static constexpr double beta2 = 0.999;
    static constexpr double epsilon = 1e-8;

    /// Moves the weights by one step, and returns the norm of the gradient. The two bias corrections are folded into
    /// the rate and ε, so that the kernel does not apply them to each weight.
    double step(std::span<T> weights) noexcept {
        T squares = 0;
        const double learning_rate = settings_.rate_at(steps_++);
        const double mean_correction = 1 - std::pow(beta1, static_cast<double>(steps_));
        const double root_correction = std::sqrt(1 - std::pow(beta2, static_cast<double>(steps_)));
        kernels_.adam({.weights = weights.data(),
                       .mean = mean_.data(),
                       .square = mean_square_.data(),
                       .gradient = gradient_.data(),
                       .count = weights.size(),
                       .rate = static_cast<T>(learning_rate * root_correction / mean_correction),
                       .shrink = static_cast<T>(1 - learning_rate * settings_.decay),
                       .beta1 = static_cast<T>(beta1),
                       .beta2 = static_cast<T>(beta2),
                       .epsilon = static_cast<T>(epsilon * root_correction),
                       .gradient_squares = &squares});
        return std::sqrt(double{squares});
    }

    AdamW settings_;
    AnyObjective* objective_;
    detail::KernelTable<T> kernels_;
    detail::Random random_;
    std::vector<std::size_t> order_;  ///< The indices of the rows, in the order of this epoch.
    std::size_t batches_per_epoch_;
    std::size_t steps_ = 0;  ///< The steps taken so far.
    std::vector<T> gradient_;
    std::vector<T> mean_;         ///< m, the running mean of each weight's gradient.
    std::vector<T> mean_square_;  ///< v, the running mean of its square.
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
