#pragma once

/// @file
/// Adds covariates from other sources to a series: weather, weather forecasts and holiday calendars.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/time/holidays.hpp>

namespace loadcast {

namespace detail {

/// Converts a covariate from the axis `from` to the first `size` slots of the axis `to`.
///
/// Each slot gets the mean of the values that overlap it, weighted by the length of the overlap. A holiday flag is
/// rounded, so it is 1 if it is set for at least half of the time that has a value.
template <class T>
std::vector<T> on_axis(const Column<T>& column, const Axis& from, const Axis& to, std::size_t size) {
    std::vector<T> result(size);
    for (Slot slot = 0; slot < to_signed(size); ++slot) {
        const Instant start = to.time(slot);
        const Instant end = to.time(slot + 1);
        Moments mean;
        for (Slot own = std::max<Slot>(0, from.first_slot(start + std::chrono::seconds{1}) - 1);
             own < std::ssize(column.values) && from.time(own) < end; ++own) {
            const auto overlap = std::min(end, from.time(own + 1)) - std::max(start, from.time(own));
            mean.add(column.values[to_size(own)], static_cast<double>(overlap.count()));
        }
        result[to_size(slot)] = static_cast<T>(column.name == holiday_name ? std::round(mean.mean()) : mean.mean());
    }
    return result;
}

/// Throws unless the timestamps of two axes can be compared. `what` names the other series in the message.
inline void require_joinable(const Axis& load, const Axis& other, std::string_view what) {
    require_clock(load, text("joining ", what));
    require_clock(other, text("joining ", what));
    if (load.zone().known() != other.zone().known()) {
        fail(ErrorCode::bad_time, "cannot match ", what, " to the load by time, because the timestamps of ",
             load.zone().known() ? what : std::string_view{"the load"},
             " have no UTC offset or time zone while the others do; name the time zone (--zone)");
    }
}

/// Puts `series` on `axis`, and writes the covariates of `given` over its own from slot `first` on. The result is
/// extended, with missing load, to where `given` ends.
template <class T>
Series<T> overlaid(const Series<T>& series, const Axis& axis, const Series<T>& given, Slot first,
                   std::string_view what) {
    require_joinable(axis, given.axis(), what);
    const Slot end = axis.first_slot(given.axis().time(std::ssize(given)));
    const bool starts_too_late = first == 0 && given.axis().time(0) >= axis.time(std::ssize(series));
    if (end <= first || end > max_slots || starts_too_late) {
        const bool lacks_past = starts_too_late && !series.observed().empty();
        fail(ErrorCode::bad_time, what, " runs from ", given.axis().label(0), " to ",
             given.axis().label(std::ssize(given) - 1), ", but is needed from ", axis.label(first),
             lacks_past
                 ? "; past weather is needed too, for the time of the load readings, so add it or check the dates"
                 : "; check its dates against those of the load");
    }

    const std::size_t size = std::max(series.size(), to_size(end));
    Series<T> result = series.extended(size).on(axis);
    for (const Column<T>& column : given.covariates()) {
        std::vector<T> values = result.has(column.name)
                                    ? to_vector<T>(result.covariate(column.name))
                                    : std::vector<T>(size, column.name == holiday_name ? 0 : missing<T>);
        const std::vector<T> converted = on_axis(column, given.axis(), axis.from(first), size - to_size(first));
        for (std::size_t i = 0; i < converted.size(); ++i) {
            if (!std::isnan(converted[i])) values[to_size(first) + i] = converted[i];
        }
        result = result.with(column.name, std::move(values));
    }
    return result;
}

}  // namespace detail

/// Returns `series` with the covariates of `weather` added, matched by time. The load of `weather` is ignored.
///
/// The two series may have different steps. Values at a shorter step are averaged, and a value at a longer step is
/// held. Where `weather` has a value, it replaces that of a covariate of the same name. If `weather` runs past the end
/// of `series`, the result is extended with missing load, and those values serve as the future covariates of a
/// forecast. A model forecasts from the end of the series that it was fitted to, so fit `result.observed()`, and pass
/// the whole result to `predict` as the future.
///
/// @throws Error with `ErrorCode::invalid_argument` if either series has no timestamps; and with `ErrorCode::bad_time`
/// if only one of them has a time zone, or if their periods do not overlap.
template <class T>
[[nodiscard]] Series<T> with_weather(const Series<T>& series, const Series<T>& weather) {
    return detail::overlaid(series, series.axis(), weather, 0, "the weather");
}

/// Returns `series` with future covariates added, such as a weather forecast.
///
/// It works as `with_weather` does, but changes only the time after the last load reading. A covariate that `series`
/// lacks is ignored, except for the holiday flag. If `future` is on the same wall clock as `series`, the result takes
/// over its later clock changes.
///
/// @throws Error with `ErrorCode::invalid_argument` if either series has no timestamps; and with `ErrorCode::bad_time`
/// if only one of them has a time zone, or if `future` does not reach beyond the last load reading.
template <class T>
[[nodiscard]] Series<T> with_future(const Series<T>& series, const Series<T>& future) {
    Series<T> wanted = future;
    for (const Column<T>& column : future.covariates()) {
        if (column.name != holiday_name && !series.has(column.name)) wanted = wanted.without(column.name);
    }
    const Axis& axis = series.axis();
    detail::require_clock(axis, "joining the future");
    const Zone zone = detail::continued_zone(axis.zone(), axis.time(std::ssize(series) - 1), future.axis());
    return detail::overlaid(series, Axis{axis.time(0), axis.step(), zone}.with_weekend(axis.weekend()), wanted,
                            std::ssize(series.observed()), "the future");
}

/// Returns the holiday flag for each of the first `count` intervals of an axis: 1 if its local date is a holiday, -1
/// if it is a make-up workday, and otherwise 0. Outside the calendar's years it is NaN in place of 0, which a model
/// takes for 0. An interval that daylight saving time moves to just before midnight counts with the next day; see
/// `Axis`.
///
/// With the axis of a model, this gives the future values of the covariate `holiday_name` for a forecast.
///
/// @throws Error with `ErrorCode::invalid_argument` if the axis has no timestamps.
template <std::floating_point T = double>
[[nodiscard]] std::vector<T> holiday_flags(const HolidayCalendar& calendar, const Axis& axis, std::size_t count) {
    detail::require_clock(axis, "a holiday calendar");
    const auto date_of = [&](std::size_t slot) { return detail::DayGrid::date(axis, detail::to_signed(slot)); };
    const std::vector<Date> dates = calendar.between(date_of(0), date_of(count));
    std::vector<T> flags(count);
    for (std::size_t slot = 0; slot < count;) {
        const Date date = date_of(slot);
        const int year{std::chrono::year_month_day{date}.year()};
        T flag = year >= calendar.first_year && year <= calendar.last_year ? 0 : missing<T>;
        if (calendar.weekend.contains(date) && std::ranges::count(calendar.workdays, date) > 0) flag = -1;
        if (std::ranges::binary_search(dates, date)) flag = 1;
        for (; slot < count && date_of(slot) == date; ++slot) flags[slot] = flag;
    }
    return flags;
}

/// Returns `series` with the covariate `holiday_name` set as `holiday_flags` gives it. Intervals that were already
/// flagged stay flagged. The series also takes the calendar's weekend, unless its own is not Saturday and Sunday.
///
/// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps.
template <class T>
[[nodiscard]] Series<T> with_holidays(const Series<T>& series, const HolidayCalendar& calendar) {
    std::vector<T> flags = holiday_flags<T>(calendar, series.axis(), series.size());
    const auto own = series.has(holiday_name) ? series.covariate(holiday_name) : std::span<const T>{};
    for (std::size_t slot = 0; slot < own.size(); ++slot) {
        if (own[slot] > 0) {
            flags[slot] = 1;
        } else if (own[slot] < 0 || std::isnan(flags[slot])) {
            flags[slot] = flags[slot] > 0 ? 1 : own[slot];
        }
    }
    const Axis& axis = series.axis();
    const bool takes_weekend = detail::week_of(axis).is_usual();
    return series.with(holiday_name, std::move(flags)).on(takes_weekend ? axis.with_weekend(calendar.weekend) : axis);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
