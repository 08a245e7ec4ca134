#pragma once

/// @file
/// A regular schedule of forecast origins, such as every midnight or every six hours.

#include <utility>

#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The forecast origins that lie a whole multiple of `every` before or after slot 0 of an axis. A spacing in days keeps
/// the local time of day; any other spacing is rounded up to whole steps.
class Origins {
public:
    Origins(Axis axis, Extent every) : axis_(std::move(axis)), every_(every) {
        const Slot slots = checked_slots(axis_, every, "the time between origins");
        if (every.unit() != Extent::Unit::days || axis_.slots_per_day() == 0) every_ = slots;
    }

    [[nodiscard]] const Axis& axis() const noexcept { return axis_; }

    /// The time from one origin to the next.
    [[nodiscard]] Extent every() const noexcept { return every_; }

    /// The slot of the origin with this index. Origin 0 is slot 0, and earlier origins have negative indices.
    [[nodiscard]] Slot operator[](Slot index) const noexcept { return axis_.shift(0, index * every_); }

    /// The last origin at or before a slot.
    [[nodiscard]] Slot latest(Slot slot) const noexcept {
        // The estimate starts one too high, because a clock change can move an origin a little earlier.
        Slot index = slot / axis_.slots_in(every_) + 1;
        while ((*this)[index] > slot) --index;
        return (*this)[index];
    }

    Origins() = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(axis_, every_);
        if (io.loading()) *this = {axis_, every_};
    }

private:
    Axis axis_;
    Extent every_;
};

}  // namespace loadcast::detail
