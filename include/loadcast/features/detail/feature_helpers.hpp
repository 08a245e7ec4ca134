#pragma once

/// @file
/// Small functions that the library's features share: limits, lookbacks, steps back in time and column names.

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/features/frame.hpp>

namespace loadcast::detail {

/// The most columns that a feature, or a whole table, may have. The limit is a judgement: it is far above any useful
/// model, and stops a mistyped setting before it takes gigabytes of memory.
inline constexpr std::size_t max_feature_columns = 20'000;

/// Throws unless `count` columns are within the limit.
inline void require_columns(std::size_t count) {
    require(count <= max_feature_columns, "the features would have ", count, " columns, but the limit is ",
            max_feature_columns, "; use fewer features, lags, knots or categories");
}

/// The number of steps by which a clock change can lengthen or shorten an extent. Only an extent in days is affected,
/// since it follows the wall clock. The allowance is two hours; nearly all time zones change by one.
inline Slot clock_slack(const Axis& axis, Extent extent) noexcept {
    const bool follows_clock = extent.unit() == Extent::Unit::days && extent.count() != 0 && axis.slots_per_day() > 1;
    return follows_clock ? axis.slots_in(std::chrono::hours{2}) : 0;
}

/// The most steps that an extent can cover, clock changes included. It throws, naming `setting`, if the extent does not
/// suit the axis or is shorter than `least` steps.
inline Slot max_steps_in(const Axis& axis, Extent extent, std::string_view setting, Slot least = 1) {
    return checked_slots(axis, extent, setting, least) + clock_slack(axis, extent);
}

/// The date of a slot on the `DayGrid`, which the calendar features go by.
inline Date grid_date(const Frame& frame, Slot slot) noexcept {
    return DayGrid::can_drift(frame.axis()) ? DayGrid::date(frame.axis(), slot) : frame.date(slot);
}

/// Applies the lag `earlier` to a target at least once, and then again until the slot lies before the origin.
template <class Earlier>
Slot before_origin(const Earlier& earlier, Slot slot) noexcept {
    for (slot = earlier(slot); slot >= 0;) slot = earlier(slot);
    return slot;
}

/// Reads a signal 1, 2, 3 and more periods before a target.
///
/// The load is unknown from the origin on, so for the load the count starts at the latest period that lies before the
/// origin.
class PeriodsBack {
public:
    PeriodsBack(const Frame& frame, std::string_view of, Extent period) noexcept
        : signal_(frame.signal(of)), earlier_(frame.shifter(period)), ends_at_origin_(of == "load") {}

    /// Calls `take(k, value)` for `count` periods, where k = 0 is the latest. `count` must be at least 1.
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

/// Fills columns that are constant within a local day. It calls `value(first, end, column)` once for each day and
/// column, where `first` is the first slot of that day, which may lie before the origin, and `end` is the first slot of
/// the next.
template <class Value>
void fill_by_day(const Frame& frame, Cells cells, Value value) noexcept {
    const Axis& axis = frame.axis();
    for (Slot lead = 0; lead < frame.leads();) {
        const Slot first = DayGrid::first_slot(axis, grid_date(frame, lead));
        const Slot end = DayGrid::end_of_day(axis, lead);
        for (std::size_t column = 0; column < cells.width(); ++column) {
            const double shared = value(first, end, column);
            for (Slot row = lead; row < std::min(end, frame.leads()); ++row) cells(row, column) = shared;
        }
        lead = end;
    }
}

/// The name of a column about another day: "holiday" for the target's own day, and "holiday[+1d]" for the next.
inline std::string name_on_day(std::string_view name, int day) {
    return day == 0 ? std::string{name} : text(name, "[", day > 0 ? "+" : "", day, "d]");
}

/// The `Layout::needs` of a feature that reads one signal. The list is empty for the load, which is not a covariate.
inline std::vector<Need> needs_of(const Need& signal) {
    return signal.name == "load" ? std::vector<Need>{} : std::vector{signal};
}

}  // namespace loadcast::detail
