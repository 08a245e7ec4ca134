#pragma once

/// @file
/// Simple, weighted, exponential and double moving averages, for smoothing a series. `MovingAverage` forecasts with
/// them.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// The kinds of moving average, as defined in Tiwari and Lahre (2017). For a window of n values of the series y, the
/// average A at step t is
///
///     simple:       A[t] = (y[t] + y[t − 1] + … + y[t − n + 1]) / n
///     weighted:     A[t] = (n y[t] + (n − 1) y[t − 1] + … + 1 y[t − n + 1]) / (n (n + 1) / 2)
///     exponential:  A[t] = A[t − 1] + 2 / (n + 1) × (y[t] − A[t − 1])
///     twice:        A[t] = the mean of the simple averages at t, t − 1, …, t − n + 1
enum class Average {
    simple,       ///< The simple moving average: the mean of the last n values.
    weighted,     ///< The weighted moving average, with the weights n, n − 1, …, 1 from the latest value back.
    exponential,  ///< The exponential moving average. It starts from the simple average of the first n values.
    twice,        ///< The double moving average: the mean of the last n simple averages. It spans 2n − 1 values.
};

namespace detail {

/// A moving average of values that arrive one at a time. A missing value keeps its place in the window, and the average
/// is taken over the others. While the whole window is missing, the last average stays.
class RunningAverage {
public:
    RunningAverage(Average kind, std::size_t window) : kind_(kind), window_(window), recent_(span(kind, window)) {}

    /// Returns the number of values that a full average covers. Throws if the window is out of range.
    static std::size_t span(Average kind, std::size_t window) {
        constexpr std::size_t max_window = 10'000'000;  // This guards against a mistake that would take all memory.
        require(window > 0 && window <= max_window, "the window of a moving average is ", window,
                "; give a window from 1 to ", max_window, " values");
        return kind == Average::twice ? 2 * window - 1 : window;
    }

    [[nodiscard]] double value() const noexcept { return value_; }

    void push(double value) noexcept {
        recent_.push(value);
        if (kind_ == Average::exponential && ++count_ > window_ && !std::isnan(value_)) {
            if (!std::isnan(value)) value_ += multiplier() * (value - value_);
            return;
        }
        Moments moments;  // Summed afresh, because a running sum would keep the rounding of values long gone.
        for (std::size_t back = recent_.size(); back > 0; --back) moments.add(recent_.ago(back), weight(back));
        if (moments.weight() > 0) value_ = moments.mean();
    }

    /// Returns the variance of the error when this average forecasts the next value of a random walk whose steps have
    /// variance 1. Each past step of the walk enters that error with the total weight of the values before it.
    [[nodiscard]] double walk_variance() const noexcept {
        if (kind_ == Average::exponential) return 1 / (multiplier() * (2 - multiplier()));
        double older = 0;
        double squares = 0;
        for (std::size_t back = recent_.size(); back > 0; --back) {
            older += weight(back);
            squares += std::pow(older, 2);
        }
        return squares / (older * older);
    }

    RunningAverage() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(kind_, window_, recent_, count_, value_);
        io.require(kind_ <= Average::twice && recent_.size() == span(kind_, window_));
    }

private:
    [[nodiscard]] double multiplier() const noexcept { return 2 / static_cast<double>(window_ + 1); }

    /// The weight, before normalising, of the value `back` places back, where 1 is the latest. The weights of a double
    /// average form a triangle.
    [[nodiscard]] double weight(std::size_t back) const noexcept {
        if (kind_ == Average::weighted) return static_cast<double>(window_ + 1 - back);
        return kind_ == Average::twice ? static_cast<double>(std::min(back, 2 * window_ - back)) : 1;
    }

    Average kind_ = Average::simple;
    std::size_t window_ = 1;
    Ring recent_;
    std::size_t count_ = 0;
    double value_ = missing<>;
};

}  // namespace detail

/// Smooths a series with a moving average over `window` values. `Average` gives the formulas.
///
/// Element t of the result is the average that ends at value t and includes it, so it is not a forecast of that value;
/// use `MovingAverage` to forecast. The result is as long as `values`, and is NaN until the window is full. A missing
/// value is left out of the average, and while a whole window is missing the last average is repeated. For n values,
/// the cost is at most O(n × `window`).
///
/// @throws Error with `ErrorCode::invalid_argument` unless `window` is from 1 to 10,000,000.
std::vector<double> smooth(const Numbers auto& values, std::size_t window, Average kind = Average::simple) {
    std::vector<double> result = detail::to_vector<double>(values);
    const std::size_t span = detail::RunningAverage::span(kind, window);
    detail::RunningAverage average{kind, window};
    for (std::size_t t = 0; t < result.size(); ++t) {
        average.push(result[t]);
        result[t] = t + 1 < span ? missing<> : average.value();
    }
    return result;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
