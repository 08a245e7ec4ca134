#pragma once

/// @file
/// Finds and repairs bad readings in a load history: spikes, dropouts to zero, stuck meters and doubled hours.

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

/// A run of consecutive readings that have the same fault.
struct FaultRun {
    Fault fault;        ///< What is wrong with the readings.
    std::size_t first;  ///< The index in the series of the first reading, from 0.
    std::size_t count;  ///< The number of readings.

    /// Two runs are equal if all their fields are.
    friend bool operator==(const FaultRun&, const FaultRun&) = default;
};

/// Returns the `count` longest of `runs` in time order, or all of them if there are fewer. Use it to report the worst
/// faults.
inline std::vector<FaultRun> longest_runs(std::vector<FaultRun> runs, std::size_t count) {
    detail::sort_by(runs, [](const FaultRun& run) { return -detail::to_signed(run.count); });
    runs.resize(std::min(runs.size(), count));
    detail::sort_by(runs, &FaultRun::first);
    return runs;
}

/// The settings of `clean`.
struct CleanOptions {
    /// The kinds of fault to repair. Readings with any other fault stay as they are, and are not reported.
    std::vector<Fault> faults{Fault::spike, Fault::dropout, Fault::stuck, Fault::doubled};
    /// The longest gap to fill, including the gaps that removed readings leave. The default of 0 fills none.
    ///
    /// A gap gets the load of a week or a day before, shifted to join the reading before the gap. Longer gaps, and gaps
    /// at the start or the end of the series, stay missing.
    Extent fill = 0;
};

/// The result of `clean`: the repaired series, and what was done to it.
template <class T>
struct Cleaned {
    Series<T> series;  ///< The series with its load repaired. The axis and the covariates are unchanged.
    /// The faults that were repaired and the gaps that the series already had, in time order.
    std::vector<FaultRun> faults;
    std::size_t filled = 0;  ///< The number of missing or removed readings that were filled in.

    /// The number of readings that had this fault.
    [[nodiscard]] std::size_t count(Fault fault) const noexcept {
        std::size_t slots = 0;
        for (const FaultRun& run : faults) slots += run.fault == fault ? run.count : 0;
        return slots;
    }
};

namespace detail {

/// The fault of each slot of a series. The mark of a good reading is empty.
using FaultMarks = std::vector<std::optional<Fault>>;

/// Clears the marks from each slot within `tolerance` of `slot` to the end of its run of faults. Gaps stay marked.
inline void clear_faults_near(FaultMarks& marks, Slot slot, Slot tolerance) noexcept {
    for (Slot start = std::max<Slot>(0, slot - tolerance); start <= slot + tolerance; ++start) {
        for (std::size_t at = to_size(start); at < marks.size() && marks[at] && marks[at] != Fault::gap; ++at)
            marks[at].reset();
    }
}

/// Runs the screen over the first `marks.size()` slots of a series, and returns the marks with every later revision
/// applied.
///
/// A slot that is already marked keeps its mark, and the screen sees a gap there. For a pass `backwards`, all marks
/// must be empty.
template <class T>
FaultMarks screen_slots(const Series<T>& series, FaultScreen& screen, FaultMarks marks, bool backwards) {
    const Slot count = std::ssize(marks);
    Axis axis = series.axis().from(backwards ? count - 1 : 0);
    for (Slot i = 0; i < count; ++i, axis.advance(backwards ? -1 : 1)) {
        const bool known = marks[to_size(i)].has_value();
        const auto [fault, revised, period] =
            screen.judge(axis, known ? missing<T> : series.values()[to_size(backwards ? count - 1 - i : i)]);
        if (known) continue;
        const Slot first = std::max<Slot>(0, i - revised);
        for (auto& mark : std::span{marks}.subspan(to_size(first), to_size(i + 1 - first))) {
            if (mark != Fault::gap) mark = fault;
        }
        for (Slot back = period; back > 0 && back <= 2 * period; back += period)
            clear_faults_near(marks, first - back, screen.recurrence_tolerance());
    }
    if (backwards) std::ranges::reverse(marks);
    return marks;
}

/// Finds the faults of a series with hindsight, and leaves `screen` ready for the reading after the last.
///
/// The readings of the warm-up have no past to be compared with, so they are screened backwards from the weeks after
/// them.
template <class T>
std::vector<FaultRun> find_faults(const Series<T>& series, FaultScreen& screen) {
    Slot warm_up_end = 0;
    for (Slot seen = 0; warm_up_end < std::ssize(series) && seen < screen.warm_up(); ++warm_up_end)
        seen += std::isnan(series.values()[to_size(warm_up_end)]) ? 0 : 1;

    // The backward pass starts seven warm-ups later, which is the two weeks that the screen remembers.
    const std::size_t backward_count = std::min(series.size(), to_size(warm_up_end + 7 * screen.warm_up()));
    FaultScreen backward_screen = screen;
    FaultMarks marks = screen_slots(series, backward_screen, FaultMarks(backward_count), true);
    marks.resize(to_size(warm_up_end));  // Only its verdicts on the warm-up are kept.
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

/// The value that replaces a bad reading: half of a doubled reading, and a gap for any other fault.
template <class T>
T repaired_value(T value, Fault fault) noexcept {
    return fault == Fault::doubled ? value / 2 : missing<T>;
}

/// Fills each gap of up to `longest` slots that has a reading on both sides, and returns the number of slots filled.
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

/// The work of `clean`, on the caller's screen. `screened` keeps that screen to judge the updates that follow.
template <class T>
Cleaned<T> clean(const Series<T>& series, const CleanOptions& options, FaultScreen& screen) {
    const Slot longest = checked_slots(series.axis(), options.fill, "the longest gap to fill (CleanOptions::fill)", 0);
    std::vector<FaultRun> runs = find_faults(series, screen);
    std::erase_if(runs, [&](const FaultRun& run) {
        return run.fault != Fault::gap && std::ranges::count(options.faults, run.fault) == 0;
    });
    std::vector<T> values(series.values().begin(), series.values().end());
    for (const FaultRun& run : runs) {
        for (T& value : std::span{values}.subspan(run.first, run.count)) value = repaired_value(value, run.fault);
    }
    const std::size_t filled = longest > 0 ? fill_gaps(std::span{values}, series.axis(), to_size(longest)) : 0;
    return {series.with_values(std::move(values)), std::move(runs), filled};
}

}  // namespace detail

/// Finds the bad readings of a load history, and returns a repaired copy with a list of the faults.
///
/// A doubled hour is halved, and any other bad reading becomes a gap. `Fault` describes the tests. Covariates are not
/// checked.
///
/// Later readings help to judge earlier ones, so cleaning a series before a backtest would look ahead. For a backtest,
/// and for a model that takes updates, wrap the forecaster in `screened` instead.
///
/// @throws Error with `ErrorCode::invalid_argument` if `options.fill` is negative, or is a duration and the series has
/// no timestamps.
template <class T>
[[nodiscard]] Cleaned<T> clean(const Series<T>& series, const CleanOptions& options = {}) {
    detail::FaultScreen screen{series.axis()};
    return detail::clean(series, options, screen);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
