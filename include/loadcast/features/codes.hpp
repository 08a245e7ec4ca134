#pragma once

/// @file
/// The calendar as plain numbers, bits and day types, which is how the neural networks of the papers take it. For a
/// linear learner, use the flags and harmonics of features/calendar.hpp and features/categories.hpp.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <bit>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/features/feature.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// A part of the target's local time, as a number that counts from 1.
enum class CalendarField {
    month,    ///< The month: January is 1 and December is 12.
    weekday,  ///< The day of the week: Sunday is 1 and Saturday is 7. A make-up workday is as in `Weekday`.
    hour,     ///< The hour of the day: the hour from midnight is 1 and the last hour is 24.
};

namespace detail {

/// The column name of a field. It throws if the field does not exist or the axis has no timestamps.
inline std::string field_name(const Axis& axis, CalendarField field) {
    constexpr std::array names{"month", "weekday", "hour"};
    require(field <= CalendarField::hour, "there is no CalendarField with the number ", static_cast<int>(field),
            "; use month, weekday or hour");
    std::string name = names.at(static_cast<std::size_t>(field));
    require_clock(axis, text("the ", name, " feature"));
    return name;
}

/// The number of a field at a slot, as `CalendarField` defines it.
inline unsigned field_value(const Frame& frame, Slot slot, CalendarField field) noexcept {
    const Axis& axis = frame.axis();
    if (field == CalendarField::hour)
        return static_cast<unsigned>(DayGrid::time_of_day(axis, slot) / std::chrono::hours{1}) + 1;
    if (field == CalendarField::weekday)
        return week_of(axis).weekday_of(DayGrid::date(axis, slot), frame.signal(holiday_name)[slot]).c_encoding() + 1;
    return unsigned{std::chrono::year_month_day{DayGrid::date(axis, slot)}.month()};
}

}  // namespace detail

/// The month, weekday or hour of the target as a number.
///
/// The one column is named `month`, `weekday` or `hour`. It can also serve as the column by which `split` chooses a
/// learner.
struct Ordinal {
    CalendarField field = CalendarField::weekday;  ///< The part of the calendar to give.

    /// Declares the column.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const { return {{detail::field_name(axis, field)}}; }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = detail::field_value(frame, lead, field);
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "ordinal";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(field); }
};

/// The month, weekday or hour of the target in binary, with one column for each bit and the highest bit first.
///
/// Sunday is 001 and the last hour is 11000, as in the hourly network of Kumar, Raju and Venkatesh. A column is named
/// after the value of its bit, as in `weekday&4`.
struct BinaryCode {
    CalendarField field = CalendarField::weekday;  ///< The part of the calendar to encode.

    /// Declares four columns for the month, three for the weekday or five for the hour.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        constexpr std::array greatest{12U, 7U, 24U};
        const std::string name = detail::field_name(axis, field);
        Layout layout;
        for (unsigned bit = std::bit_floor(greatest.at(static_cast<std::size_t>(field))); bit > 0; bit /= 2)
            layout.columns.push_back(detail::text(name, "&", bit));
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            unsigned value = detail::field_value(frame, lead, field);
            for (std::size_t column = cells.width(); column-- > 0; value /= 2) cells(lead, column) = value % 2;
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "binary code";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(field); }
};

/// The type of the target's day, as the two flags `weekend` and `holiday`.
///
/// A workday has neither flag. A holiday that falls on a weekend has only `holiday`, so that the two effects never add
/// up. Holidays come from the covariate `holiday_name`.
struct DayType {
    Weekend weekend{};  ///< The days of the weekend. By default, those of the series.

    /// Declares the two columns.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps, or if `weekend` holds an
    /// invalid day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the DayType feature");
        detail::require_valid(weekend);
        return {{"weekend", std::string{holiday_name}}, 0, {{std::string{holiday_name}}}};
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal flags = frame.signal(holiday_name);
        const detail::WorkWeek week = detail::week_of(frame.axis()).unless_set(weekend);
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const bool holiday = week.is_holiday(flags[lead]);
            cells(lead, 0) = !holiday && week.is_weekend(detail::grid_date(frame, lead), flags[lead]) ? 1 : 0;
            cells(lead, 1) = holiday ? 1 : 0;
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "day type";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(weekend); }
};

LOADCAST_DETAIL_FEATURE(Ordinal);
LOADCAST_DETAIL_FEATURE(BinaryCode);
LOADCAST_DETAIL_FEATURE(DayType);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
