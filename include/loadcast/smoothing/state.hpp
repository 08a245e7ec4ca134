#pragma once

/// @file
/// The kinds of trend and error in exponential smoothing, and the state that such a model carries from step to step.

#include <loadcast/support/detail/hide_macros.hpp>

#include <vector>

namespace loadcast {

/// The kind of trend in an exponential smoothing model.
enum class Trend {
    none,      ///< There is no trend: the forecast level stays where it is.
    additive,  ///< The forecast level changes by the same amount at every step.
    damped,    ///< The change shrinks by the factor φ (`phi`) at every step, so that the forecast levels off.
};

/// The kind of error in an `Ets` model: the E of ETS.
enum class Noise {
    additive,        ///< The errors have the same variance whatever the load.
    multiplicative,  ///< The errors are in proportion to the forecast load, which must be positive.
};

/// The level, trend and seasonal indices of an exponential smoothing model, before it takes in a reading. Give one as
/// `HoltWinters::start` or `Ets::start`, or read a model's own with `predictor().current()`.
struct SmoothingState {
    double level = 0;  ///< The load without its season, in the unit of the load.
    double trend = 0;  ///< The change of the level per step. It must be 0 for a model without a trend.
    /// A seasonal index for each step of the period, in time order. The first belongs to the first step of the history,
    /// or to its first reading if the model found its own starting state. An index is an offset in the unit of the load
    /// or, for a multiplicative season, a positive factor.
    ///
    /// For a model without a season, leave it empty in a starting state; `current()` then holds a single 0.
    std::vector<double> season{};

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(level, trend, season); }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
