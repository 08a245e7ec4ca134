#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// The shortest cycle of load on an axis: a day, a week for daily data, and otherwise none, which is 1.
inline Extent default_period(const Axis& axis) noexcept {
    if (axis.slots_per_day() == 0) return 1;
    return std::chrono::days{axis.slots_per_day() > 1 ? 1 : 7};
}

namespace detail {

/// Tells which phase of a repeating period each slot is. A period in days follows the wall clock, so that 08:00 keeps
/// its phase when the clocks change; any other period counts slots.
class Season {
public:
    /// Slot 0 of `axis` gets phase 0.
    Season(const Axis& axis, Extent period, std::string_view setting = "the period")
        : length_(checked_slots(axis, period, setting)),
          follows_clock_(period.unit() == Extent::Unit::days && axis.slots_per_day() > 0) {
        require(axis.slots_in(period) == -axis.slots_in(-period), setting, " must be a whole number of steps, but is ",
                to_string(period));
        zero_ = position(axis, 0);
    }

    [[nodiscard]] std::size_t length() const noexcept { return to_size(length_); }

    [[nodiscard]] std::size_t phase(const Axis& axis, Slot slot) const noexcept {
        return to_size(modulo(elapsed(axis, slot), length_));
    }

    /// The phases of slots 0 to `count - 1`.
    [[nodiscard]] std::vector<std::size_t> phases(const Axis& axis, std::size_t count) const {
        std::vector<std::size_t> all(count);
        for (std::size_t slot = 0; slot < count; ++slot) all[slot] = phase(axis, to_signed(slot));
        return all;
    }

    /// The steps from the start of the fit to a slot, as this season counts them.
    [[nodiscard]] Slot elapsed(const Axis& axis, Slot slot) const noexcept {
        return to_slot(position(axis, slot) - zero_);
    }

    Season() = default;
    void state(auto& io) {
        io(length_, follows_clock_, zero_);
        io.require(length_ > 0);
    }

private:
    [[nodiscard]] std::int64_t position(const Axis& axis, Slot slot) const noexcept {
        const bool local = follows_clock_ || (axis.step() % std::chrono::days{1}).count() == 0;
        return divide_up((local ? axis.local(slot).time_since_epoch() : axis.time(slot).time_since_epoch()).count(),
                         axis.step().count());
    }

    Slot length_ = 1;
    bool follows_clock_ = false;
    std::int64_t zero_ = 0;
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
