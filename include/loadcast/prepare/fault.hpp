#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace loadcast {

/// What can be wrong with a reading.
enum class Fault {
    gap,      ///< It is missing.
    spike,    ///< It jumps, up or down, far beyond anything in the last two weeks, and returns within three hours.
    dropout,  ///< It is zero, in load that stays well clear of zero.
    stuck,    ///< It has hardly moved for over three hours, in load that always does.
    doubled,  ///< It is twice too high in the night in which the clocks go back: two hours were added into one.
};

/// Its name in messages.
constexpr std::string_view to_string(Fault fault) noexcept {
    constexpr std::array names{"gap", "spike", "dropout", "stuck meter", "doubled hour"};
    return names[static_cast<std::size_t>(fault)];
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
