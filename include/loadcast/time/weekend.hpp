#pragma once

/// @file
/// `Weekend`, the days of the week on which most people do not work.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <string_view>
#include <vector>

#include <loadcast/time/zone.hpp>

namespace loadcast {

/// The days of the week on which most people do not work. For a weekend of Friday and Saturday, write
/// `Weekend{{std::chrono::Friday, std::chrono::Saturday}}`.
struct Weekend {
    /// The days of the weekend, in any order. The default is Saturday and Sunday.
    std::vector<std::chrono::weekday> days{std::chrono::Saturday, std::chrono::Sunday};

    /// Whether a date falls on the weekend.
    [[nodiscard]] bool contains(Date date) const noexcept {
        return std::ranges::count(days, std::chrono::weekday{date}) > 0;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(days); }
};

namespace detail {

inline constexpr std::array<std::string_view, 3> day_type_names{"workday", "weekend", "holiday"};

/// A day's type, as an index into `day_type_names`. A holiday on the weekend counts as a holiday.
inline std::size_t day_type_of(Date date, bool holiday, const Weekend& weekend) noexcept {
    if (holiday) return 2;
    return weekend.contains(date) ? 1 : 0;
}

inline void require_valid(const Weekend& weekend) {
    for (const std::chrono::weekday day : weekend.days)
        require(day.ok(), "the weekend has a day numbered ", day.c_encoding(),
                ", which is not a day of the week; use std::chrono::Monday to std::chrono::Sunday");
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
