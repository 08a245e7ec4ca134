#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <type_traits>
#include <vector>

#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/detail/compiler.hpp>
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

/// `map_elements` in `double`, on inputs that may be of another type.
template <class Formula, class... In>
inline void map_as_double(std::size_t count, double* out, Formula formula, const In*... in) noexcept {
    if constexpr ((std::is_same_v<In, double> && ...)) {
        map_elements(count, out, formula, in...);
    } else {
        for (std::size_t i = 0; i < count; ++i) out[i] = formula(static_cast<double>(in[i])...);
    }
}

/// The weighted mean and standard deviation of each column of a row-major matrix.
struct ColumnScales {
    std::vector<double> mean;
    std::vector<double> deviation;  ///< 0 for a column that is constant but for rounding.

    template <class T>
    LOADCAST_DETAIL_NOINLINE ColumnScales(std::span<const T> matrix, std::span<const T> weights)
        : mean(matrix.size() / weights.size()), deviation(mean.size()) {
        // Sums are taken about the first row and then about the mean, so a large offset costs no precision.
        const std::size_t width = mean.size();
        double total = 0;
        for (std::size_t row = 0; row < weights.size(); ++row) {
            total += weights[row];
            const auto add = [weight = double{weights[row]}](auto sum, auto x, auto first) {
                return sum + weight * (x - first);
            };
            map_as_double(width, mean.data(), add, mean.data(), &matrix[row * width], matrix.data());
        }
        for (std::size_t j = 0; j < width; ++j) mean[j] = matrix[j] + mean[j] / total;
        for (std::size_t row = 0; row < weights.size(); ++row) {
            const auto add = [weight = double{weights[row]}](auto sum, auto x, auto centre) {
                return sum + weight * (x - centre) * (x - centre);
            };
            map_as_double(width, deviation.data(), add, deviation.data(), &matrix[row * width], mean.data());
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
    LOADCAST_DETAIL_NOINLINE ColumnRanges(std::span<const T> matrix, std::size_t width)
        : least(matrix.data(), matrix.data() + width), most(least) {
        for (std::size_t first = width; first < matrix.size(); first += width) {
            map_as_double(
                width, least.data(), [](auto x, auto old) { return lesser_of(x, old); }, &matrix[first], least.data());
            map_as_double(
                width, most.data(), [](auto x, auto old) { return greater_of(x, old); }, &matrix[first], most.data());
        }
    }

    /// Copies rows, with each value held to the range of its column. NaN stays NaN.
    template <class T>
    LOADCAST_DETAIL_NOINLINE void clamp(std::span<const T> rows, std::span<double> held) const noexcept {
        const auto within = [](auto x, auto low, auto high) { return lesser_of(high, greater_of(low, x)); };
        for (std::size_t first = 0; first < rows.size(); first += least.size())
            map_as_double(least.size(), &held[first], within, &rows[first], least.data(), most.data());
    }

    ColumnRanges() = default;
    void state(auto& io) {
        io(least, most);
        io.require(least.size() == most.size());
    }
};

#ifdef LOADCAST_COMPILED
extern template ColumnScales::ColumnScales(std::span<const double>, std::span<const double>);
extern template ColumnRanges::ColumnRanges(std::span<const double>, std::size_t);
extern template void ColumnRanges::clamp(std::span<const double>, std::span<double>) const noexcept;
#endif

}  // namespace loadcast::detail
