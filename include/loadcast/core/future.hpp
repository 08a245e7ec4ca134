#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <initializer_list>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/series.hpp>

namespace loadcast {

/// The future covariates, as an argument of `predict`. It views the caller's numbers and carries no load.
template <class T>
class Future {
public:
    Future() = default;

    /// Columns that start at the origin: `{{"temperature", values}}`.
    Future(std::initializer_list<Column<T>> columns) : columns_(columns) {}
    Future(Columns<T> columns) : columns_(columns.begin(), columns.end()) {}

    /// The covariates of a series. With a clock they are matched by time, and may start before the origin; without one
    /// they start at the origin.
    Future(const Series<T>& series LOADCAST_DETAIL_VIEW) : columns_(series.covariates()), axis_(series.axis()) {}

    /// The columns from slot 0 of `origin` on.
    [[nodiscard]] std::vector<Column<T>> from(const Axis& origin) const {
        if (!axis_.has_clock() || columns_.empty()) return columns_;
        const Slot start = detail::start_on(origin, axis_, "the future");
        if (start > 0) {
            detail::fail(ErrorCode::missing_covariate, "the future covariates start at ", axis_.label(0),
                         ", but are needed from the origin, ", origin.label(0));
        }
        std::vector<Column<T>> columns = columns_;
        for (Column<T>& c : columns) c.values = c.values.subspan(std::min(c.values.size(), detail::to_size(-start)));
        return columns;
    }

private:
    std::vector<Column<T>> columns_;
    Axis axis_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
