#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/sarima/detail/arma.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast {

/// The orders of one factor of a SARIMA model.
struct ArimaOrder {
    std::size_t p = 0;  ///< Autoregressive terms.
    std::size_t d = 0;  ///< Differences.
    std::size_t q = 0;  ///< Moving-average terms.

    friend bool operator==(const ArimaOrder&, const ArimaOrder&) = default;
};

/// A covariate as a regressor, `lag` steps before the load. Several lags of one covariate make a transfer function.
struct LaggedInput {
    std::string name;
    std::size_t lag = 0;
};

namespace detail {

/// The orders of a model. Its ARMA coefficients run AR, MA, seasonal AR, seasonal MA.
struct SarimaShape {
    ArimaOrder order{};
    ArimaOrder seasonal{};
    std::size_t period = 1;
    bool constant = false;  ///< A mean or, with one difference, a drift.

    friend bool operator==(const SarimaShape&, const SarimaShape&) = default;

    [[nodiscard]] std::size_t differences() const noexcept { return order.d + seasonal.d; }
    [[nodiscard]] std::size_t lost() const noexcept { return order.d + seasonal.d * period; }
    [[nodiscard]] std::size_t arma_count() const noexcept { return order.p + order.q + seasonal.p + seasonal.q; }

    struct Factor {
        const char* name;
        std::size_t first;
        std::size_t count;
        std::size_t period;
        bool is_ar;

        [[nodiscard]] std::vector<double> partials(std::span<const double> point) const {
            std::vector<double> own(count);
            for (std::size_t i = 0; i < count; ++i) own[i] = is_ar ? std::tanh(point[first + i]) : point[first + i];
            return own;
        }
    };

    [[nodiscard]] std::vector<Factor> factors() const {
        const std::size_t plain = order.p + order.q;
        return {{"ar", 0, order.p, 1, true},
                {"ma", order.p, order.q, 1, false},
                {"sar", plain, seasonal.p, period, true},
                {"sma", plain + seasonal.p, seasonal.q, period, false}};
    }

    /// The coefficients from each factor's partial autocorrelations, in which the stationary and invertible models are
    /// a box (Monahan, 1984). Those of an AR factor are given as their inverse tanh, because the likelihood has a pole
    /// at 1.
    [[nodiscard]] std::vector<double> coefficients(std::span<const double> point) const {
        std::vector<double> all;
        for (const Factor& f : factors()) {
            for (const double value : from_partials(f.partials(point))) all.push_back(f.is_ar ? value : -value);
        }
        return all;
    }

    [[nodiscard]] Arima expand(std::span<const double> values) const {
        Arima model{.differencing = differencing()};
        for (const Factor& f : factors()) {
            Polynomial& side = f.is_ar ? model.ar : model.ma;
            side = product(side, lag_polynomial(values.subspan(f.first, f.count), f.is_ar ? -1 : 1, f.period));
        }
        return model;
    }

    [[nodiscard]] Polynomial differencing() const {
        Polynomial result{1};
        for (std::size_t i = 0; i < differences(); ++i)
            result = product(result, difference_polynomial(i < order.d ? 1 : period));
        return result;
    }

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
