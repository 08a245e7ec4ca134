#pragma once

#include <algorithm>
#include <chrono>
#include <vector>

#include <loadcast/time/zone.hpp>

namespace loadcast {

/// The weekly days of rest.
struct Weekend {
    std::vector<std::chrono::weekday> days{std::chrono::Saturday, std::chrono::Sunday};

    void require_valid() const {
        for (const std::chrono::weekday day : days)
            detail::require(day.ok(), "the weekend must be made of days of the week");
    }

    [[nodiscard]] bool contains(Date date) const noexcept {
        return std::ranges::count(days, std::chrono::weekday{date}) > 0;
    }

    void state(auto& io) { io(days); }
};

}  // namespace loadcast
