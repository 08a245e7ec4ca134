#pragma once

/// @file
/// The steps that `Sarima` and `AutoSarima` share: checking the orders against the history, running the estimator, and
/// turning its result into a summary and a fitted model.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/estimator.hpp>
#include <loadcast/sarima/detail/predictor.hpp>

namespace loadcast::detail {

/// A SARIMA model with given coefficients, run over its history. It gives the residuals, the summary and the fitted
/// model.
class SarimaRun {
public:
    /// `coefficients` are the ARMA coefficients, followed by one for each regressor of `data`. Throws with
    /// `ErrorCode::diverged` if the filter fails.
    SarimaRun(const SarimaShape& shape, const RegressionData& data, std::vector<double> coefficients)
        : shape_(shape),
          coefficients_(std::move(coefficients)),
          residuals_(data.skipped() + data.y().size(), missing<>),
          pass_(run(data)) {
        if (!pass_.valid())
            fail(ErrorCode::diverged, shape.name(),
                 " is not stationary at these coefficients; lower the AR coefficients, or difference the series by "
                 "raising d or D");
        for (const double residual : residuals_) squares_ += std::isnan(residual) ? 0 : residual * residual;
    }

    [[nodiscard]] const std::vector<double>& residuals() const noexcept { return residuals_; }
    [[nodiscard]] std::size_t observations() const noexcept { return pass_.observations(); }
    [[nodiscard]] double variance() const noexcept { return squares_ / static_cast<double>(observations()); }

    /// Builds the summary. `estimated` is the number of coefficients that were estimated, which the information
    /// criteria count. `standard_errors` may be empty.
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
        const std::size_t lags = ljung_box_lags();
        if (lags < observations()) {
            const TestResult test = ljung_box_test(residuals_, lags, shape_.arma_count());
            summary.figures.insert(summary.figures.end(), {{"ljung_box", test.statistic},
                                                           {"ljung_box_lags", static_cast<double>(lags)},
                                                           {"ljung_box_p", test.p_value}});
        }
        return summary;
    }

