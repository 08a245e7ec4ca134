#pragma once

/// @file
/// IF-THEN rules, with which an operator adjusts forecasts. `with_rules` applies them.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/time/position.hpp>

namespace loadcast {

/// A range in which a covariate must lie at the target time for a `Condition` to hold. Both ends are included.
struct Threshold {
    std::string of = "temperature";                              ///< The name of the covariate. It cannot be `"load"`.
    double at_least = -std::numeric_limits<double>::infinity();  ///< The lower end, in the covariate's unit.
    double at_most = std::numeric_limits<double>::infinity();    ///< The upper end, in the covariate's unit.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, at_least, at_most); }
};

/// The IF of a `Rule`. All the parts that are given must hold, so an empty condition always holds.
///
/// Dates and times are tested against the start of each forecast interval, in local time. They need a series with
/// timestamps.
struct Condition {
    std::optional<Position> from{};                ///< The first date or time at which the condition holds.
    std::optional<Position> until{};               ///< The first date or time at which the condition no longer holds.
    std::vector<std::chrono::month> months{};      ///< The months in which it holds. An empty list means all.
    std::vector<std::chrono::weekday> weekdays{};  ///< The weekdays on which it holds. An empty list means all.
    /// The time of day from which the condition holds, on the wall clock and below 24 hours. If it is later than
    /// `daily_until`, the span crosses midnight.
    std::chrono::seconds daily_from{0};
    /// The first time of day at which the condition no longer holds, up to 24 hours. It must differ from `daily_from`.
    std::chrono::seconds daily_until = std::chrono::hours{24};
    /// The ranges in which covariates must lie. For example, the threshold `{"holiday", 1}` holds on holidays.
    std::vector<Threshold> covariates{};

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(from, until, months, weekdays, daily_from, daily_until, covariates); }
};

/// The THEN of a `Rule`. It turns a forecast f into
///
///     min(max(scale * f + shift, at_least), at_most)
struct Adjustment {
    double scale = 1;  ///< The factor, which must be finite and not negative. 0.85 lowers the forecast by 15 %.
    double shift = 0;  ///< The amount to add after scaling, in the unit of the load. It must be finite.
    double at_least = -std::numeric_limits<double>::infinity();  ///< The lowest result, in the unit of the load.
    double at_most = std::numeric_limits<double>::infinity();    ///< The highest result, in the unit of the load.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(scale, shift, at_least, at_most); }
};

/// Something that an operator knows and the history does not show, such as a planned shutdown or an import limit.
struct Rule {
    std::string name;  ///< The name in notes and messages. It must not be empty, and must differ from the other rules'.
    Condition when{};  ///< The intervals to which the rule applies. By default it applies to all.
    Adjustment then{};  ///< What the rule does to the forecast in those intervals.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(name, when, then); }
};

namespace detail {

inline void require_valid(const Condition& when, const Axis& axis) {
    using namespace std::chrono_literals;
    require_span(axis, when.from, when.until, "the condition");
    if (!when.months.empty() || !when.weekdays.empty() || when.daily_from != 0h || when.daily_until != 24h)
        require_clock(axis, "a condition on the calendar");
    const auto ok = [](auto part) { return part.ok(); };
    require(std::ranges::all_of(when.months, ok) && std::ranges::all_of(when.weekdays, ok),
            "Condition::months or Condition::weekdays holds a value that does not exist; use the constants of "
            "std::chrono, such as January and Monday");
    require(when.daily_from >= 0h && when.daily_from < 24h && when.daily_until >= 0h && when.daily_until <= 24h &&
                when.daily_from != when.daily_until,
            "daily_from and daily_until must be two different times of day, but are ", when.daily_from.count(), " and ",
            when.daily_until.count(),
            " seconds after midnight; both run from 0h to 24h, and only daily_until may be 24h");
    for (const Threshold& range : when.covariates) {
        require(!range.of.empty() && range.of != "load", "Threshold::of must name a covariate, but is '", range.of,
                "'; to clamp the load, set at_least or at_most in the rule's Adjustment");
        require(range.at_least <= range.at_most, "in the threshold on '", range.of,
                "', at_least must not exceed at_most, but they are ", range.at_least, " and ", range.at_most);
    }
}

inline void require_valid(const Adjustment& then) {
    require(then.scale >= 0 && std::isfinite(then.scale + then.shift),
            "the adjustment's scale and shift must be finite, and the scale not negative, but they are ", then.scale,
            " and ", then.shift);
    require(then.at_least <= then.at_most, "the adjustment's at_least must not exceed its at_most, but they are ",
            then.at_least, " and ", then.at_most);
}

/// Whether a condition holds in a slot. The columns of `future` start at slot 0 of `axis`.
template <class T>
bool holds(const Condition& when, const Axis& axis, Slot slot, Columns<T> future) noexcept {
    const auto allows = [](const auto& listed, auto own) {
        return listed.empty() || std::ranges::count(listed, own) > 0;
    };
    const bool started = axis.time_of_day(slot) >= when.daily_from;
    const bool unfinished = axis.time_of_day(slot) < when.daily_until;
    const bool crosses_midnight = when.daily_from >= when.daily_until;
    const bool in_daily_span = crosses_midnight ? started || unfinished : started && unfinished;
    return (!when.from || axis.time(slot) >= when.from->time(axis)) &&
           (!when.until || axis.time(slot) < when.until->time(axis)) &&
           allows(when.months, std::chrono::year_month_day{axis.date(slot)}.month()) &&
           allows(when.weekdays, std::chrono::weekday{axis.date(slot)}) && in_daily_span &&
           std::ranges::all_of(when.covariates, [&](const Threshold& range) {
               // The comparison is made in the series's own precision. Otherwise a `float` reading of 0.1 would lie
               // above a threshold of 0.1.
               const auto value =
                   static_cast<T>(or_no_holiday(range.of, value_at(values_of(future, range.of), to_size(slot))));
               return value >= static_cast<T>(range.at_least) && value <= static_cast<T>(range.at_most);
           });
}

inline double adjusted(double value, const Adjustment& then) noexcept {
    return std::clamp(then.scale * value + then.shift, then.at_least, then.at_most);
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
