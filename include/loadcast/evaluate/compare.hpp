#pragma once

/// @file
/// Tests whether one of two backtested models is significantly more accurate than the other.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/statistics/diebold_mariano.hpp>

namespace loadcast {

/// Tests whether two backtests of the same series are equally accurate, by the test of Diebold and Mariano (1995).
///
/// A negative statistic favours `first`, and a small p-value means that the difference is unlikely to be chance. Only
/// trials with the same targets in both backtests count, and the loss of a trial is its MAE. If there are too few such
/// trials, the statistic and the p-value are NaN.
///
/// The losses of nearby trials may be correlated. The number of lags allowed for is the cube root of the number of
/// trials, or the most later forecasts that are made before one forecast's targets have all passed, if that is more.
template <class T>
TestResult diebold_mariano_test(const BacktestResult<T>& first, const BacktestResult<T>& second) {
    std::vector<double> first_losses;
    std::vector<double> second_losses;
    std::size_t overlap = 0;
    for (auto trial = first.trials.begin(); trial != first.trials.end(); ++trial) {
        const auto match = std::ranges::lower_bound(second.trials, trial->first, {}, &Trial<T>::first);
        if (match == second.trials.end() || match->first != trial->first ||
            match->actual.size() != trial->actual.size())
            continue;
        first_losses.push_back(mae(trial->actual, trial->forecast.values()));
        second_losses.push_back(mae(match->actual, match->forecast.values()));
        const Slot end = trial->first + std::ssize(trial->actual);
        const auto next_independent =
            std::ranges::lower_bound(trial + 1, first.trials.end(), end, {}, &Trial<T>::origin);
        overlap = std::max(overlap, detail::to_size(next_independent - trial - 1));
    }
    const std::size_t lags = std::max(overlap, static_cast<std::size_t>(std::cbrt(first_losses.size())));
    return diebold_mariano_test(first_losses, second_losses, lags);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
