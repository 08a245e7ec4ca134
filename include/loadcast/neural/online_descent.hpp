#pragma once

/// @file
/// `OnlineDescent`, a trainer for very small networks: stochastic gradient descent, one row at a time.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/neural/momentum.hpp>
#include <loadcast/numeric/detail/random.hpp>

namespace loadcast {

/// A trainer that runs stochastic gradient descent with momentum, and takes a step after every row.
///
/// The step is that of `Momentum`, with the gradient of one row. Its learning rate is `rate_after`, multiplied by the
/// row's weight in the table over the mean weight. The default rates and momentum are those of Ramakrishna, Boiroju and
/// Reddy (2011). A single row cannot fill the processor's vectors, so this trainer suits only very small networks.
struct OnlineDescent {
    double rate = 0.3;                ///< The learning rate of the first step.
    double final_rate = 0.001;        ///< The rate after the fall. It must be positive and at most `rate`.
    std::size_t falling_epochs = 10;  ///< The number of epochs over which the rate falls. It must be at least 1.
    double momentum = 0.0001;         ///< The share of the previous step that the next one keeps, in [0, 1).
    std::size_t epochs = 100;         ///< The most epochs to run. It must be at least 1.
    bool shuffle = true;              ///< Whether to shuffle the rows before each epoch, or keep the table's order.

    /// The learning rate after a number of epochs, which need not be whole.
    ///
    /// The rate falls by the same factor at each step until it reaches `final_rate`, and then stays there:
    ///
    ///     rate · (final_rate / rate) ^ min(1, epochs_done / falling_epochs)
    [[nodiscard]] double rate_after(double epochs_done) const noexcept {
        return rate * std::pow(final_rate / rate, std::min(1.0, epochs_done / static_cast<double>(falling_epochs)));
    }

    /// Begins a training run on `objective`, which must outlive the run; see `Trainer`.
    ///
    /// `seed` decides the order of the rows.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t seed = 1) const {
        detail::require(final_rate > 0 && final_rate <= rate,
                        "OnlineDescent needs 0 < final_rate <= rate, but final_rate is ", final_rate, " and rate is ",
                        rate);
        detail::require(epochs > 0 && falling_epochs > 0,
                        "OnlineDescent's epochs and falling_epochs must both be at least 1, but are ", epochs, " and ",
                        falling_epochs);
        return Run<T>{*this, objective, seed};
    }

private:
    template <class T>
    class Run;
};

/// The state of one run of `OnlineDescent`; see `Trainer`.
template <class T>
class OnlineDescent::Run {
public:
    /// Allocates everything that the epochs need.
    Run(const OnlineDescent& settings, Objective<T>& objective, std::uint64_t seed)
        : settings_(settings),
          objective_(&objective),
          descent_(objective.weight_count(), settings.momentum),
          random_(seed),
          order_(objective.rows()),
          mean_row_weight_(objective.total_weight() / static_cast<double>(objective.rows())) {
        std::iota(order_.begin(), order_.end(), std::size_t{0});
    }

    /// The most epochs that the run takes.
    [[nodiscard]] std::size_t epochs() const noexcept { return settings_.epochs; }

    /// Takes one step for each row, and reports the weighted means of their losses and gradient norms.
    Epoch epoch(std::span<T> weights) noexcept {
        if (settings_.shuffle) random_.shuffle(std::span{order_});
        const auto rows = static_cast<double>(order_.size());
        Epoch mean;
        for (const std::size_t& row : order_) {
            const double row_weight = static_cast<double>(objective_->table().weights()[row]) / mean_row_weight_;
            mean.rate = settings_.rate_after(static_cast<double>(steps_++) / rows);
            mean.loss += row_weight / rows * objective_->evaluate(weights, descent_.gradient(), {&row, 1});
            mean.gradient += row_weight / rows * descent_.step(weights, row_weight * mean.rate);
        }
        return mean;
    }

private:
    OnlineDescent settings_;
    Objective<T>* objective_;
    detail::Descent<T> descent_;
    detail::Random random_;
    std::vector<std::size_t> order_;  ///< The indices of the rows, in the order of this epoch.
    double mean_row_weight_;
    std::size_t steps_ = 0;  ///< The steps taken so far.
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
