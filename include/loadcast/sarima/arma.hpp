#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include <loadcast/numeric/polynomial.hpp>

namespace loadcast::detail {

/// ar(B) differencing(B) y = ma(B) e, with the seasonal factors multiplied in and e of variance 1.
struct Arima {
    Polynomial ar{1};
    Polynomial ma{1};
    Polynomial differencing{1};

    /// The values that differencing uses up.
    [[nodiscard]] std::size_t lost() const noexcept { return differencing.size() - 1; }

    /// The size of the state, which is the expected value now and at each of the next steps, of y or of its
    /// differences.
    [[nodiscard]] std::size_t state_size(bool of_y) const noexcept {
        return std::max(ar.size() - 1 + (of_y ? lost() : 0), ma.size());
    }
};

/// The first `count` terms of ma(B) / ar(B): the response to one shock.
inline std::vector<double> impulse_response(const Polynomial& ma, const Recursion& ar, std::size_t count) {
    std::vector<double> response = ma;
    response.resize(count);
    ar.divide(response);
    return response;
}

/// The autocovariances of the differences at lags 0 to `last`, or nothing if they are not stationary.
///
/// Those of the autoregression come from its partial autocorrelations, which takes O(p²) where the usual linear system
/// takes O(p³). The moving average then mixes them.
inline std::optional<std::vector<double>> autocovariances(const Arima& model, std::size_t last) {
    const auto partials = to_partials(model.ar);
    if (!partials) return std::nullopt;
    std::vector<double> pure(std::max(last + model.ma.size(), model.ar.size()));
    double variance = 1;
    for (const double partial : *partials) variance /= 1 - partial * partial;
    pure[0] = variance;
    std::vector<double> coefficients;
    for (std::size_t k = 0; k < partials->size(); ++k) {
        const double partial = (*partials)[k];
        pure[k + 1] = partial * variance;
        for (std::size_t j = 0; j < k; ++j) pure[k + 1] += coefficients[j] * pure[k - j];
        extend_autoregression(coefficients, partial);
        variance *= 1 - partial * partial;
    }
    const Recursion ar{model.ar};
    for (std::size_t k = model.ar.size(); k < pure.size(); ++k) pure[k] = ar.next(&pure[k]);

    const std::size_t q = model.ma.size() - 1;
    const Polynomial mix = product(model.ma, {model.ma.rbegin(), model.ma.rend()});
    std::vector<double> result(last + 1);
    for (std::size_t j = 0; j < mix.size(); ++j) {
        for (std::size_t k = 0; mix[j] != 0 && k <= last; ++k)
            result[k] += mix[j] * pure[k + j > q ? k + j - q : q - k - j];
    }
    return result;
}

}  // namespace loadcast::detail
