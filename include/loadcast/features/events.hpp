#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/feature.hpp>
#include <loadcast/time/position.hpp>

namespace loadcast {

/// Something known in advance that moves the load, such as a planned outage or a match.
struct Event {
    Position from = 0;   ///< A date or a time.
    Position until = 0;  ///< The first date or time after it.
    double size = 1;     ///< In any unit that the events share: the megawatts cut off, say.

    void state(auto& io) { io(from, until, size); }
};

/// One column: the size of each event times the share of the target's interval that it covers. Past events teach the
/// learner their effect. For events that become known only after the fit, use a covariate and `Lags{name, {0}}`.
struct Events {
    std::string name = "event";
    std::vector<Event> events{};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        for (const Event& event : events) {
            detail::require(std::isfinite(event.size), name, ": the size of an event must be a finite number");
            detail::require_span(axis, event.from, event.until, name);
        }
        return {{name}};
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Axis& axis = frame.axis();
        cells.set_column(0, frame.leads(), 0);
        for (const Event& event : events) {
            const Instant from = event.from.time(axis);
            const Instant until = event.until.time(axis);
            const Slot end = std::min(frame.leads(), axis.first_slot(until));
            for (Slot lead = std::max<Slot>(0, axis.first_slot(from) - 1); lead < end; ++lead) {
                const std::chrono::duration<double> covered =
                    std::min(until, axis.time(lead + 1)) - std::max(from, axis.time(lead));
                cells(lead) += event.size * (covered / (axis.time(lead + 1) - axis.time(lead)));
            }
        }
    }

    static constexpr std::string_view saved_as = "events";
    void state(auto& io) { io(name, events); }
};

LOADCAST_DETAIL_FEATURE(Events);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
