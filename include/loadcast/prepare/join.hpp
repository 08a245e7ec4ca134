#pragma once

// Covariates from elsewhere.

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

/// Values on another axis: for each of its first `size` slots, the mean of those that overlap it, weighted by how long.
/// A holiday flag is 1 if it is for most of the slot.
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

inline void require_joinable(const Axis& load, const Axis& other, std::string_view what) {
    require_clock(load, text("joining ", what));
    require_clock(other, text("joining ", what));
    if (load.zone().known() != other.zone().known())
        fail(ErrorCode::bad_time, what,
             " and the load must both state their UTC offsets, or neither; name the zone (--zone)");
}

/// The covariates of `given` on `axis` from slot `first` on, over those of the series, which grows to where they end.
template <class T>
Series<T> overlaid(const Series<T>& series, const Axis& axis, const Series<T>& given, Slot first,
                   std::string_view what) {
    require_joinable(axis, given.axis(), what);
    const Slot end = axis.first_slot(given.axis().time(std::ssize(given)));
    if (end <= first || end > max_slots || (first == 0 && given.axis().time(0) >= axis.time(std::ssize(series)))) {
        fail(ErrorCode::bad_time, what, " runs from ", given.axis().label(0), " to ",
             given.axis().label(std::ssize(given) - 1), ", but is needed from ", axis.label(first));
    }

    const std::size_t size = std::max(series.size(), to_size(end));
    Series<T> result = series.extended(size).on(axis);
    for (const Column<T>& column : given.covariates()) {
        std::vector<T> values = result.has(column.name)
                                    ? to_vector<T>(result.covariate(column.name))
                                    : std::vector<T>(size, column.name == holiday_name ? 0 : missing<T>);
        const std::vector<T> news = on_axis(column, given.axis(), axis.from(first), size - to_size(first));
        for (std::size_t i = 0; i < news.size(); ++i) {
            if (!std::isnan(news[i])) values[to_size(first) + i] = news[i];
        }
        result = result.with(column.name, std::move(values));
    }
    return result;
}

}  // namespace detail

/// A series with the covariates of another, at any step: a shorter one is averaged and a longer one held. They replace
/// the series's own where they have values, and those past its end become its future.
template <class T>
[[nodiscard]] Series<T> with_weather(const Series<T>& series, const Series<T>& weather) {
    return detail::overlaid(series, series.axis(), weather, 0, "the weather");
}

/// The same for the time after the last reading alone. Covariates that the series lacks are ignored, except for
/// holidays. If `future` is on the series's clock, its later clock changes are taken over.
template <class T>
[[nodiscard]] Series<T> with_future(const Series<T>& series, const Series<T>& future) {
    Series<T> wanted = future;
    for (const Column<T>& column : future.covariates()) {
        if (column.name != holiday_name && !series.has(column.name)) wanted = wanted.without(column.name);
    }
    const Axis& axis = series.axis();
    detail::require_clock(axis, "joining the future");
    const Zone zone = detail::continued_zone(axis.zone(), axis.time(std::ssize(series) - 1), future.axis());
    return detail::overlaid(series, {axis.time(0), axis.step(), zone}, wanted, std::ssize(series.observed()),
                            "the future");
}

/// The holiday flags of the first `count` slots of an axis, by their local dates: the future that a model needs.
template <std::floating_point T = double>
[[nodiscard]] std::vector<T> holiday_flags(const HolidayCalendar& calendar, const Axis& axis, std::size_t count) {
    detail::require_clock(axis, "a holiday calendar");
    const std::vector<Date> dates = calendar.between(axis.date(0), axis.date(detail::to_signed(count)));
    std::vector<T> flags(count);
    for (std::size_t slot = 0; slot < count; ++slot)
        flags[slot] = std::ranges::binary_search(dates, axis.date(detail::to_signed(slot))) ? 1 : 0;
    return flags;
}

/// A series whose holiday flag is 1 on a calendar's days, as well as wherever it was already.
template <class T>
[[nodiscard]] Series<T> with_holidays(const Series<T>& series, const HolidayCalendar& calendar) {
    std::vector<T> flags = holiday_flags<T>(calendar, series.axis(), series.size());
    const std::vector<double> own = detail::covariate_values(series, holiday_name);
    for (std::size_t slot = 0; slot < flags.size(); ++slot) flags[slot] = own[slot] > 0 ? 1 : flags[slot];
    return series.with(holiday_name, std::move(flags));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
