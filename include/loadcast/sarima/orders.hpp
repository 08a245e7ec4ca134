#pragma once

/// @file
/// `ArimaOrder` and `LaggedInput`, with which the settings of `Sarima` and `AutoSarima` describe a model.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/sarima/detail/arma.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast {

/// The orders (p, d, q) of an ARIMA model, or the seasonal orders (P, D, Q) of a SARIMA model. Seasonal orders count
/// whole periods: P = 1 refers to the value one period earlier.
struct ArimaOrder {
    std::size_t p = 0;  ///< The number of autoregressive (AR) coefficients.
    std::size_t d = 0;  ///< The number of differences.
    std::size_t q = 0;  ///< The number of moving-average (MA) coefficients.

    /// Whether all three orders are equal.
    friend bool operator==(const ArimaOrder&, const ArimaOrder&) = default;
};

/// A covariate that a SARIMA model uses as a regressor, such as `{"temperature", 3}` for the temperature 3 steps before
/// the load. Several lags of one covariate form a transfer function.
struct LaggedInput {
    std::string name;     ///< The name of the covariate in the series.
    std::size_t lag = 0;  ///< How many steps before the load the covariate is read; 0 is the same interval.
};

namespace detail {

/// Everything about a SARIMA model except its regressors and the values of its coefficients. Its ARMA coefficients are
/// always listed in the order AR, MA, seasonal AR, seasonal MA.
struct SarimaShape {
    ArimaOrder order{};
    ArimaOrder seasonal{};
    std::size_t period = 1;
    bool constant = false;  ///< Whether the model has a mean or, with one difference, a drift.

    friend bool operator==(const SarimaShape&, const SarimaShape&) = default;

    [[nodiscard]] std::size_t differences() const noexcept { return order.d + seasonal.d; }
    /// The number of values at the start of a series that are lost to differencing.
    [[nodiscard]] std::size_t lost() const noexcept { return order.d + seasonal.d * period; }
    [[nodiscard]] std::size_t arma_count() const noexcept { return order.p + order.q + seasonal.p + seasonal.q; }

    /// One of the four polynomials φ, θ, Φ and Θ in the comment on `Sarima`.
    struct Factor {
        const char* name;   ///< The prefix of its coefficients' names in a summary.
        std::size_t first;  ///< Where its coefficients start in the list of all.
        std::size_t count;
        std::size_t period;  ///< The distance between its lags: 1, or the seasonal period.
        bool is_ar;

        /// Returns this factor's partial autocorrelations at a point of the search; see `coefficients`.
        [[nodiscard]] std::vector<double> partials(std::span<const double> point) const {
            std::vector<double> own(count);
            for (std::size_t i = 0; i < count; ++i) own[i] = is_ar ? std::tanh(point[first + i]) : point[first + i];
            return own;
        }
    };

    [[nodiscard]] std::array<Factor, 4> factors() const {
        const std::size_t plain = order.p + order.q;
        return {{{"ar", 0, order.p, 1, true},
                 {"ma", order.p, order.q, 1, false},
                 {"sar", plain, seasonal.p, period, true},
                 {"sma", plain + seasonal.p, seasonal.q, period, false}}};
    }

    /// Returns the ARMA coefficients at a point of the search.
    ///
    /// A point holds each factor's partial autocorrelations, because a factor is stationary or invertible exactly when
    /// they all lie between −1 and 1 (Monahan, 1984). The optimiser then needs only simple bounds. Those of an AR
    /// factor are held as their inverse tanh, because the likelihood has a pole at 1.
    [[nodiscard]] std::vector<double> coefficients(std::span<const double> point) const {
        std::vector<double> all;
        all.reserve(point.size());
        for (const Factor& f : factors()) {
            for (const double value : from_partials(f.partials(point))) all.push_back(f.is_ar ? value : -value);
        }
        return all;
    }

    /// Multiplies the ordinary and the seasonal factors out, for the ARMA coefficients `values`.
    [[nodiscard]] Arima expand(std::span<const double> values) const {
        const std::array<Factor, 4> all = factors();
        const auto polynomial = [&](const Factor& f) {
            return lag_polynomial(values.subspan(f.first, f.count), f.is_ar ? -1 : 1, f.period);
        };
        return {product(polynomial(all[0]), polynomial(all[2])), product(polynomial(all[1]), polynomial(all[3])),
                differencing()};
    }

    /// Returns (1 − B)^d (1 − B^period)^D, in the lag operator B.
    [[nodiscard]] Polynomial differencing() const {
        Polynomial result{1};
        for (std::size_t i = 0; i < differences(); ++i)
            result = product(result, difference_polynomial(i < order.d ? 1 : period));
        return result;
    }

    /// The name for a summary, such as "SARIMA(1,0,1)(0,1,1)[24] with drift".
    [[nodiscard]] std::string name() const {
        const auto triple = [](const ArimaOrder& o) { return text("(", o.p, ",", o.d, ",", o.q, ")"); };
        const std::string extra = differences() == 0 ? " with mean" : " with drift";
        return (seasonal == ArimaOrder{} ? "ARIMA" + triple(order)
                                         : text("SARIMA", triple(order), triple(seasonal), "[", period, "]")) +
               (constant ? extra : "");
    }
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
