#pragma once

/// @file
/// Means, variances and ranges, of one sequence or of each column of a matrix.
///
/// `Moments` uses the one-pass update of West (1979), which loses no precision when the values have a large offset:
///
///     W ← W + w
///     d = x − m
///     m ← m + d w / W
///     S ← S + w d (x − m)
///
/// Here x is the new value and w its weight, W is the total weight, m is the mean, and S is the weighted sum of squared
/// deviations from the mean.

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

/// A running weighted mean and variance that skips missing values. If all values are equal, the mean is exactly that
/// value and the variance is exactly 0.
class Moments {
public:
    void add(double value, double weight = 1) noexcept {
        if (std::isnan(value)) return;
        total_weight_ += weight;
        const double deviation = value - mean_;
        mean_ += deviation * (weight / total_weight_);
        squares_ += weight * deviation * (value - mean_);
    }

    /// The total weight, which is the number of values if no weights were given.
    [[nodiscard]] double weight() const noexcept { return total_weight_; }
    /// The mean, or NaN before the first value.
    [[nodiscard]] double mean() const noexcept { return total_weight_ > 0 ? mean_ : missing<>; }
    /// The population variance, which divides by the total weight and not by n − 1. It is NaN before the first value.
    [[nodiscard]] double variance() const noexcept { return total_weight_ > 0 ? squares_ / total_weight_ : missing<>; }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(total_weight_, mean_, squares_); }

private:
    double total_weight_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

/// The mean and variance of a range of values with equal weights.
template <class Range>
Moments moments_of(const Range& values) noexcept {
    Moments moments;
    for (const auto value : values) moments.add(static_cast<double>(value));
    return moments;
}

/// The sum of (value − `origin`) over all values. Eight partial sums let the processor overlap the additions.
inline double sum_of(std::span<const double> values, double origin = 0) noexcept {
    std::array<double, 8> sums{};
    std::size_t i = 0;
    for (; i + sums.size() <= values.size(); i += sums.size()) {
        for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += values[i + k] - origin;
    }
    for (; i < values.size(); ++i) sums[0] += values[i] - origin;
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

/// The mean of the values that are not missing, or NaN if there are none. It is exact for a constant. A quick sum is
/// tried first, and the slower `Moments` is used only if that meets a missing value.
inline double mean_of(std::span<const double> values) noexcept {
    if (values.empty()) return missing<>;
    const double mean = values[0] + sum_of(values, values[0]) / static_cast<double>(values.size());
    return std::isnan(mean) ? moments_of(values).mean() : mean;
}

/// Does what `map_elements` does, in `double`, on inputs that may be of another type.
template <class Formula, class... In>
inline void map_as_double(std::size_t count, double* out, Formula formula, const In*... in) noexcept {
    if constexpr ((std::is_same_v<In, double> && ...)) {
        map_elements(count, out, formula, in...);
    } else {
        for (std::size_t i = 0; i < count; ++i) out[i] = formula(static_cast<double>(in[i])...);
    }
}

/// The weighted mean and the weighted population standard deviation of each column of a row-major matrix.
struct ColumnScales {
    /// A standard deviation of at most this share of the mean is taken for rounding error. The value is a judgement:
    /// it is about 45 times the machine epsilon of `double`.
    static constexpr double constant_tolerance = 1e-14;

    std::vector<double> mean;
    std::vector<double> deviation;  ///< Exactly 0 for a column that is constant apart from rounding errors.

    /// `weights` has one entry for each row, and there must be at least one row.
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
            if (deviation[j] <= constant_tolerance * std::abs(mean[j])) deviation[j] = 0;
        }
    }
};

/// The minimum and the maximum of each column of a row-major matrix, which must have at least one row.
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

    /// Copies rows to `clamped`, with each value limited to the range of its column. NaN stays NaN.
    template <class T>
    LOADCAST_DETAIL_NOINLINE void clamp(std::span<const T> rows, std::span<double> clamped) const noexcept {
        const auto within = [](auto x, auto low, auto high) { return lesser_of(high, greater_of(low, x)); };
        for (std::size_t first = 0; first < rows.size(); first += least.size())
            map_as_double(least.size(), &clamped[first], within, &rows[first], least.data(), most.data());
    }

    ColumnRanges() = default;
    /// Saves or loads the members; see `Archive`.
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
