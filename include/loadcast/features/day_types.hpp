#pragma once

/// @file
/// Features that tell workdays from rest days, which are weekends and holidays.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/feature.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// Defines which days are rest days, for `RestDay`, `BridgeDay` and `LikeDay`.
struct RestDays {
    Weekend weekend{};     ///< The days of the weekend. By default, those of the series.
    bool holidays = true;  ///< Whether the covariate `holiday_name` is read, for holidays and make-up workdays.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(weekend, holidays); }
};

namespace detail {

/// The lookback and needs of a feature that tests the days from `first` to `last`, counted from the target's day. The
/// caller adds the columns.
inline Layout rest_layout(const RestDays& rest, const Axis& axis, int first, int last) {
    require_clock(axis, "telling workdays from rest days");
    require_valid(rest.weekend);
    Layout layout{{}, max_steps_in(axis, std::chrono::days{std::max(0L, -long{first})}, "the offset RestDay::day", 0)};
    checked_slots(axis, std::chrono::days{std::max(0, last)}, "the offset RestDay::day", 0);
    if (rest.holidays) layout.needs = {{.name = std::string{holiday_name}, .days = last > 0 ? last + 1 : 0}};
    return layout;
}

/// Returns a function that tells whether a slot lies in a rest day. It must not outlive the frame.
inline auto rest_test(const RestDays& rest, const Frame& frame) noexcept {
    const WorkWeek week = week_of(frame.axis()).unless_set(rest.weekend);
    return [week, &frame, flags = rest.holidays ? frame.signal(holiday_name) : Signal{}](Slot slot) {
        return week.is_rest_day(detail::grid_date(frame, slot), flags[slot]);
    };
}

}  // namespace detail

/// A flag that says whether the target's day, or a day near it, is a weekend day or a holiday.
///
/// The column has a name such as `rest day` or `rest day[-1d]`.
struct RestDay {
    /// The day to test, counted from the target's day: 0 is that day, 1 is the next, and -1 is the day before.
    int day = 0;
    RestDays rest{};  ///< Which days are rest days.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps, or if the weekend holds an
    /// invalid day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::rest_layout(rest, axis, day, day);
        layout.columns = {detail::name_on_day("rest day", day)};
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const auto is_rest_day = detail::rest_test(rest, frame);
        const auto moved = frame.shifter(-std::chrono::days{day});
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = is_rest_day(moved(lead)) ? 1 : 0;
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "rest day";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(day, rest); }
};

/// A flag for a single workday between two rest days, which many people take off.
///
/// An example is the Friday after a holiday on Thursday. The column is named `bridge day`.
struct BridgeDay {
    RestDays rest{};  ///< Which days are rest days.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps, or if the weekend holds an
    /// invalid day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::rest_layout(rest, axis, -1, 1);
        layout.columns = {"bridge day"};
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const auto is_rest_day = detail::rest_test(rest, frame);
        const auto before = frame.shifter(std::chrono::days{1});
        const auto after = frame.shifter(-std::chrono::days{1});
        for (Slot lead = 0; lead < frame.leads(); ++lead)
            cells(lead) = is_rest_day(before(lead)) && !is_rest_day(lead) && is_rest_day(after(lead)) ? 1 : 0;
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "bridge day";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(rest); }
};

/// The load or a covariate at the target's time of day, on the latest day of the same type before the forecast origin.
///
/// The two types are workday and rest day. A Monday thus gets Friday's value, and a holiday in midweek gets Sunday's.
/// If the seven days before the origin have no day of that type, the earliest of them is used. The column has a name
/// such as `load[like day]`.
struct LikeDay {
    std::string of = "load";  ///< The signal to read: `"load"`, or the name of a covariate.
    RestDays rest{};          ///< Which days are rest days.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps, or if the weekend holds an
    /// invalid day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::rest_layout(rest, axis, -7, 0);
        layout.append({{of + "[like day]"}, 0, detail::needs_of({.name = of, .lag = 1})});
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        const auto is_rest_day = detail::rest_test(rest, frame);
        const auto earlier = frame.shifter(std::chrono::days{1});
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const bool target_is_rest_day = is_rest_day(lead);
            Slot slot = detail::before_origin(earlier, lead);
            for (int day = 1; day < 7 && is_rest_day(slot) != target_is_rest_day; ++day) slot = earlier(slot);
            cells(lead) = signal[slot];
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "like day";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, rest); }
};

LOADCAST_DETAIL_FEATURE(RestDay);
LOADCAST_DETAIL_FEATURE(BridgeDay);
LOADCAST_DETAIL_FEATURE(LikeDay);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
