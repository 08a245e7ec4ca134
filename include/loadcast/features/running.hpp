#pragma once

/// @file
/// Running means and first differences of the values 1, 2, 3 and more periods before the target. Both are among the
/// candidate inputs of Khan (2018).

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/features/feature.hpp>

namespace loadcast {

namespace detail {

/// Checks the settings of a feature that reads `count` periods of a signal, and returns its lookback and needs. The
/// caller adds the columns. `feature` is the name of the type, for messages.
inline Layout periods_layout(const Axis& axis, std::string_view feature, const std::string& of, Extent period,
                             std::size_t count, Slot min_count = 2) {
    checked_slots(axis, count, text(feature, "::count"), min_count);
    require_columns(count);
    const Slot slots = checked_slots(axis, period, text(feature, "::period"));
    const Slot slack = clock_slack(axis, period);
    return {{},
            max_steps_in(axis, slots * to_signed(count), text(feature, "::count times the period")) + slack,
            needs_of({.name = of, .lag = std::max<Slot>(0, slots - slack)})};
}

/// A lag of some periods as it appears in a column name, such as "-3d".
inline std::string lag_name(Extent period, std::size_t times) {
    return text("-", to_string(to_signed(times) * period));
}

}  // namespace detail

/// The means of the last 2, 3 and so on up to `count` periods before the target, with one column for each.
///
///     column k = (x(1) + x(2) + ... + x(k + 1)) / (k + 1),    k = 1 ... count - 1
///
/// Here x(i) is the value i periods before the target. For the load, x(1) is the latest such value before the forecast
/// origin. A mean is missing if any of its values is. Columns have names such as `mean(load[-3d..-1d])`.
struct RunningMeans {
    std::string of = "load";  ///< The signal to read: `"load"`, or the name of a covariate.
    Extent period = 1;        ///< The time between the values.
    std::size_t count = 5;    ///< The number of values in the longest mean, from 2 to 20,000.

    /// Declares `count - 1` columns.
    /// @throws Error with `ErrorCode::invalid_argument` if `count` or `period` is out of range, or if `period` is a
    /// duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::periods_layout(axis, "RunningMeans", of, period, count);
        for (std::size_t k = 2; k <= count; ++k) {
            layout.columns.push_back(
                detail::text("mean(", of, "[", detail::lag_name(period, k), "..", detail::lag_name(period, 1), "])"));
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const detail::PeriodsBack past{frame, of, period};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double sum = 0;
            past.visit(lead, count, [&](std::size_t k, double value) {
                sum += value;
                if (k > 0) cells(lead, k - 1) = sum / static_cast<double>(k + 1);
            });
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "running means";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, period, count); }
};

/// The first differences among the last `count` periods before the target, with one column for each.
///
///     column k = x(k) - x(k + 1),    k = 1 ... count - 1
///
/// Here x(i) is the value i periods before the target. For the load, x(1) is the latest such value before the forecast
/// origin. Columns have names such as `change(load[-1d])`.
struct Differences {
    std::string of = "load";  ///< The signal to read: `"load"`, or the name of a covariate.
    Extent period = 1;        ///< The time between the values.
    std::size_t count = 5;    ///< The number of values that are read, from 2 to 20,000.

    /// Declares `count - 1` columns.
    /// @throws Error with `ErrorCode::invalid_argument` if `count` or `period` is out of range, or if `period` is a
    /// duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::periods_layout(axis, "Differences", of, period, count);
        for (std::size_t k = 1; k < count; ++k)
            layout.columns.push_back(detail::text("change(", of, "[", detail::lag_name(period, k), "])"));
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const detail::PeriodsBack past{frame, of, period};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double later = 0;
            past.visit(lead, count, [&](std::size_t k, double value) {
                if (k > 0) cells(lead, k - 1) = later - value;
                later = value;
            });
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "differences";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, period, count); }
};

LOADCAST_DETAIL_FEATURE(RunningMeans);
LOADCAST_DETAIL_FEATURE(Differences);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
