#pragma once

/// @file
/// Rolling-origin backtests (time series cross-validation): how accurate a forecaster would have been on past days.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/time/detail/origins.hpp>
#include <loadcast/time/position.hpp>

namespace loadcast {

/// The settings of `backtest`.
///
/// A target is an interval whose load is forecast. With `.horizon = days{1}` and `.gap = 14h`, and a date for `from`,
/// each day is forecast at 10:00 on the day before.
struct BacktestOptions {
    /// The first target: a date, a time or the index of a reading. There must be readings before it to train on.
    Position from;
    /// The last target, which is included. A date stands for its whole day. The default is the last reading.
    std::optional<Position> to{};
    /// How far each forecast reaches from its first target. The default is `default_horizon`.
    std::optional<Extent> horizon{};
    /// The time between forecasts. The default is a day, or one step for a series without timestamps.
    std::optional<Extent> every{};
    /// How long before its first target each forecast is made. The model sees none of the load in between.
    Extent gap = 0;
    /// The time between fits. By default the model is fitted once. Between fits, it is updated with each new reading.
    std::optional<Extent> refit{};
    /// The probabilities of the quantiles to forecast, such as `{0.05, 0.95}`. If any are given, the model must have
    /// quantiles; see `conformal`.
    std::vector<double> levels{};
};

/// Returns the horizon that is used when none is given.
///
/// It is one day at steps under a day, seven steps at steps of a day or more, and one step for a series without
/// timestamps.
inline Extent default_horizon(const Axis& axis) noexcept {
    if (!axis.has_clock()) return 1;
    return axis.step() < std::chrono::days{1} ? Extent{std::chrono::days{1}} : Extent{7};
}

namespace detail {

/// The most forecasts, quantiles and readings that a backtest keeps. As doubles they take 4 GB.
inline constexpr std::int64_t max_backtest_numbers = 500'000'000;

/// Where one forecast of a backtest lies in the series.
struct PlannedTrial {
    Slot origin;  ///< The first slot that the model has not seen.
    Slot first;   ///< The first target.
    Slot end;     ///< The slot after the last target.
};

/// Checks the options, and lists the forecasts of a backtest, grouped by the fit that serves them. `readings` is the
/// length of the series up to its last reading.
inline std::vector<std::vector<PlannedTrial>> plan_backtest(const Axis& axis, Slot readings,
                                                            const BacktestOptions& options) {
    const Extent horizon = options.horizon.value_or(default_horizon(axis));
    const Extent every = options.every.value_or(axis.has_clock() ? Extent{std::chrono::days{1}} : Extent{1});
    checked_slots(axis, horizon, "the horizon");
    checked_slots(axis, options.gap, "the gap", 0);
    if (options.refit) checked_slots(axis, *options.refit, "the time between fits (refit)");

    const Slot from = options.from.first_slot(axis);
    if (options.to && options.to->end_slot(axis) <= from) {
        fail(ErrorCode::invalid_argument, "the backtest ends before it starts ('from' is ", axis.label(from),
             "); set 'to' no earlier than 'from'");
    }
    const Slot end = std::min(readings, options.to ? options.to->end_slot(axis) : readings);
    if (axis.shift(from, -options.gap) <= 0 || from >= end) {
        fail(ErrorCode::short_history, "the backtest starts at ", axis.label(from), ", but the readings run from ",
             axis.label(0), " to ", axis.label(readings - 1),
             "; set 'from' so that there are readings to train on before the first forecast is made, and readings to "
             "score after that");
    }

    std::vector<std::vector<PlannedTrial>> fits;
    const Origins starts{axis.from(from), every};
    Slot next_fit = from;
    std::int64_t numbers = 0;
    for (Slot index = 0, first = from; first < end; first = from + starts[++index]) {
        if (first >= next_fit) {
            fits.emplace_back();
            next_fit = options.refit ? axis.shift(first, *options.refit) : end;
        }
        const PlannedTrial trial{axis.shift(first, -options.gap), first, std::min(axis.shift(first, horizon), end)};
        fits.back().push_back(trial);
        // Each target keeps its reading, its forecast and its quantiles.
        numbers += std::int64_t{trial.end - first} * (2 + std::ssize(options.levels));
        require(numbers <= max_backtest_numbers, "the backtest would keep more than ", max_backtest_numbers,
                " forecasts, quantiles and readings; shorten the horizon or the test period, or make fewer forecasts "
                "with a longer 'every'");
    }
    return fits;
}

/// Returns a forecast without its first `skipped` steps, which lie in the gap before the first target.
template <class T>
Forecast<T> forecast_after(const Forecast<T>& whole, Slot skipped) {
    std::vector<T> quantiles;
    for (const double level : whole.levels())
        quantiles.insert(quantiles.end(), whole.quantile(level).begin() + skipped, whole.quantile(level).end());
    return {whole.axis().from(skipped),
            {whole.values().begin() + skipped, whole.values().end()},
            {whole.levels().begin(), whole.levels().end()},
            std::move(quantiles),
            whole.notes()};
}

/// The series of a backtest in three versions, which differ in whether they hold the observed covariates or forecasts
/// of them.
template <class T>
struct BacktestData {
    Series<T> series;   ///< For fits and scores: the load and the observed covariates.
    Series<T> updates;  ///< For updates: `series` with the forecasts added as columns, named by `expected_name`.
    Series<T> futures;  ///< For predictions: `series` with the forecasts in place of the observed covariates.
    std::vector<std::string> replaced;  ///< The covariates for which there are forecasts.

