#pragma once

/// @file
/// `Axis`, which gives each reading of a series its timestamp, and `Slot`, the index of an interval on an axis.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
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
#include <loadcast/time/weekend.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// The index of an interval on an `Axis`. Slot 0 is the interval at the axis's start, slot 1 is the next, and earlier
/// intervals have negative slots. On a model's axis, slot 0 is the forecast origin and slot -1 is the last one
/// observed.
using Slot = std::ptrdiff_t;

class Axis;

namespace detail {

/// What tells workdays from rest days on an axis.
inline WorkWeek week_of(const Axis& axis) noexcept;
/// The same grid with another such week.
inline Axis with_week(Axis axis, WorkWeek week) noexcept;

/// The largest number of intervals that a file or a setting may span. It is 38 years of one-minute data, which is
/// judged to be more than any real series; the limit stops a wrong date from asking for all memory.
inline constexpr Slot max_slots = 20'000'000;

/// A distance from 1970 that no real timestamp reaches. A time beyond it was probably given in milliseconds.
inline constexpr std::chrono::seconds max_time_from_1970 = std::chrono::years{8000};

/// Divides and rounds up. The divisor must be positive.
constexpr std::int64_t divide_up(std::int64_t dividend, std::int64_t divisor) noexcept {
    return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// Converts a number of steps to a `Slot`. Where a `Slot` has only 32 bits, a huge number is clamped, so that it still
/// fails the library's limits and does not wrap around to a number that looks valid.
constexpr Slot to_slot(std::int64_t steps) noexcept {
    constexpr std::int64_t most_in_32_bits = 1'000'000'000;  // Far above `max_slots`, and a sum of two still fits.
    constexpr std::int64_t most =
        sizeof(Slot) < sizeof steps ? most_in_32_bits : std::numeric_limits<std::int64_t>::max();
    return static_cast<Slot>(steps > most ? most : steps < -most ? -most : steps);
}

/// How far into the year a date lies, from 0 to 1. The year is the mean Gregorian year, so leap years cause no jump.
inline double year_share(Date date) noexcept {
    constexpr double days_per_year = 365.2425;
    const double years = static_cast<double>(date.time_since_epoch().count()) / days_per_year;
    return years - std::floor(years);
}

/// The whole number of steps that is nearest to a change of the clocks. Half a step counts as none, in both directions,
/// so that the changes of spring and autumn cancel.
constexpr std::int64_t steps_in_change(std::chrono::seconds change, std::chrono::seconds step) noexcept {
    const std::int64_t steps = (2 * abs(change) + step - std::chrono::seconds{1}) / (2 * step);
    return change.count() < 0 ? -steps : steps;
}

struct DayGrid;

}  // namespace detail

/// A regular grid of timestamps: a start, a step and a time zone. It gives each reading of a `Series` its time.
///
///     const Axis hours{2025y / 1 / 6, 1h, zone_named("Europe/Berlin")};
///     hours.label(25);  // "2025-01-07T01:00:00+01:00"
///
/// The intervals are numbered from the start, and the number of an interval is its `Slot`. The timestamp of an interval
/// is the time at which it starts. An axis has no end: every slot, also a negative one, has a timestamp.
///
/// A step of whole days follows the local calendar, so a daily axis stays at local midnight through daylight saving
/// time. Any other step is a fixed duration, so a local day has 23 or 25 hourly intervals when the clocks change. If
/// a change is not a whole number of steps, the intervals start at other times of day after it: 00:00 and 06:00 in
/// summer may be 23:00 and 05:00 in winter. Models then still take them for the first two intervals of their day.
///
/// The axis also knows which days are the weekend, so that every model that is fitted on it follows the same one.
///
/// A default axis has no timestamps and only counts its intervals; see `has_clock`. An axis is cheap to copy.
class Axis {
public:
    /// Makes an axis without timestamps, whose intervals are only counted.
    Axis() = default;

    /// Makes an axis that starts at a moment in UTC. `step` is the length of one interval. Without a `zone`, times are
    /// taken as written, and there is no daylight saving time.
    /// @throws Error with `ErrorCode::invalid_argument` unless the step is positive.
    Axis(Instant start, std::chrono::seconds step, Zone zone = {})
        : start_(start.time_since_epoch()), step_(step), zone_(std::move(zone)), has_clock_(true) {
        detail::require(step.count() > 0, "a time axis needs a positive step, but got ", step.count(),
                        " s; give the length of one interval, such as 15 minutes");
        if (counts_days()) start_ = zone_.to_local(start).time_since_epoch();
        if (slots_per_day() > 1 && zone_.known()) find_grid_offset(start);
    }

