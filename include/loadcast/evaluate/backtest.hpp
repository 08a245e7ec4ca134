#pragma once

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
struct BacktestOptions {
    Position from;                    ///< The first target: a date, a time or a slot.
    std::optional<Position> to{};     ///< The last target, included. By default, the last reading.
    std::optional<Extent> horizon{};  ///< The targets of each forecast. By default, `default_horizon`.
    std::optional<Extent> every{};    ///< The time between forecasts. By default a day, or one step without a clock.
    Extent gap = 0;                   ///< How long before its first target a forecast is made.
    std::optional<Extent> refit{};    ///< The time between fits. By default there is one; between fits, it updates.
    std::vector<double> levels{};     ///< The probabilities of the quantiles wanted.
};

/// A day; seven steps if they are days or longer; one step without a clock.
inline Extent default_horizon(const Axis& axis) noexcept {
    if (!axis.has_clock()) return 1;
    return axis.step() < std::chrono::days{1} ? Extent{std::chrono::days{1}} : Extent{7};
}

namespace detail {

struct PlannedTrial {
    Slot origin;
    Slot first;
    Slot end;
};

/// The trials of a backtest, grouped by the fit that serves them.
inline std::vector<std::vector<PlannedTrial>> plan_backtest(const Axis& axis, Slot readings,
                                                            const BacktestOptions& options) {
    const Extent horizon = options.horizon.value_or(default_horizon(axis));
    const Extent every = options.every.value_or(axis.has_clock() ? Extent{std::chrono::days{1}} : Extent{1});
    checked_slots(axis, horizon, "the horizon");
    checked_slots(axis, options.gap, "the gap", 0);
    if (options.refit) checked_slots(axis, *options.refit, "the time between fits");

    const Slot from = options.from.first_slot(axis);
    require(!options.to || options.to->end_slot(axis) > from, "the backtest ends before it starts");
    const Slot end = std::min(readings, options.to ? options.to->end_slot(axis) : readings);
    if (axis.shift(from, -options.gap) <= 0 || from >= end) {
        fail(ErrorCode::short_history, "the backtest starts at ", axis.label(from),
             " and needs readings before and from then, but they run from ", axis.label(0), " to ",
             axis.label(readings - 1));
    }

    std::vector<std::vector<PlannedTrial>> fits;
    const Origins starts{axis.from(from), every};
    Slot next_fit = from;
    constexpr std::int64_t most_numbers = 500'000'000;
    std::int64_t numbers = 0;
    for (Slot index = 0, first = from; first < end; first = from + starts[++index]) {
        if (first >= next_fit) {
            fits.emplace_back();
            next_fit = options.refit ? axis.shift(first, *options.refit) : end;
        }
        fits.back().push_back({axis.shift(first, -options.gap), first, std::min(axis.shift(first, horizon), end)});
        numbers += std::int64_t{fits.back().back().end - first} * (2 + std::ssize(options.levels));
        require(numbers <= most_numbers, "the backtest would keep more than ", most_numbers,
                " forecasts, quantiles and readings; shorten its horizon or its period, or space its origins further "
                "apart");
    }
    return fits;
}

/// The part of a forecast after its first `skipped` slots.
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

/// The covariates of a backtest: as they were observed, and as they were expected.
template <class T>
struct BacktestData {
    Series<T> series;
    Series<T> updates;  ///< With what was expected beside what was observed.
    Series<T> futures;  ///< With what was expected in its place.
    std::vector<std::string> replaced;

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

    [[nodiscard]] bool expects(const Need& need) const noexcept { return std::ranges::count(replaced, need.name) > 0; }
};

/// Names the first slot in which a needed covariate has forecasts, but none. Normal weather must not stand in for
/// those unnoticed.
template <class T>
std::optional<std::string> first_unexpected(const BacktestData<T>& data, std::span<const Need> needs,
                                            std::size_t origin, std::size_t horizon) {
    for (const Need& need : needs) {
        if (!data.expects(need)) continue;
        const auto values = data.futures.covariate(need.name).subspan(
            origin,
            std::min(need.slots(data.series.axis().from(to_signed(origin)), horizon), data.series.size() - origin));
        const auto absent = std::ranges::find_if(values, [](T value) { return std::isnan(value); });
        if (absent != values.end())
            return text(need.name, " at ", data.series.axis().label(to_signed(origin) + (absent - values.begin())),
                        ": the future has no forecast of it");
    }
    return {};
}

/// Fits once and runs that fit's trials. The model is handed no load from an origin on, only covariates.
template <class F, class T>
BacktestResult<T> run_trials(const F& forecaster, const BacktestData<T>& data, const std::vector<PlannedTrial>& plan,
                             const std::vector<double>& levels, const Execution& execution) {
    constexpr double fit_share = 0.9;
    const Series<T>& series = data.series;
    std::size_t seen = to_size(plan.front().origin);
    auto model = loadcast::fit(forecaster, series.first(seen), execution.stage(0, fit_share));
    BacktestResult<T> result{{}, 1, {}, {}, model.summary().notes, {}};
    for (const PlannedTrial& trial : plan) {
        const std::size_t origin = std::max(seen, to_size(trial.origin));
        const std::size_t horizon = to_size(trial.end) - origin;
        model.update(data.updates.window(std::exchange(seen, origin), origin));
        if (const auto absent = first_unexpected(data, model.needs(), origin, horizon)) {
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
                add_once(data.expects(need) ? result.expected_future : result.observed_future, need.name);
        }
        execution.report(fit_share + (1 - fit_share) * static_cast<double>(result.trials.size()) /
                                         static_cast<double>(plan.size()));
    }
    return result;
}

}  // namespace detail

/// Runs a `Forecaster` from a rolling origin, as if in operation: each fit and update sees only the readings before its
/// origin. The future covariates are those of `expected`, at any step, and the series's own where it has no such
/// column. A forecast that lacks one is skipped and listed. Given threads, the fits run side by side.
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
        result.notes.push_back("the backtest ends early, with the last reading at " +
                               series.axis().label(readings - 1));
    return result;
}

/// The same with the observed covariates as the future.
template <class T, class F>
BacktestResult<T> backtest(const F& forecaster, const Series<T>& series, const BacktestOptions& options,
                           const Execution& execution = {}) {
    return backtest(forecaster, series, Series<T>{}, options, execution);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
