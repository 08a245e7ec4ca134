#pragma once

/// @file
/// Features of the target's local time and date: the weekday, daily and yearly cycles, holidays, a trend and the lead
/// time.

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

namespace loadcast {
namespace detail {

/// The most harmonics of one cycle. The limit only catches mistakes: one-minute data can resolve 720 in a day.
inline constexpr std::size_t max_harmonics = 1000;

/// The sine and cosine columns of a `cycle`, "day" or "year". `feature` is the name of the type, for messages.
inline Layout harmonic_layout(const Axis& axis, std::string_view feature, std::string_view cycle,
                              std::size_t harmonics) {
    require_clock(axis, text("the ", feature, " feature"));
    require(harmonics > 0 && harmonics <= max_harmonics, feature, "::harmonics must be from 1 to ", max_harmonics,
            ", but is ", harmonics);
    Layout layout;
    for (std::size_t k = 1; k <= harmonics; ++k)
        layout.append({{text("sin(", k, " ", cycle, ")"), text("cos(", k, " ", cycle, ")")}});
    return layout;
}

/// Writes sin(2 pi k u) and cos(2 pi k u) for k from 1 to `harmonics`, where u = `turns(lead)` is the position in the
/// cycle.
///
/// Sines are slow to compute, so few are. From one target to the next the angle mostly moves by the same step or not at
/// all, so the first harmonic is a point on the unit circle that is rotated. Each higher harmonic follows from the one
/// below by the angle addition formulas.
template <class Turns>
void fill_harmonics(const Frame& frame, Cells cells, std::size_t harmonics, Turns turns) noexcept {
    constexpr double step_rounding = 1e-15;  // Two steps that differ by less, in turns, differ only by rounding.
    double before = 0;
    double step = 0;
    std::complex<double> point{1};
    std::complex<double> rotation{1};
    for (Slot lead = 0; lead < frame.leads(); ++lead) {
        const double now = turns(lead);
        if (const double moved = now - std::exchange(before, now); moved != 0) {
            if (std::abs(moved - step) > step_rounding) {
                step = moved;
                rotation = std::polar(1.0, 2 * std::numbers::pi * step);
            }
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

/// The day of the week of the target, as seven flags from `monday` to `sunday`, of which exactly one is 1.
///
/// In a model that reads the holiday flag, a make-up workday counts as the nearest day that is not on the weekend.
struct Weekday {
    /// Whether a holiday is flagged as a Sunday, or as a Friday if the weekend has that day and no Sunday. Use it when
    /// the history has too few holidays to learn their effect from.
    bool holiday_as_sunday = false;

    /// Declares the seven columns.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the Weekday feature");
        Layout layout{{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}};
        if (holiday_as_sunday) layout.needs = {{std::string{holiday_name}}};
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal flags = frame.signal(holiday_name);
        const detail::WorkWeek week = detail::week_of(frame.axis());
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const auto today = holiday_as_sunday && week.is_holiday(flags[lead])
                                   ? week.like_holiday()
                                   : week.weekday_of(detail::grid_date(frame, lead), flags[lead]);
            for (unsigned day = 0; day < 7; ++day) cells(lead, day) = day + 1 == today.iso_encoding() ? 1 : 0;
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "weekday";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(holiday_as_sunday); }
};

/// Fourier terms for the daily cycle: sines and cosines of the target's wall-clock time.
///
///     sin(2 pi k u), cos(2 pi k u),    k = 1 ... harmonics
///
/// Here u is the time since midnight as a fraction of 24 hours. Columns have names such as `sin(1 day)` and
/// `cos(1 day)`.
struct TimeOfDay {
    std::size_t harmonics = 3;  ///< The number of pairs, from 1 to 1000. More pairs can follow a sharper daily shape.

    /// Declares two columns for each harmonic.
    /// @throws Error with `ErrorCode::invalid_argument` if `harmonics` is out of range or the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        return detail::harmonic_layout(axis, "TimeOfDay", "day", harmonics);
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        detail::fill_harmonics(frame, cells, harmonics,
                               [&](Slot lead) { return static_cast<double>(frame.time_of_day(lead).count()) / 86400; });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "time of day";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(harmonics); }
};

/// Fourier terms for the yearly cycle: sines and cosines of the target's local date.
///
///     sin(2 pi k u), cos(2 pi k u),    k = 1 ... harmonics
///
/// Here u is the number of days since 1 January 1970, divided by 365.2425. Columns have names such as `sin(1 year)` and
/// `cos(1 year)`.
struct TimeOfYear {
    std::size_t harmonics = 3;  ///< The number of pairs, from 1 to 1000. More pairs can follow a sharper yearly shape.

    /// Declares two columns for each harmonic.
    /// @throws Error with `ErrorCode::invalid_argument` if `harmonics` is out of range or the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        return detail::harmonic_layout(axis, "TimeOfYear", "year", harmonics);
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        Date date = Date::min();
        double share = 0;
        detail::fill_harmonics(frame, cells, harmonics, [&](Slot lead) {
            if (const Date own = detail::grid_date(frame, lead); own != date) {
                date = own;
                share = detail::year_share(date);
            }
            return share;
        });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "time of year";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(harmonics); }
};

/// The number of the part of the wall-clock day in which the target lies, counted from 0 at midnight.
///
/// The one column is named `slot`. Its usual purpose is `split(learner, "slot")`, which trains one learner for each
/// part of the day.
struct SlotOfDay {
    Extent length = 1;  ///< The length of each part, rounded up to whole steps.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if `length` is not positive or the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the SlotOfDay feature");
        detail::checked_slots(axis, length, "SlotOfDay::length");
        return {{"slot"}};
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const std::chrono::seconds part = frame.axis().slots_in(length) * frame.axis().step();
        const bool drifts = detail::DayGrid::can_drift(frame.axis());
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const auto whole_parts =
                (drifts ? detail::DayGrid::time_of_day(frame.axis(), lead) : frame.time_of_day(lead)) / part;
            cells(lead) = static_cast<double>(whole_parts);
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "slot of day";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(length); }
};

/// A linear trend: the number of steps from a fixed moment to the target, as the column `trend`.
struct Elapsed {
    Instant since{};  ///< The moment at which the trend is 0. The default is the start of 1970.

