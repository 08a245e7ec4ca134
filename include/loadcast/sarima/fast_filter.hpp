#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/eigen.hpp>
#include <loadcast/numeric/optimiser.hpp>
#include <loadcast/sarima/arma.hpp>

namespace loadcast::detail {

/// The exact Kalman filter of a stationary ARMA process without gaps, in O(r) for each value.
///
/// From the stationary start, the state covariance changes by the rank-one matrix −L Lᵀ / F at each step. The filter
/// carries L, the gain K and the variance F in its place (the Chandrasekhar recursions; Mélard, 1984).
class FastFilter {
public:
    /// `covariances` run from lag 0 to the size r of the state.
    FastFilter(const Polynomial& ar, const std::vector<double>& covariances)
        : ar_(ar),
          size_(covariances.size() - 1),
          variance_(covariances[0]),
          gain_(covariances.begin() + 1, covariances.end()),
          change_(gain_),
          state_(size_ + 1) {
        change_.push_back(0);
    }

    /// Replaces each value by its innovation, scaled to the variance of the shocks. False if rounding has taken over.
    bool run(std::span<double> values, LogMean& variances) noexcept {
        const std::size_t r = size_;
        double* const __restrict state = state_.data();
        double* const __restrict change = change_.data();
        double* const __restrict gain = gain_.data();
        double variance = variance_;
        std::size_t t = 0;
        for (; t < values.size() && (t % 16 != 0 || !settled()); ++t) {
            const double inverse = 1 / variance;
            const double innovation = values[t] - state[0];
            const double pull = innovation * inverse;
            const double turn = change[0] * inverse;
            values[t] = innovation * std::sqrt(inverse);
            variances.add(variance);
            variance -= change[0] * turn;
            state[r] = ar_.next(state + r);
            change[r] = ar_.next(change + r);
            for (std::size_t i = 0; i < r; ++i) {
                const double k = gain[i];
                const double l = change[i + 1];
                state[i] = state[i + 1] + k * pull;
                gain[i] = k - l * turn;
                change[i] = l - k * turn;
            }
        }
        variance_ = variance;
        if (!(variance > 0.999)) return false;  // No forecast can beat the shocks.

        const double inverse = 1 / variance;
        const double scale = std::sqrt(inverse);
        for (; t < values.size(); ++t) {
            const double innovation = values[t] - state[0];
            const double pull = innovation * inverse;
            values[t] = innovation * scale;
            variances.add(variance);
            state[r] = ar_.next(state + r);
            for (std::size_t i = 0; i < r; ++i) state[i] = state[i + 1] + gain[i] * pull;
        }
        return true;
    }

    [[nodiscard]] std::span<const double> state() const noexcept { return {state_.data(), size_}; }

    /// The state covariance, row-major, rebuilt along its diagonals from the first row. `response` is that to one
    /// shock.
    [[nodiscard]] std::vector<double> covariance(std::span<const double> response, std::size_t stride) const {
        std::vector<double> p(stride * stride);
        for (std::size_t j = 0; j < size_; ++j) p[j] = p[j * stride] = j == 0 ? variance_ : gain_[j - 1];
        for (std::size_t i = 0; i + 1 < size_; ++i) {
            for (std::size_t j = 0; j + 1 < size_; ++j) {
                const double step =
                    (gain_[i] * gain_[j] - change_[i] * change_[j]) / variance_ - response[i] * response[j];
                p[(i + 1) * stride + j + 1] = p[i * stride + j] + step;
            }
        }
        return p;
    }

private:
    /// Whether the covariance has stopped changing, to rounding.
    [[nodiscard]] bool settled() const noexcept { return as_vector(change_.data(), size_).squaredNorm() < 1e-20; }

    Recursion ar_;
    std::size_t size_;
    double variance_;
    std::vector<double> gain_;
    std::vector<double> change_;  // This and the state have room for the value that follows.
    std::vector<double> state_;
};

}  // namespace loadcast::detail
