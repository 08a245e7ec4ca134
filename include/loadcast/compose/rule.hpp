#pragma once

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

/// A range for a covariate at the target time, both ends included.
struct Threshold {
    std::string of = "temperature";
    double at_least = -std::numeric_limits<double>::infinity();
    double at_most = std::numeric_limits<double>::infinity();

    void state(auto& io) { io(of, at_least, at_most); }
};

/// The IF of a rule, about the start of a target's interval in local time. All the parts that are given must hold.
struct Condition {
    std::optional<Position> from{};   ///< A date or a time.
    std::optional<Position> until{};  ///< The first date or time at which it holds no longer.
    std::vector<std::chrono::month> months{};
    std::vector<std::chrono::weekday> weekdays{};
    std::chrono::seconds daily_from{0};  ///< On the wall clock. If later than `daily_until`, the span crosses midnight.
    std::chrono::seconds daily_until = std::chrono::hours{24};
    std::vector<Threshold> covariates{};  ///< `{"holiday", 1}` is a holiday.

    void state(auto& io) { io(from, until, months, weekdays, daily_from, daily_until, covariates); }
};

/// The THEN of a rule: scale, then shift, then clamp.
struct Adjustment {
    double scale = 1;
    double shift = 0;
    double at_least = -std::numeric_limits<double>::infinity();
    double at_most = std::numeric_limits<double>::infinity();

    void state(auto& io) { io(scale, shift, at_least, at_most); }
};

/// What an operator knows and the history does not show.
struct Rule {
    std::string name;
    Condition when{};
    Adjustment then{};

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
            "a month or a weekday does not exist");
    require(when.daily_from >= 0h && when.daily_from < 24h && when.daily_until >= 0h && when.daily_until <= 24h &&
                when.daily_from != when.daily_until,
            "daily_from and daily_until must be two different times of day");
    for (const Threshold& range : when.covariates) {
        require(!range.of.empty() && range.of != "load", "a threshold needs a covariate; to bound the load, clamp it");
        require(range.at_least <= range.at_most, "no ", range.of, " lies from ", range.at_least, " to ", range.at_most);
    }
}

inline void require_valid(const Adjustment& then) {
    require(then.scale >= 0 && std::isfinite(then.scale + then.shift),
            "the scale and the shift must be finite, and the scale not negative");
    require(then.at_least <= then.at_most, "no load lies from ", then.at_least, " to ", then.at_most);
}

/// `future` starts at slot 0 of `axis`.
template <class T>
bool holds(const Condition& when, const Axis& axis, Slot slot, Columns<T> future) noexcept {
    const auto allows = [](const auto& listed, auto own) {
        return listed.empty() || std::ranges::count(listed, own) > 0;
    };
    const bool started = axis.time_of_day(slot) >= when.daily_from;
    const bool unfinished = axis.time_of_day(slot) < when.daily_until;
    return (!when.from || axis.time(slot) >= when.from->time(axis)) &&
           (!when.until || axis.time(slot) < when.until->time(axis)) &&
           allows(when.months, std::chrono::year_month_day{axis.date(slot)}.month()) &&
           allows(when.weekdays, std::chrono::weekday{axis.date(slot)}) &&
           (when.daily_from < when.daily_until ? started && unfinished : started || unfinished) &&
           std::ranges::all_of(when.covariates, [&](const Threshold& range) {
               // In the series's own precision, or a `float` reading of 0.1 would lie above a threshold of 0.1.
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