    /// Makes an axis that starts at midnight in UTC, whatever the zone. For local midnight, pass a `year_month_day`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the step is positive.
    Axis(std::chrono::sys_days start, std::chrono::seconds step, Zone zone = {})
        : Axis(Instant{start}, step, std::move(zone)) {}

    /// Makes an axis that starts at a local time in `zone`. If the clocks repeat or skip that time, it is read as by
    /// `Zone::to_instant`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the step is positive.
    Axis(LocalTime start, std::chrono::seconds step, const Zone& zone = {}) : Axis(zone.to_instant(start), step, zone) {
        if (counts_days()) start_ = start.time_since_epoch();
    }

    /// Makes an axis that starts at local midnight on a date, such as `2025y / 1 / 6`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the date exists and the step is positive.
    Axis(std::chrono::year_month_day start, std::chrono::seconds step, const Zone& zone = {})
        : Axis(Date{start}, step, zone) {
        if (!start.ok()) {
            detail::fail(ErrorCode::invalid_argument, "a time axis must start on a date that exists, but got ",
                         detail::date_as_given(start));
        }
    }

    /// Whether the axis has timestamps. If not, its times and dates mean nothing, and horizons, lags and periods must
    /// be given as numbers of steps.
    [[nodiscard]] bool has_clock() const noexcept { return has_clock_; }

    /// The length of one interval. An axis without timestamps gives 1 second.
    [[nodiscard]] std::chrono::seconds step() const noexcept { return step_; }

