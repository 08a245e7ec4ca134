#pragma once

/// @file
/// The sample autocorrelations that `acf` documents, apart from the distributions that the tests on them need.

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The autocorrelations of `y` at lags 1 to `lags`, which must be fewer than its values.
inline std::vector<double> autocorrelations(std::vector<double> y, std::size_t lags) {
    const double mean = moments_of(y).mean();
    for (double& value : y) value = std::isnan(value) ? 0 : value - mean;
    const auto product_at = [&](std::size_t lag) { return dot(y.data(), &y[lag], y.size() - lag); };
    const double variance = product_at(0);
    std::vector<double> correlations(lags);
    for (std::size_t lag = 1; lag <= lags; ++lag)
        correlations[lag - 1] = variance > 0 ? product_at(lag) / variance : missing<>;
    return correlations;
}

}  // namespace loadcast::detail
