#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/fleet/detail/name_index.hpp>

// The verbs of a model, for many series in memory. Each gives an `Outcome` for each series in order, so one that fails
// does not stop the rest. The series share the threads of the execution, on which no result depends.
namespace loadcast {
namespace detail {

template <class T, class Work>
auto outcomes_of(const std::vector<NamedSeries<T>>& fleet, const Execution& execution, Work work) {
    return map_tasks(fleet.size(), fleet.size(), execution, [&](std::size_t index, const Execution& own) {
        return outcome_of(fleet[index].name, [&] { return work(fleet[index], own); });
    });
}

/// Future covariates by the name of their series. One without a name serves all that have none of their own.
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

/// A model for each series. The forecaster's `fit` may be called from several threads at once.
template <class T, Forecaster<T> F>
std::vector<Outcome<ModelOf<F, T>>> fit_each(const F& forecaster, const std::vector<NamedSeries<T>>& histories,
                                             const Execution& execution = {}) {
    return detail::outcomes_of(histories, execution, [&](const NamedSeries<T>& history, const Execution& own) {
        return loadcast::fit(forecaster, history.series, own);
    });
}

/// Updates the model of each name, and gives the slots that it took. One that refuses its readings stays as it was.
/// After a cancellation some are updated and some not, as their axes show.
template <Model M>
[[nodiscard]] std::vector<Outcome<std::size_t>> update_each(
    std::vector<Outcome<M>>& models, const std::vector<NamedSeries<typename M::Scalar>>& readings,
    const Execution& execution = {}) {
    const detail::NameIndex index{models, "models"};
    [[maybe_unused]] const detail::NameIndex each_once{readings, "readings"};
    return detail::outcomes_of(readings, execution, [&](const auto& named, const Execution& /*own*/) {
        Outcome<M>& model = models[index.at(named.name, "model")];
        if (!model.ok()) throw Error{model.error()};
        model.value().update(named.series);
        return named.series.size();
    });
}

/// The settings of `predict_each`.
template <class T>
struct PredictOptions {
    std::optional<Extent> horizon{};  ///< By default, `default_horizon`.
    std::vector<double> levels{};     ///< The probabilities of the quantiles wanted.
    /// The future covariates, by the name of their series. One without a name serves all that have none of their own.
    std::span<const NamedSeries<T>> futures{};
};

/// A forecast from each model. A series whose fit failed keeps that cause.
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

/// A `backtest` of each series, with the future covariates of `expected`, which go by name as
/// `PredictOptions::futures`.
template <class T, Forecaster<T> F>
std::vector<Outcome<BacktestResult<T>>> backtest_each(const F& forecaster, const std::vector<NamedSeries<T>>& fleet,
                                                      const std::vector<NamedSeries<T>>& expected,
                                                      const BacktestOptions& options, const Execution& execution = {}) {
    const detail::SharedFutures<T> futures{expected};
    return detail::outcomes_of(fleet, execution, [&](const NamedSeries<T>& named, const Execution& own) {
        return backtest(forecaster, named.series, futures.of(named.name), options, own);
    });
}

/// The same with the observed covariates as the future.
template <class T, Forecaster<T> F>
std::vector<Outcome<BacktestResult<T>>> backtest_each(const F& forecaster, const std::vector<NamedSeries<T>>& fleet,
                                                      const BacktestOptions& options, const Execution& execution = {}) {
    return backtest_each(forecaster, fleet, std::vector<NamedSeries<T>>{}, options, execution);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
