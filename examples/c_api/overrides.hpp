#pragma once

/// @file
/// Converts a `loadcast_override` to an `Override`.

#include <array>
#include <chrono>
#include <cstddef>
#include <vector>

#include <loadcast/live/override.hpp>

#include "border.hpp"

namespace capi {

/// Checks what C alone can get wrong. `zone` is that of the load, and gives a holiday its day.
inline lc::Override override_of(const loadcast_override* pointer, const lc::Zone& zone) {
    using Kind = lc::OverrideKind;
    // These are in the order of the constants in loadcast.h, which start at 1.
    constexpr std::array kinds{Kind::exclude,  Kind::accept,        Kind::retract,      Kind::estimated, Kind::holiday,
                               Kind::shutdown, Kind::confirm_shift, Kind::reject_shift, Kind::cancel};
    const loadcast_override given = checked_struct(pointer, "an override");
    require(given.kind >= 1 && given.kind <= std::ssize(kinds), "the kind of an override is ", given.kind,
            "; give one of the constants such as LOADCAST_OVERRIDE_EXCLUDE");
    const lc::Instant from = checked_time(given.from, "an override's from");
    lc::Override decision{kinds[static_cast<std::size_t>(given.kind - 1)], from};
    if (given.until != 0 && given.until != LOADCAST_NO_TIME) {
        decision.until = checked_time(given.until, "an override's until");
    } else if (decision.kind == Kind::holiday) {
        decision.from = std::chrono::floor<std::chrono::days>(zone.to_local(from));
    }
    if (given.value != 0) decision.value = given.value;
    return decision;
}

/// The same for an array. Its elements lie `struct_size` bytes apart, which is more than ours under a newer header.
inline std::vector<lc::Override> overrides_of(const loadcast_override* first, std::size_t count, const lc::Zone& zone) {
    std::vector<lc::Override> all;
    if (checked_array(first, count, "overrides").empty()) return all;
    const std::size_t size = checked_size(first, "an override");
    for (std::size_t i = 0; i < count; ++i) {
        const auto* const one =
            reinterpret_cast<const loadcast_override*>(reinterpret_cast<const char*>(first) + i * size);
        require(one->struct_size == size, "the struct_size of overrides[", i, "] is ", one->struct_size,
                ", but that of the first is ", size, "; set it in each element");
        all.push_back(override_of(one, zone));
    }
    return all;
}

}  // namespace capi
