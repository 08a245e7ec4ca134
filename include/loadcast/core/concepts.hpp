#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/fitted.hpp>
#include <loadcast/core/table.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// A fitted model, with the calls that `Fitted` documents. The short way to write one is `Fitted<YourPredictor>`.
template <class M>
concept Model = std::copyable<M> && requires(M& model, const M& view, const Reading<typename M::Scalar>& reading,
                                             const Request<typename M::Scalar>& request,
                                             const Series<typename M::Scalar>& series, std::size_t count) {
    { view.axis() } -> std::convertible_to<const Axis&>;
    { view.needs() } -> std::convertible_to<const std::vector<Need>&>;
    { view.summary() } -> std::convertible_to<const Summary&>;
    { view.has_quantiles() } -> std::same_as<bool>;
    { view.workspace_size(count, count) } -> std::same_as<std::size_t>;
    { view.check(reading) } -> std::same_as<Status>;
    { view.try_predict(request, Workspace{}) } -> std::same_as<Status>;
    { view.predict(count, series) } -> std::same_as<Forecast<typename M::Scalar>>;
    { view.predict_quantiles(count, {0.5}, series) } -> std::same_as<Forecast<typename M::Scalar>>;
    model.observe(reading);
    model.update(series);
};

/// Settings whose `fit(series)` returns a `Model`. If the fit is long, it may take an `Execution` as well.
template <class F, class T = double>
concept Forecaster = requires(const F& forecaster, const Series<T>& history) {
    { forecaster.fit(history) } -> Model;
} && std::copy_constructible<F>;

/// What a `Learner` has learnt. `predict` writes a row of outputs for each row of inputs, without allocating.
/// It may also have a `summary()`, and a `predict_margin(inputs, level, outputs, workspace)` that writes how far the
/// quantile at that level lies above the prediction.
template <class R>
concept Regressor = std::copyable<R> && requires(const R& regressor, std::span<const double> inputs,
                                                 std::span<double> outputs, std::size_t rows) {
    { regressor.workspace_size(rows) } -> std::same_as<std::size_t>;
    regressor.predict(inputs, outputs, Workspace{});
};

/// Settings whose `fit(table)` returns a `Regressor`. If the fit is long, it may take an `Execution` as well.
template <class L>
concept Learner = std::copy_constructible<L> && requires(const L& learner, const Table<double>& table) {
    { learner.fit(table) } -> Regressor;
};

/// Fits a forecaster or a learner, and hands it the execution if it takes one.
template <class Settings, class Data>
auto fit(const Settings& settings, const Data& data, const Execution& execution) {
    if constexpr (requires { settings.fit(data, execution); }) {
        return settings.fit(data, execution);
    } else {
        return settings.fit(data);
    }
}

template <class F, class T = double>
using ModelOf = decltype(std::declval<const F&>().fit(std::declval<const Series<T>&>()));

template <Learner L>
using RegressorOf = decltype(std::declval<const L&>().fit(std::declval<const Table<double>&>()));

namespace detail {

template <class R>
concept HasMargins = requires(const R& regressor, std::span<const double> inputs, std::span<double> outputs) {
    regressor.predict_margin(inputs, 0.5, outputs, Workspace{});
};

/// A regressor need not have a summary.
template <class R>
Summary summary_of(const R& regressor) {
    if constexpr (requires { regressor.summary(); }) return regressor.summary();
    return {};
}

}  // namespace detail
}  // namespace loadcast
