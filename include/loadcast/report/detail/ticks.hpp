#pragma once

/// @file
/// Places and labels the ticks on the axes of a chart, and writes dates and times for people to read.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include <loadcast/report/detail/markup.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// A labelled mark on an axis.
struct Tick {
    double at;  ///< The position, in the units of the axis.
    std::string label;
    std::string below{};  ///< A second line, such as the year.
};

/// The most intervals between the ticks of an axis. It is a judgement of how many labels fit the width of a phone.
inline constexpr double max_chart_ticks = 6;

/// Ticks between `low` and `high`. Their step is 1, 2 or 5 times a power of ten, and at least `min_step`.
inline std::vector<Tick> number_ticks(double low, double high, double min_step = 0) {
    const double wanted = std::max((high - low) / max_chart_ticks, min_step);
    const double power = std::pow(10.0, std::floor(std::log10(wanted)));
    const int multiple = wanted <= power ? 1 : wanted <= 2 * power ? 2 : wanted <= 5 * power ? 5 : 10;
    const double step = power * multiple;
    std::vector<Tick> ticks;
    for (int i = 0; i <= max_chart_ticks; ++i) {
        const double at = (std::ceil(low / step) + i) * step;
        if (at <= high) ticks.push_back({at, readable(at, 10)});
    }
    return ticks;
}

/// The month in three letters, such as "Aug".
inline std::string month_name(std::chrono::month month) {
    constexpr std::array names{"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    return names.at(unsigned{month} - 1);
}

/// The weekday in three letters, such as "Mon".
inline std::string weekday_name(std::chrono::weekday day) {
    return std::array{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"}.at(day.c_encoding());
}

/// A date without its year, such as "28 Aug".
inline std::string day_and_month(const std::chrono::year_month_day& date) {
    return text(unsigned{date.day()}, " ", month_name(date.month()));
}

/// The time of day, such as "17:30".
inline std::string clock_time(LocalTime time) {
    return to_string(Timestamp{time}).substr(11, 5);
}

/// The start of an interval, such as "Mon 28 Aug 2000, 17:30". The time is left out if the step is a day or longer.
inline std::string readable_time(const Axis& axis, Slot slot) {
    if (!axis.has_clock()) return axis.label(slot);
    const std::chrono::year_month_day date{axis.date(slot)};
    return text(weekday_name(std::chrono::weekday{axis.date(slot)}), " ", day_and_month(date), " ", int{date.year()},
                axis.step() < std::chrono::days{1} ? text(", ", clock_time(axis.local(slot))) : "");
}

/// The words that follow "steps", such as " of 30min" or " of 7d". They are empty for a series without timestamps.
inline std::string step_length(const Axis& axis) {
    const auto days = std::chrono::floor<std::chrono::days>(axis.step());
    return axis.has_clock() ? text(" of ", to_string(days == axis.step() ? Extent{days} : Extent{axis.step()})) : "";
}

/// A number of steps with their length, such as "48 steps of 30min".
inline std::string steps_of(const Axis& axis, std::size_t count) {
    return text(readable(static_cast<double>(count)), count == 1 ? " step" : " steps", step_length(axis));
}

/// Ticks for an axis that counts the hours of a day.
inline std::vector<Tick> hour_ticks() {
    return {{0, "00:00"}, {6, "06:00"}, {12, "12:00"}, {18, "18:00"}};
}

/// Ticks at the starts of months or years. `low` and `high` are local times in seconds since 1970.
inline std::vector<Tick> month_ticks(double low, double high) {
    using namespace std::chrono;
    const double wanted = (high - low) / max_chart_ticks / static_cast<double>(months::period::num);
    int step = 1;  // In months: the first of these round numbers that is long enough.
    for (const int more : {2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12'000}) step = step < wanted ? more : step;
    const year first = year_month_day{floor<days>(LocalTime{seconds{std::llround(low)}})}.year();
    std::vector<Tick> ticks;
    const year_month start{year{int{first} - int{first} % std::max(1, step / 12)}, January};
    // In libc++ 16, `+=` on a year_month does not carry into the year, so this loop must use `+`.
    for (year_month month = start;; month = month + months{step}) {
        const auto at = static_cast<double>(LocalTime{Date{month / 1}}.time_since_epoch().count());
        if (at > high) return ticks;
        const std::string number = text(int{month.year()});
        if (at >= low) ticks.push_back(step < 12 ? Tick{at, month_name(month.month()), number} : Tick{at, number});
    }
}

/// Ticks at round times of day, days, Mondays, months or years, whichever suits the span. `low` and `high` are local
/// times in seconds since 1970.
inline std::vector<Tick> time_ticks(double low, double high) {
    using namespace std::chrono;
    constexpr double minute_s = 60;
    constexpr double hour_s = 60 * minute_s;
    constexpr double day_s = 24 * hour_s;
    constexpr double week_s = 7 * day_s;
    constexpr std::array<double, 12> steps{minute_s,   5 * minute_s, 15 * minute_s, 30 * minute_s, hour_s, 3 * hour_s,
                                           6 * hour_s, 12 * hour_s,  day_s,         2 * day_s,     week_s, 2 * week_s};
    // NOLINTNEXTLINE(readability-qualified-auto): with MSVC, an array's iterator is not a pointer.
    const auto step = std::ranges::lower_bound(steps, (high - low) / max_chart_ticks);
    if (step == steps.end()) return month_ticks(low, high);
    constexpr double monday = 4 * day_s;  // 5 January 1970. Counting from there puts weekly ticks on Mondays.
    std::vector<Tick> ticks;
    for (int i = 0; i <= max_chart_ticks; ++i) {
        const double at = monday + (std::ceil((low - monday) / *step) + i) * *step;
        if (at > high) break;
        const LocalTime time{seconds{std::llround(at)}};
        const year_month_day date{floor<days>(time)};
        if (*step < day_s) {
            ticks.push_back({at, clock_time(time), i == 0 || time == floor<days>(time) ? day_and_month(date) : ""});
        } else {
            ticks.push_back(
                {at, day_and_month(date), *step < week_s ? weekday_name(weekday{Date{date}}) : text(int{date.year()})});
        }
    }
    return ticks;
}

}  // namespace loadcast::detail
