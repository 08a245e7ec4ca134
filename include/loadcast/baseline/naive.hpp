#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>

#include <loadcast/baseline/moving_average.hpp>

namespace loadcast {

/// The last reading, for ever.
struct Naive {
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        return MovingAverage{.window = 1}.fit(history);
    }
};

/// The last reading at the same point of the period: by default, the same wall-clock time a week before.
struct SeasonalNaive {
    Extent period = std::chrono::days{7};

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        return MovingAverage{.window = 1, .period = period}.fit(history);
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
