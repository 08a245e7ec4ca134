#pragma once

/// @file
/// `Sequence`, the recent past of the load or of a covariate, as the input of a `SequenceNetwork`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/features/feature.hpp>

namespace loadcast {
namespace detail {

/// What stands between the signal's name and the step's number in the name of a column of `Sequence`.
inline constexpr std::string_view sequence_marker = "[sequence-";

/// The name of the column that lies `back` steps before the origin.
inline std::string sequence_column(std::string_view signal, std::size_t back) {
    return text(signal, sequence_marker, back, "]");
}

}  // namespace detail

/// The load or a covariate in the periods just before the forecast origin, with one column for the mean of each period.
///
/// The columns run from the oldest period to the latest, and have names from `load[sequence-48]` to `load[sequence-1]`.
/// A `SequenceNetwork` knows them by those names. All targets of one origin get the same values. The periods are
/// equally long, so they do not follow the wall clock across a clock change. A mean leaves out missing readings, and is
/// missing if the period has none.
struct Sequence {
    std::string of = "load";  ///< The signal to read: `"load"`, or the name of a covariate.
    std::size_t length = 48;  ///< The number of periods, from 1 to 20,000.
    Extent period = 1;        ///< The length of each period. An hour keeps the sequence short on sub-hourly data.

    /// Declares one column for each period.
    /// @throws Error with `ErrorCode::invalid_argument` if `length` is out of range, if `period` is not positive, or if
    /// it is a duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(length > 0, "Sequence::length must be at least 1, but is 0");
        detail::require_columns(length);
        const Slot slots = detail::checked_slots(axis, period, "Sequence::period");
        detail::require(slots <= detail::max_slots / detail::to_signed(length), "a Sequence can cover at most ",
                        detail::max_slots, " steps, but has ", length, " periods of ", slots, "; shorten it");
        Layout layout{{}, slots * detail::to_signed(length), detail::needs_of({.name = of, .lag = 1})};
        for (std::size_t back = length; back > 0; --back) layout.columns.push_back(detail::sequence_column(of, back));
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        if (frame.leads() == 0) return;
        const Signal signal = frame.signal(of);
        const Slot slots = frame.axis().slots_in(period);
        for (std::size_t column = 0; column < length; ++column) {
            const Slot first = -slots * detail::to_signed(length - column);
            cells(0, column) = signal.mean(first, first + slots);
        }
        for (Slot lead = 1; lead < frame.leads(); ++lead) std::copy_n(&cells(0), length, &cells(lead));
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "sequence";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, length, period); }
};

LOADCAST_DETAIL_FEATURE(Sequence);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
