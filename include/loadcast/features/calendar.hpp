#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdlib>
#include <numbers>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/features/feature.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/time/weekend.hpp>

// Features of the target's local time.
namespace loadcast {
namespace detail {

inline Layout harmonic_layout(const Axis& axis, std::string_view cycle, std::size_t harmonics) {
    require_clock(axis, text("the time of ", cycle));
    require(harmonics > 0 && harmonics <= 1000, "the time of ", cycle, " needs from 1 to 1000 harmonics");
    Layout layout;
    for (std::size_t k = 1; k <= harmonics; ++k)
        layout.append({{text("sin(", k, " ", cycle, ")"), text("cos(", k, " ", cycle, ")")}});
    return layout;
}

/// The sine and cosine of each multiple of `turns(lead)` full turns.
template <class Turns>
void fill_harmonics(const Frame& frame, Cells cells, std::size_t harmonics, Turns turns) noexcept {
    // From one target to the next the angle mostly moves by the same step, or by none: a rotation, and no new sine.
    double before = 0;
    double step = 0;
    std::complex<double> point{1};
    std::complex<double> rotation{1};
    for (Slot lead = 0; lead < frame.leads(); ++lead) {
        const double now = turns(lead);
        if (const double moved = now - std::exchange(before, now); moved != 0) {
            if (std::abs(moved - step) > 1e-15) rotation = std::polar(1.0, 2 * std::numbers::pi * (step = moved));
            point *= rotation;
        }
        const double sin = cells(lead, 0) = point.imag();
        const double cos = cells(lead, 1) = point.real();
        for (std::size_t column = 2; column < 2 * harmonics; column += 2) {
            cells(lead, column) = cells(lead, column - 2) * cos + cells(lead, column - 1) * sin;
            cells(lead, column + 1) = cells(lead, column - 1) * cos - cells(lead, column - 2) * sin;
        }
    }
}

}  // namespace detail

/// A flag for each day of the week, from Monday.
struct Weekday {
    bool holiday_as_sunday = false;  ///< For a history with too few holidays to learn them from.

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the weekday");
        Layout layout{{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}};
        if (holiday_as_sunday) layout.needs = {{std::string{holiday_name}}};
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal holidays = holiday_as_sunday ? frame.signal(holiday_name) : Signal{};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const auto today = holidays[lead] > 0 ? std::chrono::Sunday : std::chrono::weekday{frame.date(lead)};
            for (unsigned day = 0; day < 7; ++day) cells(lead, day) = day + 1 == today.iso_encoding() ? 1 : 0;
        }
    }

    static constexpr std::string_view saved_as = "weekday";
    void state(auto& io) { io(holiday_as_sunday); }
};

/// Sines and cosines of the wall-clock time.
struct TimeOfDay {
    std::size_t harmonics = 3;

    [[nodiscard]] Layout layout(const Axis& axis) const { return detail::harmonic_layout(axis, "day", harmonics); }

    void fill(const Frame& frame, Cells cells) const noexcept {
        detail::fill_harmonics(frame, cells, harmonics,
                               [&](Slot lead) { return static_cast<double>(frame.time_of_day(lead).count()) / 86400; });
    }

    static constexpr std::string_view saved_as = "time of day";
    void state(auto& io) { io(harmonics); }
};

/// Sines and cosines of the date.
struct TimeOfYear {
    std::size_t harmonics = 3;

    [[nodiscard]] Layout layout(const Axis& axis) const { return detail::harmonic_layout(axis, "year", harmonics); }

    void fill(const Frame& frame, Cells cells) const noexcept {
        Date date = Date::min();
        double share = 0;
        detail::fill_harmonics(frame, cells, harmonics, [&](Slot lead) {
            if (const Date own = frame.date(lead); own != date) share = detail::year_share(date = own);
            return share;
        });
    }

    static constexpr std::string_view saved_as = "time of year";
    void state(auto& io) { io(harmonics); }
};

/// The column "slot": which part of the wall-clock day the target is in, from 0. It is the usual key for `split`.
struct SlotOfDay {
    Extent length = 1;  ///< Of each part.

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the slot of the day");
        detail::checked_slots(axis, length, "a slot's length");
        return {{"slot"}};
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const std::chrono::seconds part = frame.axis().slots_in(length) * frame.axis().step();
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const auto whole_parts = frame.time_of_day(lead) / part;
            cells(lead) = static_cast<double>(whole_parts);
        }
    }

    static constexpr std::string_view saved_as = "slot of day";
    void state(auto& io) { io(length); }
};

