#pragma once

/// @file
/// `PointForecast`: the choice between the median and the mean.

#include <loadcast/support/detail/hide_macros.hpp>

namespace loadcast {

/// Which value of the load's distribution a point forecast aims at. The two differ where the load is skewed.
enum class PointForecast {
    /// The value that the load is as likely to exceed as not. It has the least absolute error. `conformal` takes the
    /// model's own forecast for it.
    median,
    /// The expected value. Take it for forecasts that are added up, over hours into energy or over meters into a total.
    mean,
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
