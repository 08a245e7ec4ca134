#pragma once

/// @file
/// An ARIMA process as three polynomials in the lag operator B, where B y[t] = y[t − 1], with its impulse response
/// (Box and Jenkins, 1970). The filters work on this form, in which a seasonal model is an ordinary
/// one of high order.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The process ar(B) differencing(B) y = ma(B) e, where the shocks e are independent with variance 1. The seasonal
/// factors are already multiplied in.
struct Arima {
    Polynomial ar{1};
    Polynomial ma{1};
    Polynomial differencing{1};

    /// The number of values at the start of a series that are lost to differencing.
    [[nodiscard]] std::size_t lost() const noexcept { return differencing.size() - 1; }

    /// The size r of a Kalman filter's state, which holds the current value and its forecasts for the next r − 1 steps.
    /// The values are those of y if `undifferenced`, and otherwise those of its differences.
    [[nodiscard]] std::size_t state_size(bool undifferenced) const noexcept {
        return std::max(ar.size() - 1 + (undifferenced ? lost() : 0), ma.size());
    }
};

/// Applies a differencing polynomial to `y`, and returns the values that are not lost to it.
inline std::vector<double> differenced(const Polynomial& differencing, std::span<const double> y) {
    const std::size_t lost = differencing.size() - 1;
    std::vector<double> differences(y.begin() + to_signed(lost), y.end());
    const Recursion sums{differencing};
    for (const auto& [lag, weight] : sums.terms()) add_scaled(differences, -weight, y.subspan(lost - lag));
    return differences;
}

/// Returns the first `count` terms of ma(B) / ar(B). These are the ψ weights: the effect of one shock on each later
/// value.
inline std::vector<double> impulse_response(const Polynomial& ma, const Recursion& ar, std::size_t count) {
    std::vector<double> response = ma;
    response.resize(count);
    ar.divide(response);
    return response;
}

}  // namespace loadcast::detail
