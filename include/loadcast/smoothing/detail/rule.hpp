#pragma once

/// @file
/// The recursion that all exponential smoothing models with one season share, in the error-correction form of Hyndman
/// et al. (2008).
///
///     base  = level + φ slope
///     ŷ     = base + index                       or base × index
///     e     = (y − index) − base                 or y / index − base
///     level ← base + α e
///     slope ← φ slope + β e
///     index ← index + γ ((y − base) − index)     or index + γ (y / base − index)
///
/// Here y is the reading, ŷ its forecast, and `index` the seasonal index of its phase (its position in the period). The
/// forms on the right are for a multiplicative season. α, β and γ are the smoothing parameters, and φ damps the trend.
/// The classical form of Winters (1960) has αβ in place of β, and the new level in place of `base` in the last line.

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/lanes.hpp>
#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/smoothing/state.hpp>
#include <loadcast/statistics/decompose.hpp>

namespace loadcast::detail {

/// The form of one exponential smoothing model, with its parameters.
struct SmoothingRule {
    Noise noise = Noise::additive;
    Trend trend = Trend::none;
    Seasonality season = Seasonality::none;
    std::size_t period = 1;
    /// Whether this is Winters's form, in which β smooths the change of level and the season is measured against the
    /// new level.
    bool classical = false;
    double alpha = 0;
    double beta = 0;
    double gamma = 0;
    double phi = 1;

    [[nodiscard]] bool multiplies() const noexcept { return season == Seasonality::multiplicative; }
    /// The share of an error that goes into the slope.
    [[nodiscard]] double trend_gain() const noexcept { return classical ? alpha * beta : beta; }
    /// The share of an error that goes into an additive seasonal index.
    [[nodiscard]] double season_gain() const noexcept { return classical ? gamma * (1 - alpha) : gamma; }

    /// Advances the state by one reading, and returns the one-step forecast of that reading. If the reading is missing,
    /// the state moves on as forecast.
    double step(double value, double& level, double& slope, double& index) const noexcept {
        return step_with<double>({alpha, trend_gain(), gamma, phi}, value, level, slope, index).expected;
    }

    /// The parameters as `step_with` takes them.
    template <class V>
    struct Gains {
        V alpha, trend, gamma, phi;
    };

    /// The one-step forecast of a reading, and the reading's error as a share of that forecast.
    template <class V>
    struct Outcome {
        V expected, relative_error;
    };

    /// Does the same with other parameters. `V` is `double`, or `Lanes` for several models of this form at once.
    template <class V>
    LOADCAST_DETAIL_ALWAYS_INLINE Outcome<V> step_with(const Gains<V>& gains, double value, V& level, V& slope,
                                                       V& index) const noexcept {
        if (trend == Trend::damped) slope *= gains.phi;
        const V base = level + slope;
        const V expected = multiplies() ? base * index : base + index;
        level = base;
        if (std::isnan(value)) return {expected, value};
        const V reading = value;
        const V relative_error = reading / expected - V{1};
        const V error = (multiplies() ? reading / index : reading - index) - base;
        level += gains.alpha * error;
        slope += gains.trend * error;
        if (!multiplies()) {
            index += gains.gamma * (reading - (classical ? level : base) - index);
        } else if (classical) {
            index += if_positive(level, gains.gamma * (reading / level - index));
        } else {
            index += if_positive(base, gains.gamma * index * relative_error);  // This form saves a division.
        }
        return {expected, relative_error};
    }

    /// Calls `visit(j, c)` for j from 1 to `count`, where c is the share of an error that reaches the forecast j steps
    /// later. This is the impulse response of the additive model:
    ///
    ///     c(j) = α + trend_gain (φ + φ² + … + φ^j) + (season_gain if j is a multiple of the period)
    template <class Visit>
    void for_each_response(std::size_t count, Visit visit) const noexcept {
        double damped_steps = 0;
        for (std::size_t j = 1; j <= count; ++j) {
            damped_steps = phi * (1 + damped_steps);
            visit(j, alpha + trend_gain() * damped_steps + (j % period == 0 ? season_gain() : 0));
        }
    }

    /// Whether old errors lose their influence on the forecast, which holds if the equivalent ARIMA model is
    /// invertible. For the period m and the lag operator B, the MA polynomial of that model is
    ///
    ///     (1 − φB) (1 − B^m) (1 + c(1) B + c(2) B² + …)
    ///
    /// Only a model with both a trend and a season is tested; the bounds on the parameters keep the others stable.
    [[nodiscard]] bool stable() const {
        if (trend == Trend::none || season == Seasonality::none) return true;
        Polynomial response{1};
        for_each_response(period + 1, [&](std::size_t /*j*/, double c) { response.push_back(c); });
        Polynomial ma = product(product(difference_polynomial(1, phi), difference_polynomial(period)), response);
        ma.resize(period + 2);
        // A nearly fixed season has roots on either side of the unit circle, very close to it. To let it pass, an
        // error's influence may grow by this share in each period. The size is a judgement.
        constexpr double tolerated_growth = 1e-4;
        double shrink = 1;
        for (double& term : ma)
            term *= std::exchange(shrink, shrink * (1 - tolerated_growth / static_cast<double>(period)));
        return to_partials(ma).has_value();
    }

    /// The name for a summary, such as "ETS(M,Ad,M)[24]" or "damped Holt".
    [[nodiscard]] std::string name() const {
        const auto letter = [](bool none, bool multiplied) {
            return std::string{"AMN"}.substr(none ? 2 : std::size_t{multiplied}, 1);
        };
        if (!classical) {
            return text("ETS(", letter(false, noise == Noise::multiplicative), ",", letter(trend == Trend::none, false),
                        trend == Trend::damped ? "d," : ",", letter(season == Seasonality::none, multiplies()), ")",
                        period > 1 ? text("[", period, "]") : "");
        }
        const std::string damped = trend == Trend::damped ? "damped " : "";
        if (period > 1)
            return text(damped, multiplies() ? "multiplicative" : "additive", " Holt-Winters[", period, "]");
        return trend == Trend::none ? "simple exponential smoothing" : damped + "Holt";
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(noise, trend, season, period, classical, alpha, beta, gamma, phi); }
};

}  // namespace loadcast::detail
