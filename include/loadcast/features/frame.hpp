#pragma once

/// @file
/// What `fill` of a feature works with: the `Frame` and its `Signal` views to read from, and the `Cells` to write to.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <span>
#include <string_view>

#include <loadcast/core/covariates.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

struct Smoothed;

/// A read-only view of the load or of a covariate around a forecast origin.
///
/// Slot 0 is the origin, which is the first interval to be forecast, and slot -1 is the last interval before it. The
/// view owns nothing, and is valid only during the call of `fill`.
class Signal {
public:
    /// Makes a signal that is missing in every slot.
    Signal() = default;

    /// Views the values from `origin[first]` to `origin[end - 1]`. Each is read as `(value - level) / scale`.
    Signal(const double* origin, Slot first, Slot end, double level = 0, double scale = 1) noexcept
        : origin_(origin), first_(first), end_(end), level_(level), factor_(1 / scale) {}

    /// The value in a slot. It is `missing` (NaN) in a gap and outside the visible range, so any slot is safe to ask
    /// for.
    [[nodiscard]] double operator[](Slot slot) const noexcept {
        return slot >= first_ && slot < end_ ? (origin_[slot] - level_) * factor_ : missing<>;
    }

    /// The level that is subtracted from the values, in their own unit. It is 0 except for the load under
    /// `TableOptions::relative_to`.
    [[nodiscard]] double level() const noexcept { return level_; }

    /// The mean from slot `first` up to, but not including, slot `end`. Missing values are left out, and the result is
    /// `missing` if no value is present.
    [[nodiscard]] double mean(Slot first, Slot end) const noexcept {
        return (detail::mean_of(stored(first, end)) - level_) * factor_;
    }

private:
    friend struct Smoothed;

    /// The visible part of the slots from `first` up to `end`, without the level and the scale applied. `Smoothed`
    /// reads it for speed.
    [[nodiscard]] std::span<const double> stored(Slot first, Slot end) const noexcept {
        const Slot from = std::max(first, first_);
        const Slot count = std::min(end, end_) - from;
        return count > 0 ? std::span{origin_ + from, detail::to_size(count)} : std::span<const double>{};
    }

    const double* origin_ = nullptr;
    Slot first_ = 0;
    Slot end_ = 0;
    double level_ = 0;
    double factor_ = 1;  ///< The reciprocal of the scale.
};

/// Everything that a feature can read from one forecast origin: the time axis, the past load and the covariates.
///
/// The load ends at the origin, so a feature cannot look ahead at the values that are to be forecast.
class Frame {
public:
    /// Makes a frame for `leads` targets whose features read `lookback` steps into the past. The library makes frames
    /// itself, so you need this only to test a feature directly.
    ///
    /// `covariates[i]` is the signal of `needs[i]`. The axis and both spans must outlive the frame.
    Frame(const Axis& axis, Slot leads, Slot lookback, Signal load, std::span<const Need> needs,
          std::span<const Signal> covariates) noexcept
        : axis_(&axis),
          leads_(leads),
          load_(load),
          needs_(needs),
          covariates_(covariates),
          start_(axis.local(0)),
          steady_first_(-lookback),
          steady_end_(leads + axis.slots_in(std::chrono::days{2})) {
        if (!axis.zone().steady(axis.time(steady_first_), axis.time(steady_end_))) steady_end_ = steady_first_;
    }

    /// The time axis, with the origin as slot 0.
    [[nodiscard]] const Axis& axis() const noexcept { return *axis_; }

    /// The number of targets. They are the slots from 0 to `leads() - 1`.
    ///
    /// The number varies from call to call, for example with the horizon that is asked for. The value that a feature
    /// gives to one target should not depend on it.
    [[nodiscard]] Slot leads() const noexcept { return leads_; }

    /// The load before the origin, with `TableOptions::relative_to` and `TableOptions::scaled_by` applied.
    [[nodiscard]] Signal load() const noexcept { return load_; }

