#pragma once

/// @file
/// The concepts that the library's parts fit together by, and `fit`, which fits any of them.
///
/// | Settings | `fit` takes | `fit` returns |
/// |---|---|---|
/// | A `Forecaster` | A `Series` of load readings | A `Model`, which forecasts and takes in new readings |
/// | A `Learner` | A `Table` of inputs and targets | A `Regressor`, which maps rows of inputs to outputs |
///
/// There are no base classes. A type of your own that has the right members works wherever the library's types do.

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

/// A fitted model, which forecasts and takes in new readings. `Fitted` documents each of the calls.
///
/// Every model of the library is a `Fitted`. To write your own, write a `Predictor` and use `Fitted<YourPredictor>`,
/// which satisfies this concept.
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

/// The settings of a forecasting method, which can be fitted to a `Series<T>`. `AutoLoad` and `Sarima` are examples.
///
/// A forecaster is copyable, and has a `const` member `fit(const Series<T>&)` that returns a `Model`. Fitting does not
/// change the forecaster, so one forecaster can be fitted to many series. A `fit` that takes long may accept an
/// `Execution` as its second argument, as long as it can also be called without one.
///
/// Any forecaster works in `backtest` and in the combinators, such as `ensemble` and `conformal`.
template <class F, class T = double>
concept Forecaster = requires(const F& forecaster, const Series<T>& history) {
    { forecaster.fit(history) } -> Model;
} && std::copy_constructible<F>;

/// A fitted regression, which maps rows of inputs to rows of outputs. The `fit` of a `Learner` returns one.
///
/// A regressor is copyable and has these members:
///
///     std::size_t workspace_size(std::size_t rows) const;
///     void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const;
///
/// `inputs` holds one row after another, each with the columns of the `Table` that was fitted. `predict` writes a row
/// of outputs for each row of inputs, and must not allocate or throw. `workspace_size` gives the bytes of scratch
/// memory that `predict` takes for that many rows.
///
/// The library also uses the following members if they exist:
///
/// - `summary()` returns a `Summary` of the fit.
/// - `predict_margin(inputs, level, outputs, workspace)` writes how far the quantile at `level` lies above the
///   prediction. With it, a model that is built on the regressor can give quantiles.
/// - `takes_missing(input)` says whether `predict` can do without the input of that index, which is then NaN.
/// - `table_shape()` returns a `std::pair` of the numbers of inputs and of targets in the table that was fitted, with 0
///   for a number that is not known. `predict_rows` then refuses a table of another shape.
/// - `saved_as` and `state` let the regressor be saved; see `Archive`.
template <class R>
concept Regressor = std::copyable<R> && requires(const R& regressor, std::span<const double> inputs,
                                                 std::span<double> outputs, std::size_t rows) {
    { regressor.workspace_size(rows) } -> std::same_as<std::size_t>;
    regressor.predict(inputs, outputs, Workspace{});
};

/// The settings of a regression method, which can be fitted to a `Table`. `Ridge` and `Perceptron` are examples.
///
/// A learner is copyable, and has a `const` member `fit(const Table<double>&)` that returns a `Regressor`. A `fit` that
/// takes long may accept an `Execution` as its second argument, as long as it can also be called without one.
///
/// A learner knows nothing of time. `tabular` joins it with features to make a `Forecaster`.
template <class L>
concept Learner = std::copy_constructible<L> && requires(const L& learner, const Table<double>& table) {
    { learner.fit(table) } -> Regressor;
};

namespace detail {

/// The `table_shape()` of a regressor, or zeros if it has none.
template <class R>
std::pair<std::size_t, std::size_t> table_shape_of(const R& regressor) noexcept {
    if constexpr (requires { regressor.table_shape(); }) {
        return regressor.table_shape();
    } else {
        return {};
    }
}

/// Returns whether a type is a `Forecaster`. If it is not, compiling stops with one sentence that says what is lacking.
template <class F, class T>
consteval bool checked_forecaster() {
    if constexpr (!requires(F& settings, const Series<T>& history) { settings.fit(history); }) {
        static_assert(Forecaster<F, T>,
                      "a forecaster needs a member fit(const Series<T>&) const, where T is the series's type (float or "
                      "double); pass the settings, such as Naive{}, and not a fitted model");
    } else if constexpr (!requires(const F& settings, const Series<T>& history) { settings.fit(history); }) {
        static_assert(
            Forecaster<F, T>,
            "a forecaster's fit must be const; add const to it, and keep what it learns in the model that it returns");
    } else if constexpr (!std::copy_constructible<F>) {
        static_assert(Forecaster<F, T>,
                      "a forecaster must be copyable; hold a member that cannot be copied in a std::shared_ptr");
    } else {
        static_assert(Forecaster<F, T>,
                      "a forecaster's fit must return a Model; write a Predictor, and return Fitted<YourPredictor>");
    }
    return Forecaster<F, T>;
}

/// Stands in for the predictor of a type that is not a forecaster, so that no further compile errors follow the first.
template <class T>
struct NoPredictor {
    using Scalar = T;
    void observe(const Axis& axis, const Reading<T>& reading) noexcept;
    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept;
};

}  // namespace detail

/// Fits any forecaster to a series, with threads and a progress callback.
///
/// It calls `forecaster.fit(history, execution)` if the forecaster takes an `Execution`, and `forecaster.fit(history)`
/// if not. It throws whatever that call throws.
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

/// Fits any learner to a table, and passes on the `Execution` if the learner takes one.
template <Learner L>
auto fit(const L& learner, const Table<double>& table, const Execution& execution) {
    if constexpr (requires { learner.fit(table, execution); }) {
        return learner.fit(table, execution);
    } else {
        return learner.fit(table);
    }
}

/// The type of the model that the forecaster `F` returns for a `Series<T>`. Use it to declare a member variable, as in
/// `ModelOf<AutoLoad> model_;`.
template <class F, class T = double>
using ModelOf = decltype(loadcast::fit(std::declval<const F&>(), std::declval<const Series<T>&>(), Execution{}));

/// The type of the regressor that the learner `L` returns.
template <Learner L>
using RegressorOf = decltype(std::declval<const L&>().fit(std::declval<const Table<double>&>()));

namespace detail {

/// A regressor that can give quantiles; see `Regressor`.
template <class R>
concept HasMargins = requires(const R& regressor, std::span<const double> inputs, std::span<double> outputs) {
    regressor.predict_margin(inputs, 0.5, outputs, Workspace{});
};

/// A regressor's summary, or an empty one if the regressor has no `summary()`.
template <class R>
Summary summary_of(const R& regressor) {
    if constexpr (requires { regressor.summary(); }) return regressor.summary();
    return {};
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
