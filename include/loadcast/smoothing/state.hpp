#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <vector>

namespace loadcast {

/// How the level moves on: not at all, by a slope, or by a slope that shrinks to φ times itself with each step.
enum class Trend { none, additive, damped };

/// Whether errors have one size, or one in proportion to the load.
enum class Noise { additive, multiplicative };

/// The state of exponential smoothing before a reading.
struct SmoothingState {
    double level = 0;
    double trend = 0;
    std::vector<double> season{};  ///< An index for each phase; the first belongs to the first reading.

    void state(auto& io) { io(level, trend, season); }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
