#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// A linear regression whose coefficients drift, followed by a Kalman filter.
///
/// Before each row, every coefficient keeps the share `keep` of its distance from its start, and takes a random step
/// that holds its variance at `variance` times that of the noise. So the gain stays bounded however long an input is
/// idle. With a `keep` of 1 this is recursive least squares under a ridge penalty of 1 / `variance`.
class DriftingLine {
public:
    DriftingLine(std::vector<double> start, double variance, double keep)
        : start_(std::move(start)),
          coefficients_(start_),
          covariance_(width() * width()),
          variance_(variance),
          keep_(keep) {
        for (std::size_t i = 0; i < width(); ++i) row(i)[i] = variance;
    }

    [[nodiscard]] std::size_t width() const noexcept { return start_.size(); }
    [[nodiscard]] double predict(std::span<const double> inputs) const noexcept { return dot(coefficients_, inputs); }

    /// `scratch` has room for `width()` numbers.
    void learn(std::span<const double> inputs, double target, std::span<double> scratch) noexcept {
        const std::span<double> gain = scratch.first(width());
        scale(covariance_, keep_ * keep_);
        for (std::size_t i = 0; i < width(); ++i) {
            coefficients_[i] = start_[i] + keep_ * (coefficients_[i] - start_[i]);
            row(i)[i] += (1 - keep_ * keep_) * variance_;
            gain[i] = dot(row(i), inputs);
        }
        const double spread = 1 + dot(gain, inputs);
        add_scaled(coefficients_, (target - predict(inputs)) / spread, gain);
        for (std::size_t i = 0; i < width(); ++i) add_scaled(row(i), -gain[i] / spread, gain);
    }

    /// Adds to the variance of one coefficient, which the next rows then move further.
    void unsettle(std::size_t index, double variance) noexcept { row(index)[index] += variance; }

    DriftingLine() = default;
    void state(auto& io) {
        io(start_, coefficients_, covariance_, variance_, keep_);
        io.require(coefficients_.size() == width() && covariance_.size() == width() * width());
    }

private:
    std::span<double> row(std::size_t i) noexcept { return std::span{covariance_}.subspan(i * width(), width()); }

    std::vector<double> start_;
    std::vector<double> coefficients_;
    std::vector<double> covariance_;
    double variance_ = 0;
    double keep_ = 1;
};

}  // namespace loadcast::detail
