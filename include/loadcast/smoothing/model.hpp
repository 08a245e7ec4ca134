#pragma once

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

/// The model of `HoltWinters`, `Ets` and their kin. Its `predictor().current()` is the `SmoothingState` at the origin.
template <class T>
using SmoothingModel = Fitted<detail::SmoothingPredictor<T>>;

namespace detail {

/// A history without the gap that it may start with.
template <class T>
Series<T> from_first_reading(const Series<T>& history) {
    const auto first = std::ranges::find_if(history.values(), [](T value) { return !std::isnan(value); });
    return history.last(to_size(history.values().end() - first));
}

/// A state that the user gave, checked against the rule.
inline SmoothingState checked_start(SmoothingState start, const SmoothingRule& form) {
    const std::size_t indices = form.season == Seasonality::none ? 0 : form.period;
    require(start.season.size() == indices, "the starting state needs ", indices, " seasonal indices, but has ",
            start.season.size());
    require(std::isfinite(start.level + start.trend + std::accumulate(start.season.begin(), start.season.end(), 0.0)),
            "the starting state must be finite");
    require(form.trend != Trend::none || start.trend == 0, "the starting state has a trend, but the model has none");
    require(!form.multiplies() || all_positive(start.season), "multiplicative indices must be positive");
    start.season.resize(form.period);
    return start;
}

[[noreturn]] inline void fail_to_smooth(const SmoothingRule& form) {
    fail(ErrorCode::diverged, form.name(),
         " does not stay stable and in range on this history; choose an additive model, or one without a trend");
}

/// The model of an estimate whose starting state comes before `readings`.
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
