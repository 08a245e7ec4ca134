#pragma once

/// @file
/// `Future`, the future values of the covariates that a forecast needs, such as a weather forecast.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <initializer_list>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/series.hpp>

namespace loadcast {

/// The future values of the covariates, such as a weather forecast, as an argument of `Fitted::predict`.
///
/// You rarely write this name, because both usual forms convert to it:
///
///     model.predict(24h, {{"temperature", values}});  // a vector whose first value is for the forecast origin
///     model.predict(24h, weather);                    // a Series, matched to the model by its timestamps
///
/// A `Future` only views the caller's names and numbers, which must outlive it. It never holds a load, so a forecast
/// cannot see the answer even if the series has it. Covariates that the model does not need are ignored.
template <class T>
class Future {
public:
    /// Makes an empty future, for a model that needs no covariates.
    Future() = default;

    /// Views named columns, each of which starts at the forecast origin: `{{"temperature", values}}`.
    Future(std::initializer_list<Column<T>> columns) : columns_(columns) {}

    /// Views a list of columns that was put together at run time. Each column starts at the forecast origin.
    Future(Columns<T> columns) : columns_(columns.begin(), columns.end()) {}

    /// Views the covariates of a series. If the series has timestamps, its values are matched to the model by time, and
    /// it may start before the forecast origin. If it has none, it is taken to start at the origin.
    Future(const Series<T>& series LOADCAST_DETAIL_VIEW) : columns_(series.covariates()), axis_(series.axis()) {}

    /// Returns views of the columns that start at slot 0 of `origin`, as `Request::future` wants them.
    /// @throws Error with `ErrorCode::bad_time` if the series is on another grid, or with
    /// `ErrorCode::missing_covariate` if it starts after the origin.
    [[nodiscard]] std::vector<Column<T>> from(const Axis& origin) const {
        if (!axis_.has_clock() || columns_.empty()) return columns_;
        const Slot start = detail::start_on(origin, axis_, "the series of future covariates", "the model");
        if (start > 0) {
            detail::fail(ErrorCode::missing_covariate, "the future covariates start at ", axis_.label(0),
                         ", but are needed from the forecast origin, ", origin.label(0),
                         "; supply the earlier values, or update the model with the readings up to that start");
        }
        std::vector<Column<T>> columns = columns_;
        const std::size_t before_origin = detail::to_size(-start);
        for (Column<T>& column : columns)
            column.values = column.values.subspan(std::min(column.values.size(), before_origin));
        return columns;
    }

private:
    std::vector<Column<T>> columns_;
    Axis axis_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
