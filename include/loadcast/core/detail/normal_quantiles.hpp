#pragma once

/// @file
/// Quantiles for the models whose forecast error has a normal distribution:
///
///     quantile = mean + z(p) × √variance
///
/// Here p is the level and z is the quantile function of the standard normal distribution.

#include <cmath>
#include <cstddef>

#include <loadcast/core/predictor.hpp>
#include <loadcast/numeric/detail/normal.hpp>

namespace loadcast::detail {

/// Writes the forecast at one lead time, and its quantile at each level of the request.
template <class T>
void write_normal(const Request<T>& request, std::size_t lead, double mean, double variance) noexcept {
    request.values[lead] = static_cast<T>(mean);
    for (std::size_t i = 0; i < request.levels.size(); ++i) {
        const double spread = normal_quantile(request.levels[i]) * std::sqrt(variance);
        request.quantiles[i * request.horizon() + lead] = static_cast<T>(mean + spread);
    }
}

}  // namespace loadcast::detail
