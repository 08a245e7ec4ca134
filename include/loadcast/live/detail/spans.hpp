#pragma once

/// @file
/// The lengths of time that `Live` works with, in steps of its axis.

#include <algorithm>
#include <chrono>

#include <loadcast/live/options.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The local time of day at which a slot starts, in minutes.
inline int minute_of_day(const Axis& axis, Slot slot) noexcept {
    return static_cast<int>(axis.time_of_day(slot) / std::chrono::minutes{1});
}

/// The steps in the periods of `LiveOptions`, and in the fixed periods that go with them.
struct LiveSpans {
    /// The most steps in a day. Shorter steps than a minute make all periods shorter, and not the memory larger.
    static constexpr Slot max_day = 1440;
    /// The most steps in `revise_within` or `ahead`: a judgement that allows two years of minutes.
    static constexpr Slot max_journal = 1'100'000;
    /// The most steps in `refit_history`: a judgement that allows seven years of minutes.
    static constexpr Slot max_history = 4'000'000;

    Slot day = 1;
    Slot hindsight = 1;  ///< How far back a verdict can be changed: three days, for a shift that takes two to prove.
    Slot hold = 1;       ///< How long the model waits at the last good reading: a week, as far as `conformal` reaches.
    Slot window = 0;     ///< `revise_within`.
    Slot ahead = 1;
    Slot history = 0;  ///< `refit_history`, or 0 without refits.

    LiveSpans() = default;

    /// Checks the options, and converts them.
    LiveSpans(const Axis& axis, const LiveOptions& options) {
        require_clock(axis, "Live");
        const Slot true_day = axis.slots_in(std::chrono::days{1});
        day = std::min(true_day, max_day);
        const auto steps = [&](Extent extent, std::string_view name, Slot least, Slot most) {
            const bool is_shortened = day < true_day && extent.unit() == Extent::Unit::days;
            const Slot count = checked_slots(axis, is_shortened ? Extent{extent.count() * day} : extent, name, least);
            require(count <= most, name, " is ", extent_text(extent), ", which is beyond the limit of ", most,
                    " steps; shorten it");
            return count;
        };
        constexpr Slot min_hindsight = 6;  // At daily steps, a shift takes three readings to prove.
        hindsight = std::max(3 * day, min_hindsight);
        hold = 7 * day;
        window = steps(options.revise_within, "LiveOptions::revise_within", 0, max_journal);
        ahead = std::max(steps(options.ahead, "LiveOptions::ahead", 1, max_journal), longest_day());
        if (!options.refit_every) return;
        checked_slots(axis, *options.refit_every, "LiveOptions::refit_every");
        window = std::max(window, refit_check());
        history = steps(options.refit_history, "LiveOptions::refit_history", 1, max_history);
    }

    /// The steps in so many hours, and at least `least`.
    [[nodiscard]] Slot hours(Slot count, Slot least = 1) const noexcept { return std::max(least, count * day / 24); }

    /// The most steps in a local day, with two hours for a clock change.
    [[nodiscard]] Slot longest_day() const noexcept { return day + hours(2); }

    /// The latest days, which a refit leaves out so that it can be checked on them: each weekday once.
    [[nodiscard]] Slot refit_check() const noexcept { return 7 * day; }

    /// The intervals that the journal has room for. It moves on by whole days.
    [[nodiscard]] Slot journal() const noexcept { return lag() + 2 * longest_day() + ahead; }

    /// How far the oldest copy of the model stays behind now, so that no correction can change what it has seen.
    [[nodiscard]] Slot lag() const noexcept { return window + hindsight; }

    /// The first slot after the day of `slot`.
    [[nodiscard]] Slot day_end(const Axis& axis, Slot slot) const noexcept {
        if (axis.step() < std::chrono::minutes{1}) return slot - modulo(slot, day) + day;
        return std::min(end_of_day(axis, slot), slot + longest_day());
    }
};

}  // namespace loadcast::detail
