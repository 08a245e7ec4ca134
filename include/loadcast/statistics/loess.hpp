#pragma once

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

/// Local regression under tricube weights, on evenly spaced values.
struct Loess {
    std::size_t window = 0;  ///< The values in each fit, raised to an odd number of at least 3. 0 leaves it to STL.
    std::size_t degree = 1;  ///< 0 or 1.
    std::size_t jump = 0;  ///< It is computed at every so many values, with lines between. 0 is a tenth of the window.
};

namespace detail {

/// A `Loess` on one run of values. The details at the ends are those of Cleveland et al. (1990).
class LoessSmoother {
public:
    /// `weights` is empty, or has one for each value.
    LoessSmoother(const Loess& settings, std::span<const double> values, std::span<const double> weights)
        : window_(to_signed(std::max<std::size_t>(settings.window, 3) | 1U)),
          jump_(settings.jump > 0 ? to_signed(settings.jump) : (window_ + 9) / 10),
          linear_(settings.degree == 1),
          size_(std::ssize(values)),
          values_(values),
          weights_(weights) {
        require(settings.degree <= 1, "a loess has a degree of 0 or 1, not ", settings.degree);
    }

    /// The fit at a position, on the window around `centre`. Nothing if no value there has weight.
    [[nodiscard]] std::optional<double> at(std::ptrdiff_t position, std::ptrdiff_t centre) const noexcept {
        const std::ptrdiff_t count = std::min(window_, size_);
        const std::ptrdiff_t first = std::clamp<std::ptrdiff_t>(centre - window_ / 2, 0, size_ - count);
        const std::ptrdiff_t reach = std::max(position - first, first + count - 1 - position) + (window_ - count) / 2;
        const double per_step = 1 / static_cast<double>(reach);
        double total = 0, x_sum = 0, xx_sum = 0, y_sum = 0, xy_sum = 0;
        for (std::ptrdiff_t i = first; i < first + count; ++i) {
            const auto x = static_cast<double>(i - position);
            const double distance = std::abs(x) * per_step;
            if (distance > 0.999) continue;
            const double near = distance <= 0.001 ? 1 : 1 - distance * distance * distance;
            const double weight = near * near * near * (weights_.empty() ? 1 : weights_[to_size(i)]);
            total += weight;
            x_sum += weight * x;
            xx_sum += weight * x * x;
            y_sum += weight * values_[to_size(i)];
            xy_sum += weight * x * values_[to_size(i)];
        }
        if (total <= 0) return std::nullopt;
        const double x_mean = x_sum / total;
        const double y_mean = y_sum / total;
        const double spread = xx_sum / total - x_mean * x_mean;
        if (!linear_ || !(std::sqrt(spread) > 0.001 * static_cast<double>(size_ - 1))) return y_mean;
        return y_mean - x_mean * (xy_sum / total - x_mean * y_mean) / spread;
    }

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
