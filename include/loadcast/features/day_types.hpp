#pragma once

// Features of workdays and days of rest.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/feature.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// Which days are days of rest.
struct RestDays {
    Weekend weekend{};
    bool holidays = true;  ///< Whether the holiday flag is read.

    void state(auto& io) { io(weekend, holidays); }
};

namespace detail {

/// What telling the days from `first` to `last` around the target reads, without any column.
inline Layout rest_layout(const RestDays& rest, const Axis& axis, int first, int last) {
    require_clock(axis, "a type of day");
    require_valid(rest.weekend);
    Layout layout{{}, reach(axis, std::chrono::days{std::max(0L, -long{first})}, "a day's distance", 0)};
    checked_slots(axis, std::chrono::days{std::max(0, last)}, "a day's distance", 0);
    if (rest.holidays) layout.needs = {{.name = std::string{holiday_name}, .days = last > 0 ? last + 1 : 0}};
    return layout;
}

/// A function that tells whether a slot lies in a day of rest.
inline auto rest_test(const RestDays& rest, const Frame& frame) noexcept {
    std::array<bool, 7> weekly{};
    for (const std::chrono::weekday day : rest.weekend.days) weekly[day.c_encoding()] = true;
    return [weekly, &frame, flags = rest.holidays ? frame.signal(holiday_name) : Signal{}](Slot slot) {
        return flags[slot] > 0 || weekly[std::chrono::weekday{frame.date(slot)}.c_encoding()];
    };
}

}  // namespace detail

/// A flag for a day of rest: on the target's own day, or so many days after it.
struct RestDay {
    int day = 0;
    RestDays rest{};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::rest_layout(rest, axis, day, day);
        layout.columns = {detail::name_on_day("rest day", day)};
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const auto rests = detail::rest_test(rest, frame);
        const auto moved = frame.shifter(-std::chrono::days{day});
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = rests(moved(lead)) ? 1 : 0;
    }

    static constexpr std::string_view saved_as = "rest day";
    void state(auto& io) { io(day, rest); }
};

/// A flag for a workday between two days of rest, which many take off.
struct BridgeDay {
    RestDays rest{};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::rest_layout(rest, axis, -1, 1);
        layout.columns = {"bridge day"};
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const auto rests = detail::rest_test(rest, frame);
        const auto before = frame.shifter(std::chrono::days{1});
        const auto after = frame.shifter(-std::chrono::days{1});
        for (Slot lead = 0; lead < frame.leads(); ++lead)
            cells(lead) = rests(before(lead)) && !rests(lead) && rests(after(lead)) ? 1 : 0;
    }

    static constexpr std::string_view saved_as = "bridge day";
    void state(auto& io) { io(rest); }
};

/// The value at the target's time on the latest day before the origin that is of its type, workday or rest: Friday's
/// for a Monday, and Sunday's for a holiday. Failing that within a week of the origin, it is the earliest in that week.
struct LikeDay {
    std::string of = "load";
    RestDays rest{};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::rest_layout(rest, axis, -7, 0);
        layout.append({{of + "[like day]"}, 0, detail::needs_of({.name = of, .lag = 1})});
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        const auto rests = detail::rest_test(rest, frame);
        const auto earlier = frame.shifter(std::chrono::days{1});
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const bool wanted = rests(lead);
            Slot slot = detail::before_origin(earlier, lead);
            for (int day = 1; day < 7 && rests(slot) != wanted; ++day) slot = earlier(slot);
            cells(lead) = signal[slot];
        }
    }

    static constexpr std::string_view saved_as = "like day";
    void state(auto& io) { io(of, rest); }
};

LOADCAST_DETAIL_FEATURE(RestDay);
LOADCAST_DETAIL_FEATURE(BridgeDay);
LOADCAST_DETAIL_FEATURE(LikeDay);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
