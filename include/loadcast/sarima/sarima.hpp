#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/estimator.hpp>
#include <loadcast/sarima/detail/predictor.hpp>
#include <loadcast/time/season.hpp>

namespace loadcast {

/// The model of `Sarima` and `AutoSarima`.
template <class T>
using SarimaModel = Fitted<detail::SarimaPredictor<T>>;

namespace detail {

/// A SARIMA model at given coefficients, run over its history.
class SarimaRun {
public:
    SarimaRun(const SarimaShape& shape, const RegressionData& data, std::vector<double> coefficients)
        : shape_(shape),
          coefficients_(std::move(coefficients)),
          residuals_(data.skipped() + data.y().size(), missing<>),
          pass_(run(data)) {
        if (!pass_.valid())
            fail(ErrorCode::diverged, shape.name(), " is not stationary at these coefficients; difference the series");
        for (const double residual : residuals_) squares_ += std::isnan(residual) ? 0 : residual * residual;
    }

    [[nodiscard]] const std::vector<double>& residuals() const noexcept { return residuals_; }
    [[nodiscard]] std::size_t observations() const noexcept { return pass_.observations(); }
    [[nodiscard]] double variance() const noexcept { return squares_ / static_cast<double>(observations()); }

    /// `estimated` counts the coefficients that were not given.
    [[nodiscard]] Summary summary(const std::vector<std::string>& regressors, std::span<const double> standard_errors,
                                  std::size_t estimated) const {
        Summary summary{shape_.name()};
        std::vector<std::string> names;
        for (const auto& factor : shape_.factors()) {
            for (std::size_t i = 1; i <= factor.count; ++i) names.push_back(text(factor.name, i));
        }
        names.insert(names.end(), regressors.begin(), regressors.end());
        for (std::size_t i = 0; i < names.size(); ++i) {
            const double error = value_at(standard_errors, i);
            summary.coefficients.push_back(
                {names[i], coefficients_[i], error, normal_p_value(coefficients_[i] / error)});
        }
        summary.figures = Likelihood{squares_ * std::pow(pass_.spread(), 2), observations(), estimated + 1}.figures();
        summary.figures.push_back({"sigma2", variance()});
        const std::size_t lags = std::max(shape_.arma_count() + 3,
                                          std::min(std::max<std::size_t>(10, 2 * shape_.period), observations() / 5));
        if (lags < observations()) {
            const TestResult test = ljung_box_test(residuals_, lags, shape_.arma_count());
            summary.figures.insert(summary.figures.end(), {{"ljung_box", test.statistic},
                                                           {"ljung_box_lags", static_cast<double>(lags)},
                                                           {"ljung_box_p", test.p_value}});
        }
        return summary;
    }

    /// An input with a coefficient of 0 is not asked for again.
    template <class T>
    [[nodiscard]] SarimaModel<T> model(const Series<T>& history, const std::vector<LaggedInput>& inputs,
                                       Summary summary) const {
        std::size_t next = shape_.arma_count();
        const double constant = shape_.constant ? coefficients_[next++] : 0;
        const double drift = shape_.differences() > 0 ? constant : 0;
        const double level = shape_.differences() > 0 ? drift * static_cast<double>(history.size() + 1) : constant;
        SarimaPredictor<T> predictor{pass_.filter(), variance(), level, drift};
        for (const LaggedInput& input : inputs) {
            if (const double value = coefficients_[next++]; value != 0)
                predictor.add_input(input, value, covariate_values(history, input.name));
        }
        auto needs = predictor.needs();
        return {history, std::move(predictor), std::move(needs), std::move(summary)};
    }

private:
    ArimaPass run(const RegressionData& data) {
        std::vector<double> errors;
        data.errors(std::span{coefficients_}.subspan(shape_.arma_count()), errors);
        return {shape_.expand(coefficients_), errors, std::span{residuals_}.last(errors.size()), missing<>, true};
    }

