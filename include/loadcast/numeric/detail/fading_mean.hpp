#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The share that is left after `elapsed`, in the units of the half-life.
inline double share_kept(std::ptrdiff_t elapsed, std::ptrdiff_t half_life) noexcept {
    return std::exp2(-static_cast<double>(elapsed) / static_cast<double>(half_life));
}

/// A mean in which each value's weight falls to the share `keep` with every later one. It skips missing values.
class FadingMean {
public:
    static constexpr double limit = 3;

    FadingMean() = default;
    explicit FadingMean(double keep) noexcept : keep_(keep) {}

    void add(double value) noexcept {
        if (!std::isfinite(value)) return;
        weight_ = keep_ * weight_ + 1;
        mean_ += (value - mean_) / weight_;
    }

    /// Follows the size of an error, and returns the error cut to `limit` times the usual size. A fault then teaches
    /// little, while errors that stay large raise the limit.
    double limited(double error) noexcept {
        if (mean_ > 0) error = std::clamp(error, -limit * mean_, limit * mean_);
        add(std::abs(error));
        return error;
    }

    [[nodiscard]] double mean() const noexcept { return weight_ > 0 ? mean_ : missing<>; }

    void state(auto& io) { io(keep_, weight_, mean_); }

private:
    double keep_ = 1;
    double weight_ = 0;
    double mean_ = 0;
};

}  // namespace loadcast::detail
