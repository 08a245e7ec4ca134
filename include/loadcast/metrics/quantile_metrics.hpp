#pragma once

/// @file
/// The accuracy metrics of quantile forecasts and prediction intervals: the pinball loss, the CRPS, the coverage and
/// the interval score.
///
/// The rules of metrics.hpp hold here too: the actual values come first, an interval with a missing value is left out,
/// and the result is NaN if nothing is left.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <loadcast/metrics/metrics.hpp>

namespace loadcast {
namespace detail {

/// The mean of `term(y, lower, upper)` over the actual values y for which none of the three numbers is missing.
template <class A, class L, class U, class Term>
double mean_interval_term(const A& actual, const L& lower, const U& upper, Term term) {
    require(std::ssize(upper) == std::ssize(lower), "prediction intervals need as many upper as lower bounds, but got ",
            std::size(upper), " upper and ", std::size(lower), " lower bounds");
    const std::vector<double> upper_bounds = to_vector<double>(upper);
    Moments terms;
    for_each_pair(actual, lower, [&](std::size_t index, double y, double low) {
        if (!std::isnan(upper_bounds[index])) terms.add(term(y, low, upper_bounds[index]));
    });
    return terms.mean();
}

}  // namespace detail

/// The pinball loss, or quantile loss, of the forecast of one quantile (Koenker and Bassett, 1978).
///
///     loss = mean of   p (y − q)         where y ≥ q
///                      (1 − p) (q − y)   where y < q
///
/// Here y is an actual value, q its forecast `quantile`, and p the quantile's `level`, such as 0.95. The result is in
/// the unit of the load, and lower is better. At the level 0.5 it is half the MAE. `left_out`, if given, receives the
/// number of pairs with a missing value.
/// @throws Error with `ErrorCode::invalid_argument` if the sizes differ, or unless the level lies strictly between 0
/// and 1.
double pinball_loss(const Numbers auto& actual, const Numbers auto& quantile, double level,
                    std::size_t* left_out = nullptr) {
    detail::require(level > 0 && level < 1, "a quantile's level must lie between 0 and 1, but is ", level,
                    "; write 0.95 for 95 %");
    return detail::mean_term(actual, quantile, left_out,
                             [level](double y, double q) { return (y - q) * (y < q ? level - 1 : level); });
}

/// The continuous ranked probability score (CRPS), which judges a whole forecast distribution by its quantiles.
///
/// The CRPS is twice the integral of the pinball loss over all levels from 0 to 1 (Gneiting and Ranjan, 2011). This
/// function approximates the integral from the levels that are given:
///
///     CRPS = 2 Σ w[i] × pinball_loss(actual, quantiles[i], levels[i])
///
/// Here w[i] is the width of the part of the range from 0 to 1 that is nearer to `levels[i]` than to any other level.
/// `quantiles[i]` holds the forecasts at `levels[i]`, one for each actual value. The levels may be in any order.
///
/// The result is in the unit of the load, and lower is better. With the median alone it equals the MAE. Compare two
/// scores only if they come from the same levels.
/// @throws Error with `ErrorCode::invalid_argument` if there is no level, if the sizes differ, or unless every level
/// lies strictly between 0 and 1.
template <Numbers Run>
double crps(const Numbers auto& actual, const std::vector<Run>& quantiles, const std::vector<double>& levels) {
    detail::require(!levels.empty() && quantiles.size() == levels.size(),
                    "CRPS needs at least one level, and one sequence of quantiles for each level, but got ",
                    levels.size(), " levels and ", quantiles.size(), " sequences");
    double sum = 0;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        // This level stands for the probabilities from `from` to `to`: halfway to its neighbours, or else to 0 and 1.
        // The levels may be in any order, and the index breaks a tie between equal ones.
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

/// The coverage of prediction intervals: the percentage of the actual values that lie within their intervals.
///
///     coverage = 100 × share of the y for which lower ≤ y ≤ upper
///
/// Here y is an actual value. The result is in percent, from 0 to 100. It should be near the nominal coverage, such as
/// 90 for the interval between the quantiles at 0.05 and 0.95.
/// @throws Error with `ErrorCode::invalid_argument` if the sizes differ.
double coverage(const Numbers auto& actual, const Numbers auto& lower, const Numbers auto& upper) {
    return detail::mean_interval_term(
        actual, lower, upper, [](double y, double low, double high) { return y >= low && y <= high ? 100 : 0; });
}

/// The interval score, or Winkler score, which rewards narrow prediction intervals and penalises misses (Gneiting and
/// Raftery, 2007).
///
///     score = mean of (u − l) + 2 / (1 − c) × max(l − y, y − u, 0)
///
/// Here y is an actual value, l and u are its `lower` and `upper` bounds, and c is the `nominal` coverage as a share,
/// such as 0.9. The result is in the unit of the load, and lower is better.
/// @throws Error with `ErrorCode::invalid_argument` if the sizes differ, or unless `nominal` lies strictly between 0
/// and 1.
double interval_score(const Numbers auto& actual, const Numbers auto& lower, const Numbers auto& upper,
                      double nominal) {
    detail::require(nominal > 0 && nominal < 1,
                    "the nominal coverage of a prediction interval must lie between 0 and 1, but is ", nominal,
                    "; write 0.9 for 90 %");
    return detail::mean_interval_term(actual, lower, upper, [nominal](double y, double low, double high) {
        const double miss = std::max({low - y, y - high, 0.0});
        return high - low + 2 / (1 - nominal) * miss;
    });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
