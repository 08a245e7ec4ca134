#pragma once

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

/// The load or a covariate around an origin. Slot 0 is the origin, and -1 the last slot before it.
class Signal {
public:
    Signal() = default;

    /// Views `origin[first]` to `origin[end - 1]`, less `level` and over `scale`.
    Signal(const double* origin, Slot first, Slot end, double level = 0, double scale = 1) noexcept
        : origin_(origin), first_(first), end_(end), level_(level), factor_(1 / scale) {}

    /// `missing` in a slot that a feature may not see.
    [[nodiscard]] double operator[](Slot slot) const noexcept {
        return slot >= first_ && slot < end_ ? (origin_[slot] - level_) * factor_ : missing<>;
    }

    /// What has been taken off the values.
    [[nodiscard]] double level() const noexcept { return level_; }

    /// The mean of the values that there are from slot `first` up to `end`; `missing` if there are none.
    [[nodiscard]] double mean(Slot first, Slot end) const noexcept {
        return (detail::mean_of(stored(first, end)) - level_) * factor_;
    }

private:
    friend struct Smoothed;

    /// Those of the slots from `first` up to `end` that a feature may see, before any level or scale is taken off.
    [[nodiscard]] std::span<const double> stored(Slot first, Slot end) const noexcept {
        const Slot from = std::max(first, first_);
        const Slot count = std::min(end, end_) - from;
        return count > 0 ? std::span{origin_ + from, detail::to_size(count)} : std::span<const double>{};
    }

    const double* origin_ = nullptr;
    Slot first_ = 0;
    Slot end_ = 0;
    double level_ = 0;
    double factor_ = 1;
};

/// All that features can see from one origin. The load ends there, so that no feature can look ahead.
class Frame {
public:
    /// `covariates` go with `needs`, one for one.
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

    /// Slot 0 is the origin.
    [[nodiscard]] const Axis& axis() const noexcept { return *axis_; }

    /// The targets are the slots from 0 up to, but not including, this.
    [[nodiscard]] Slot leads() const noexcept { return leads_; }

    [[nodiscard]] Signal load() const noexcept { return load_; }

    /// "load", or a covariate that a feature has declared.
    [[nodiscard]] Signal signal(std::string_view name) const noexcept {
        if (name == "load") return load_;
        const auto found = std::ranges::find(needs_, name, &Need::name);
        return found == needs_.end() ? Signal{} : covariates_[detail::to_size(found - needs_.begin())];
    }

    /// As those of the axis, but without a zone lookup while the clocks do not change.
    [[nodiscard]] Date date(Slot slot) const noexcept { return std::chrono::floor<std::chrono::days>(local(slot)); }
    [[nodiscard]] std::chrono::seconds time_of_day(Slot slot) const noexcept { return local(slot) - date(slot); }

    /// A function from a slot to the one `lag` before it. It spares the zone lookups while the clocks do not change.
    [[nodiscard]] auto shifter(Extent lag) const noexcept {
        const Slot slots = -axis_->shift(0, -lag);
        const Slot first = steady_first_ + std::max<Slot>(slots, 0);
        const Slot end = steady_end_ + std::min<Slot>(slots, 0);
        return [this, lag, slots, first, end](Slot slot) {
            return slot >= first && slot < end ? slot - slots : across_change(slot, lag);
        };
    }

private:
    /// A lag always leads back, even to a whole day that the clocks skipped.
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
    LocalTime start_;
    Slot steady_first_;
    Slot steady_end_;
};

/// A feature's part of a table: a row for each lead, and its own columns.
class Cells {
public:
    Cells(double* first, std::size_t width) noexcept : first_(first), stride_(width), width_(width) {}

    [[nodiscard]] std::size_t width() const noexcept { return width_; }

    /// The cell of a target and one of these columns.
    [[nodiscard]] double& operator()(Slot lead, std::size_t column = 0) const noexcept {
        return first_[detail::to_size(lead) * stride_ + column];
    }

    /// Writes one value for all of `leads` rows.
    void set_column(std::size_t column, Slot leads, double value) const noexcept {
        for (Slot lead = 0; lead < leads; ++lead) (*this)(lead, column) = value;
    }

    /// `width` columns, from `column` on.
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
