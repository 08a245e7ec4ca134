#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/prepare/detail/fault_screen.hpp>
#include <loadcast/prepare/detail/gap_filler.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast {

/// Consecutive slots with one fault.
struct FaultRun {
    Fault fault;
    std::size_t first;
    std::size_t count;

    friend bool operator==(const FaultRun&, const FaultRun&) = default;
};

/// The `count` longest of some runs, in time order.
inline std::vector<FaultRun> longest_runs(std::vector<FaultRun> runs, std::size_t count) {
    detail::sort_by(runs, [](const FaultRun& run) { return -detail::to_signed(run.count); });
    runs.resize(std::min(runs.size(), count));
    detail::sort_by(runs, &FaultRun::first);
    return runs;
}

/// The settings of `clean`.
struct CleanOptions {
    std::vector<Fault> faults{Fault::spike, Fault::dropout, Fault::stuck, Fault::doubled};  ///< The kinds to mend.
    /// Gaps up to this long, those left by faults included, are filled from earlier readings. 0 leaves them all.
    Extent fill = 0;
};

/// A series after `clean`, and what was done to it.
template <class T>
struct Cleaned {
    Series<T> series;
    std::vector<FaultRun> faults;  ///< Those that were mended, and all the gaps that were there before, in time order.
    std::size_t filled = 0;        ///< Slots.

    /// The slots that had a fault.
    [[nodiscard]] std::size_t count(Fault fault) const noexcept {
        std::size_t slots = 0;
        for (const FaultRun& run : faults) slots += run.fault == fault ? run.count : 0;
        return slots;
    }
};

namespace detail {

using FaultMarks = std::vector<std::optional<Fault>>;

/// Clears the runs of faults that have a slot within `leeway` of one.
inline void pardon_near(FaultMarks& marks, Slot slot, Slot leeway) noexcept {
    for (Slot near = std::max<Slot>(0, slot - leeway); near <= slot + leeway; ++near) {
        for (std::size_t at = to_size(near); at < marks.size() && marks[at] && marks[at] != Fault::gap; ++at)
            marks[at].reset();
    }
}

/// The screen's last word on the slots of `marks`, taken forwards or from the last of them back. It is not shown those
/// that are marked already.
template <class T>
FaultMarks screen_slots(const Series<T>& series, FaultScreen& screen, FaultMarks marks, bool backwards) {
    const Slot count = std::ssize(marks);
    Axis axis = series.axis().from(backwards ? count - 1 : 0);
    for (Slot i = 0; i < count; ++i, axis.advance(backwards ? -1 : 1)) {
        const bool known = marks[to_size(i)].has_value();
        const auto [fault, revises, recurs] =
            screen.judge(axis, known ? missing<T> : series.values()[to_size(backwards ? count - 1 - i : i)]);
        if (known) continue;
        const Slot first = std::max<Slot>(0, i - revises);
        for (auto& mark : std::span{marks}.subspan(to_size(first), to_size(i + 1 - first))) {
            if (mark != Fault::gap) mark = fault;
        }
        for (Slot back = recurs; back > 0 && back <= 2 * recurs; back += recurs)
            pardon_near(marks, first - back, screen.leeway());
    }
    if (backwards) std::ranges::reverse(marks);
    return marks;
}

/// The faults of a series, with hindsight. Leaves `screen` at its end. The first readings have no past to be judged
/// by, so they are screened backwards from the weeks after them.
template <class T>
std::vector<FaultRun> find_faults(const Series<T>& series, FaultScreen& screen) {
    Slot unjudged = 0;
    for (Slot seen = 0; unjudged < std::ssize(series) && seen < screen.warm_up(); ++unjudged)
        seen += std::isnan(series.values()[to_size(unjudged)]) ? 0 : 1;
    FaultScreen spare = screen;
    FaultMarks marks = screen_slots(
        series, spare, FaultMarks(std::min(series.size(), to_size(unjudged + 7 * screen.warm_up()))), true);
    marks.resize(to_size(unjudged));
    marks.resize(series.size());
    marks = screen_slots(series, screen, std::move(marks), false);

    std::vector<FaultRun> runs;
    for (std::size_t slot = 0; slot < marks.size(); ++slot) {
        if (!marks[slot]) continue;
        if (slot == 0 || marks[slot] != marks[slot - 1]) runs.push_back({*marks[slot], slot, 0});
        ++runs.back().count;
    }
    return runs;
}

/// Half of a doubled reading, and a gap for any other fault.
template <class T>
T mended(T value, Fault fault) noexcept {
    return fault == Fault::doubled ? value / 2 : missing<T>;
}

/// Fills the gaps of up to `longest` slots that lie between readings, and counts their slots.
template <class T>
std::size_t fill_gaps(std::span<T> values, const Axis& axis, std::size_t longest) {
    GapFiller filler{axis, "load", 0};
    std::size_t filled = 0;
    for (std::size_t slot = 0; slot < values.size();) {
        std::size_t end = slot;
        while (end < values.size() && std::isnan(values[end])) ++end;
        const bool fills = slot > 0 && end < values.size() && end - slot <= longest;
        filled += fills ? end - slot : 0;
        for (; slot < std::min(end + 1, values.size()); ++slot) {
            const double value = filler.push(values[slot]);
            if (fills) values[slot] = static_cast<T>(value);
        }
    }
    return filled;
}

template <class T>
Cleaned<T> clean(const Series<T>& series, const CleanOptions& options, FaultScreen& screen) {
    const Slot longest = checked_slots(series.axis(), options.fill, "the longest gap to fill", 0);
    std::vector<FaultRun> runs = find_faults(series, screen);
    std::erase_if(runs, [&](const FaultRun& run) {
        return run.fault != Fault::gap && std::ranges::count(options.faults, run.fault) == 0;
    });
    std::vector<T> values(series.values().begin(), series.values().end());
    for (const FaultRun& run : runs) {
        for (T& value : std::span{values}.subspan(run.first, run.count)) value = mended(value, run.fault);
    }
    const std::size_t filled = longest > 0 ? fill_gaps(std::span{values}, series.axis(), to_size(longest)) : 0;
    return {series.with_values(std::move(values)), std::move(runs), filled};
}

}  // namespace detail

/// Finds the bad readings of a series, halves a doubled hour, and makes gaps of the rest.
///
/// Later readings help to judge earlier ones, so cleaning a series before a backtest would look ahead. For that, and
/// for a model that takes updates, wrap the forecaster in `screened`.
template <class T>
[[nodiscard]] Cleaned<T> clean(const Series<T>& series, const CleanOptions& options = {}) {
    detail::FaultScreen screen{series.axis()};
    return detail::clean(series, options, screen);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
