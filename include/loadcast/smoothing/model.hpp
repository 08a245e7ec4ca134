#pragma once

/// @file
/// `SmoothingModel`, the fitted model that `SimpleSmoothing`, `Holt`, `HoltWinters` and `Ets` return.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/smoothing/detail/estimator.hpp>
#include <loadcast/smoothing/detail/predictor.hpp>

namespace loadcast {

/// The fitted model of `SimpleSmoothing`, `Holt`, `HoltWinters` and `Ets`.
///
/// - `predictor().current()` is the `SmoothingState` at the forecast origin.
/// - The summary's coefficients are `alpha`, `beta`, `gamma` and `phi`, and the starting state `level0` and `trend0`,
///   as far as the model has them. Its figures are `observations`, `loglik`, `aic`, `aicc`, `bic`, the error variance
///   `sigma2` and, for additive errors, the sum of squared errors `sse`.
/// - An update takes constant time, and changes the state but not the parameters. Over a missing reading the state
///   moves on as forecast, and the prediction intervals that follow are wider.
/// - Quantiles are normal, with the forecast variances of Hyndman et al. (2008), chapter 6. They leave out the
///   uncertainty of the estimates. The model has none if the history was too short to estimate a variance.
template <class T>
using SmoothingModel = Fitted<detail::SmoothingPredictor<T>>;

namespace detail {

/// Returns the history without any missing values at its start.
template <class T>
Series<T> from_first_reading(const Series<T>& history) {
    const auto first = std::ranges::find_if(history.values(), [](T value) { return !std::isnan(value); });
    return history.last(to_size(history.values().end() - first));
}

/// Checks a starting state that the user gave against the form of the model. A state without a season gets one index of
/// 0, so that the recursion needs no special case.
inline SmoothingState checked_start(SmoothingState start, const SmoothingRule& form) {
    const std::size_t indices = form.season == Seasonality::none ? 0 : form.period;
    require(start.season.size() == indices, "the starting state needs ", indices, " seasonal indices, but has ",
            start.season.size(),
            "; give start.season one index for each step of the period, or none for a model without a season");
    require(std::isfinite(start.level + start.trend + std::accumulate(start.season.begin(), start.season.end(), 0.0)),
            "the starting state holds a NaN or an infinity; give finite numbers for its level, trend and season");
    require(form.trend != Trend::none || start.trend == 0, "the starting state has a trend of ", start.trend,
            ", but the model has no trend; set start.trend to 0, or choose a model with a trend");
    require(!form.multiplies() || all_positive(start.season),
            "the starting state has a seasonal index of 0 or less, but multiplicative indices must be positive; give "
            "start.season factors around 1, or choose an additive season");
    start.season.resize(form.period);
    return start;
}

/// Throws the error for a form for which the estimator found no admissible parameters.
[[noreturn]] inline void fail_to_smooth(const SmoothingRule& form) {
    fail(ErrorCode::diverged, form.name(),
         " could not be fitted, because its forecasts of this history are unstable or out of range; choose an additive "
         "model, or one without a trend");
}

/// Builds the fitted model from an estimate, and runs it through `readings` to the forecast origin. The estimate's
/// starting state is the one just before `readings`. `refuses` is that of `PositiveOnly`.
template <class T>
SmoothingModel<T> smoothing_model(const Series<T>& readings, Season season, const SmoothingEstimate& estimate,
                                  bool refuses, std::vector<Candidate> candidates = {}) {
    const SmoothingRule& rule = estimate.rule;
    Summary summary{rule.name(), {}, {{"alpha", rule.alpha}}, estimate.likelihood.figures(), std::move(candidates)};
    if (rule.trend != Trend::none) summary.coefficients.push_back({"beta", rule.beta});
    if (rule.period > 1) summary.coefficients.push_back({"gamma", rule.gamma});
    if (rule.trend == Trend::damped) summary.coefficients.push_back({"phi", rule.phi});
    summary.coefficients.push_back({"level0", estimate.start.level});
    if (rule.trend != Trend::none) summary.coefficients.push_back({"trend0", estimate.start.trend});
    summary.figures.push_back({"sigma2", estimate.variance});
    if (rule.noise == Noise::additive) summary.figures.push_back({"sse", estimate.likelihood.squares});
    if (!estimate.converged) summary.notes.emplace_back(not_converged);

    const PositiveOnly domain{rule.multiplies() || (refuses && rule.noise == Noise::multiplicative), refuses};
    SmoothingPredictor<T> predictor{rule, season, estimate.start, estimate.variance, domain};
    observe_all(predictor, readings);
    return {readings, std::move(predictor), {}, std::move(summary)};
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
