#pragma once

/// @file
/// The seasonal period of a series: its default, and where in that period an interval lies.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// The seasonal period that a model uses if you give none: the shortest cycle that load has at this step.
///
/// It is one day if the step is shorter than a day and divides it, and seven days for daily data. For any other step,
/// or without timestamps, it is 1 step, which means no season.
inline Extent default_period(const Axis& axis) noexcept {
    if (axis.slots_per_day() == 0) return 1;
    return std::chrono::days{axis.slots_per_day() > 1 ? 1 : 7};
}

namespace detail {

/// Tells the phase of each interval: its place in a repeating period, from 0 to `length() - 1`.
///
/// A period in days follows the local clock, so that 08:00 keeps its phase when the clocks change. Any other period
/// counts intervals.
class Season {
public:
    /// Gives phase 0 to slot 0 of `axis`. `setting` is the name of the period, for messages.
    Season(const Axis& axis, Extent period, std::string_view setting = "the period")
        : length_(checked_slots(axis, period, setting)),
          follows_clock_(period.unit() == Extent::Unit::days && axis.slots_per_day() > 0) {
        // Rounding up and rounding down agree only for a whole number.
        if (axis.slots_in(period) != -axis.slots_in(-period)) {
            fail(ErrorCode::invalid_argument, setting, " must be a whole number of steps, but is ", to_string(period),
                 " with a step of ", step_text(axis));
        }
        first_step_ = steps_since_1970(axis, 0);
    }

    /// The number of steps in one period.
    [[nodiscard]] std::size_t length() const noexcept { return to_size(length_); }

    /// The phase of an interval. `axis` may have advanced since the season was made.
    [[nodiscard]] std::size_t phase(const Axis& axis, Slot slot) const noexcept {
        return to_size(modulo(elapsed(axis, slot), length_));
    }

    /// The phases of slots 0 to `count - 1`.
    [[nodiscard]] std::vector<std::size_t> phases(const Axis& axis, std::size_t count) const {
        std::vector<std::size_t> all(count);
        for (std::size_t slot = 0; slot < count; ++slot) all[slot] = phase(axis, to_signed(slot));
        return all;
    }

    /// The number of steps from the interval that has phase 0 to `slot`, by the local clock if the season follows it.
    [[nodiscard]] Slot elapsed(const Axis& axis, Slot slot) const noexcept {
        return to_slot(steps_since_1970(axis, slot) - first_step_);
    }

    Season() = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(length_, follows_clock_, first_step_);
        io.require(length_ > 0);
    }

private:
    [[nodiscard]] std::int64_t steps_since_1970(const Axis& axis, Slot slot) const noexcept {
        const bool local = follows_clock_ || (axis.step() % std::chrono::days{1}).count() == 0;
        const std::chrono::seconds since_epoch =
            local ? DayGrid::local(axis, slot).time_since_epoch() : axis.time(slot).time_since_epoch();
        return divide_up(since_epoch.count(), axis.step().count());
    }

    Slot length_ = 1;
    bool follows_clock_ = false;
    std::int64_t first_step_ = 0;  // The interval that has phase 0, in steps since 1970.
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
