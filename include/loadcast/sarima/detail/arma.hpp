#pragma once

/// @file
/// An ARIMA process as three polynomials in the lag operator B, where B y[t] = y[t − 1], with its impulse response and
/// its autocovariances (Box and Jenkins, 1970). The filters work on this form, in which a seasonal model is an ordinary
/// one of high order.

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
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

/// Returns the first `count` terms of ma(B) / ar(B). These are the ψ weights: the effect of one shock on each later
/// value.
inline std::vector<double> impulse_response(const Polynomial& ma, const Recursion& ar, std::size_t count) {
    std::vector<double> response = ma;
    response.resize(count);
    ar.divide(response);
    return response;
}

/// Returns the autocovariances of the differenced process at lags 0 to `last`, or nothing if it is not stationary.
///
///     c(k) = Σ w(j) a(|k + j|)      the sum is over j = −q to q
///
/// Here a is the autocovariance of the AR part alone, q the degree of ma, and w(j) the coefficient of B^j in ma(B) ma(1
/// / B). The Durbin-Levinson recursion gives a from the p partial autocorrelations in O(p²), where the usual linear
/// system takes O(p³).
///
/// Where the MA part nearly cancels a unit root, the sum loses half its digits. The work is therefore done in
/// `long double`; otherwise rounding error would steer the optimiser.
inline std::optional<std::vector<double>> autocovariances(const Arima& model, std::size_t last) {
    using Wide = long double;
    const auto partials = to_partials<Wide>(model.ar);
    if (!partials) return std::nullopt;
    std::vector<Wide> ar_covariances(std::max(last + model.ma.size(), model.ar.size()));
    Wide variance = 1;
    for (const Wide partial : *partials) variance /= 1 - partial * partial;
    ar_covariances[0] = variance;
    std::vector<Wide> coefficients;
    for (const Wide partial : *partials) {
        const std::size_t k = coefficients.size();
        ar_covariances[k + 1] = std::inner_product(coefficients.begin(), coefficients.end(),
                                                   ar_covariances.rend() - to_signed(k + 1), partial * variance);
        extend_autoregression(coefficients, partial);
        variance *= 1 - partial * partial;
    }
    const Recursion ar{model.ar};
    for (std::size_t k = model.ar.size(); k < ar_covariances.size(); ++k) {
        for (const auto& [lag, weight] : ar.terms()) ar_covariances[k] += weight * ar_covariances[k - lag];
    }

    const std::size_t q = model.ma.size() - 1;
    const std::vector<Wide> ma_weights =
        product<Wide>({model.ma.begin(), model.ma.end()}, {model.ma.rbegin(), model.ma.rend()});
    std::vector<Wide> result(last + 1);
    for (std::size_t j = 0; j < ma_weights.size(); ++j) {
        for (std::size_t k = 0; ma_weights[j] != 0 && k <= last; ++k)
            result[k] += ma_weights[j] * ar_covariances[k + j > q ? k + j - q : q - k - j];
    }
    return to_vector<double>(result);
}

}  // namespace loadcast::detail