    SarimaShape shape_;
    std::vector<double> coefficients_;
    std::vector<double> residuals_;
    ArimaPass pass_;
    double squares_ = 0;
};

/// The readings that a shape needs: the lost ones, one for each coefficient and the variance, and a span for its terms.
inline std::size_t least_readings(const SarimaShape& shape, std::size_t regressors) noexcept {
    const std::size_t span = std::max(shape.seasonal.p, shape.seasonal.q) * shape.period;
    return shape.lost() + span + shape.arma_count() + regressors + (shape.constant ? 2 : 1);
}

inline void require_fit_for(const SarimaShape& shape, const RegressionData& data) {
    constexpr std::size_t most_order = 1000;
    constexpr std::size_t most_state = 5000;
    for (const ArimaOrder& o : {shape.order, shape.seasonal})
        require(std::max({o.p, o.d, o.q}) <= most_order, "a SARIMA order cannot exceed ", most_order);
    require(!shape.constant || shape.differences() <= 1,
            "a constant allows one difference at most; it would be a curved trend");
    require(shape.seasonal == ArimaOrder{} || shape.period > 1, "seasonal orders need a period of at least 2");
    const std::size_t state = std::max(shape.order.p + shape.seasonal.p * shape.period + shape.lost(),
                                       shape.order.q + shape.seasonal.q * shape.period);
    require(state <= most_state, shape.name(), " reaches back ", state, " steps, beyond the limit of ", most_state,
            "; resample the series");
    const std::size_t least = least_readings(shape, data.width());
    if (data.readings() < least)
        fail(ErrorCode::short_history, shape.name(), " needs at least ", least, " readings, but got ", data.readings());
}

/// Each step of the search runs the filter once for each coefficient, and keeps all of those residuals.
inline void require_estimable(const SarimaShape& shape, const RegressionData& data) {
    constexpr std::size_t most_coefficients = 200;
    constexpr std::size_t most_residuals = 250'000'000;
    require(shape.arma_count() <= most_coefficients, shape.name(), " has ", shape.arma_count(),
            " AR and MA coefficients, and at most ", most_coefficients,
            " can be estimated; lower the orders, and use seasonal orders to reach far back");
    const std::size_t count = shape.arma_count() + data.width();
    require(count <= most_residuals / data.y().size(), shape.name(), " has ", count, " coefficients for ",
            data.y().size(), " readings, and their product is limited to ", most_residuals,
            "; fit fewer terms, or a shorter history");
}

/// Runs the model at a point of the search. On data without noise the maximum lies at the edge of stationarity, where
/// rounding can pass the search's filter and fail the final one, whose state is longer. The point then moves inwards,
/// by ever larger steps, until the filter holds. It always does once the AR and MA terms have shrunk to nothing.
template <class Estimator>
SarimaRun run_near(const Estimator& estimator, std::vector<double>& point) {
    for (double step = 1e-6;; step = std::min(1.0, 4 * step)) {
        try {
            return {estimator.shape(), estimator.data(), estimator.coefficients(point)};
        } catch (const Error& error) {
            const std::span<double> terms = std::span{point}.first(estimator.shape().arma_count());
            if (error.code() != ErrorCode::diverged || !(dot(terms, terms) > 0)) throw;
            scale(terms, 1 - step);
        }
    }
}

/// Estimates a model, from a start near its maximum if one is known.
template <class T, class Estimator>
SarimaModel<T> estimate_sarima(const Series<T>& history, const Estimator& estimator,
                               const std::vector<LaggedInput>& inputs, std::optional<std::vector<double>> start = {},
                               std::vector<Candidate> candidates = {}) {
    Minimum best = estimator.maximise(std::move(start));
    const SarimaRun run = run_near(estimator, best.point);
    const std::vector<double> coefficients = estimator.coefficients(best.point);
    const std::vector<std::string>& names = estimator.data().names();
    Summary summary =
        run.summary(names, estimator.standard_errors(coefficients, run.observations()), estimator.free_count());
    summary.candidates = std::move(candidates);

    note_dropped(summary, names, estimator.kept_regressors());
    if (!best.converged) summary.notes.emplace_back(not_converged);
    for (const auto& factor : estimator.shape().factors()) {
        if (std::ranges::none_of(factor.partials(best.point), [](double partial) { return std::abs(partial) > 0.999; }))
            continue;
        summary.notes.push_back(text(
            "the ", factor.name, " factor is at the edge of ",
            factor.is_ar ? "stationarity; a further difference" : "invertibility; one difference fewer", " may suit"));
    }
    return run.model(history, inputs, std::move(summary));
}

}  // namespace detail

/// Regression with seasonal ARIMA errors, by exact maximum likelihood. The fit is always stationary and invertible.
///
/// The moving average is 1 + θB, as in R; texts that write 1 − θB have the opposite sign. The period counts slots, also
/// across a clock change. For a log or Box-Cox model, wrap this in `transform`.
struct Sarima {
    ArimaOrder order{};
    ArimaOrder seasonal{};
    std::optional<Extent> period{};  ///< By default a day, or a week for daily data.
    /// A mean or, with one difference, a drift. By default, a mean if nothing is differenced.
    std::optional<bool> constant{};
    std::vector<LaggedInput> inputs{};  ///< The regressors; by default none.
    /// If given, nothing is estimated but the variance. They run AR, MA, seasonal AR, seasonal MA, constant, inputs.
    std::vector<double> coefficients{};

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

    /// The one-step errors over a history, scaled to one variance. They are NaN at gaps and where differencing starts.
    template <class T>
    [[nodiscard]] std::vector<double> residuals(const Series<T>& history) const {
        Sarima given = *this;
        given.coefficients.clear();
        const SarimaModel<T> model = fit(history);
        for (const Coefficient& c : model.summary().coefficients) given.coefficients.push_back(c.value);
        return given.run_given(shape_on(history.axis()), {history, inputs}).residuals();
    }

private:
    [[nodiscard]] detail::SarimaShape shape_on(const Axis& axis) const {
        const std::size_t length =
            seasonal == ArimaOrder{} ? 1 : detail::Season{axis, period.value_or(default_period(axis))}.length();
        return {order, seasonal, length, constant.value_or(order.d + seasonal.d == 0)};
    }

    [[nodiscard]] detail::SarimaRun run_given(const detail::SarimaShape& shape,
                                              const detail::RegressionData& data) const {
        const detail::RegressionData all = data.with_constant(shape);
        const std::size_t count = shape.arma_count() + all.width();
        detail::require(coefficients.size() == count, shape.name(), " takes ", count, " coefficients, but got ",
                        coefficients.size());
        detail::require(std::isfinite(detail::total(coefficients.data(), count)), "the coefficients must be finite");
        const detail::Arima model = shape.expand(coefficients);
        detail::require(detail::to_partials(model.ar) && detail::to_partials(model.ma),
                        "the coefficients must be stationary and invertible");
        return {shape, all, coefficients};
    }
};

#ifdef LOADCAST_COMPILED
extern template SarimaModel<float> Sarima::fit(const Series<float>&) const;
extern template SarimaModel<double> Sarima::fit(const Series<double>&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
