#pragma once

/// @file
/// Lagged values of the load or of a covariate, counted back from the target (`Lags`) or from the forecast origin
/// (`Recent`).

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/feature.hpp>

namespace loadcast {

/// The load or a covariate at given lags before the target, with one column for each lag.
///
/// A lag of 0 gives a covariate at the target itself, so `Lags{"temperature", {0}}` is the usual way to make a
/// covariate an input. Columns have names such as `load[-1d]`, or plain `temperature` for a lag of 0.
///
/// The load is not known from the forecast origin on. Where a lag would land there, it is applied again until it
/// reaches known load, as in a seasonal naive forecast. For example, a lag of one day reaches back two days for a
/// target 30 hours ahead.
struct Lags {
    std::string of = "load";      ///< The signal to read: `"load"`, or the name of a covariate.
    std::vector<Extent> back{1};  ///< The lags. A lag in days keeps the wall-clock time across a clock change.

    /// Declares one column for each lag.
    /// @throws Error with `ErrorCode::invalid_argument` if `back` is empty, if a lag is negative, if a lag of the load
    /// is 0, or if a lag is a duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(!back.empty(), "Lags::back is empty; give at least one lag");
        Layout layout;
        for (const Extent lag : back) {
            // A clock change can make the lag longer or shorter than it is on other days.
            const Slot longest =
                detail::max_steps_in(axis, lag, detail::text("a lag of ", of, " in Lags::back"), of == "load" ? 1 : 0);
            const Slot shortest = std::max<Slot>(0, longest - 2 * detail::clock_slack(axis, lag));
            const std::string name = lag.count() == 0 ? of : detail::text(of, "[-", to_string(lag), "]");
            layout.append({{name}, longest, detail::needs_of({.name = of, .lag = shortest})});
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        for (std::size_t column = 0; column < back.size(); ++column) {
            const detail::PeriodsBack past{frame, of, back[column]};
            for (Slot lead = 0; lead < frame.leads(); ++lead)
                past.visit(lead, 1, [&](std::size_t /*k*/, double value) { cells(lead, column) = value; });
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "lags";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, back); }
};

/// The load or a covariate at given lags before the forecast origin, with one column for each lag.
///
/// All targets of one origin get the same values. Columns have names such as `load[origin-1]`.
///
/// For a covariate, a forecast still needs its future values up to the step before the last target, because a recursive
/// forecast moves the origin forward. That also holds for `Window` and `LikeDay`.
struct Recent {
    std::string of = "load";      ///< The signal to read: `"load"`, or the name of a covariate.
    std::vector<Extent> back{1};  ///< The lags from the origin. A lag of 1 is the latest reading.

    /// Declares one column for each lag.
    /// @throws Error with `ErrorCode::invalid_argument` if `back` is empty, if a lag is not positive, or if a lag is a
    /// duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(!back.empty(), "Recent::back is empty; give at least one lag");
        Layout layout;
        for (const Extent lag : back) {
            layout.append({{detail::text(of, "[origin-", to_string(lag), "]")},
                           detail::max_steps_in(axis, lag, detail::text("a lag of ", of, " in Recent::back")),
                           detail::needs_of({.name = of, .lag = 1})});
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        for (std::size_t column = 0; column < back.size(); ++column) {
            cells.set_column(column, frame.leads(), signal[frame.axis().shift(0, -back[column])]);
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "recent";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, back); }
};

LOADCAST_DETAIL_FEATURE(Lags);
LOADCAST_DETAIL_FEATURE(Recent);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
