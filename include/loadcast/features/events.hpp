#pragma once

/// @file
/// A feature for events that are known in advance, such as planned outages.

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

/// Something that is known in advance and changes the load, such as a planned outage or a football match.
struct Event {
    Position from = 0;   ///< The start, as a date or a time. A slot number is not allowed.
    Position until = 0;  ///< The first date or time after the event.
    double size = 1;     ///< The size, in any unit that all the events share, such as the megawatts disconnected.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(from, until, size); }
};

/// One column that gives the size of the events that are in progress at the target.
///
///     value = sum over the events of (size * share of the target's interval that the event covers)
///
/// The learner finds the effect from the events that lie in the history, so list past events as well as coming ones.
/// The list is fixed when the model is fitted. For events that become known later, use a covariate and
/// `Lags{name, {0}}` instead.
struct Events {
    std::string name = "event";   ///< The name of the column.
    std::vector<Event> events{};  ///< The past and coming events, in any order. They may overlap.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if an event has a size that is not finite, is given in slots,
    /// or does not start before it ends, or if there are events and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        for (const Event& event : events) {
            detail::require(std::isfinite(event.size), name, ": Event::size must be a finite number, but is ",
                            event.size);
            detail::require_span(axis, event.from, event.until, name);
        }
        return {{name}};
    }

    /// Writes the value of each column for every lead; see `Feature`.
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

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "events";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(name, events); }
};

LOADCAST_DETAIL_FEATURE(Events);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
