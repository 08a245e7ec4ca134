#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include <loadcast/support/error.hpp>
#include <loadcast/time/extent.hpp>
#include <loadcast/time/iso8601.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// A position on an axis. Slot 0 starts at the axis's start; earlier slots are negative.
using Slot = std::ptrdiff_t;

namespace detail {

/// The most slots that a file or a setting may span: 38 years of one-minute data.
inline constexpr Slot max_slots = 20'000'000;

/// No real time lies this far from 1970.
inline constexpr std::chrono::seconds far_off = std::chrono::years{8000};

/// The quotient rounded up, for a positive divisor.
constexpr std::int64_t divide_up(std::int64_t dividend, std::int64_t divisor) noexcept {
    return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// A count of steps as a `Slot`. Where that has 32 bits, a count beyond any limit of the library stays beyond it, and
/// does not wrap around to one that looks sound.
constexpr Slot to_slot(std::int64_t steps) noexcept {
    constexpr std::int64_t most =
        sizeof(Slot) < sizeof steps ? 1'000'000'000 : std::numeric_limits<std::int64_t>::max();
    return static_cast<Slot>(steps > most ? most : steps < -most ? -most : steps);
}

/// How far a date is into the mean Gregorian year, from 0 to 1.
inline double year_share(Date date) noexcept {
    const double years = static_cast<double>(date.time_since_epoch().count()) / 365.2425;
    return years - std::floor(years);
}

}  // namespace detail

/// A regular grid of times without an end: a start, a step and a zone. A slot's time is the start of its interval.
///
/// A step of whole days follows the local calendar. Any other step is a fixed duration, so that a local day holds
/// 23 or 25 hourly slots when the clocks change.
class Axis {
public:
    /// An axis without a clock, whose slots are only counted.
    Axis() = default;

    /// An axis that starts at a moment.
    Axis(Instant start, std::chrono::seconds step, Zone zone = {})
        : start_(start.time_since_epoch()), step_(step), zone_(std::move(zone)), has_clock_(true) {
        detail::require(step.count() > 0, "an axis needs a positive step, but got ", step.count(), " s");
        if (counts_days()) start_ = zone_.to_local(start).time_since_epoch();
    }

    /// A `sys_days` is a moment too: midnight in UTC, whatever the zone.
    Axis(std::chrono::sys_days start, std::chrono::seconds step, Zone zone = {})
        : Axis(Instant{start}, step, std::move(zone)) {}

    /// An axis that starts at a time on the zone's wall clock.
    Axis(LocalTime start, std::chrono::seconds step, const Zone& zone = {}) : Axis(zone.to_instant(start), step, zone) {
        if (counts_days()) start_ = start.time_since_epoch();
    }

    /// An axis that starts at a local midnight.
    Axis(std::chrono::year_month_day start, std::chrono::seconds step, const Zone& zone = {})
        : Axis(Date{start}, step, zone) {
        detail::require(start.ok(), "an axis must start on a date that exists");
    }

    [[nodiscard]] bool has_clock() const noexcept { return has_clock_; }
    [[nodiscard]] std::chrono::seconds step() const noexcept { return step_; }
    [[nodiscard]] const Zone& zone() const& noexcept { return zone_; }
    [[nodiscard]] Zone zone() const&& { return zone(); }

    /// The slots in a 24-hour day, or 0 if there is no clock or the step does not divide a day.
    [[nodiscard]] Slot slots_per_day() const noexcept {
        return has_clock_ && (day % step_).count() == 0 ? static_cast<Slot>(day / step_) : 0;
    }

    /// The start of a slot: as a moment, on the wall clock, and as a local date.
    [[nodiscard]] Instant time(Slot slot) const noexcept {
        return counts_days() ? zone_.to_instant(local(slot)) : Instant{start_ + slot * step_};
    }

    [[nodiscard]] LocalTime local(Slot slot) const noexcept {
        const std::chrono::seconds count = start_ + slot * step_;
        return counts_days() ? LocalTime{count} : zone_.to_local(Instant{count});
    }

    [[nodiscard]] Date date(Slot slot) const noexcept { return std::chrono::floor<std::chrono::days>(local(slot)); }

    /// How long after local midnight the wall clock stands at a slot.
    [[nodiscard]] std::chrono::seconds time_of_day(Slot slot) const noexcept { return local(slot) - date(slot); }

    /// The first slot that starts at or after a time.
    [[nodiscard]] Slot first_slot(Instant time) const noexcept {
        if (!counts_days()) return slots_in(time.time_since_epoch() - start_);
        const Slot slot = first_slot(zone_.to_local(time));
        return this->time(slot - 1) >= time ? slot - 1 : slot;  // The slot's local time was skipped.
    }

    [[nodiscard]] Slot first_slot(LocalTime local) const noexcept {
        return slots_in((counts_days() ? local.time_since_epoch() : zone_.to_instant(local).time_since_epoch()) -
                        start_);
    }

    /// The slot that starts at exactly this time.
    [[nodiscard]] std::optional<Slot> find(Instant time) const noexcept {
        const Slot slot = first_slot(time);
        return this->time(slot) == time ? std::optional{slot} : std::nullopt;
    }

