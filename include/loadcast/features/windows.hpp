#pragma once

/// @file
/// Features that summarise the recent past: statistics of a window, the level of the load, and seasonal means.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/running.hpp>
#include <loadcast/prepare/statistic.hpp>

namespace loadcast {

namespace detail {

/// Column names such as "mean(load last 1d)", where `what` is the part in brackets.
inline std::vector<std::string> statistic_names(const std::vector<Statistic>& statistics, std::string_view what) {
    require(!statistics.empty(), "the list of statistics for '", what,
            "' is empty; give at least one, such as Statistic::mean");
    std::vector<std::string> names;
    names.reserve(statistics.size());
    for (const Statistic statistic : statistics) names.push_back(text(to_string(statistic), "(", what, ")"));
    return names;
}

/// A statistic of the values present from slot `first` up to `end`. The mean has a faster path of its own.
inline double statistic_of(const Signal& signal, Slot first, Slot end, Statistic statistic) noexcept {
    return statistic == Statistic::mean ? signal.mean(first, end) : summarise(signal, first, end, statistic);
}

}  // namespace detail

/// Statistics of the load or of a covariate over a window that ends at the forecast origin.
///
/// All targets of one origin get the same values. Missing values are left out, and a statistic is missing only if the
/// whole window is. Columns have names such as `mean(load last 1d)`.
struct Window {
    std::string of = "load";                             ///< The signal to read: `"load"`, or the name of a covariate.
    Extent length = std::chrono::days{1};                ///< The length of the window.
    std::vector<Statistic> statistics{Statistic::mean};  ///< The statistics to compute, with one column for each.

    /// Declares one column for each statistic.
    /// @throws Error with `ErrorCode::invalid_argument` if `statistics` is empty, if `length` is not positive, or if
    /// `length` is a duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        return {detail::statistic_names(statistics, of + " last " + to_string(length)),
                detail::max_steps_in(axis, length, "Window::length"), detail::needs_of({.name = of, .lag = 1})};
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Slot first = frame.axis().shift(0, -length);
        for (std::size_t column = 0; column < statistics.size(); ++column) {
            cells.set_column(column, frame.leads(),
                             detail::statistic_of(frame.signal(of), first, 0, statistics[column]));
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "window";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, length, statistics); }
};

/// The recent mean load that `TableOptions::relative_to` subtracts, as the column `level`.
///
/// With this input, a learner can tell when the load has been higher or lower than the weather explains. The value is
/// in the unit of the load, and is 0 if `relative_to` is not set.
struct Level {
    /// Declares the column.
    [[nodiscard]] static Layout layout(const Axis& /*axis*/) { return {{"level"}}; }

    /// Writes the value of each column for every lead; see `Feature`.
    static void fill(const Frame& frame, Cells cells) noexcept {
        cells.set_column(0, frame.leads(), frame.load().level());
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "level";
    /// Saves or loads the members; see `Archive`.
    static void state(auto& /*io*/) {}
};

/// The mean of the load or of a covariate at the target's point of the period, over the last `count` periods.
///
/// By default it is the mean load at the target's time of day over the last seven days. For the load, the periods are
/// the latest ones before the forecast origin. Missing values are left out, and the mean is missing only if all are.
/// The column has a name such as `mean(load 7 x 1d)`.
struct SeasonalMean {
    std::string of = "load";               ///< The signal to read: `"load"`, or the name of a covariate.
    Extent period = std::chrono::days{1};  ///< The time between the values that are averaged.
    std::size_t count = 7;                 ///< The number of values that are averaged, from 1 to 20,000.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if `count` or `period` is out of range, or if `period` is a
    /// duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::periods_layout(axis, "SeasonalMean", of, period, count, 1);
        layout.columns = {detail::text("mean(", of, " ", count, " x ", to_string(period), ")")};
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const detail::PeriodsBack past{frame, of, period};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double sum = 0;
            std::size_t present = 0;
            past.visit(lead, count, [&](std::size_t /*k*/, double value) {
                if (std::isnan(value)) return;
                sum += value;
                ++present;
            });
            cells(lead) = present > 0 ? sum / static_cast<double>(present) : missing<>;
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "seasonal mean";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, period, count); }
};

LOADCAST_DETAIL_FEATURE(Window);
LOADCAST_DETAIL_FEATURE(Level);
LOADCAST_DETAIL_FEATURE(SeasonalMean);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
