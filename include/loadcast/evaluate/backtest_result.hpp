#pragma once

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

/// One forecast of a backtest, beside what then happened.
template <class T>
struct Trial {
    Slot origin;            ///< The first slot of the series that the model had not seen.
    Slot first;             ///< The slot of the first target: the origin, or later if there is a gap.
    Forecast<T> forecast;   ///< Of the targets alone.
    std::vector<T> actual;  ///< The readings at those targets.
};

/// Every forecast of a backtest in time order, and how they came about.
template <class T>
struct BacktestResult {
    std::vector<Trial<T>> trials;
    std::size_t fits = 0;
    /// The covariates, holidays aside, whose future values were the observed ones. No real forecast has those, so the
    /// scores are then better than live ones would be.
    std::vector<std::string> observed_future;
    std::vector<std::string> expected_future;  ///< Those whose future values were forecasts.
    std::vector<std::string> notes;            ///< Of the fits, each once, and of readings that end early.
    std::vector<std::string> skipped;          ///< For each forecast that lacked a future covariate, which and when.

    /// The targets of all trials, end to end.
    [[nodiscard]] std::vector<T> actual() const {
        return joined([](const Trial<T>& trial) { return std::span{trial.actual}; });
    }

    [[nodiscard]] std::vector<T> forecast() const {
        return joined([](const Trial<T>& trial) { return trial.forecast.values(); });
    }

    /// Forecast less reading in each slot from the first target on. Where forecasts overlap, the latest counts.
    [[nodiscard]] Series<T> errors() const {
        if (trials.empty()) return {};
        std::vector<T> all;
        for (const Trial<T>& trial : trials) {
            all.resize(detail::to_size(trial.first - trials.front().first), missing<T>);
            for (std::size_t lead = 0; lead < trial.actual.size(); ++lead)
                all.push_back(trial.forecast.values()[lead] - trial.actual[lead]);
        }
        return Series<T>{std::move(all), trials.front().forecast.axis()};
    }

    /// Over the targets of all trials.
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
    template <class Part>
    [[nodiscard]] std::vector<T> joined(Part part) const {
        std::vector<T> all;
        for (const Trial<T>& trial : trials) all.insert(all.end(), part(trial).begin(), part(trial).end());
        return all;
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
