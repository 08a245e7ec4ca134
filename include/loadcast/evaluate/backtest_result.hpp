#pragma once

/// @file
/// The result of a backtest: its forecasts, the readings beside them, and their scores.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/core/series.hpp>
#include <loadcast/evaluate/scores.hpp>
#include <loadcast/metrics/peak_error.hpp>

namespace loadcast {

/// One forecast of a backtest, with the load that was then measured.
template <class T>
struct Trial {
    /// The forecast origin: the index in the series of the first interval that the model had not seen.
    Slot origin;
    /// The index in the series of the first target. It is the origin, or later if the backtest has a gap.
    Slot first;
    /// The forecast of the targets. It starts at `first`.
    Forecast<T> forecast;
    /// The reading at each target, or NaN where it is missing.
    std::vector<T> actual;
};

/// The forecasts of a `backtest`, and how they were made.
template <class T>
struct BacktestResult {
    /// Every forecast that was made, in time order.
    std::vector<Trial<T>> trials;
    /// How many times a model was fitted.
    std::size_t fits = 0;
    /// The covariates, other than the holiday flag, whose future values were the observed ones. A live forecast does
    /// not have those values, so if this list is not empty, the scores are better than live ones would be.
    std::vector<std::string> observed_future;
    /// The covariates whose future values were forecasts.
    std::vector<std::string> expected_future;
    /// The notes of the fits, each once, and a note if the readings ended before `BacktestOptions::to`.
    std::vector<std::string> notes;
    /// A message for each forecast that was skipped, which names the covariate and the time that had no future value.
    std::vector<std::string> skipped;

    /// Returns the readings at the targets of all trials, one trial after another.
    [[nodiscard]] std::vector<T> actual() const {
        return joined([](const Trial<T>& trial) { return std::span{trial.actual}; });
    }

    /// Returns the forecasts of all trials, in the order of `actual()`, so that the two can go into any metric.
    [[nodiscard]] std::vector<T> forecast() const {
        return joined([](const Trial<T>& trial) { return trial.forecast.values(); });
    }

    /// Returns the errors, forecast minus reading, as a series that starts at the first target.
    ///
    /// Where forecasts overlap, the latest one counts. An interval without a forecast or a reading has NaN.
    [[nodiscard]] Series<T> errors() const {
        if (trials.empty()) return {};
        std::vector<T> all;
        for (const Trial<T>& trial : trials) {
            // This pads up to the trial's first target, or cuts off the earlier errors that the trial overlaps.
            all.resize(detail::to_size(trial.first - trials.front().first), missing<T>);
            for (std::size_t lead = 0; lead < trial.actual.size(); ++lead)
                all.push_back(trial.forecast.values()[lead] - trial.actual[lead]);
        }
        return Series<T>{std::move(all), trials.front().forecast.axis()};
    }

    /// Returns the MAPE, the MAE and the other metrics over the targets of all trials. For groups, see `scores_by`.
    [[nodiscard]] Scores scores() const {
        detail::ScoredTargets targets;
        detail::DailyPeaks peaks;
        for (const Trial<T>& trial : trials) {
            for (std::size_t lead = 0; lead < trial.actual.size(); ++lead)
                targets.add(trial.actual[lead], trial.forecast, lead);
            if (trial.forecast.axis().has_clock())
                peaks.add(trial.actual, trial.forecast.values(), trial.forecast.axis());
        }
        Scores scores = targets.scores();
        scores.daily_peak_error = mape(peaks.actual, peaks.forecast);
        return scores;
    }

private:
    /// Joins `part(trial)` of all trials.
    template <class Part>
    [[nodiscard]] std::vector<T> joined(Part part) const {
        std::vector<T> all;
        for (const Trial<T>& trial : trials) all.insert(all.end(), part(trial).begin(), part(trial).end());
        return all;
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
