#pragma once

#include <utility>

#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The slots that lie a whole number of `every` before or after slot 0 of an axis.
class Origins {
public:
    Origins(Axis axis, Extent every) : axis_(std::move(axis)), every_(every) {
        const Slot slots = checked_slots(axis_, every, "the time between origins");
        if (every.unit() != Extent::Unit::days || axis_.slots_per_day() == 0) every_ = slots;
    }

    [[nodiscard]] const Axis& axis() const noexcept { return axis_; }

    /// The time between them.
    [[nodiscard]] Extent every() const noexcept { return every_; }

    /// The `index`-th origin after slot 0.
    [[nodiscard]] Slot operator[](Slot index) const noexcept { return axis_.shift(0, index * every_); }

    /// The last origin at or before a slot.
    [[nodiscard]] Slot latest(Slot slot) const noexcept {
        Slot index = slot / axis_.slots_in(every_) + 1;
        while ((*this)[index] > slot) --index;
        return (*this)[index];
    }

    Origins() = default;
    void state(auto& io) {
        io(axis_, every_);
        if (io.loading()) *this = {axis_, every_};
    }

private:
    Axis axis_;
    Extent every_;
};

}  // namespace loadcast::detail
