#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/features/frame.hpp>

namespace loadcast::detail {

inline void require_columns(std::size_t count) {
    require(count <= 20'000, "a feature can have up to 20000 columns, not ", count);
}

/// How far the clocks may move a time that is counted in days.
inline Slot clock_slack(const Axis& axis, Extent extent) noexcept {
    const bool exposed = extent.unit() == Extent::Unit::days && extent.count() != 0 && axis.slots_per_day() > 1;
    return exposed ? axis.slots_in(std::chrono::hours{2}) : 0;
}

/// The most slots that an extent can cover.
inline Slot reach(const Axis& axis, Extent extent, std::string_view setting, Slot least = 1) {
    return checked_slots(axis, extent, setting, least) + clock_slack(axis, extent);
}

/// Steps back from a target, at least once, until the slot lies before the origin.
template <class Earlier>
Slot before_origin(const Earlier& earlier, Slot slot) noexcept {
    for (slot = earlier(slot); slot >= 0;) slot = earlier(slot);
    return slot;
}

/// The values of a signal 1, 2, 3 and more periods before a target. Load counts from the latest period that is known.
class PeriodsBack {
public:
    PeriodsBack(const Frame& frame, std::string_view of, Extent period) noexcept
        : signal_(frame.signal(of)), earlier_(frame.shifter(period)), ends_at_origin_(of == "load") {}

    /// Calls `take(k, value)` for `count` periods, from k = 0 for the latest.
    template <class Take>
    void visit(Slot lead, std::size_t count, Take take) const noexcept {
        Slot slot = ends_at_origin_ ? before_origin(earlier_, lead) : earlier_(lead);
        take(0, signal_[slot]);
        for (std::size_t k = 1; k < count; ++k) take(k, signal_[slot = earlier_(slot)]);
    }

private:
    Signal signal_;
    decltype(std::declval<Frame>().shifter(0)) earlier_;
    bool ends_at_origin_;
};

/// Gives all targets of a local day `value(first slot of the day, end of the day, column)`.
template <class Value>
void fill_by_day(const Frame& frame, Cells cells, Value value) noexcept {
    const Axis& axis = frame.axis();
    for (Slot lead = 0; lead < frame.leads();) {
        const Slot first = axis.first_slot(frame.date(lead));
        const Slot end = end_of_day(axis, lead);
        for (std::size_t column = 0; column < cells.width(); ++column) {
            const double shared = value(first, end, column);
            for (Slot row = lead; row < std::min(end, frame.leads()); ++row) cells(row, column) = shared;
        }
        lead = end;
    }
}

/// "holiday" for the target's own day, and "holiday[+1d]" for the next.
inline std::string name_on_day(std::string_view name, int day) {
    return day == 0 ? std::string{name} : text(name, "[", day > 0 ? "+" : "", day, "d]");
}

/// What reading a signal asks of the caller: nothing, for the load.
inline std::vector<Need> needs_of(const Need& signal) {
    return signal.name == "load" ? std::vector<Need>{} : std::vector{signal};
}

}  // namespace loadcast::detail
