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
/// series lacks are ignored. A clock change that only `future` knows of is taken over.
template <class T>
[[nodiscard]] Series<T> with_future(const Series<T>& series, const Series<T>& future) {
    const Axis& axis = series.axis();
    detail::require_clock(axis, "joining the future");
    const Slot origin = detail::to_signed(series.observed().size());
    const Zone zone = axis.zone().followed_by(
        future.axis().zone(),
        std::max(axis.time(origin - 1) + std::chrono::seconds{1}, future.axis().time(0) - axis.step() / 2));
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
    return result;
}

}  // namespace loadcast
