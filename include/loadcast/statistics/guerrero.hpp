#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// The Box-Cox λ in [−1, 2] under which the spread varies least from period to period (Guerrero, 1993).
double guerrero_lambda(const Numbers auto& values, std::size_t period = 2) {
    const std::vector<double> y = detail::to_vector<double>(values);
    if (std::ranges::any_of(y, [](double value) { return value <= 0; })) {
        detail::fail(ErrorCode::out_of_domain, "a Box-Cox transform needs positive values");
    }
    period = std::max<std::size_t>(period, 2);
    std::vector<detail::Moments> groups;
    for (std::size_t first = y.size() % period; first < y.size(); first += period) {
        const detail::Moments group = detail::moments_of(std::span{y}.subspan(first, period));
        if (group.weight() > 1) groups.push_back(group);
    }
    if (groups.size() < 2)
        detail::fail(ErrorCode::short_history, "choosing lambda needs at least ", 2 * period, " values, but got ",
                     y.size());

    const auto variation = [&](double lambda) {
        detail::Moments ratios;
        for (const auto& g : groups)
            ratios.add(std::sqrt(g.variance() * g.weight() / (g.weight() - 1)) * std::pow(g.mean(), lambda - 1));
        return std::sqrt(ratios.variance()) / ratios.mean();
    };
    double best = 1;
    for (int level = 0; level < 9; ++level) {  // Each level searches ten times finer around the best so far.
        const double centre = best;
        for (int i = -10; i <= 10; ++i) {
            const double lambda = std::clamp(centre + 0.2 * i * std::pow(0.1, level), -1.0, 2.0);
            if (variation(lambda) < variation(best)) best = lambda;
        }
    }
    return best;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
