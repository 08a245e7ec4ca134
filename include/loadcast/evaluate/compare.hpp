#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/statistics/diebold_mariano.hpp>

namespace loadcast {

/// The Diebold-Mariano test between two backtests of one series, on the trials with the same targets. A trial's loss is
/// its MAE. The lags are the cube root of the trials, or as many as are made before one has run out if that is more.
template <class T>
TestResult diebold_mariano_test(const BacktestResult<T>& first, const BacktestResult<T>& second) {
    std::vector<double> own;
    std::vector<double> other;
    std::size_t lags = 0;
    for (auto trial = first.trials.begin(); trial != first.trials.end(); ++trial) {
        const auto match = std::ranges::lower_bound(second.trials, trial->first, {}, &Trial<T>::first);
        if (match == second.trials.end() || match->first != trial->first ||
            match->actual.size() != trial->actual.size())
            continue;
        own.push_back(mae(trial->actual, trial->forecast.values()));
        other.push_back(mae(match->actual, match->forecast.values()));
        const auto free = std::ranges::lower_bound(trial + 1, first.trials.end(),
                                                   trial->first + std::ssize(trial->actual), {}, &Trial<T>::origin);
        lags = std::max(lags, detail::to_size(free - trial - 1));
    }
    return diebold_mariano_test(own, other, std::max(lags, static_cast<std::size_t>(std::cbrt(own.size()))));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
