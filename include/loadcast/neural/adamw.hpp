#pragma once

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

/// Mini-batch Adam with decoupled weight decay (Loshchilov and Hutter, 2019), on rows shuffled anew each epoch.
///
/// The rate makes one cycle: it climbs in a straight line to its peak, then falls along a cosine to zero.
struct AdamW {
    double rate = 0.006;  ///< At the peak.
    double decay = 0.01;  ///< Each step shrinks every weight by the share rate · decay.
    std::size_t batch_size = 256;
    std::size_t batches = 2000;  ///< The steps in the whole run, so that its cost does not depend on the rows.
    double warm_up = 0.1;        ///< The share of the run before the peak.

    /// The rate at a step, counted from 0.
    [[nodiscard]] double rate_at(std::size_t step) const noexcept {
        const double done = (static_cast<double>(step) + 0.5) / static_cast<double>(batches);
        if (done < warm_up) return rate * done / warm_up;
        return rate * (1 + std::cos(std::numbers::pi * (done - warm_up) / (1 - warm_up))) / 2;
    }

    /// See `Trainer`.
    template <class T>
    [[nodiscard]] auto start(Objective<T>& objective, std::uint64_t seed = 1) const {
        detail::require(rate > 0 && batch_size > 0 && batches > 0,
                        "AdamW needs a positive rate, batch_size and batches");
        detail::require(decay >= 0 && rate * decay < 1, "AdamW's decay must lie in [0, 1 / rate), but is ", decay);
        detail::require(warm_up >= 0 && warm_up < 1, "AdamW's warm_up must lie in [0, 1), but is ", warm_up);
        return Run<T>{*this, objective, seed};
    }

private:
    template <class T>
    class Run;
};

template <class T>
class AdamW::Run {
public:
    Run(const AdamW& settings, Objective<T>& objective, std::uint64_t seed)
        : settings_(settings),
          objective_(&objective),
          kernels_(detail::kernels<T>(objective.instruction_set())),
          random_(seed),
          order_(objective.rows()),
          batches_per_epoch_((order_.size() - 1) / settings.batch_size + 1),
          gradient_(objective.weight_count()),
          mean_(objective.weight_count()),
          square_(objective.weight_count()) {
        std::iota(order_.begin(), order_.end(), std::size_t{0});
    }

    [[nodiscard]] std::size_t epochs() const noexcept { return (settings_.batches - 1) / batches_per_epoch_ + 1; }

    /// Passes once over the rows, or as far as the run goes.
    Epoch epoch(std::span<T> weights) noexcept {
        random_.shuffle(std::span{order_});
        double loss = 0;
        double gradient = 0;
        std::size_t batch = 0;
        for (; batch < batches_per_epoch_ && steps_ < settings_.batches; ++batch) {
            // Batches are of even size, so that no epoch ends on the noise of a few rows.
            const std::size_t first = batch * order_.size() / batches_per_epoch_;
            const std::size_t end = (batch + 1) * order_.size() / batches_per_epoch_;
            loss += objective_->evaluate(weights, gradient_, std::span{order_}.subspan(first, end - first),
                                         std::span{order_}.subspan(end));
            gradient += step(weights);
        }
        return {loss / static_cast<double>(batch), gradient / static_cast<double>(batch),
                settings_.rate_at(steps_ - 1)};
    }

private:
    static constexpr double beta1 = 0.9;
    static constexpr double beta2 = 0.999;
    static constexpr double epsilon = 1e-8;

    /// Returns the length of the gradient.
    double step(std::span<T> weights) noexcept {
        T squares = 0;
        const double now = settings_.rate_at(steps_++);
        const double mean_bias = 1 - std::pow(beta1, static_cast<double>(steps_));
        const double root_bias = std::sqrt(1 - std::pow(beta2, static_cast<double>(steps_)));
        kernels_.adam({.weights = weights.data(),
                       .mean = mean_.data(),
                       .square = square_.data(),
                       .gradient = gradient_.data(),
                       .count = weights.size(),
                       .rate = static_cast<T>(now * root_bias / mean_bias),
                       .shrink = static_cast<T>(1 - now * settings_.decay),
                       .beta1 = static_cast<T>(beta1),
                       .beta2 = static_cast<T>(beta2),
                       .epsilon = static_cast<T>(epsilon * root_bias),
                       .gradient_squares = &squares});
        return std::sqrt(double{squares});
    }

    AdamW settings_;
    Objective<T>* objective_;
    detail::KernelTable<T> kernels_;
    detail::Random random_;
    std::vector<std::size_t> order_;
    std::size_t batches_per_epoch_;
    std::size_t steps_ = 0;
    std::vector<T> gradient_;
    std::vector<T> mean_;
    std::vector<T> square_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
