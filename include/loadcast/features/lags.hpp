#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/feature.hpp>

namespace loadcast {

/// Values some time before the target; a lag of 0 gives a covariate at the target itself.
///
/// Where the load at a lag lies beyond the origin, the lag is repeated until it is known, as a seasonal naive forecast
/// does: 30 hours ahead, a lag of a day reaches back two.
struct Lags {
    std::string of = "load";
    std::vector<Extent> back{1};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(!back.empty(), "Lags needs at least one lag");
        Layout layout;
        for (const Extent lag : back) {
            const Slot reach = detail::reach(axis, lag, "a lag of " + of, of == "load" ? 1 : 0);
            const Slot nearest = std::max<Slot>(0, reach - 2 * detail::clock_slack(axis, lag));
            const std::string name = lag.count() == 0 ? of : detail::text(of, "[-", to_string(lag), "]");
            layout.append({{name}, reach, detail::needs_of({.name = of, .lag = nearest})});
        }
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (std::size_t column = 0; column < back.size(); ++column) {
            const detail::PeriodsBack past{frame, of, back[column]};
            for (Slot lead = 0; lead < frame.leads(); ++lead)
                past.visit(lead, 1, [&](std::size_t /*k*/, double value) { cells(lead, column) = value; });
        }
    }

    static constexpr std::string_view saved_as = "lags";
    void state(auto& io) { io(of, back); }
};

/// Values some time before the origin, the same for every target. 1 is the last reading.
struct Recent {
    std::string of = "load";
    std::vector<Extent> back{1};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(!back.empty(), "Recent needs at least one lag");
        Layout layout;
        for (const Extent lag : back) {
            layout.append({{detail::text(of, "[origin-", to_string(lag), "]")},
                           detail::reach(axis, lag, "a lag of " + of),
                           detail::needs_of({.name = of, .lag = 1})});
        }
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        for (std::size_t column = 0; column < back.size(); ++column) {
            cells.set_column(column, frame.leads(), signal[frame.axis().shift(0, -back[column])]);
        }
    }

    static constexpr std::string_view saved_as = "recent";
    void state(auto& io) { io(of, back); }
};

LOADCAST_DETAIL_FEATURE(Lags);
LOADCAST_DETAIL_FEATURE(Recent);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