    /// The time zone.
    [[nodiscard]] const Zone& zone() const& noexcept { return zone_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Zone zone() const&& { return zone(); }

    /// The days of the weekend. They are Saturday and Sunday, unless `with_weekend` gave others.
    [[nodiscard]] Weekend weekend() const { return week_.weekend(); }

    /// Returns the same grid with another weekend. A model keeps the weekend of the series that it was fitted to.
    ///
    ///     const auto history = read.on(read.axis().with_weekend({{Friday, Saturday}}));
    /// @throws Error with `ErrorCode::invalid_argument` if a day is invalid.
    [[nodiscard]] Axis with_weekend(const Weekend& weekend) const {
        detail::require_valid(weekend);
        return detail::with_week(*this, week_.with(weekend));
    }

    /// The number of intervals in a day of 24 hours, such as 96 for a step of 15 minutes. It is 0 if the axis has no
    /// timestamps, or if the step does not divide a day.
    [[nodiscard]] Slot slots_per_day() const noexcept {
        return has_clock_ && (day % step_).count() == 0 ? static_cast<Slot>(day / step_) : 0;
    }

    /// The start of an interval, in UTC.
    [[nodiscard]] Instant time(Slot slot) const noexcept {
        return counts_days() ? zone_.to_instant(local(slot)) : Instant{start_ + slot * step_};
    }

    /// The start of an interval, in local time.
    [[nodiscard]] LocalTime local(Slot slot) const noexcept {
        const std::chrono::seconds count = start_ + slot * step_;
        return counts_days() ? LocalTime{count} : zone_.to_local(Instant{count});
    }

    /// The local date on which an interval starts.
    [[nodiscard]] Date date(Slot slot) const noexcept { return std::chrono::floor<std::chrono::days>(local(slot)); }

    /// The local time of day at which an interval starts, as the clock shows it: 8 hours for 08:00, even on a day on
    /// which the clocks change.
    [[nodiscard]] std::chrono::seconds time_of_day(Slot slot) const noexcept { return local(slot) - date(slot); }

    /// The first interval that starts at or after a moment.
    [[nodiscard]] Slot first_slot(Instant time) const noexcept {
        if (!counts_days()) return slots_in(time.time_since_epoch() - start_);
        const Slot slot = first_slot(zone_.to_local(time));
        // If the clocks skipped the local time of the slot before, that slot starts later than its local time says.
        return this->time(slot - 1) >= time ? slot - 1 : slot;
    }

    /// The first interval that starts at or after a local time. A `Date` converts to its midnight.
    [[nodiscard]] Slot first_slot(LocalTime local) const noexcept {
        const std::chrono::seconds since_epoch =
            counts_days() ? local.time_since_epoch() : zone_.to_instant(local).time_since_epoch();
        return slots_in(since_epoch - start_);
    }

    /// The interval that starts at exactly this moment, or nothing if the moment is not on the grid.
    [[nodiscard]] std::optional<Slot> find(Instant time) const noexcept {
        const Slot slot = first_slot(time);
        return this->time(slot) == time ? std::optional{slot} : std::nullopt;
    }

    /// The number of intervals in an extent, rounded up. Every day counts as 24 hours here; `shift` follows the clock
    /// changes.
    [[nodiscard]] Slot slots_in(Extent extent) const noexcept {
        if (extent.unit() == Extent::Unit::steps) return detail::to_slot(extent.count());
        const std::int64_t seconds = extent.count() * (extent.unit() == Extent::Unit::days ? day.count() : 1);
        return detail::to_slot(detail::divide_up(seconds, step_.count()));
    }

    /// The interval that lies an extent after `slot`, or before it if the extent is negative.
    ///
    /// A part of a step counts as a whole step. An extent in days keeps the local time of day, provided that the step
    /// divides a day. So `shift(0, std::chrono::days{1})` on an hourly axis is 23, 24 or 25. If a clock change has
    /// moved the intervals off that time of day, the result is the one that starts nearest to it.
    [[nodiscard]] Slot shift(Slot slot, Extent extent) const noexcept {
        if (extent.unit() == Extent::Unit::days && extent.count() != 0 && slots_per_day() > 1) {
            const std::chrono::seconds length = extent.count() * day;
            const std::chrono::seconds change = zone_.to_instant(local(slot) + length) - time(slot) - length;
            return slot + detail::to_slot(length / step_ + detail::steps_in_change(change, step_));
        }
        return extent.count() < 0 ? slot - slots_in(-extent) : slot + slots_in(extent);
    }

    /// Returns the same grid, renumbered so that `slot` becomes slot 0.
    [[nodiscard]] Axis from(Slot slot) const noexcept {
        Axis later = *this;
        later.advance(slot);
        return later;
    }

    /// Moves the start of this axis by a number of intervals, backwards if the number is negative.
    void advance(Slot slots) noexcept { start_ += slots * step_; }

    /// The timestamp of an interval as text, in ISO 8601: "2025-01-06T14:00:00+01:00".
    ///
    /// The UTC offset is left out if the zone is unknown. An axis of whole days that start at midnight gives only the
    /// date. An axis without timestamps gives a number, as in "slot 5".
    [[nodiscard]] std::string label(Slot slot) const {
        if (!has_clock_) return detail::text("slot ", start_.count() + slot);
        if (counts_days() && time_of_day(slot).count() == 0) return to_string(date(slot));
        return to_string(
            Timestamp{local(slot), zone_.known() ? std::optional{zone_.offset(time(slot))} : std::nullopt});
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(start_, step_, zone_, has_clock_, week_);
        // An older model goes on counting its days by the wall clock.
        if (io.version() >= 2 && zone_.known()) io(grid_offset_);
        io.require(!grid_offset_ || abs(*grid_offset_) < day);
        constexpr std::chrono::days century{36'525};
        io.require(step_.count() > 0 && step_ < century && (has_clock_ || step_.count() == 1));
    }

private:
    friend struct detail::DayGrid;
    friend detail::WorkWeek detail::week_of(const Axis& axis) noexcept;
    friend Axis detail::with_week(Axis axis, detail::WorkWeek week) noexcept;

    static constexpr std::chrono::seconds day = std::chrono::days{1};

    /// Whether the step is a whole number of days, and so follows the local calendar.
    [[nodiscard]] bool counts_days() const noexcept { return (step_ % day).count() == 0; }

    /// Sets `grid_offset_` if a clock change can be a part of a step. It takes the highest offset of the coming year,
    /// so that an interval that starts at 00:00 in summer and at 23:00 in winter belongs to the day that holds most of
    /// it.
    void find_grid_offset(Instant start) noexcept {
        using namespace std::chrono_literals;
        if (30min % step_ == 0s) return;
        std::chrono::seconds highest = zone_.offset(start);
        bool is_needed = 1h % step_ != 0s;  // A zone made from a file's offsets may learn of its changes only later.
        for (int month = 1; month < 12; ++month) {
            const std::chrono::seconds offset = zone_.offset(start + std::chrono::months{month});
            is_needed = is_needed || (offset - highest) % step_ != 0s;
            highest = std::max(highest, offset);
        }
        if (is_needed) grid_offset_ = highest;
    }

    std::chrono::seconds start_{0};  // Since 1970: in local time if the axis counts days, and otherwise in UTC.
    std::chrono::seconds step_{1};
    Zone zone_;
    bool has_clock_ = false;
    std::optional<std::chrono::seconds> grid_offset_;  // The UTC offset at which `DayGrid` agrees with the wall clock.
    detail::WorkWeek week_;
};

namespace detail {

inline WorkWeek week_of(const Axis& axis) noexcept {
    return axis.week_;
}

inline Axis with_week(Axis axis, WorkWeek week) noexcept {
    axis.week_ = week;
    return axis;
}

/// Divides an axis into days in the way that models need it: an interval keeps its date and its place in the day when
/// the clocks change by a part of a step, as they do at a step of several hours.
///
/// The grid's clock follows a change of the wall clock only by the nearest whole number of steps. So at steps of 15, 30
/// and 60 minutes, and in a zone without changes, the two clocks are nearly always the same.
struct DayGrid {
    /// Whether the two clocks can differ on this axis.
    static bool can_drift(const Axis& axis) noexcept { return axis.grid_offset_.has_value(); }

    /// How far the wall clock is ahead of the grid's clock at an interval. It is at most half a step in size.
    static std::chrono::seconds drift(const Axis& axis, Slot slot) noexcept {
        if (!axis.grid_offset_) return {};
        const std::chrono::seconds change = axis.zone_.offset(axis.time(slot)) - *axis.grid_offset_;
        return change - steps_in_change(change, axis.step_) * axis.step_;
    }

    /// The start of an interval on the grid's clock.
    static LocalTime local(const Axis& axis, Slot slot) noexcept { return axis.local(slot) - drift(axis, slot); }

    /// The day that an interval belongs to.
    static Date date(const Axis& axis, Slot slot) noexcept {
        return std::chrono::floor<std::chrono::days>(local(axis, slot));
    }

    /// The start of an interval within that day.
    static std::chrono::seconds time_of_day(const Axis& axis, Slot slot) noexcept {
        const LocalTime start = local(axis, slot);
        return start - std::chrono::floor<std::chrono::days>(start);
    }

    /// The first interval of a day.
    static Slot first_slot(const Axis& axis, Date day) noexcept {
        const Slot slot = axis.first_slot(day);
        if (!axis.grid_offset_) return slot;
        return date(axis, slot - 1) >= day ? slot - 1 : date(axis, slot) < day ? slot + 1 : slot;
    }

    /// The first interval after the day that `slot` belongs to.
    static Slot end_of_day(const Axis& axis, Slot slot) noexcept {
        return std::max(slot + 1, first_slot(axis, date(axis, slot) + std::chrono::days{1}));
    }
};

/// The number of an interval within its day of the `DayGrid`. The two passes through a repeated hour get the same
/// numbers.
inline std::size_t slot_of_day(const Axis& axis, Slot slot) noexcept {
    return static_cast<std::size_t>(DayGrid::time_of_day(axis, slot) / axis.step());
}

/// The first interval after the local day on which `slot` starts.
inline Slot end_of_day(const Axis& axis, Slot slot) noexcept {
    return std::max(slot + 1, axis.first_slot(axis.date(slot) + std::chrono::days{1}));
}

/// An axis's step for a message, such as "15min" or "7d".
inline std::string step_text(const Axis& axis) {
    const auto days = std::chrono::floor<std::chrono::days>(axis.step());
    return to_string(days == axis.step() ? Extent{days} : Extent{axis.step()});
}

/// An extent for a message. It is as `to_string` writes it, except that a number of steps is followed by its unit.
inline std::string extent_text(Extent extent) {
    if (extent.unit() != Extent::Unit::steps) return to_string(extent);
    return text(extent.count(), extent.count() == 1 ? " step" : " steps");
}

/// An axis's grid for a message, such as "15-minute grid".
inline std::string grid_text(const Axis& axis) {
    const std::int64_t seconds = axis.step().count();
    if (seconds % 86400 == 0) return text(seconds / 86400, "-day grid");
    if (seconds % 3600 == 0) return text(seconds / 3600, "-hour grid");
    return seconds % 60 == 0 ? text(seconds / 60, "-minute grid") : text(seconds, "-second grid");
}

/// Any moment for a message, in the axis's time zone. Unlike `Axis::label`, it always has the time of day.
inline std::string time_text(const Axis& axis, Instant time) {
    const Zone& zone = axis.zone();
    return to_string(Timestamp{zone.to_local(time), zone.known() ? std::optional{zone.offset(time)} : std::nullopt});
}

/// Refuses an axis without timestamps. `user` names what needs them, for the message.
inline void require_clock(const Axis& axis, std::string_view user) {
    require(axis.has_clock(), user, " needs a series with timestamps; give the series an Axis with a start and a step");
}

/// Refuses an axis unless it has timestamps and its step divides a day. `user` names what needs that, for the message.
inline void require_day_grid(const Axis& axis, std::string_view user) {
    require_clock(axis, user);
    require(axis.slots_per_day() > 0, user, " needs a step that divides a day, such as 15min or 1h, but the step is ",
            step_text(axis), "; resample the series, or choose another model");
}

/// Refuses a setting that is a duration or a number of days if the axis has no timestamps to measure it by.
inline void require_measurable(const Axis& axis, Extent extent, std::string_view setting) {
    if (axis.has_clock() || extent.unit() == Extent::Unit::steps || extent.count() == 0) return;
    fail(ErrorCode::invalid_argument, setting, " is ", to_string(extent),
         ", which needs a series with timestamps; give a number of steps, or give the series an Axis with a start "
         "and a step");
}

/// Converts a setting to a number of intervals, as `Axis::slots_in` does, and refuses it unless that number is from
/// `least` to `max_slots`. `setting` is the setting's name, for the message.
inline Slot checked_slots(const Axis& axis, Extent extent, std::string_view setting, Slot least = 1) {
    require_measurable(axis, extent, setting);
    const Slot slots = axis.slots_in(extent);
    if (extent.count() < 0 || slots < least || slots > max_slots) {
        fail(ErrorCode::invalid_argument, setting, " must be from ", least, " to ", max_slots, " steps long, but is ",
             extent_text(extent));
    }
    return slots;
}

/// Extends a model's zone, which is known only up to the moment `last`, with the later clock changes of newer readings.
/// It returns `own` unchanged unless the two seem to be the same time zone:
///
/// - If the newer readings start at or before `last`, both zones must have the same offset at `last`.
/// - If they start later, the clocks may have changed in between, so the offsets may differ by up to an hour. Plain UTC
///   is the exception: it is more likely another way to write the times than a clock change, so it must match exactly.
inline Zone continued_zone(const Zone& own, Instant last, const Axis& newer) {
    using namespace std::chrono_literals;
    const Zone& other = newer.zone();
    const Instant start = newer.time(0);
    if (start <= last) return other.offset(last) == own.offset(last) ? own.followed_by(other, last + 1s) : own;

    const std::chrono::seconds apart = abs(other.offset(start) - own.offset(start));
    const bool is_utc = other.offset(start) == 0s && other.steady(start, Instant::max());
    if (apart > (is_utc ? 0h : 1h)) return own;
    // On a daily axis the offset changes half a day early, so that the first midnight is neither skipped nor repeated.
    return own.followed_by(other, newer.step() >= 24h ? start - 12h : start);
}

/// Returns the slot of `axis` at which `other` starts, and throws `ErrorCode::bad_time` unless the two are the same
/// grid. For the message, `what` names the owner of `other` and `base` the owner of `axis`.
inline Slot start_on(const Axis& axis, const Axis& other, std::string_view what,
                     std::string_view base = "the history") {
    if (axis.has_clock() != other.has_clock()) {
        fail(ErrorCode::bad_time, other.has_clock() ? what : base, " has timestamps, but ",
             other.has_clock() ? base : what, " has none; give both an Axis with a start and a step, or neither");
    }
    if (axis.step() != other.step()) {
        fail(ErrorCode::bad_time, what, " has a step of ", step_text(other), ", but ", base, " has a step of ",
             step_text(axis), "; resample one of them to the step of the other");
    }
    if (axis.zone().known() != other.zone().known()) {
        fail(ErrorCode::bad_time, other.zone().known() ? what : base, " has a time zone or UTC offsets, but ",
             other.zone().known() ? base : what, " has none; give both a time zone, or neither");
    }
    const auto slot = axis.find(other.time(0));
    if (!slot) {
        fail(ErrorCode::bad_time, what, " starts at ", time_text(other, other.time(0)), ", which is not on the ",
             grid_text(axis), " of ", base, "; the next interval starts at ",
             time_text(axis, axis.time(axis.first_slot(other.time(0)))));
    }
    return *slot;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
