#pragma once

/// @file
/// The statistics by which `resample` and the window features combine several values into one.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <string_view>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// A way to combine several values into one. Missing values are left out.
enum class Statistic {
    mean,  ///< The arithmetic mean.
    max,   ///< The highest value.
    min,   ///< The lowest value.
    sum,   ///< The total.
};

/// The name of a statistic: "mean", "max", "min" or "sum".
constexpr std::string_view to_string(Statistic statistic) noexcept {
    if (statistic == Statistic::mean) return "mean";
    if (statistic == Statistic::sum) return "sum";
    return statistic == Statistic::max ? "max" : "min";
}

namespace detail {

/// A statistic of the values that are present from `values[first]` to `values[end - 1]`. It is missing if none are, or
/// fewer than `min_count`.
template <class Values>
double summarise(const Values& values, Slot first, Slot end, Statistic statistic, double min_count = 1) noexcept {
    const bool adds = statistic == Statistic::mean || statistic == Statistic::sum;
    double result = 0;
    double count = 0;
    for (Slot slot = first; slot < end; ++slot) {
        const double value = values[slot];
        if (std::isnan(value)) continue;
        if (adds || count == 0) {
            result += value;
        } else {
            result = statistic == Statistic::max ? std::max(result, value) : std::min(result, value);
        }
        ++count;
    }
    if (count == 0 || count < min_count) return missing<>;
    return statistic == Statistic::mean ? result / count : result;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