    /// Declares the column.
    [[nodiscard]] static Layout layout(const Axis& /*axis*/) { return {{"trend"}}; }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0, start = frame.axis().first_slot(since); lead < frame.leads(); ++lead)
            cells(lead) = static_cast<double>(lead - start);
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "elapsed";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(since); }
};

/// The lead time as an exponential decay, which says how much the latest readings still tell about the target.
///
///     freshness = 2^(-lead / h)
///
/// Here the lead and the half-life h are in steps, so the first target gets 1. In `Interactions` with `Recent`, it lets
/// a linear model rely on the latest reading for the first hours only. The column has a name such as `freshness(3h)`.
struct Freshness {
    Extent half_life = std::chrono::hours{3};  ///< The lead time at which the value has fallen to one half.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if `half_life` is not positive, or is a duration and the series
    /// has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::checked_slots(axis, half_life, "Freshness::half_life");
        return {{"freshness(" + to_string(half_life) + ")"}};
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const double keep = detail::share_kept(1, frame.axis().slots_in(half_life));
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = lead == 0 ? 1 : keep * cells(lead - 1);
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "freshness";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(half_life); }
};

/// Flags that say whether the target's day, or a day near it, is a holiday.
///
/// Holidays come from the covariate `holiday_name`, and an unknown flag counts as 0. Columns have names such as
/// `holiday` for the target's own day and `holiday[+1d]` for the next.
///
/// A holiday that falls on the weekend does not set these flags, or a linear model would lower the load twice. If
/// `days` contains 0, a last column, `weekend holiday`, flags such a holiday on the target's own day.
struct Holidays {
    /// The days to flag, counted from the target's day: 0 is that day, 1 is the next, and -7 is a week before.
    std::vector<int> days{0};
    Weekend weekend{};  ///< The days of the weekend. By default, those of the series.

    /// Declares one column for each of `days`, and `weekend holiday` if one of them is 0.
    /// @throws Error with `ErrorCode::invalid_argument` if `days` is empty, if `weekend` holds an invalid day, or if a
    /// day is not 0 and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(!days.empty(),
                        "Holidays::days is empty; give at least one day, such as 0 for the target's own");
        Layout layout;
        for (const int day : days) {
            const Slot reach =
                detail::max_steps_in(axis, abs(std::chrono::days{day}), "an offset in Holidays::days", 0);
            layout.append({{detail::name_on_day("holiday", day)},
                           day < 0 ? reach : 0,
                           {{.name = std::string{holiday_name}, .days = day > 0 ? day + 1 : 0}}});
        }
        detail::require_valid(weekend);
        if (std::ranges::count(days, 0) > 0) layout.columns.emplace_back("weekend holiday");
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal flags = frame.signal(holiday_name);
        const detail::WorkWeek week = detail::week_of(frame.axis()).unless_set(weekend);
        for (std::size_t column = 0; column < days.size(); ++column) {
            const auto moved = frame.shifter(-std::chrono::days{days[column]});
            for (Slot lead = 0; lead < frame.leads(); ++lead) {
                const bool holiday = flags[moved(lead)] > 0;
                const bool on_weekend =
                    holiday && frame.axis().has_clock() && week.is_weekend(detail::grid_date(frame, moved(lead)));
                cells(lead, column) = holiday && !on_weekend ? 1 : 0;
                if (days[column] == 0) cells(lead, days.size()) = on_weekend ? 1 : 0;
            }
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "holidays";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(days, weekend); }
};

/// Flags that say whether the target's day, or a day near it, lies from 24 December to 2 January.
///
/// Many businesses close in that period, also on the days that are not holidays. Columns have names such as `year end`
/// and `year end[-7d]`.
struct YearEnd {
    /// The days to flag, counted from the target's day: 0 is that day, 1 is the next, and -7 is a week before.
    std::vector<int> days{0};

    /// Declares one column for each of `days`.
    /// @throws Error with `ErrorCode::invalid_argument` if `days` is empty or the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the YearEnd feature");
        detail::require(!days.empty(), "YearEnd::days is empty; give at least one day, such as 0 for the target's own");
        Layout layout;
        for (const int day : days) layout.append({{detail::name_on_day("year end", day)}});
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        using namespace std::chrono;
        detail::fill_by_day(frame, cells, [&](Slot /*first*/, Slot end, std::size_t column) {
            const year_month_day date{detail::grid_date(frame, end - 1) + std::chrono::days{days[column]}};
            const month_day in_year = date.month() / date.day();
            return in_year >= December / 24 || in_year <= January / 2 ? 1 : 0;
        });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "year end";
    /// Saves or loads the members; see `Archive`.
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
