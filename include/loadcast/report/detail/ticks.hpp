#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include <loadcast/report/detail/markup.hpp>
#include <loadcast/time/axis.hpp>

// Where the marks of a chart's axis go. There are few enough for a phone.
namespace loadcast::detail {

struct Tick {
    double at;
    std::string label;
    std::string below{};  ///< A second line, such as the year.
};

inline constexpr double most_ticks = 6;

/// At multiples of 1, 2 or 5 times a power of ten, and at least `least_step` apart.
inline std::vector<Tick> number_ticks(double low, double high, double least_step = 0) {
    const double wanted = std::max((high - low) / most_ticks, least_step);
    const double power = std::pow(10.0, std::floor(std::log10(wanted)));
    const double step = power * (wanted <= power ? 1 : wanted <= 2 * power ? 2 : wanted <= 5 * power ? 5 : 10);
    std::vector<Tick> ticks;
    for (int i = 0; i <= most_ticks; ++i) {
        const double at = (std::ceil(low / step) + i) * step;
        if (at <= high) ticks.push_back({at, readable(at, 10)});
    }
    return ticks;
}

inline std::string month_name(std::chrono::month month) {
    constexpr std::array names{"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    return names.at(unsigned{month} - 1);
}

inline std::string weekday_name(std::chrono::weekday day) {
    return std::array{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"}.at(day.c_encoding());
}

inline std::string day_and_month(const std::chrono::year_month_day& date) {
    return text(unsigned{date.day()}, " ", month_name(date.month()));
}

inline std::string clock_time(LocalTime time) {
    return to_string(Timestamp{time}).substr(11, 5);
}

/// "Mon 28 Aug 2000, 17:30", without the time on a daily axis.
inline std::string readable(const Axis& axis, Slot slot) {
    if (!axis.has_clock()) return axis.label(slot);
    const std::chrono::year_month_day date{axis.date(slot)};
    return text(weekday_name(std::chrono::weekday{axis.date(slot)}), " ", day_and_month(date), " ", int{date.year()},
                axis.step() < std::chrono::days{1} ? text(", ", clock_time(axis.local(slot))) : "");
}

/// " of 30min" or " of 7d", and nothing without a clock.
inline std::string step_length(const Axis& axis) {
    const auto days = std::chrono::floor<std::chrono::days>(axis.step());
    return axis.has_clock() ? text(" of ", to_string(days == axis.step() ? Extent{days} : Extent{axis.step()})) : "";
}

/// "48 steps of 30min"
inline std::string steps_of(const Axis& axis, std::size_t count) {
    return text(readable(static_cast<double>(count)), count == 1 ? " step" : " steps", step_length(axis));
}

/// For an axis of the hours of a day.
inline std::vector<Tick> hour_ticks() {
    return {{0, "00:00"}, {6, "06:00"}, {12, "12:00"}, {18, "18:00"}};
}

/// At whole months or years, between two local times in seconds.
inline std::vector<Tick> month_ticks(double low, double high) {
    using namespace std::chrono;
    const double wanted = (high - low) / most_ticks / static_cast<double>(months::period::num);
    int step = 1;
    for (const int more : {2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12'000}) step = step < wanted ? more : step;
    const year first = year_month_day{floor<days>(LocalTime{seconds{std::llround(low)}})}.year();
    std::vector<Tick> ticks;
    for (year_month month{year{int{first} - int{first} % std::max(1, step / 12)}, January};; month += months{step}) {
        const auto at = static_cast<double>(LocalTime{Date{month / 1}}.time_since_epoch().count());
        if (at > high) return ticks;
        const std::string number = text(int{month.year()});
        if (at >= low) ticks.push_back(step < 12 ? Tick{at, month_name(month.month()), number} : Tick{at, number});
    }
}

/// At round times, days, Mondays, months or years, between two local times in seconds.
inline std::vector<Tick> time_ticks(double low, double high) {
    using namespace std::chrono;
    constexpr std::array<double, 12> steps{60,     300,    900,    1800,    3600,    10'800,
                                           21'600, 43'200, 86'400, 172'800, 604'800, 1'209'600};
    // NOLINTNEXTLINE(readability-qualified-auto): with MSVC, an array's iterator is not a pointer.
    const auto step = std::ranges::lower_bound(steps, (high - low) / most_ticks);
    if (step == steps.end()) return month_ticks(low, high);
    constexpr double monday = 4 * 86'400;  // 5 January 1970.
    std::vector<Tick> ticks;
    for (int i = 0; i <= most_ticks; ++i) {
        const double at = monday + (std::ceil((low - monday) / *step) + i) * *step;
        if (at > high) break;
        const LocalTime time{seconds{std::llround(at)}};
        const year_month_day date{floor<days>(time)};
        if (*step < 86'400) {
            ticks.push_back({at, clock_time(time), i == 0 || time == floor<days>(time) ? day_and_month(date) : ""});
        } else {
            ticks.push_back({at, day_and_month(date),
                             *step < 604'800 ? weekday_name(weekday{Date{date}}) : text(int{date.year()})});
        }
    }
    return ticks;
}

}  // namespace loadcast::detail
