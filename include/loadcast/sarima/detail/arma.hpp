#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <vector>

#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/support/range.hpp>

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
/// takes O(p³). The moving average then mixes them. Where it nearly cancels a unit root, that loses half the digits, so
/// the work is done in `long double`; the optimiser would otherwise be steering by rounding.
inline std::optional<std::vector<double>> autocovariances(const Arima& model, std::size_t last) {
    using Wide = long double;
    const auto partials = to_partials<Wide>(model.ar);
    if (!partials) return std::nullopt;
    std::vector<Wide> pure(std::max(last + model.ma.size(), model.ar.size()));
    Wide variance = 1;
    for (const Wide partial : *partials) variance /= 1 - partial * partial;
    pure[0] = variance;
    std::vector<Wide> coefficients;
    for (const Wide partial : *partials) {
        const std::size_t k = coefficients.size();
        pure[k + 1] = std::inner_product(coefficients.begin(), coefficients.end(), pure.rend() - to_signed(k + 1),
                                         partial * variance);
        extend_autoregression(coefficients, partial);
        variance *= 1 - partial * partial;
    }
    const Recursion ar{model.ar};
    for (std::size_t k = model.ar.size(); k < pure.size(); ++k) {
        for (const auto& [lag, weight] : ar.terms()) pure[k] += weight * pure[k - lag];
    }

    const std::size_t q = model.ma.size() - 1;
    const std::vector<Wide> mix =
        product<Wide>({model.ma.begin(), model.ma.end()}, {model.ma.rbegin(), model.ma.rend()});
    std::vector<Wide> result(last + 1);
    for (std::size_t j = 0; j < mix.size(); ++j) {
        for (std::size_t k = 0; mix[j] != 0 && k <= last; ++k)
            result[k] += mix[j] * pure[k + j > q ? k + j - q : q - k - j];
    }
    return to_vector<double>(result);
}

}  // namespace loadcast::detail
