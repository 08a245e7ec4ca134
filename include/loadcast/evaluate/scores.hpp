#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/metrics/quantile_metrics.hpp>

namespace loadcast {

/// The usual metrics over some targets of a backtest.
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
    double pinball_loss = missing<>;  ///< The mean over the levels.
    double crps = missing<>;
    double coverage = missing<>;  ///< Of the interval from the lowest level to the highest, as is the next.
    double interval_score = missing<>;
};

namespace detail {

/// Targets from any forecasts with the same levels.
class ScoredTargets {
public:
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

    /// All but the daily peak error, which needs whole days.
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
    std::vector<std::vector<double>> quantiles_;
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