    /// The load if `name` is `"load"`, and otherwise the covariate of that name. A covariate that no feature of the
    /// model has declared is missing in every slot.
    [[nodiscard]] Signal signal(std::string_view name) const noexcept {
        if (name == "load") return load_;
        const auto found = std::ranges::find(needs_, name, &Need::name);
        return found == needs_.end() ? Signal{} : covariates_[detail::to_size(found - needs_.begin())];
    }

    /// The local date of a slot. It equals `axis().date(slot)`, but is faster away from a clock change.
    [[nodiscard]] Date date(Slot slot) const noexcept { return std::chrono::floor<std::chrono::days>(local(slot)); }
    /// The wall-clock time of a slot since midnight. It equals `axis().time_of_day(slot)`, but is faster away from a
    /// clock change.
    [[nodiscard]] std::chrono::seconds time_of_day(Slot slot) const noexcept { return local(slot) - date(slot); }

    /// Returns a function that maps a slot to the slot `lag` earlier, or later if `lag` is negative.
    ///
    /// A lag in days keeps the wall-clock time, as `Axis::shift` does, but the function is faster away from a clock
    /// change. It must not outlive the frame.
    [[nodiscard]] auto shifter(Extent lag) const noexcept {
        const Slot slots = -axis_->shift(0, -lag);
        const Slot first = steady_first_ + std::max<Slot>(slots, 0);
        const Slot end = steady_end_ + std::min<Slot>(slots, 0);
        return [this, lag, slots, first, end](Slot slot) {
            return slot >= first && slot < end ? slot - slots : across_change(slot, lag);
        };
    }

private:
    /// Shifts a slot with a time zone lookup. A positive lag always gives an earlier slot, even where the zone skipped
    /// a whole day, so that loops over lags end.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Slot across_change(Slot slot, Extent lag) const noexcept {
        return lag.count() > 0 ? std::min(slot - 1, axis_->shift(slot, -lag)) : axis_->shift(slot, -lag);
    }

    [[nodiscard]] LocalTime local(Slot slot) const noexcept {
        return slot >= steady_first_ && slot < steady_end_ ? start_ + slot * axis_->step() : axis_->local(slot);
    }

    const Axis* axis_;
    Slot leads_;
    Signal load_;
    std::span<const Need> needs_;
    std::span<const Signal> covariates_;
    LocalTime start_;  ///< The wall-clock time of the origin.
    /// The UTC offset is constant from `steady_first_` up to `steady_end_`, so local times there need no lookup. The
    /// range runs to two days past the last target, for features of the next day. It is empty if the clocks change
    /// within it.
    Slot steady_first_;
    Slot steady_end_;
};

/// The part of a table that one feature writes: a row for each lead, and that feature's own columns.
///
/// It is a view that owns nothing and checks no index. The cells hold arbitrary values until the feature writes them.
class Cells {
public:
    /// Views rows of `width` values that follow each other in memory from `first` on.
    Cells(double* first, std::size_t width) noexcept : first_(first), stride_(width), width_(width) {}

    /// The number of columns.
    [[nodiscard]] std::size_t width() const noexcept { return width_; }

    /// The cell of the target `lead` in `column`. Both count from 0.
    [[nodiscard]] double& operator()(Slot lead, std::size_t column = 0) const noexcept {
        return first_[detail::to_size(lead) * stride_ + column];
    }

    /// Writes `value` into the first `leads` rows of a column.
    void set_column(std::size_t column, Slot leads, double value) const noexcept {
        for (Slot lead = 0; lead < leads; ++lead) (*this)(lead, column) = value;
    }

    /// A view of `width` columns from `column` on. A feature that is built on another feature passes this to the inner
    /// `fill`.
    [[nodiscard]] Cells part(std::size_t column, std::size_t width) const noexcept {
        Cells cells{first_ + column, stride_};
        cells.width_ = width;
        return cells;
    }

private:
    double* first_;
    std::size_t stride_;
    std::size_t width_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
