#pragma once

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

/// Gradient descent with momentum that steps after every row. The rate falls by the same factor at each step until it
/// reaches its final value, and stays there.
struct OnlineDescent {
    double rate = 0.3;
    double final_rate = 0.001;
    std::size_t falling_epochs = 10;  ///< The epochs that the fall takes.
    double momentum = 0.0001;
    std::size_t epochs = 100;
    bool shuffle = true;  ///< Whether each epoch takes the rows in a new order, or all take them as they stand.

    /// The rate after so many epochs, parts of one included.
    [[nodiscard]] double rate_after(double epochs_done) const noexcept {
        return rate * std::pow(final_rate / rate, std::min(1.0, epochs_done / static_cast<double>(falling_epochs)));
    }

    /// See `Trainer`.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t seed = 1) const {
        detail::require(final_rate > 0 && final_rate <= rate, "OnlineDescent needs 0 < final_rate <= rate, but has ",
                        final_rate, " and ", rate);
        detail::require(epochs > 0 && falling_epochs > 0, "OnlineDescent needs positive epochs and falling_epochs");
        return Run<T>{*this, objective, seed};
    }

private:
    template <class T>
    class Run;
};

template <class T>
class OnlineDescent::Run {
public:
    Run(const OnlineDescent& settings, Objective<T>& objective, std::uint64_t seed)
        : settings_(settings),
          objective_(&objective),
          descent_(objective.weight_count(), settings.momentum),
          random_(seed),
          order_(objective.rows()),
          mean_weight_(objective.total_weight() / static_cast<double>(objective.rows())) {
        std::iota(order_.begin(), order_.end(), std::size_t{0});
    }

    [[nodiscard]] std::size_t epochs() const noexcept { return settings_.epochs; }

    Epoch epoch(std::span<T> weights) noexcept {
        if (settings_.shuffle) random_.shuffle(std::span{order_});
        const auto rows = static_cast<double>(order_.size());
        Epoch mean;
        for (const std::size_t& row : order_) {
            const double weight = static_cast<double>(objective_->table().weights()[row]) / mean_weight_;
            mean.rate = settings_.rate_after(static_cast<double>(steps_++) / rows);
            mean.loss += weight / rows * objective_->evaluate(weights, descent_.gradient(), {&row, 1});
            mean.gradient += weight / rows * descent_.step(weights, weight * mean.rate);
        }
        return mean;
    }

private:
    OnlineDescent settings_;
    Objective<T>* objective_;
    detail::Descent<T> descent_;
    detail::Random random_;
    std::vector<std::size_t> order_;
    double mean_weight_;
    std::size_t steps_ = 0;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
