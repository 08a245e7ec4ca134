#pragma once

// The calendar as plain numbers and as bits, which is how the papers feed it to their networks.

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

/// A part of the target's local time, counted from 1.
enum class CalendarField {
    month,    ///< January is 1.
    weekday,  ///< Sunday is 1 and Saturday 7.
    hour,     ///< The hour from midnight is 1 and the last 24.
};

namespace detail {

inline std::string field_name(const Axis& axis, CalendarField field) {
    constexpr std::array names{"month", "weekday", "hour"};
    require(field <= CalendarField::hour, "there is no such calendar field");
    std::string name = names.at(static_cast<std::size_t>(field));
    require_clock(axis, "the " + name);
    return name;
}

inline unsigned field_value(const Axis& axis, Slot slot, CalendarField field) noexcept {
    if (field == CalendarField::hour) return static_cast<unsigned>(axis.time_of_day(slot) / std::chrono::hours{1}) + 1;
    if (field == CalendarField::weekday) return std::chrono::weekday{axis.date(slot)}.c_encoding() + 1;
    return unsigned{std::chrono::year_month_day{axis.date(slot)}.month()};
}

}  // namespace detail

/// The column "month", "weekday" or "hour", with its number. It also serves as a key for `split`.
struct Ordinal {
    CalendarField field = CalendarField::weekday;

    [[nodiscard]] Layout layout(const Axis& axis) const { return {{detail::field_name(axis, field)}}; }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = detail::field_value(frame.axis(), lead, field);
    }

    static constexpr std::string_view saved_as = "ordinal";
    void state(auto& io) { io(field); }
};

/// That number in binary, the highest bit first: Sunday is 001, and the last hour 11000.
struct BinaryCode {
    CalendarField field = CalendarField::weekday;

    [[nodiscard]] Layout layout(const Axis& axis) const {
        constexpr std::array greatest{12U, 7U, 24U};
        const std::string name = detail::field_name(axis, field);
        Layout layout;
        for (unsigned bit = std::bit_floor(greatest.at(static_cast<std::size_t>(field))); bit > 0; bit /= 2)
            layout.columns.push_back(detail::text(name, "&", bit));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            unsigned value = detail::field_value(frame.axis(), lead, field);
            for (std::size_t column = cells.width(); column-- > 0; value /= 2) cells(lead, column) = value % 2;
        }
    }

    static constexpr std::string_view saved_as = "binary code";
    void state(auto& io) { io(field); }
};

/// The flags "weekend" and "holiday"; a workday has neither. A holiday on a weekend has only the second, so that the
/// two effects never add up.
struct DayType {
    Weekend weekend{};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "the day type");
        detail::require_valid(weekend);
        return {{"weekend", std::string{holiday_name}}, 0, {{std::string{holiday_name}}}};
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal flags = frame.signal(holiday_name);
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const bool holiday = flags[lead] > 0;
            cells(lead, 0) = !holiday && weekend.contains(frame.date(lead)) ? 1 : 0;
            cells(lead, 1) = holiday ? 1 : 0;
        }
    }

    static constexpr std::string_view saved_as = "day type";
    void state(auto& io) { io(weekend); }
};

LOADCAST_DETAIL_FEATURE(Ordinal);
LOADCAST_DETAIL_FEATURE(BinaryCode);
LOADCAST_DETAIL_FEATURE(DayType);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
