#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>

#include <loadcast/prepare/fault.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The latest things that looked like faults, so as to know those that come back like clockwork: a pump that starts
/// each morning, or a plant that stops each weekend.
class Episodes {
public:
    Episodes(Slot week, Slot leeway) : week_(week), leeway_(std::min(leeway, week / 28)) {}

    /// Records the start of one, and returns the period at which it has been recurring, or 0.
    Slot begin(Fault fault, Slot start) noexcept {
        const Slot day = week_ / 7;
        const auto earlier = [&](Slot back, Slot least_length = 0) {
            return std::ranges::any_of(all_, [&](const Episode& e) {
                return e.fault == fault && std::abs(start - back - e.start) <= leeway_ && e.length >= least_length;
            });
        };
        const bool daily = day > 1 && earlier(day) && earlier(2 * day);
        const bool weekly = earlier(week_, std::max<Slot>(day, 2)) || (earlier(week_) && earlier(2 * week_));
        latest_ = (latest_ + 1) % all_.size();
        all_[latest_] = {fault, start};
        return daily ? day : weekly ? week_ : 0;
    }

    /// The latest one is still going on.
    void reach(Slot slot) noexcept { all_[latest_].length = slot + 1 - all_[latest_].start; }

    [[nodiscard]] Slot leeway() const noexcept { return leeway_; }

    Episodes() = default;
    void state(auto& io) {
        io(week_, leeway_, all_, latest_);
        io.require(latest_ < all_.size());
    }

private:
    struct Episode {
        Fault fault = Fault::gap;
        Slot start = 0;
        Slot length = 0;

        void state(auto& io) { io(fault, start, length); }
    };

    Slot week_ = 0;
    Slot leeway_ = 0;
    std::array<Episode, 32> all_{};
    std::size_t latest_ = 0;
};

}  // namespace loadcast::detail