    /// Builds the fitted model at the end of `history`. A regressor whose coefficient is 0 is left out, so that updates
    /// and forecasts need not supply it.
    template <class T>
    [[nodiscard]] Fitted<SarimaPredictor<T>> model(const Series<T>& history, const std::vector<LaggedInput>& inputs,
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
    /// The lags of the Ljung-Box test, after the advice of Hyndman and Athanasopoulos (2018): two periods but at least
    /// 10, and at most a fifth of the observations. The test always keeps 3 degrees of freedom.
    [[nodiscard]] std::size_t ljung_box_lags() const noexcept {
        const std::size_t wanted = std::max<std::size_t>(10, 2 * shape_.period);
        return std::max(shape_.arma_count() + 3, std::min(wanted, observations() / 5));
    }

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

/// Returns the fewest readings that a shape can be fitted to. They cover the values lost to differencing, the longest
/// seasonal lag, and one reading for each coefficient and for the variance.
inline std::size_t least_readings(const SarimaShape& shape, std::size_t regressors) noexcept {
    const std::size_t span = std::max(shape.seasonal.p, shape.seasonal.q) * shape.period;
    return shape.lost() + span + shape.arma_count() + regressors + (shape.constant ? 2 : 1);
}

/// Throws unless the shape makes sense, stays within the limits on size, and has enough readings in `data`.
inline void require_fit_for(const SarimaShape& shape, const RegressionData& data) {
    // Both limits are judgements. The first catches an absurd order before it is multiplied by the period. At the
    // second, the covariance of the filter takes 200 MB.
    constexpr std::size_t max_order = 1000;
    constexpr std::size_t max_state = 5000;
    for (const ArimaOrder& order : {shape.order, shape.seasonal}) {
        const std::size_t highest = std::max({order.p, order.d, order.q});
        require(highest <= max_order, "a SARIMA order cannot exceed ", max_order, ", but one is ", highest,
                "; lower it, and use seasonal orders to reach far back");
    }
    require(!shape.constant || shape.differences() <= 1,
            "a SARIMA model with a constant can take one difference at most, but d + D is ", shape.differences(),
            ", which would make the constant a curved trend; leave out the constant, or take fewer differences");
    require(shape.seasonal == ArimaOrder{} || shape.period > 1,
            "seasonal SARIMA orders need a period of at least 2 steps, but the period is ", shape.period,
            "; give the length of the seasonal cycle as the period, or set the seasonal orders to 0");
    // An order times a long period can exceed 32 bits, which is all that a size_t has on a small processor.
    const std::uint64_t period = shape.period;
    const std::uint64_t state = std::max(shape.order.p + shape.order.d + (shape.seasonal.p + shape.seasonal.d) * period,
                                         shape.order.q + shape.seasonal.q * period);
    require(state <= max_state, shape.name(), " reaches back ", state, " steps, beyond the limit of ", max_state,
            "; shorten the period, lower the seasonal orders, or resample the series to a longer step");
    const std::size_t least = least_readings(shape, data.width());
    if (data.readings() < least)
        fail(ErrorCode::short_history, shape.name(), " needs at least ", least, " readings, but got ", data.readings(),
             "; give a longer history, or lower the orders");
}

/// Throws if estimating the coefficients would take too much time or memory. Each iteration of the search runs the
/// filter once for each coefficient, and keeps all those residuals.
inline void require_estimable(const SarimaShape& shape, const RegressionData& data) {
    // Both limits are judgements. At the second, the residuals take 2 GB.
    constexpr std::size_t max_coefficients = 200;
    constexpr std::size_t max_residuals = 250'000'000;
    require(shape.arma_count() <= max_coefficients, shape.name(), " has ", shape.arma_count(),
            " AR and MA coefficients, and at most ", max_coefficients,
            " can be estimated; lower the orders, and use seasonal orders to reach far back");
    const std::size_t count = shape.arma_count() + data.width();
    require(count <= max_residuals / data.y().size(), shape.name(), " has ", count, " coefficients for ",
            data.y().size(), " readings, but coefficients times readings is limited to ", max_residuals,
            "; lower the orders, use fewer regressors, or fit on a shorter history");
}

/// Runs the model at a point of the search, and shrinks the point's ARMA terms if that is needed to make the filter
/// work.
///
/// On data without noise, the maximum lies at the edge of stationarity. There, rounding error can spare the search's
/// filter and yet break the final one, whose state is longer. The point then moves towards 0 by ever larger steps. The
/// loop ends, because the filter always works once the ARMA terms are 0.
template <class Estimator>
SarimaRun run_near(const Estimator& estimator, std::vector<double>& point) {
    // The first step is as small as the search's margin at the edge. With this growth, the eleventh step reaches 0.
    constexpr double first_step = 1e-6;
    constexpr double step_growth = 4;
    for (double step = first_step;; step = std::min(1.0, step_growth * step)) {
        try {
            return {estimator.shape(), estimator.data(), estimator.coefficients(point)};
        } catch (const Error& error) {
            const std::span<double> terms = std::span{point}.first(estimator.shape().arma_count());
            if (error.code() != ErrorCode::diverged || !(dot(terms, terms) > 0)) throw;
            scale(terms, 1 - step);
        }
    }
}

/// Adds a note for each factor that has a root almost on the unit circle, which points to the wrong differencing.
inline void note_roots_near_unit_circle(Summary& summary, const SarimaShape& shape, std::span<const double> point) {
    // A partial autocorrelation beyond this counts as at the edge. The value is a judgement.
    constexpr double edge = 0.999;
    for (const SarimaShape::Factor& factor : shape.factors()) {
        if (std::ranges::none_of(factor.partials(point), [](double partial) { return std::abs(partial) > edge; }))
            continue;
        const char* const seasonal = factor.period > 1 ? "seasonal " : "";
        const char* const finding =
            factor.is_ar
                ? "AR coefficients are at the edge of stationarity, so the series may need more differencing"
                : "MA coefficients are at the edge of invertibility, so the series may be differenced too often";
        summary.notes.push_back(text("the ", seasonal, finding, "; try one ", seasonal,
                                     factor.is_ar ? "difference more" : "difference fewer"));
    }
}

/// Estimates the coefficients and returns the fitted model, with notes on anything doubtful. `start` is a point near
/// the maximum, if one is known, and `candidates` go into the summary.
template <class T, class Estimator>
Fitted<SarimaPredictor<T>> estimate_sarima(const Series<T>& history, const Estimator& estimator,
                                           const std::vector<LaggedInput>& inputs,
                                           std::optional<std::vector<double>> start = {},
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
    note_roots_near_unit_circle(summary, estimator.shape(), best.point);
    return run.model(history, inputs, std::move(summary));
}

}  // namespace loadcast::detail