    BacktestData(const Series<T>& observed, const Series<T>& expected)
        : series(observed), updates(observed), futures(observed) {
        if (expected.covariates().empty()) return;
        require_joinable(series.axis(), expected.axis(), "the future");
        for (const Column<T>& column : expected.covariates()) {
            if (!series.has(column.name) || column.name == holiday_name) continue;
            const std::vector<T> values = on_axis(column, expected.axis(), series.axis(), series.size());
            updates = updates.with(expected_name(column.name), values);
            futures = futures.with(column.name, values);
            replaced.emplace_back(column.name);
        }
    }

    /// Whether there are forecasts of a covariate that the model needs.
    [[nodiscard]] bool has_forecasts_of(const Need& need) const noexcept {
        return std::ranges::count(replaced, need.name) > 0;
    }
};

/// Describes the first hole in the forecasts of a needed covariate, if there is one. The trial is then skipped, because
/// a model that continued on normal weather would be scored as if it had had a weather forecast.
template <class T>
std::optional<std::string> first_missing_forecast(const BacktestData<T>& data, std::span<const Need> needs,
                                                  std::size_t origin, std::size_t horizon) {
    for (const Need& need : needs) {
        if (!data.has_forecasts_of(need)) continue;
        const Axis& axis = data.series.axis();
        const std::size_t needed =
            std::min(need.slots(axis.from(to_signed(origin)), horizon), data.series.size() - origin);
        const auto values = data.futures.covariate(need.name).subspan(origin, needed);
        const auto absent = std::ranges::find_if(values, [](T value) { return std::isnan(value); });
        if (absent == values.end()) continue;
        return text(need.name, " at ", axis.label(to_signed(origin) + (absent - values.begin())),
                    ": the future data has no forecast for this time; add one, or test only on days that have one");
    }
    return {};
}

/// Fits a model and makes the forecasts of `plan` with it. From each origin on, the model reads only covariates.
template <class F, class T>
BacktestResult<T> run_trials(const F& forecaster, const BacktestData<T>& data, const std::vector<PlannedTrial>& plan,
                             const std::vector<double>& levels, const Execution& execution) {
    constexpr double fit_share = 0.9;  // A rough share of the time that the fit takes, used only to report progress.
    const Series<T>& series = data.series;
    std::size_t seen = to_size(plan.front().origin);
    auto model = loadcast::fit(forecaster, series.first(seen), execution.stage(0, fit_share));
    BacktestResult<T> result;
    result.fits = 1;
    result.notes = model.summary().notes;
    for (const PlannedTrial& trial : plan) {
        const std::size_t origin = std::max(seen, to_size(trial.origin));
        const std::size_t horizon = to_size(trial.end) - origin;
        model.update(data.updates.window(seen, origin));
        seen = origin;
        if (const auto absent = first_missing_forecast(data, model.needs(), origin, horizon)) {
            result.skipped.push_back(*absent);
            continue;
        }
        std::optional<Forecast<T>> forecast;
        try {
            forecast = model.predict_quantiles(horizon, levels, data.futures.window(origin, series.size()));
        } catch (const Error& error) {
            if (error.code() != ErrorCode::missing_covariate) throw;
            result.skipped.emplace_back(error.what());
            continue;
        }
        const auto actual = series.values().subspan(to_size(trial.first), to_size(trial.end - trial.first));
        result.trials.push_back({to_signed(origin),
                                 trial.first,
                                 forecast_after(*forecast, trial.first - to_signed(origin)),
                                 {actual.begin(), actual.end()}});

        for (const Need& need : model.needs()) {
            if (need.name != holiday_name && need.slots(model.axis(), horizon) > 0)
                add_once(data.has_forecasts_of(need) ? result.expected_future : result.observed_future, need.name);
        }
        const auto made = static_cast<double>(result.trials.size());
        execution.report(fit_share + (1 - fit_share) * made / static_cast<double>(plan.size()));
    }
    return result;
}

}  // namespace detail

/// Tests a `Forecaster` on past data from a rolling origin, with forecasts of the weather.
///
/// The backtest acts as if it ran live. It fits a model to the readings before the first forecast origin, forecasts,
/// updates the model up to the next origin, and so on. No fit or update sees a reading at or after its origin. Call
/// `scores()` on the result for the MAPE and other metrics.
///
/// `expected` holds forecasts of covariates, at any step. They take the place of the observed values from each origin
/// on, while fits and updates still get the observed ones. For the holiday flag and any covariate that `expected`
/// lacks, the future values are those of `series`. A forecast that lacks a future value is skipped, and listed in
/// `BacktestResult::skipped`.
///
/// If `execution` has threads, the fits run in parallel. The result keeps every forecast in memory.
///
/// @throws Error with `ErrorCode::short_history` if there are no readings before the first origin, or none from
/// `options.from` on; with `ErrorCode::invalid_argument` if an option is out of range, or if the result would hold over
/// 500,000,000 numbers; and with `ErrorCode::missing_covariate` if every forecast was skipped. Errors of the forecaster
/// are passed on.
template <class T, class F>
BacktestResult<T> backtest(const F& forecaster, const Series<T>& series, const Series<T>& expected,
                           const BacktestOptions& options, const Execution& execution = {}) {
    detail::require_readings(series, 2, "a backtest");
    const Slot readings = std::ssize(series.observed());
    const auto plan = detail::plan_backtest(series.axis(), readings, options);
    const detail::BacktestData<T> data{series, expected};
    auto parts = detail::map_tasks(plan.size(), plan.size(), execution, [&](std::size_t index, const Execution& own) {
        return detail::run_trials(forecaster, data, plan[index], options.levels, own);
    });
    BacktestResult<T> result;
    for (BacktestResult<T>& part : parts) {
        std::ranges::move(part.trials, std::back_inserter(result.trials));
        std::ranges::move(part.skipped, std::back_inserter(result.skipped));
        result.fits += part.fits;
        for (const std::string& name : part.observed_future) detail::add_once(result.observed_future, name);
        for (const std::string& name : part.expected_future) detail::add_once(result.expected_future, name);
        for (const std::string& note : part.notes) detail::add_once(result.notes, note);
    }
    if (result.trials.empty()) throw Error(ErrorCode::missing_covariate, result.skipped.at(0));
    if (options.to && options.to->end_slot(series.axis()) > readings)
        result.notes.push_back("the backtest ends early, because the last reading is at " +
                               series.axis().label(readings - 1));
    return result;
}

/// Tests a `Forecaster` on past data from a rolling origin, with the observed weather as the future.
///
/// No live forecast has the observed weather, so the scores are better than live ones would be. In all else this is
/// like the overload that takes `expected`.
template <class T, class F>
BacktestResult<T> backtest(const F& forecaster, const Series<T>& series, const BacktestOptions& options,
                           const Execution& execution = {}) {
    return backtest(forecaster, series, Series<T>{}, options, execution);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
