#pragma once

/// @file
/// A linear regression that goes on learning, one row at a time, by a Kalman filter (Kalman, 1960) on its coefficients.
///
/// Before each row the coefficients drift back towards their initial values, and then the row corrects them:
///
///     β ← β₀ + k (β − β₀)
///     P ← k² P + (1 − k²) v I
///     s = 1 + xᵀ P x
///     β ← β + P x (y − βᵀ x) / s
///     P ← P − P x xᵀ P / s
///
/// Here x holds the row's inputs and y is its target. β holds the coefficients, which start at β₀, and P is their
/// covariance, which starts at v I. k is `keep` and v is `variance`. All variances are in units of the variance of the
/// noise in y.

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// A linear regression whose coefficients drift over time and are tracked by a Kalman filter.
///
/// The drift pulls each coefficient's variance towards `variance`. So, unlike with a forgetting factor, the gain stays
/// bounded however long an input stays at zero. With a `keep` of 1, this is recursive least squares with a ridge
/// penalty of 1 / `variance`.
class DriftingLine {
public:
    /// `start` holds the initial coefficients, and `variance` says how uncertain each of them is. `keep` is the share
    /// of its distance from the start that a coefficient keeps from one row to the next.
    DriftingLine(std::vector<double> start, double variance, double keep)
        : start_(std::move(start)),
          coefficients_(start_),
          covariance_(width() * width()),
          variance_(variance),
          keep_(keep) {
        for (std::size_t i = 0; i < width(); ++i) row(i)[i] = variance;
    }

    /// The number of coefficients.
    [[nodiscard]] std::size_t width() const noexcept { return start_.size(); }
    [[nodiscard]] double predict(std::span<const double> inputs) const noexcept { return dot(coefficients_, inputs); }

    /// Takes one step of the filter, in time proportional to `width()`². `scratch` must have room for `width()`
    /// numbers.
    void learn(std::span<const double> inputs, double target, std::span<double> scratch) noexcept {
        const std::span<double> gain = scratch.first(width());  // P x, which is the Kalman gain times s.
        scale(covariance_, keep_ * keep_);
        for (std::size_t i = 0; i < width(); ++i) {
            coefficients_[i] = start_[i] + keep_ * (coefficients_[i] - start_[i]);
            row(i)[i] += (1 - keep_ * keep_) * variance_;
            gain[i] = dot(row(i), inputs);
        }
        const double error_variance = 1 + dot(gain, inputs);
        add_scaled(coefficients_, (target - predict(inputs)) / error_variance, gain);
        for (std::size_t i = 0; i < width(); ++i) add_scaled(row(i), -gain[i] / error_variance, gain);
    }

    /// Adds to the variance of one coefficient, so that the next rows move that coefficient further.
    void add_variance(std::size_t index, double variance) noexcept { row(index)[index] += variance; }

    DriftingLine() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(start_, coefficients_, covariance_, variance_, keep_);
        io.require(coefficients_.size() == width() && covariance_.size() == width() * width());
    }

private:
    /// A row of the covariance matrix.
    std::span<double> row(std::size_t i) noexcept { return std::span{covariance_}.subspan(i * width(), width()); }

    std::vector<double> start_;
    std::vector<double> coefficients_;
    std::vector<double> covariance_;
    double variance_ = 0;
    double keep_ = 1;
};

}  // namespace loadcast::detail
