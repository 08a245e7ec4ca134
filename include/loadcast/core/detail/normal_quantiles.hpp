#pragma once

#include <cmath>
#include <cstddef>

#include <loadcast/core/predictor.hpp>
#include <loadcast/numeric/detail/normal.hpp>

namespace loadcast::detail {

/// Writes one step of a forecast whose error is normal with the given variance.
template <class T>
void write_normal(const Request<T>& request, std::size_t lead, double mean, double variance) noexcept {
    request.values[lead] = static_cast<T>(mean);
    for (std::size_t i = 0; i < request.levels.size(); ++i) {
        const double spread = normal_quantile(request.levels[i]) * std::sqrt(variance);
        request.quantiles[i * request.horizon() + lead] = static_cast<T>(mean + spread);
    }
}

}  // namespace loadcast::detail
