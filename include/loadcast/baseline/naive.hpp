#pragma once

/// @file
/// The naive and seasonal naive forecasters, which are the baselines that any other model should beat.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>

#include <loadcast/baseline/moving_average.hpp>

namespace loadcast {

/// The naive (persistence) forecaster, which repeats the latest reading at every lead time.
///
/// Missing readings are passed over. It is a `MovingAverage` with a window of 1, so its prediction intervals are those
/// of a random walk.
struct Naive {
    /// Fits a model to a history.
    /// @throws Error with `ErrorCode::short_history` if the history has no reading.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        return MovingAverage{.window = 1}.fit(history);
    }
};

/// The seasonal naive forecaster, which repeats the latest reading at the same point of the period.
///
/// By default, the forecast is the load at the same wall-clock time a week before. If that reading is missing, the one
/// from the period before is used. It is a `MovingAverage` with a window of 1, so its prediction intervals widen with
/// each period ahead.
struct SeasonalNaive {
    Extent period = std::chrono::days{7};  ///< The seasonal period. One in days follows the wall clock.

    /// Fits a model to a history.
    /// @throws Error with `ErrorCode::short_history` if the history has no reading or is shorter than one period; and
    /// with `ErrorCode::invalid_argument` if `period` is not a positive whole number of steps, or is a duration and the
    /// series has no timestamps.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        return MovingAverage{.window = 1, .period = period}.fit(history);
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
