#pragma once

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/smoothing/state.hpp>
#include <loadcast/statistics/decompose.hpp>

namespace loadcast::detail {

/// One model of the exponential smoothing family with its parameters, in error-correction form (Hyndman et al., 2008).
struct SmoothingRule {
    Noise noise = Noise::additive;
    Trend trend = Trend::none;
    Seasonality season = Seasonality::none;
    std::size_t period = 1;
    /// Winters's own form, in which β smooths the change of level and the season is measured against the new level.
    bool classical = false;
    double alpha = 0;
    double beta = 0;
    double gamma = 0;
    double phi = 1;

    [[nodiscard]] bool multiplies() const noexcept { return season == Seasonality::multiplicative; }
    [[nodiscard]] double trend_gain() const noexcept { return classical ? alpha * beta : beta; }
    [[nodiscard]] double season_gain() const noexcept { return classical ? gamma * (1 - alpha) : gamma; }

    /// Takes a value, which may be missing, and returns what was expected of it.
    double step(double value, double& level, double& slope, double& index) const noexcept {
        slope *= phi;
        const double base = level + slope;
        const double expected = with_season(base, index, season);
        level = base;
        if (std::isnan(value)) return expected;
        const double miss = without_season(value, index, season) - base;
        level += alpha * miss;
        slope += trend_gain() * miss;
        const double against = classical ? level : base;
        if (!multiplies() || against > 0) index += gamma * (without_season(value, against, season) - index);
        return expected;
    }

    /// Calls `visit(j, c)` for j from 1 to `count`, where c is the share of an error that is in the forecast j steps
    /// on.
    template <class Visit>
    void for_each_response(std::size_t count, Visit visit) const noexcept {
        double damped_steps = 0;
        for (std::size_t j = 1; j <= count; ++j) {
            damped_steps = phi * (1 + damped_steps);
            visit(j, alpha + trend_gain() * damped_steps + (j % period == 0 ? season_gain() : 0));
        }
    }

    /// Whether old errors lose their influence: the equivalent ARIMA model must be invertible. A season that is all but
    /// fixed has its roots on the circle, to either side, so they may grow by 0.01 % in a period.
    [[nodiscard]] bool stable() const {
        if (trend == Trend::none || season == Seasonality::none) return true;
        Polynomial response{1};
        for_each_response(period + 1, [&](std::size_t /*j*/, double c) { response.push_back(c); });
        Polynomial ma = product(product(difference_polynomial(1, phi), difference_polynomial(period)), response);
        ma.resize(period + 2);
        double shrink = 1;
        for (double& term : ma) term *= std::exchange(shrink, shrink * (1 - 1e-4 / static_cast<double>(period)));
        return to_partials(ma).has_value();
    }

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

    void state(auto& io) { io(noise, trend, season, period, classical, alpha, beta, gamma, phi); }
};

}  // namespace loadcast::detail