/// The column "trend": the steps from a moment to the target.
struct Elapsed {
    Instant since{};

    [[nodiscard]] static Layout layout(const Axis& /*axis*/) { return {{"trend"}}; }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0, start = frame.axis().first_slot(since); lead < frame.leads(); ++lead)
            cells(lead) = static_cast<double>(lead - start);
    }

    static constexpr std::string_view saved_as = "elapsed";
    void state(auto& io) { io(since); }
};

/// How fresh the latest readings are at the target: 1 at the origin, and halving with each half-life.
struct Freshness {
    Extent half_life = std::chrono::hours{3};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::checked_slots(axis, half_life, "a half-life");
        return {{"freshness(" + to_string(half_life) + ")"}};
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const double keep = detail::share_kept(1, frame.axis().slots_in(half_life));
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = lead == 0 ? 1 : keep * cells(lead - 1);
    }

    static constexpr std::string_view saved_as = "freshness";
    void state(auto& io) { io(half_life); }
};

/// The holiday flag on days around the target: 0 is its own day, 1 the next and -7 a week before. Unknown flags are 0.
///
/// A holiday on the weekend does not count, or a linear model would take the load down twice. On the target's own day
/// it has a column to itself, after the others.
struct Holidays {
    std::vector<int> days{0};
    Weekend weekend{};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(!days.empty(), "Holidays needs at least one day");
        Layout layout;
        for (const int day : days) {
            const Slot reach = detail::reach(axis, abs(std::chrono::days{day}), "a holiday's distance", 0);
            layout.append({{detail::name_on_day("holiday", day)},
                           day < 0 ? reach : 0,
                           {{.name = std::string{holiday_name}, .days = day > 0 ? day + 1 : 0}}});
        }
        detail::require_valid(weekend);
        if (std::ranges::count(days, 0) > 0) layout.columns.emplace_back("weekend holiday");
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal flags = frame.signal(holiday_name);
        for (std::size_t column = 0; column < days.size(); ++column) {
            const auto moved = frame.shifter(-std::chrono::days{days[column]});
            for (Slot lead = 0; lead < frame.leads(); ++lead) {
                const bool holiday = flags[moved(lead)] > 0;
                const bool on_weekend =
                    holiday && frame.axis().has_clock() && weekend.contains(frame.date(moved(lead)));
                cells(lead, column) = holiday && !on_weekend ? 1 : 0;
                if (days[column] == 0) cells(lead, days.size()) = on_weekend ? 1 : 0;
            }
        }
    }

    static constexpr std::string_view saved_as = "holidays";
    void state(auto& io) { io(days, weekend); }
};

/// Flags for the turn of the year, 24 December to 2 January, on days around the target as for `Holidays`.
struct YearEnd {
    std::vector<int> days{0};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the turn of the year");
        detail::require(!days.empty(), "YearEnd needs at least one day");
        Layout layout;
        for (const int day : days) layout.append({{detail::name_on_day("year end", day)}});
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        using namespace std::chrono;
        detail::fill_by_day(frame, cells, [&](Slot /*first*/, Slot end, std::size_t column) {
            const year_month_day date{frame.date(end - 1) + std::chrono::days{days[column]}};
            const month_day in_year = date.month() / date.day();
            return in_year >= December / 24 || in_year <= January / 2 ? 1 : 0;
        });
    }

    static constexpr std::string_view saved_as = "year end";
    void state(auto& io) { io(days); }
};

LOADCAST_DETAIL_FEATURE(Weekday);
LOADCAST_DETAIL_FEATURE(TimeOfDay);
LOADCAST_DETAIL_FEATURE(TimeOfYear);
LOADCAST_DETAIL_FEATURE(SlotOfDay);
LOADCAST_DETAIL_FEATURE(Elapsed);
LOADCAST_DETAIL_FEATURE(Freshness);
LOADCAST_DETAIL_FEATURE(Holidays);
LOADCAST_DETAIL_FEATURE(YearEnd);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
