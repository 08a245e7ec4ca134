#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// The kinds of moving average over a window of n.
enum class Average {
    simple,
    weighted,     ///< With the weights n, n − 1, …, 1 from the latest value back.
    exponential,  ///< With the multiplier 2 / (n + 1), started from the simple average of the first n.
    twice,        ///< The double moving average: the mean of the last n simple averages.
};

namespace detail {

/// A moving average of a stream. A gap keeps its place and its weight goes to the others; while the whole window is
/// missing, the last average stands.
class RunningAverage {
public:
    RunningAverage(Average kind, std::size_t window) : kind_(kind), window_(window), recent_(span(kind, window)) {}

    /// The values that fill the window.
    static std::size_t span(Average kind, std::size_t window) {
        require(window > 0 && window <= 10'000'000, "a moving average needs a window from 1 to 10000000, not ", window);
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

    /// The variance of its error on the next value of a random walk with steps of variance 1.
    [[nodiscard]] double walk_variance() const noexcept {
        if (kind_ == Average::exponential) return 1 / (multiplier() * (2 - multiplier()));
        double older = 0;
        double squares = 0;
        for (std::size_t back = recent_.size(); back > 0; --back) squares += std::pow(older += weight(back), 2);
        return squares / (older * older);
    }

    RunningAverage() = default;
    void state(auto& io) {
        io(kind_, window_, recent_, count_, value_);
        io.require(kind_ <= Average::twice && recent_.size() == span(kind_, window_));
    }

private:
    [[nodiscard]] double multiplier() const noexcept { return 2 / static_cast<double>(window_ + 1); }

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

/// The moving average that ends at each value, missing until its window is full. Each includes its own value, so this
/// smooths; `MovingAverage` forecasts.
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
