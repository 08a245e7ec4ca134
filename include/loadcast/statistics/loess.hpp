#pragma once

/// @file
/// Loess (locally weighted regression), the smoother inside `stl`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/support/error.hpp>
#include <loadcast/support/range.hpp>

namespace loadcast {

/// The settings of one loess smoother in an STL decomposition; see `StlOptions`.
///
/// Loess (Cleveland, 1979) smooths evenly spaced values. At each position it fits a constant or a straight line to the
/// nearest `window` values by weighted least squares, with the tricube weights
///
///     w = (1 − (x / h)³)³
///
/// Here x is a value's distance from the position, and h the distance of the furthest value in the window.
struct Loess {
    /// The number of values in each local fit; a wider window gives a smoother curve. It is raised to an odd number of
    /// at least 3. With 0, `stl` uses the default that `StlOptions` gives.
    std::size_t window = 0;
    /// The degree of the local fit: 0 for a constant, or 1 for a straight line.
    std::size_t degree = 1;
    /// The distance between the positions at which the fit is computed, to save time. Straight lines join them. 1
    /// computes every position, and 0 stands for a tenth of the window, rounded up.
    std::size_t jump = 0;
};

namespace detail {

/// Applies a `Loess` to one sequence of values without gaps. The treatment of the ends and the cut-offs follow the STL
/// program of Cleveland et al. (1990), so that the results equal those of R's `stl`.
class LoessSmoother {
public:
    /// `weights` holds a robustness weight for each value, or is empty for equal weights. Both spans must outlive the
    /// smoother.
    LoessSmoother(const Loess& settings, std::span<const double> values, std::span<const double> weights)
        : window_(to_signed(std::max<std::size_t>(settings.window, 3) | 1U)),
          jump_(settings.jump > 0 ? to_signed(settings.jump) : (window_ + 9) / 10),
          linear_(settings.degree == 1),
          size_(std::ssize(values)),
          values_(values),
          weights_(weights) {
        require(settings.degree <= 1, "the degree of a loess smoother is ", settings.degree,
                "; give 0 for a local constant, or 1 for a local line");
    }

    /// Returns the fit at `position`, which may lie outside the values, from the window around `centre`. Returns
    /// nothing if every value in that window has a weight of 0.
    [[nodiscard]] std::optional<double> at(std::ptrdiff_t position, std::ptrdiff_t centre) const noexcept {
        const std::ptrdiff_t count = std::min(window_, size_);
        const std::ptrdiff_t first = std::clamp<std::ptrdiff_t>(centre - window_ / 2, 0, size_ - count);
        const std::ptrdiff_t radius = std::max(position - first, first + count - 1 - position) + (window_ - count) / 2;
        const double per_step = 1 / static_cast<double>(radius);
        double total = 0, x_sum = 0, xx_sum = 0, y_sum = 0, xy_sum = 0;
        for (std::ptrdiff_t i = first; i < first + count; ++i) {
            const auto x = static_cast<double>(i - position);
            const double distance = std::abs(x) * per_step;
            if (distance > no_weight_beyond) continue;
            const double closeness = distance <= full_weight_within ? 1 : 1 - distance * distance * distance;
            const double weight = closeness * closeness * closeness * (weights_.empty() ? 1 : weights_[to_size(i)]);
            total += weight;
            x_sum += weight * x;
            xx_sum += weight * x * x;
            y_sum += weight * values_[to_size(i)];
            xy_sum += weight * x * values_[to_size(i)];
        }
        if (total <= 0) return std::nullopt;
        const double x_mean = x_sum / total;
        const double y_mean = y_sum / total;
        const double x_variance = xx_sum / total - x_mean * x_mean;
        if (!linear_ || !(std::sqrt(x_variance) > min_relative_spread * static_cast<double>(size_ - 1))) return y_mean;
        return y_mean - x_mean * (xy_sum / total - x_mean * y_mean) / x_variance;
    }

    /// Returns the smoothed value at every position.
    [[nodiscard]] std::vector<double> all() const {
        std::vector<double> smooth(values_.size());
        smooth[0] = at(0, 0).value_or(values_[0]);
        for (std::ptrdiff_t from = 0, to = 0; from < size_ - 1; from = to) {
            to = std::min(from + jump_, size_ - 1);
            const bool whole_jump = to - from == std::min(jump_, size_ - 1);
            const double end = at(to, whole_jump ? to : from).value_or(values_[to_size(to)]);
            const double slope = (end - smooth[to_size(from)]) / static_cast<double>(to - from);
            for (std::ptrdiff_t i = from + 1; i <= to; ++i)
                smooth[to_size(i)] = end - slope * static_cast<double>(to - i);
        }
        return smooth;
    }

private:
    // These two are shares of the window's radius.
    static constexpr double full_weight_within = 0.001;
    static constexpr double no_weight_beyond = 0.999;
    /// A slope is fitted only if the weighted positions spread over more than this share of the sequence.
    static constexpr double min_relative_spread = 0.001;

    std::ptrdiff_t window_;
    std::ptrdiff_t jump_;
    bool linear_;
    std::ptrdiff_t size_;
    std::span<const double> values_;
    std::span<const double> weights_;
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
