#pragma once

/// @file
/// The accuracy metrics of a backtest: MAPE, MAE, RMSE and others, and those of quantiles and prediction intervals.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/metrics/quantile_metrics.hpp>

namespace loadcast {

/// The usual accuracy metrics over the targets of a backtest.
///
/// The function of the same name defines each metric. Targets without a reading are left out. A metric that is
/// undefined is NaN, as those of quantiles are if the backtest had no `levels`.
struct Scores {
    /// The number of targets that have a reading.
    std::size_t points = 0;
    /// How many of those the MAPE leaves out, because the load was 0.
    std::size_t mape_left_out = 0;
    /// The mean absolute error, in the unit of the load.
    double mae = missing<>;
    /// The root mean squared error, in the unit of the load.
    double rmse = missing<>;
    /// The mean absolute percentage error, in percent.
    double mape = missing<>;
    /// The symmetric MAPE, in percent, from 0 to 200.
    double smape = missing<>;
    /// The mean of forecast minus reading, in the unit of the load. It is positive if the forecasts are too high.
    double bias = missing<>;
    /// The MAPE of each local day's highest forecast against its highest reading, in percent.
    double daily_peak_error = missing<>;
    /// Willmott's index of agreement, from 0 to 1. Higher is better.
    double willmott_index = missing<>;
    /// The pinball (quantile) loss, averaged over the levels, in the unit of the load.
    double pinball_loss = missing<>;
    /// The continuous ranked probability score, estimated from the quantiles, in the unit of the load.
    double crps = missing<>;
    /// The percentage of readings within the prediction interval from the lowest level to the highest.
    double coverage = missing<>;
    /// The mean width of that interval plus a penalty for each reading outside it, in the unit of the load.
    double interval_score = missing<>;
};

namespace detail {

/// Collects readings and their forecasts, to score them together. All the forecasts must have the same levels.
class ScoredTargets {
public:
    /// Adds one target: its reading, and the forecast and quantiles at step `lead`.
    template <class T>
    void add(T actual, const Forecast<T>& forecast, std::size_t lead) {
        if (actual_.empty()) {
            levels_ = to_vector<double>(forecast.levels());
            quantiles_.resize(levels_.size());
        }
        actual_.push_back(actual);
        forecast_.push_back(forecast.values()[lead]);
        for (std::size_t i = 0; i < levels_.size(); ++i) quantiles_[i].push_back(forecast.quantile(levels_[i])[lead]);
    }

    /// Returns every metric but the daily peak error, which needs whole days.
    [[nodiscard]] Scores scores() const {
        std::size_t gaps = 0;
        std::size_t undefined = 0;
        Scores scores{.mae = mae(actual_, forecast_, &gaps),
                      .rmse = rmse(actual_, forecast_),
                      .mape = mape(actual_, forecast_, &undefined),
                      .smape = smape(actual_, forecast_),
                      .bias = bias(actual_, forecast_),
                      .willmott_index = willmott_index(actual_, forecast_)};
        scores.points = actual_.size() - gaps;
        scores.mape_left_out = undefined - gaps;
        if (levels_.empty()) return scores;

        Moments pinball;
        for (std::size_t i = 0; i < levels_.size(); ++i) pinball.add(pinball_loss(actual_, quantiles_[i], levels_[i]));
        scores.pinball_loss = pinball.mean();
        scores.crps = crps(actual_, quantiles_, levels_);
        const auto [low, high] = std::ranges::minmax_element(levels_);
        if (*low == *high) return scores;
        const std::vector<double>& lower = quantiles_[to_size(low - levels_.begin())];
        const std::vector<double>& upper = quantiles_[to_size(high - levels_.begin())];
        scores.coverage = coverage(actual_, lower, upper);
        scores.interval_score = interval_score(actual_, lower, upper, *high - *low);
        return scores;
    }

private:
    std::vector<double> actual_;
    std::vector<double> forecast_;
    std::vector<double> levels_;
    std::vector<std::vector<double>> quantiles_;  ///< For each level, the quantile of each target.
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
