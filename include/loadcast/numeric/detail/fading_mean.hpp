#pragma once

/// @file
/// An exponentially weighted mean, for following the recent size of forecast errors.
///
///     W ← k W + 1
///     m ← m + (x − m) / W
///
/// Here x is the new value, m is the mean, W is the sum of the weights and k is the share of its weight that each older
/// value keeps. Dividing by W makes m a true weighted mean from the first value on, with no initial value to forget.

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The share of a weight that is left after the time `elapsed`: 2^(−elapsed / half_life). Both are in the same unit.
inline double share_kept(std::ptrdiff_t elapsed, std::ptrdiff_t half_life) noexcept {
    return std::exp2(-static_cast<double>(elapsed) / static_cast<double>(half_life));
}

/// An exponentially weighted mean, in which each new value multiplies the weights of all earlier ones by `keep`.
class FadingMean {
public:
    /// The multiple of the mean absolute error beyond which an error counts as an outlier. The value is a judgement. It
    /// is about 2.4 standard deviations of normal errors; a lower one would resist faults better, but follow real
    /// changes more slowly.
    static constexpr double limit = 3;

    FadingMean() = default;
    explicit FadingMean(double keep) noexcept : keep_(keep) {}

    /// Adds a value. A missing or infinite value is skipped, and does not age the others.
    void add(double value) noexcept {
        if (!std::isfinite(value)) return;
        weight_ = keep_ * weight_ + 1;
        mean_ += (value - mean_) / weight_;
    }

    /// Clips an error to `limit` times the mean absolute error so far, adds its size to the mean, and returns the
    /// clipped error. A single faulty reading then has little effect, while errors that stay large raise the bound step
    /// by step. Nothing is clipped while the mean is 0.
    double clip_and_add(double error) noexcept {
        if (mean_ > 0) error = std::clamp(error, -limit * mean_, limit * mean_);
        add(std::abs(error));
        return error;
    }

    /// The mean, or NaN before the first value.
    [[nodiscard]] double mean() const noexcept { return weight_ > 0 ? mean_ : missing<>; }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(keep_, weight_, mean_); }

private:
    double keep_ = 1;
    double weight_ = 0;
    double mean_ = 0;
};

}  // namespace loadcast::detail
