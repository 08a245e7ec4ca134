#pragma once

/// @file
/// The kinds of bad meter reading that `clean` and `screened` detect.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace loadcast {

/// What can be wrong with a reading.
///
/// Each test compares the reading with the good readings of the last two weeks, so none depends on the unit. A spike, a
/// dropout or a flat run that recurs at the same time each day or week is real load, and so is anything that lasts two
/// weeks.
enum class Fault {
    gap,  ///< The reading is missing.
    /// The reading is an outlier. It jumps up or down by over three times the largest recent change, lies well outside
    /// the recent range, and returns within three hours.
    spike,
    dropout,  ///< The reading is zero, although under 2 % of the recent readings came near zero.
    /// The reading has hardly changed for over three hours, and for over twice as long as at any other recent time.
    stuck,
    /// The reading is about twice the one before, on a night when the clocks may go back, because two hours were added
    /// into one. The test is made on every Sunday before 04:00 in March, April, October and November, at steps of up to
    /// an hour.
    doubled,
};

/// The name of a fault as messages give it, such as "stuck meter".
constexpr std::string_view to_string(Fault fault) noexcept {
    constexpr std::array names{"gap", "spike", "dropout", "stuck meter", "doubled hour"};
    return names[static_cast<std::size_t>(fault)];
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
