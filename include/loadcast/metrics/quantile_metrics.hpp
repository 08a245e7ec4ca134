#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <loadcast/metrics/metrics.hpp>

// Accuracy of quantiles and intervals. Missing values are left out, as for the other metrics.
namespace loadcast {
namespace detail {

/// The mean of `term(y, lower, upper)`.
template <class A, class L, class U, class Term>
double mean_interval_term(const A& actual, const L& lower, const U& upper, Term term) {
    require(std::ssize(upper) == std::ssize(lower), "an interval needs as many upper as lower bounds");
    const std::vector<double> tops = to_vector<double>(upper);
    Moments terms;
    for_each_pair(actual, lower, [&](std::size_t index, double y, double low) {
        if (!std::isnan(tops[index])) terms.add(term(y, low, tops[index]));
    });
    return terms.mean();
}

}  // namespace detail

/// Mean of p (y − q) where the actual value lies above the quantile q at level p, and of (1 − p) (q − y) elsewhere.
double pinball_loss(const Numbers auto& actual, const Numbers auto& quantile, double level,
                    std::size_t* left_out = nullptr) {
    detail::require(level > 0 && level < 1, "a quantile's level must lie between 0 and 1, but is ", level);
    return detail::mean_term(actual, quantile, left_out,
                             [level](double y, double q) { return (y - q) * (y < q ? level - 1 : level); });
}

/// The continuous ranked probability score, as twice the pinball loss integrated over the levels. `quantiles` has a run
/// for each level, which stands for the levels nearest to it. With the median alone, it is the MAE.
template <Numbers Run>
double crps(const Numbers auto& actual, const std::vector<Run>& quantiles, const std::vector<double>& levels) {
    detail::require(!levels.empty() && quantiles.size() == levels.size(),
                    "CRPS needs a run of quantiles for each level");
    double sum = 0;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        double from = 0;
        double to = 1;
        for (std::size_t j = 0; j < levels.size(); ++j) {
            const double between = (levels[i] + levels[j]) / 2;
            if (std::pair{levels[j], j} < std::pair{levels[i], i}) from = std::max(from, between);
            if (std::pair{levels[j], j} > std::pair{levels[i], i}) to = std::min(to, between);
        }
        sum += 2 * (to - from) * pinball_loss(actual, quantiles[i], levels[i]);
    }
    return sum;
}

/// The percentage of the actual values that lie within their intervals, bounds included.
double coverage(const Numbers auto& actual, const Numbers auto& lower, const Numbers auto& upper) {
    return detail::mean_interval_term(
        actual, lower, upper, [](double y, double low, double high) { return y >= low && y <= high ? 100 : 0; });
}

/// Mean width of intervals that are meant to cover the share `nominal`, plus 2 / (1 − nominal) times the distance by
/// which they miss (Gneiting and Raftery, 2007).
double interval_score(const Numbers auto& actual, const Numbers auto& lower, const Numbers auto& upper,
                      double nominal) {
    detail::require(nominal > 0 && nominal < 1, "an interval must be meant to cover between 0 and 1, not ", nominal);
    return detail::mean_interval_term(actual, lower, upper, [nominal](double y, double low, double high) {
        return high - low + 2 / (1 - nominal) * std::max({low - y, y - high, 0.0});
    });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
