#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <string_view>
#include <vector>

#include <loadcast/time/zone.hpp>

namespace loadcast {

/// The weekly days of rest.
struct Weekend {
    std::vector<std::chrono::weekday> days{std::chrono::Saturday, std::chrono::Sunday};

    [[nodiscard]] bool contains(Date date) const noexcept {
        return std::ranges::count(days, std::chrono::weekday{date}) > 0;
    }

    void state(auto& io) { io(days); }
};

namespace detail {

inline constexpr std::array<std::string_view, 3> day_type_names{"workday", "weekend", "holiday"};

/// A day's place among those names.
inline std::size_t day_type_of(Date date, bool holiday, const Weekend& weekend) noexcept {
    return holiday ? 2 : weekend.contains(date) ? 1 : 0;
}

inline void require_valid(const Weekend& weekend) {
    for (const std::chrono::weekday day : weekend.days)
        require(day.ok(), "the weekend must be made of days of the week");
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
