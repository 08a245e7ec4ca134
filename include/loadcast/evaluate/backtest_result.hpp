#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/metrics/metrics.hpp>
#include <loadcast/metrics/peak_error.hpp>

namespace loadcast {

/// One forecast of a backtest, beside what then happened.
template <class T>
struct Trial {
    Slot origin;           ///< The first slot of the series that the model had not seen.
    Slot first;            ///< The slot of the first target: the origin, or later if there is a gap.
    Forecast<T> forecast;  ///< Of the targets alone.
    std::vector<T> actual;
};

/// The usual metrics over all the targets of a backtest.
struct Scores {
    std::size_t points = 0;         ///< The targets with a reading.
    std::size_t mape_left_out = 0;  ///< Those among them where the load was 0.
    double mae = missing<>;
    double rmse = missing<>;
    double mape = missing<>;
    double smape = missing<>;
    double bias = missing<>;
    double daily_peak_error = missing<>;
    double willmott_index = missing<>;
};

template <class T>
struct BacktestResult {
    std::vector<Trial<T>> trials;
    std::size_t fits = 0;
    /// The covariates, holidays aside, whose future values were the observed ones. No real forecast has those, so the
    /// scores are then better than live ones would be.
    std::vector<std::string> observed_future;
    std::vector<std::string> notes;    ///< Of the fits, each once.
    std::vector<std::string> skipped;  ///< For each forecast that lacked a future covariate, which and when.

    /// The targets of all trials, end to end.
    [[nodiscard]] std::vector<T> actual() const {
        return joined([](const Trial<T>& trial) { return std::span{trial.actual}; });
    }

    [[nodiscard]] std::vector<T> forecast() const {
        return joined([](const Trial<T>& trial) { return trial.forecast.values(); });
    }

    [[nodiscard]] Scores scores() const {
        const std::vector<T> y = actual();
        const std::vector<T> f = forecast();
        std::size_t gaps = 0;
        std::size_t undefined = 0;
        Scores scores{.mae = mae(y, f, &gaps),
                      .rmse = rmse(y, f),
                      .mape = mape(y, f, &undefined),
                      .smape = smape(y, f),
                      .bias = bias(y, f),
                      .willmott_index = willmott_index(y, f)};
        scores.points = y.size() - gaps;
        scores.mape_left_out = undefined - gaps;

        detail::DailyPeaks peaks;
        for (const Trial<T>& trial : trials) {
            if (trial.forecast.axis().has_clock())
                peaks.add(trial.actual, trial.forecast.values(), trial.forecast.axis());
        }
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
