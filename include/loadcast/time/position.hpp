#pragma once

#include <chrono>
#include <concepts>
#include <variant>

#include <loadcast/time/axis.hpp>

namespace loadcast {

/// A place on an axis: a slot, a whole local day, a wall-clock time or a moment.
class Position {
public:
    template <std::integral Index>
    Position(Index slot) noexcept : where_(static_cast<Slot>(slot)) {}
    Position(Date date) noexcept : where_(date) {}
    Position(std::chrono::year_month_day date) : where_(Date{date}) {
        detail::require(date.ok(), "that date does not exist");
    }
    Position(LocalTime time) noexcept : where_(time) {}
    Position(Instant time) noexcept : where_(time) {}

    /// The first slot that starts at or after this.
    [[nodiscard]] Slot first_slot(const Axis& axis) const { return slot_after(axis, 0); }

    /// The first slot that starts after this.
    [[nodiscard]] Slot end_slot(const Axis& axis) const { return slot_after(axis, 1); }

private:
    /// Counts `units` in this position's own resolution: slots, days or seconds.
    [[nodiscard]] Slot slot_after(const Axis& axis, int units) const {
        return std::visit(
            [&]<class Where>(Where where) -> Slot {
                if constexpr (std::same_as<Where, Slot>) {
                    return where + units;
                } else {
                    detail::require_clock(axis, "a position given as a date or time");
                    return axis.first_slot(where + typename Where::duration{units});
                }
            },
            where_);
    }

    std::variant<Slot, Date, LocalTime, Instant> where_;
};

}  // namespace loadcast
