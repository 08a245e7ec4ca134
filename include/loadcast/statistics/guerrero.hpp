#pragma once

/// @file
/// Guerrero's method for choosing the parameter λ of a Box-Cox transform.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// Returns the Box-Cox parameter λ that best evens out the variance of a series (Guerrero, 1993). Pass the result to
/// `transform`. A λ near 1 means that no transform is needed, and one near 0 suggests the logarithm.
///
/// The series is cut into groups of `period` values, counted back from its end. A `period` under 2 counts as 2.
///
///     ratio[i] = s[i] / m[i]^(1 − λ)
///
/// Here m[i] is the mean of group i and s[i] its standard deviation. The result is the λ from −1 to 2 that minimises
/// the coefficient of variation of these ratios: their standard deviation over their mean. Missing values are skipped,
/// and so is a group with fewer than two values left.
///
/// @throws Error with `ErrorCode::out_of_domain` if a value is 0 or negative, and with `ErrorCode::short_history` if
/// fewer than two groups remain.
double guerrero_lambda(const Numbers auto& values, std::size_t period = 2) {
    const std::vector<double> y = detail::to_vector<double>(values);
    if (const auto bad = std::ranges::find_if(y, [](double value) { return value <= 0; }); bad != y.end()) {
        detail::fail(ErrorCode::out_of_domain, "a Box-Cox transform needs positive values, but the series holds ", *bad,
                     " at index ", bad - y.begin(), "; mark that value as missing, or drop the transform");
    }
    period = std::max<std::size_t>(period, 2);
    std::vector<detail::Moments> groups;
    for (std::size_t first = y.size() % period; first < y.size(); first += period) {
        const detail::Moments group = detail::moments_of(std::span{y}.subspan(first, period));
        if (group.weight() > 1) groups.push_back(group);
    }
    if (groups.size() < 2)
        detail::fail(ErrorCode::short_history, "choosing the Box-Cox lambda needs 2 periods of ", period,
                     " steps with at least 2 readings in each, but found ", groups.size(), " in ", y.size(),
                     " values; give a longer series, or set lambda yourself");

    const auto variation = [&](double lambda) {
        detail::Moments ratios;
        for (const auto& g : groups)
            ratios.add(std::sqrt(g.variance() * g.weight() / (g.weight() - 1)) * std::pow(g.mean(), lambda - 1));
        return std::sqrt(ratios.variance()) / ratios.mean();
    };
    // The range is that of R's BoxCox.lambda. The first grid covers all of it, and each further grid is ten times finer
    // around the best value so far, so the last has a spacing of 2e-9.
    constexpr double min_lambda = -1;
    constexpr double max_lambda = 2;
    constexpr double first_spacing = 0.2;
    constexpr int grids = 9;
    double best = 1;
    for (int grid = 0; grid < grids; ++grid) {
        const double centre = best;
        for (int i = -10; i <= 10; ++i) {
            const double lambda = std::clamp(centre + first_spacing * i * std::pow(0.1, grid), min_lambda, max_lambda);
            if (variation(lambda) < variation(best)) best = lambda;
        }
    }
    return best;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
