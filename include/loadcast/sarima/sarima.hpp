#pragma once

/// @file
/// `Sarima`, the seasonal ARIMA model with optional regressors (SARIMAX), for orders that you choose. `AutoSarima`
/// chooses the orders for you.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/fit.hpp>
#include <loadcast/sarima/orders.hpp>
#include <loadcast/time/season.hpp>

namespace loadcast {

/// The fitted model of `Sarima` and `AutoSarima`.
///
/// - The summary's coefficients are `ar1`, `ma1`, `sar1`, `sma1` and so on, then `intercept` or `drift`, and then the
///   regressors, named like `temperature` or, at a lag, `temperature[-3]`. Estimated ones have standard errors and
///   p-values.
/// - Its figures are `observations`, `loglik`, `aic`, `aicc`, `bic` and the variance of the shocks, `sigma2`. If the
///   history is long enough, `ljung_box`, `ljung_box_lags` and `ljung_box_p` give the Ljung-Box test of the residuals.
/// - An update changes the state but not the coefficients. It costs O(r²), where r is the longest lag of the model in
///   steps, differences included.
/// - Quantiles are normal. They leave out the uncertainty of the coefficients and of the future regressors.
template <class T>
using SarimaModel = Fitted<detail::SarimaPredictor<T>>;

/// The seasonal ARIMA model SARIMA(p,d,q)(P,D,Q)[m] of Box and Jenkins (1970), with optional regressors. The load is a
/// linear regression whose errors follow the seasonal ARIMA process:
///
///     y[t] = c + Σ β[j] x[j][t − lag[j]] + u[t]
///
///     φ(B) Φ(B^m) (1 − B)^d (1 − B^m)^D u[t] = θ(B) Θ(B^m) e[t]
///
///     φ(B) = 1 − φ[1] B − … − φ[p] B^p        Φ(B) = 1 − Φ[1] B − … − Φ[P] B^P
///     θ(B) = 1 + θ[1] B + … + θ[q] B^q        Θ(B) = 1 + Θ[1] B + … + Θ[Q] B^Q
///
/// Here y is the load, x[j] a covariate and β[j] its coefficient. c is the mean or, with one difference, the drift
/// times t. B is the lag operator, so that B u[t] = u[t − 1], and m is the period in steps. The shocks e are
/// independent and normal with variance σ². The MA coefficients θ and Θ have the sign that R gives them; texts that
/// write 1 − θB have the opposite sign.
///
/// The coefficients maximise the exact likelihood of the differenced series, and are always stationary and invertible.
/// For a model of the logarithm or a Box-Cox transform of the load, wrap these settings in `transform`.
struct Sarima {
    /// The ordinary orders (p, d, q).
    ArimaOrder order{};
    /// The seasonal orders (P, D, Q).
    ArimaOrder seasonal{};
    /// The length of the season, which only seasonal orders use. By default it is a day, or a week for daily data; a
    /// series without timestamps has no default. It is a fixed number of steps, even across a clock change.
    std::optional<Extent> period{};
    /// Whether to fit a mean or, if d + D is 1, a drift. A model with more differences cannot have a constant. By
    /// default there is a mean if nothing is differenced, and otherwise no constant.
    std::optional<bool> constant{};
    /// The regressors; by default there are none. Constant and collinear ones are dropped, with a note. Where a
    /// regressor is missing, the reading counts as missing too.
    std::vector<LaggedInput> inputs{};
    /// Fixed coefficients, in the order AR, MA, seasonal AR, seasonal MA, constant, inputs. Give all of them or none.
    /// If they are given, only σ² is estimated.
    std::vector<double> coefficients{};

    /// Estimates the coefficients, unless they were given, and returns the model at the end of `history`.
    ///
    /// A pass of the search costs O(q + Q m) for each reading. The history may have missing values, but each adds about
    /// one such pass, up to a cost of O(r²) for each reading, where r is the longest lag in steps.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if the orders, the period or the given coefficients are invalid
    /// or beyond the limits on size; with `ErrorCode::short_history` if there are too few readings for the orders; with
    /// `ErrorCode::missing_covariate` if the history has no value of a regressor; and with `ErrorCode::diverged` if the
    /// given coefficients are too close to a unit root for the filter.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE SarimaModel<T> fit(const Series<T>& history) const {
        const detail::SarimaShape shape = shape_on(history.axis());
        const detail::RegressionData data{history, inputs};
        detail::require_fit_for(shape, data);
        if (coefficients.empty()) {
            detail::require_estimable(shape, data);
            return detail::estimate_sarima(history, detail::SarimaEstimator<detail::Deferred<T>>{shape, data}, inputs);
        }
        const detail::SarimaRun run = run_given(shape, data);
        return run.model(history, inputs, run.summary(data.with_constant(shape).names(), {}, 0));
    }

    /// Fits the model to `history` and returns its residuals, one for each step, for checks such as `acf`.
    ///
    /// The residuals are the one-step errors, each scaled to the variance σ², as in R's `arima`. They are NaN at
    /// missing readings, and at the first d + D m readings, which are lost to differencing.
    ///
    /// @throws Error in the same cases as `fit`.
    template <class T>
    [[nodiscard]] std::vector<double> residuals(const Series<T>& history) const {
        Sarima given = *this;
        given.coefficients.clear();
        const SarimaModel<T> model = fit(history);
        for (const Coefficient& c : model.summary().coefficients) given.coefficients.push_back(c.value);
        return given.run_given(shape_on(history.axis()), {history, inputs}).residuals();
    }

private:
    /// Resolves the defaults of the period and the constant for a series on `axis`.
    [[nodiscard]] detail::SarimaShape shape_on(const Axis& axis) const {
        const std::size_t length =
            seasonal == ArimaOrder{} ? 1 : detail::Season{axis, period.value_or(default_period(axis))}.length();
        return {order, seasonal, length, constant.value_or(order.d + seasonal.d == 0)};
    }

    /// Checks the given coefficients, and runs the model with them.
    [[nodiscard]] detail::SarimaRun run_given(const detail::SarimaShape& shape,
                                              const detail::RegressionData& data) const {
        const detail::RegressionData all = data.with_constant(shape);
        const std::size_t count = shape.arma_count() + all.width();
        detail::require(
            coefficients.size() == count, shape.name(), " takes ", count, " coefficients, but got ",
            coefficients.size(),
            "; list the AR, MA, seasonal AR and seasonal MA coefficients, then the constant and the inputs");
        detail::require(std::isfinite(detail::total(coefficients.data(), count)),
                        "the given SARIMA coefficients hold a NaN or an infinity; give finite numbers, or leave them "
                        "all out to have them estimated");
        const detail::Arima model = shape.expand(coefficients);
        detail::require(detail::to_partials(model.ar) && detail::to_partials(model.ma),
                        "the given SARIMA coefficients must be stationary and invertible, but an AR or MA polynomial "
                        "has a root on or inside the unit circle; check their signs (the MA polynomial is 1 + theta "
                        "B), or leave them all out to have them estimated");
        return {shape, all, coefficients};
    }
};

#ifdef LOADCAST_COMPILED
extern template SarimaModel<float> Sarima::fit(const Series<float>&) const;
extern template SarimaModel<double> Sarima::fit(const Series<double>&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
