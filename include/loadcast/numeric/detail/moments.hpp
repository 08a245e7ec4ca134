#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// A running weighted mean and variance that skips missing values (West, 1979). A constant gives exactly itself and 0.
class Moments {
public:
    void add(double value, double weight = 1) noexcept {
        if (std::isnan(value)) return;
        total_ += weight;
        const double step = value - mean_;
        mean_ += step * (weight / total_);
        squares_ += weight * step * (value - mean_);
    }

    [[nodiscard]] double weight() const noexcept { return total_; }
    [[nodiscard]] double mean() const noexcept { return total_ > 0 ? mean_ : missing<>; }
    /// With the total weight as its divisor.
    [[nodiscard]] double variance() const noexcept { return total_ > 0 ? squares_ / total_ : missing<>; }

    void state(auto& io) { io(total_, mean_, squares_); }

private:
    double total_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

template <class Range>
Moments moments_of(const Range& values) noexcept {
    Moments moments;
    for (const auto value : values) moments.add(static_cast<double>(value));
    return moments;
}

/// The sum of the values, each less `origin`. Eight partial sums let the processor overlap the additions.
inline double sum_of(std::span<const double> values, double origin = 0) noexcept {
    std::array<double, 8> sums{};
    std::size_t i = 0;
    for (; i + sums.size() <= values.size(); i += sums.size()) {
        for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += values[i + k] - origin;
    }
    for (; i < values.size(); ++i) sums[0] += values[i] - origin;
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

/// The mean of the values that are there. It is quick without gaps, and exact for a constant.
inline double mean_of(std::span<const double> values) noexcept {
    if (values.empty()) return missing<>;
    const double mean = values[0] + sum_of(values, values[0]) / static_cast<double>(values.size());
    return std::isnan(mean) ? moments_of(values).mean() : mean;
}

/// The weighted mean and standard deviation of each column of a row-major matrix.
struct ColumnScales {
    std::vector<double> mean;
    std::vector<double> deviation;  ///< 0 for a column that is constant but for rounding.

    template <class T>
    ColumnScales(std::span<const T> matrix, std::span<const T> weights)
        : mean(matrix.size() / weights.size()), deviation(mean.size()) {
        // Sums are taken about the first row and then about the mean, so a large offset costs no precision.
        const std::size_t width = mean.size();
        double total = 0;
        for (std::size_t row = 0; row < weights.size(); ++row) {
            total += weights[row];
            for (std::size_t j = 0; j < width; ++j)
                mean[j] += weights[row] * (double{matrix[row * width + j]} - matrix[j]);
        }
        for (std::size_t j = 0; j < width; ++j) mean[j] = matrix[j] + mean[j] / total;
        for (std::size_t row = 0; row < weights.size(); ++row) {
            for (std::size_t j = 0; j < width; ++j) {
                const double centred = matrix[row * width + j] - mean[j];
                deviation[j] += weights[row] * centred * centred;
            }
        }
        for (std::size_t j = 0; j < width; ++j) {
            deviation[j] = std::sqrt(deviation[j] / total);
            if (deviation[j] <= 1e-14 * std::abs(mean[j])) deviation[j] = 0;
        }
    }
};

/// The least and the greatest value in each column of a row-major matrix with at least one row.
struct ColumnRanges {
    std::vector<double> least;
    std::vector<double> most;

    template <class T>
    ColumnRanges(std::span<const T> matrix, std::size_t width)
        : least(matrix.data(), matrix.data() + width), most(least) {
        for (std::size_t first = width; first < matrix.size(); first += width) {
            for (std::size_t j = 0; j < width; ++j) {
                least[j] = std::min<double>(least[j], matrix[first + j]);
                most[j] = std::max<double>(most[j], matrix[first + j]);
            }
        }
    }

    ColumnRanges() = default;
    void state(auto& io) {
        io(least, most);
        io.require(least.size() == most.size());
    }
};

}  // namespace loadcast::detail
