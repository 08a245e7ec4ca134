#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>

namespace loadcast {

/// A series extended by the covariates of `future`, which replace its own after its last reading. Covariates that the
/// series lacks are ignored, except for holidays. If `future` starts on the series's UTC offset, its later clock
/// changes are taken over; on any other offset, it is only matched by time.
template <class T>
[[nodiscard]] Series<T> with_future(const Series<T>& series, const Series<T>& future) {
    const Axis& axis = series.axis();
    detail::require_clock(axis, "joining the future");
    const Slot origin = detail::to_signed(series.observed().size());
    const Instant first = future.axis().time(0);
    const bool same_clock = future.axis().zone().offset(first) == axis.zone().offset(first);
    const Instant known_until = std::max(axis.time(std::ssize(series) - 1), first) + std::chrono::seconds{1};
    const Zone zone = same_clock ? axis.zone().followed_by(future.axis().zone(), known_until) : axis.zone();
    const Axis joined{axis.time(0), axis.step(), zone};
    const Slot start = detail::start_on(joined, future.axis(), "the future");
    const Slot end = start + detail::to_signed(future.size());
    if (end <= origin || end > detail::max_slots) {
        detail::fail(ErrorCode::bad_time, "the future runs from ", joined.label(start), " to ", joined.label(end - 1),
                     ", but the forecast starts at ", joined.label(origin));
    }

    const auto extended = [&](std::span<const T> own, std::span<const T> given) {
        std::vector<T> values(own.begin(), own.end());
        values.resize(std::max(own.size(), detail::to_size(end)), missing<T>);
        for (Slot slot = std::max(origin, start); slot < start + std::ssize(given); ++slot) {
            if (const T value = given[detail::to_size(slot - start)]; !std::isnan(value))
                values[detail::to_size(slot)] = value;
        }
        return values;
    };
    Series<T> result{extended(series.values(), {}), joined};
    const std::vector<Column<T>> given = future.covariates();
    for (const Column<T>& own : series.covariates())
        result = result.with(own.name, extended(own.values, values_of<T>(given, own.name)));
    if (future.has(holiday_name) && !series.has(holiday_name)) {
        result = result.with(holiday_name, extended(std::vector<T>(series.size()), future.covariate(holiday_name)));
    }
    return result;
}

}  // namespace loadcast
