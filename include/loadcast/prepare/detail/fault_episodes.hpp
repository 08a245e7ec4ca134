#pragma once

/// @file
/// Recognises apparent faults that recur on a schedule, such as a pump that starts each morning or a plant that stops
/// each weekend. `FaultScreen` accepts those as real load.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>

#include <loadcast/prepare/fault.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// Remembers when the latest apparent faults began, and how long they lasted.
class FaultEpisodes {
public:
    /// `week` is the number of steps in a week. Two episodes match if their starts differ from a whole period by at
    /// most `tolerance` steps, and by at most a quarter of a day.
    FaultEpisodes(Slot week, Slot tolerance) : week_(week), tolerance_(std::min(tolerance, week / 28)) {}

    /// Records the start of an episode. Returns the period in steps at which such episodes have been recurring, or 0.
    ///
    /// An episode recurs daily if one of its kind began both one and two days before. It recurs weekly if one began
    /// both one and two weeks before, or if one that began a week before lasted a day or more.
    Slot begin(Fault fault, Slot start) noexcept {
        const Slot day = week_ / 7;
        const auto began_before = [&](Slot back, Slot min_length = 0) {
            return std::ranges::any_of(episodes_, [&](const Episode& e) {
                return e.fault == fault && std::abs(start - back - e.start) <= tolerance_ && e.length >= min_length;
            });
        };
        const bool daily = day > 1 && began_before(day) && began_before(2 * day);
        const bool weekly =
            began_before(week_, std::max<Slot>(day, 2)) || (began_before(week_) && began_before(2 * week_));
        latest_ = (latest_ + 1) % episodes_.size();
        episodes_[latest_] = {fault, start};
        return daily ? day : weekly ? week_ : 0;
    }

    /// Records that the latest episode is still going on in `slot`.
    void extend_to(Slot slot) noexcept { episodes_[latest_].length = slot + 1 - episodes_[latest_].start; }

    /// Adds a number to the slot of every episode.
    void renumber(Slot by) noexcept {
        for (Episode& episode : episodes_) episode.start += by;
    }

    /// How many steps from its usual time a recurring episode may begin.
    [[nodiscard]] Slot tolerance() const noexcept { return tolerance_; }

    FaultEpisodes() = default;
    void state(auto& io) {
        io(week_, tolerance_, episodes_, latest_);
        io.require(latest_ < episodes_.size());
    }

private:
    struct Episode {
        Fault fault = Fault::gap;
        Slot start = 0;
        Slot length = 0;

        void state(auto& io) { io(fault, start, length); }
    };

    /// The episodes that are remembered. The number is a judgement: it holds two weeks of episodes at two a day. Model
    /// files depend on it.
    static constexpr std::size_t capacity = 32;

    Slot week_ = 0;
    Slot tolerance_ = 0;
    std::array<Episode, capacity> episodes_{};
    std::size_t latest_ = 0;  ///< The index of the latest episode. The oldest is overwritten first.
};

}  // namespace loadcast::detail
