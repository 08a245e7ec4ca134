#pragma once

/// @file
/// The recent load and covariates that a tabular model keeps, so that its features can read them at the next forecast.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/prepare/detail/gap_filler.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// Keeps the latest values of the load and of each needed covariate, with gaps filled by `GapFiller`.
///
/// It does not store the list of needs, so every call must be given the list that the constructor got.
class SignalMemory {
public:
    using Needs = std::span<const Need>;
    using Signals = std::span<std::span<double>>;

    /// Keeps at least `slots` values of each signal.
    SignalMemory(const Axis& axis, Needs needs, std::size_t slots) : signals_{{axis, "load", slots}} {
        for (const Need& need : needs) signals_.emplace_back(axis, need.name, slots);
    }

    /// Takes in the next reading. Returns true if the load and all covariates were present, so that nothing was filled
    /// in.
    template <class T>
    bool push(Needs needs, const Reading<T>& reading) noexcept {
        bool complete = !std::isnan(reading.value);
        signals_[0].push(reading.value);
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const double value = or_no_holiday(needs[i].name, value_of(reading.covariates, needs[i].name));
            complete = complete && !std::isnan(value);
            signals_[i + 1].push(value);
        }
        return complete;
    }

    /// Adds `amount` to all the stored load except the latest `unchanged` values. A model does this after a level
    /// shift.
    void shift_load(std::size_t unchanged, double amount) noexcept {
        signals_[0].past().add_to_older(unchanged, amount);
    }

    /// The bytes that `lay_out` takes from its workspace.
    [[nodiscard]] static std::size_t workspace_size(Needs needs, const Axis& axis, std::size_t past,
                                                    std::size_t horizon) noexcept {
        std::size_t bytes =
            Workspace::size_for<std::span<double>>(needs.size() + 1) + Workspace::size_for<double>(past + horizon);
        for (const Need& need : needs) bytes += Workspace::size_for<double>(past + need.most_slots(axis, horizon));
        return bytes;
    }

    /// Copies the signals into the workspace, in the form that `FeatureSet::fill` reads: the load, and then each need.
    ///
    /// Each signal starts with its last `past` values. If `horizon` is not 0, the load is followed by room for the
    /// forecast, and each covariate by its values from `future`.
    template <class T>
    Signals lay_out(Needs needs, const Axis& axis, std::size_t past, std::size_t horizon, Columns<T> future,
                    Workspace& workspace) const noexcept {
        const Signals signals = workspace.take<std::span<double>>(signals_.size());
        signals[0] = workspace.take<double>(past + horizon);
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const auto given = values_of(future, needs[i].name);
            signals[i + 1] = workspace.take<double>(past + (horizon > 0 ? needs[i].slots(axis, horizon) : 0));
            const auto ahead = signals[i + 1].subspan(past);
            for (std::size_t slot = 0; slot < ahead.size(); ++slot)
                ahead[slot] = or_no_holiday(needs[i].name, value_at(given, slot));
        }
        for (std::size_t i = 0; i < signals.size(); ++i) signals_[i].past().copy_latest(past, signals[i].data());
        return signals;
    }

    /// Whether there is a signal for the load and for each need, with at least `slots` values. Loading a model checks
    /// this.
    [[nodiscard]] bool holds(Needs needs, std::size_t slots) const noexcept {
        return signals_.size() == needs.size() + 1 &&
               std::ranges::all_of(signals_, [&](const GapFiller& signal) { return signal.past().size() >= slots; });
    }

    SignalMemory() = default;
    void state(auto& io) { io(signals_); }

private:
    std::vector<GapFiller> signals_;
};

}  // namespace loadcast::detail
