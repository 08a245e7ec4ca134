#pragma once

/// @file
/// Fits, updates, forecasts and backtests many series at once, such as the meters or feeders of a fleet.
///
/// Each function returns an `Outcome` for each series, in the order given, so a series that fails does not stop the
/// rest. Only a cancellation or a lack of memory stops them all. The series share the threads of the `Execution`, and
/// no result depends on the number of threads. For more series than fit in memory, see `stream_each`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/fleet/detail/name_index.hpp>

namespace loadcast {
namespace detail {

/// Runs `work(named_series, execution)` on each series in parallel, and turns each result or error into an `Outcome`.
template <class T, class Work>
auto outcomes_of(const std::vector<NamedSeries<T>>& fleet, const Execution& execution, Work work) {
    return map_tasks(fleet.size(), fleet.size(), execution, [&](std::size_t index, const Execution& own) {
        return outcome_of(fleet[index].name, [&] { return work(fleet[index], own); });
    });
}

/// Finds the future covariates of a series by its name. An entry with an empty name serves every series that has no
/// entry of its own.
template <class T>
class SharedFutures {
public:
    explicit SharedFutures(std::span<const NamedSeries<T>> futures) : futures_(futures), index_(futures, "futures") {}

    [[nodiscard]] Series<T> of(const std::string& name) const {
        const auto place = index_.find(name) ? index_.find(name) : index_.find("");
        return place ? futures_[*place].series : Series<T>{};
    }

private:
    std::span<const NamedSeries<T>> futures_;
    NameIndex index_;
};

}  // namespace detail

/// Fits a model to each series, and returns the model or the error of each.
///
/// If `execution` has threads, the forecaster's `fit` is called from several at once.
template <class T, Forecaster<T> F>
std::vector<Outcome<ModelOf<F, T>>> fit_each(const F& forecaster, const std::vector<NamedSeries<T>>& histories,
                                             const Execution& execution = {}) {
    return detail::outcomes_of(histories, execution, [&](const NamedSeries<T>& history, const Execution& own) {
        return loadcast::fit(forecaster, history.series, own);
    });
}

/// Updates models with new readings, which are matched to them by name.
///
/// It returns an outcome for each series in `readings`: the number of intervals that it gave to the model, or an error.
/// A series fails if it has no model, if its model's fit failed, or if the model refuses the readings; that model then
/// stays as it was. After a cancellation some models are updated and some are not, which their `axis()` shows.
///
/// @throws Error with `ErrorCode::invalid_argument` if a name comes twice in `models` or in `readings`.
template <Model M>
[[nodiscard]] std::vector<Outcome<std::size_t>> update_each(
    std::vector<Outcome<M>>& models, const std::vector<NamedSeries<typename M::Scalar>>& readings,
    const Execution& execution = {}) {
    const detail::NameIndex index{models, "models"};
    // This refuses a repeated name, which would let two threads update one model.
    [[maybe_unused]] const detail::NameIndex each_once{readings, "readings"};
    return detail::outcomes_of(readings, execution, [&](const auto& named, const Execution& /*own*/) {
        Outcome<M>& model = models[index.at(named.name, "model", "fit one first, or check the spelling of the name")];
        if (!model.ok()) throw Error{model.error()};
        model.value().update(named.series);
        return named.series.size();
    });
}

/// The settings of `predict_each`.
template <class T>
struct PredictOptions {
    /// How far ahead to forecast. The default is `default_horizon` of each model's axis.
    std::optional<Extent> horizon{};
    /// The probabilities of the quantiles to forecast, such as `{0.05, 0.95}`.
    std::vector<double> levels{};
    /// The future covariates, such as weather forecasts, matched to the models by name. An entry with an empty name
    /// serves every model that has no entry of its own. This is a view, so the list must outlive the call.
    std::span<const NamedSeries<T>> futures{};
};

/// Forecasts with each model, and returns the forecast or the error of each.
///
/// A series whose fit failed keeps the error of that fit.
///
/// @throws Error with `ErrorCode::invalid_argument` if a name comes twice in `options.futures`.
template <Model M>
std::vector<Outcome<Forecast<typename M::Scalar>>> predict_each(const std::vector<Outcome<M>>& models,
                                                                const PredictOptions<typename M::Scalar>& options = {},
                                                                const Execution& execution = {}) {
    const detail::SharedFutures futures{options.futures};
    return detail::map_tasks(models.size(), models.size(), execution, [&](std::size_t index, const Execution& /*own*/) {
        return detail::outcome_after(models[index], [&](const M& model) {
            return model.predict_quantiles(options.horizon.value_or(default_horizon(model.axis())), options.levels,
                                           futures.of(models[index].name()));
        });
    });
}

/// Runs a `backtest` on each series with forecasts of the weather, and returns the result or the error of each.
///
/// The forecasts in `expected` are matched to the series by name. An entry with an empty name serves every series that
/// has no entry of its own.
///
/// @throws Error with `ErrorCode::invalid_argument` if a name comes twice in `expected`.
template <class T, Forecaster<T> F>
std::vector<Outcome<BacktestResult<T>>> backtest_each(const F& forecaster, const std::vector<NamedSeries<T>>& fleet,
                                                      const std::vector<NamedSeries<T>>& expected,
                                                      const BacktestOptions& options, const Execution& execution = {}) {
    const detail::SharedFutures<T> futures{expected};
    return detail::outcomes_of(fleet, execution, [&](const NamedSeries<T>& named, const Execution& own) {
        return backtest(forecaster, named.series, futures.of(named.name), options, own);
    });
}

/// Runs a `backtest` on each series with the observed weather as the future, and returns the result or the error of
/// each.
template <class T, Forecaster<T> F>
std::vector<Outcome<BacktestResult<T>>> backtest_each(const F& forecaster, const std::vector<NamedSeries<T>>& fleet,
                                                      const BacktestOptions& options, const Execution& execution = {}) {
    return backtest_each(forecaster, fleet, std::vector<NamedSeries<T>>{}, options, execution);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
