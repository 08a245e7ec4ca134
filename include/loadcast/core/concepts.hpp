#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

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

namespace detail {

/// Whether a type is a `Forecaster`. If not, compiling stops with one sentence that says why.
template <class F, class T>
consteval bool checked_forecaster() {
    if constexpr (!requires(F& settings, const Series<T>& history) { settings.fit(history); }) {
        static_assert(Forecaster<F, T>,
                      "a forecaster needs a member fit(const Series<T>&) const, for the T of the series");
    } else if constexpr (!requires(const F& settings, const Series<T>& history) { settings.fit(history); }) {
        static_assert(Forecaster<F, T>, "a forecaster's fit must be const: it returns a model, and keeps its settings");
    } else if constexpr (!std::copy_constructible<F>) {
        static_assert(Forecaster<F, T>, "a forecaster must be copyable");
    } else {
        static_assert(Forecaster<F, T>, "a forecaster's fit must return a Model, such as Fitted<YourPredictor>");
    }
    return Forecaster<F, T>;
}

/// Stands in after such an error, so that no others follow from it.
template <class T>
struct NoPredictor {
    using Scalar = T;
    void observe(const Axis& axis, const Reading<T>& reading) noexcept;
    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept;
};

}  // namespace detail

/// Fits any forecaster, and hands it the execution if it takes one.
template <class F, class T>
auto fit(const F& forecaster, const Series<T>& history, const Execution& execution) {
    if constexpr (!detail::checked_forecaster<F, T>()) {
        return Fitted{history, detail::NoPredictor<T>{}};
    } else if constexpr (requires { forecaster.fit(history, execution); }) {
        return forecaster.fit(history, execution);
    } else {
        return forecaster.fit(history);
    }
}

/// The same for a learner.
template <Learner L>
auto fit(const L& learner, const Table<double>& table, const Execution& execution) {
    if constexpr (requires { learner.fit(table, execution); }) {
        return learner.fit(table, execution);
    } else {
        return learner.fit(table);
    }
}

/// The type of a forecaster's model.
template <class F, class T = double>
using ModelOf = decltype(loadcast::fit(std::declval<const F&>(), std::declval<const Series<T>&>(), Execution{}));

/// The type of a learner's regressor.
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

#include <loadcast/support/detail/restore_macros.hpp>
