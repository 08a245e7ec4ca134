#pragma once

/// @file
/// Cuts a history into daily load curves, for the models that work with whole days.

#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// The holiday flag of the day of an interval, from flags that start at slot 0. An interval that spans midnight may
/// carry the flag of either date, so its neighbour within the day decides, if that has a flag.
template <class T>
double flag_of_day(const Axis& axis, std::span<const T> flags, Slot slot) noexcept {
    if (DayGrid::can_drift(axis)) {
        const bool spans_midnight = axis.time_of_day(slot) + axis.step() > std::chrono::days{1};
        const Slot inner = slot_of_day(axis, slot) == 0 ? slot + 1 : slot - 1;
        if (spans_midnight && inner >= 0 && !std::isnan(value_at(flags, to_size(inner)))) slot = inner;
    }
    return value_at(flags, to_size(slot));
}

/// By what share of a step an interval starts later on the wall clock than the same interval of the day `then` did.
inline double steps_later_than(const Axis& axis, Slot slot, Date then) noexcept {
    if (!DayGrid::can_drift(axis)) return 0;
    const Slot at_noon = axis.first_slot(then + std::chrono::hours{12});
    return std::chrono::duration<double>{DayGrid::drift(axis, slot) - DayGrid::drift(axis, at_noon)} / axis.step();
}

/// Reads a daily curve a share of a step after one of its intervals, or before it if `later` is negative. It
/// interpolates linearly, and joins the day's end to its start. `at(slot)` gives the curve, which has `size` values.
template <class At>
double between_slots(const At& at, std::size_t size, std::size_t slot, double later) noexcept {
    if (later == 0) return at(slot);
    const double neighbour = at((slot + (later > 0 ? 1 : size - 1)) % size);
    return std::isnan(neighbour) ? at(slot) : std::lerp(at(slot), neighbour, std::abs(later));
}

/// The load curve of one day of the `DayGrid`.
struct DayCurve {
    Date date;
    bool holiday = false;  ///< Whether any interval of the day is flagged as a holiday.
    /// The load, indexed by `slot_of_day`. An hour that the clocks skip is a gap, and an hour that they repeat has its
    /// second reading.
    std::vector<double> load;
    bool make_up = false;  ///< Whether any interval of the day is flagged as part of a make-up workday.

    /// The holiday flag of the whole day.
    [[nodiscard]] double flag() const noexcept { return holiday ? 1 : -static_cast<double>(make_up); }

    /// The load at the wall-clock time of interval `index` of another day, to which `slot` belongs.
    [[nodiscard]] double at(std::size_t index, const Axis& axis, Slot slot) const noexcept {
        const auto own = [&](std::size_t i) { return load[i]; };
        return between_slots(own, load.size(), index, steps_later_than(axis, slot, date));
    }

    /// The mean of the readings that are present.
    [[nodiscard]] double mean() const noexcept { return moments_of(load).mean(); }

    /// Whether at least 90 % of the readings are present, so that the curve can stand for a day. The share is a
    /// judgement: it lets through the hour that a clock change skips, but not a long outage.
    [[nodiscard]] bool nearly_whole() const noexcept { return 10 * count_present<double>(load) >= 9 * load.size(); }

    void state(auto& io) {
        io(date, holiday, load);
        if (io.version() >= 2) io(make_up);
        io.require(!load.empty() && std::ssize(load) == io.origin().slots_per_day());
    }
};

/// Returns a curve for every day that the history touches, in order. It throws unless the step divides a day; `user`
/// names the model in that message.
template <class T>
std::vector<DayCurve> day_curves(const Series<T>& history, std::string_view user) {
    const Axis& axis = history.axis();
    require_day_grid(axis, user);
    const std::vector<double> holidays = covariate_values(history, holiday_name);
    std::vector<DayCurve> curves;
    for (std::size_t t = 0; t < history.size(); ++t) {
        const Date date = DayGrid::date(axis, to_signed(t));
        if (curves.empty() || date > curves.back().date)
            curves.push_back({date, false, std::vector<double>(to_size(axis.slots_per_day()), missing<>)});
        const double flag = flag_of_day<double>(axis, holidays, to_signed(t));
        curves.back().holiday = curves.back().holiday || week_of(axis).is_holiday(flag);
        curves.back().make_up = curves.back().make_up || week_of(axis).is_make_up(flag);
        curves.back().load[slot_of_day(axis, to_signed(t))] = history.values()[t];
    }
    return curves;
}

}  // namespace loadcast::detail