    /// The slots in an extent, rounded up, with every day taken as 24 hours.
    [[nodiscard]] Slot slots_in(Extent extent) const noexcept {
        if (extent.unit() == Extent::Unit::steps) return detail::to_slot(extent.count());
        return detail::to_slot(
            detail::divide_up(extent.count() * (extent.unit() == Extent::Unit::days ? day.count() : 1), step_.count()));
    }

    /// The slot an extent after `slot`, or before it if the extent is negative. Days keep the wall-clock time, and
    /// a part of a step counts as a whole one.
    [[nodiscard]] Slot shift(Slot slot, Extent extent) const noexcept {
        if (extent.unit() == Extent::Unit::days && extent.count() != 0 && slots_per_day() > 1) {
            return first_slot(local(slot) + extent.count() * day);
        }
        return extent.count() < 0 ? slot - slots_in(-extent) : slot + slots_in(extent);
    }

    /// The same grid with `slot` as its slot 0.
    [[nodiscard]] Axis from(Slot slot) const noexcept {
        Axis later = *this;
        later.advance(slot);
        return later;
    }

    /// Moves the start by a number of slots.
    void advance(Slot slots) noexcept { start_ += slots * step_; }

    /// ISO 8601, with the offset if it is known; a date on a daily axis; a number if there is no clock.
    [[nodiscard]] std::string label(Slot slot) const {
        if (!has_clock_) return detail::text("slot ", start_.count() + slot);
        if (counts_days() && time_of_day(slot).count() == 0) return to_string(date(slot));
        return to_string(
            Timestamp{local(slot), zone_.known() ? std::optional{zone_.offset(time(slot))} : std::nullopt});
    }

    void state(auto& io) {
        io(start_, step_, zone_, has_clock_);
        io.require(step_.count() > 0 && step_ < std::chrono::days{36'525} && (has_clock_ || step_.count() == 1));
    }

private:
    static constexpr std::chrono::seconds day = std::chrono::days{1};

    [[nodiscard]] bool counts_days() const noexcept { return (step_ % day).count() == 0; }

    std::chrono::seconds start_{0};  // Local time if the axis counts days, else UTC.
    std::chrono::seconds step_{1};
    Zone zone_;
    bool has_clock_ = false;
};

namespace detail {

/// A slot's place in a 24-hour wall-clock day.
inline std::size_t slot_of_day(const Axis& axis, Slot slot) noexcept {
    return static_cast<std::size_t>(axis.time_of_day(slot) / axis.step());
}

/// The first slot after the local day of a slot.
inline Slot end_of_day(const Axis& axis, Slot slot) noexcept {
    return std::max(slot + 1, axis.first_slot(axis.date(slot) + std::chrono::days{1}));
}

inline void require_clock(const Axis& axis, std::string_view user) {
    require(axis.has_clock(), user, " needs a series with a clock; give the series an Axis");
}

inline void require_day_grid(const Axis& axis, std::string_view user) {
    require_clock(axis, user);
    require(axis.slots_per_day() > 0, user, " needs a step that divides a day, not ", to_string(Extent{axis.step()}));
}

/// The nominal slots in an extent that a setting names, checked to make sense on the axis.
inline Slot checked_slots(const Axis& axis, Extent extent, std::string_view setting, Slot least = 1) {
    if (extent.unit() != Extent::Unit::steps && extent.count() != 0) require_clock(axis, text(setting, " as a time"));
    const Slot slots = axis.slots_in(extent);
    require(extent.count() >= 0 && slots >= least && slots <= max_slots, setting, " must span from ", least, " to ",
            max_slots, " steps, but is ", to_string(extent));
    return slots;
}

/// A zone that is known up to `last`, with the later clock changes of another axis if that is on the same clock: it has
/// the same offset at `last` or, if it starts later, one within an hour that is not plain UTC.
inline Zone continued_zone(const Zone& own, Instant last, const Axis& newer) {
    using namespace std::chrono_literals;
    const Zone& other = newer.zone();
    const Instant start = newer.time(0);
    if (start <= last) return other.offset(last) == own.offset(last) ? own.followed_by(other, last + 1s) : own;
    const std::chrono::seconds apart = abs(other.offset(start) - own.offset(start));
    const bool is_utc = other.offset(start) == 0s && other.steady(start, Instant::max());
    if (apart > (is_utc ? 0h : 1h)) return own;
    return own.followed_by(other, newer.step() >= 24h ? start - 12h : start);  // A midnight must have one meaning.
}

/// The slot of `axis` at which `other` starts. Throws unless the two are the same grid.
inline Slot start_on(const Axis& axis, const Axis& other, std::string_view what,
                     std::string_view base = "the history") {
    if (axis.has_clock() != other.has_clock() || axis.step() != other.step()) {
        const auto step = [](const Axis& a) { return a.has_clock() ? to_string(Extent{a.step()}) : "no clock"; };
        fail(ErrorCode::bad_time, what, " has another step (", step(other), ") than ", base, " (", step(axis), ")");
    }
    if (axis.zone().known() != other.zone().known()) {
        fail(ErrorCode::bad_time, what, " and ", base, " must both state their UTC offsets, or neither");
    }
    const auto slot = axis.find(other.time(0));
    if (!slot) fail(ErrorCode::bad_time, what, " starts at ", other.label(0), ", between two slots of ", base);
    return *slot;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
