#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/prepare/detail/gap_filler.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The latest slots of the load and of each needed covariate, with their gaps filled. Every call takes the same needs.
class SignalMemory {
public:
    using Needs = std::span<const Need>;
    using Signals = std::span<std::span<double>>;

    SignalMemory(const Axis& axis, Needs needs, std::size_t slots) : signals_{{axis, "load", slots}} {
        for (const Need& need : needs) signals_.emplace_back(axis, need.name, slots);
    }

    /// Returns whether nothing had to be filled in.
    template <class T>
    bool push(Needs needs, const Reading<T>& reading) noexcept {
        bool whole = !std::isnan(reading.value);
        signals_[0].push(reading.value);
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const double value = or_no_holiday(needs[i].name, value_of(reading.covariates, needs[i].name));
            whole = whole && !std::isnan(value);
            signals_[i + 1].push(value);
        }
        return whole;
    }

    /// Adds to all the load but that of the latest `spared` slots.
    void raise_load(std::size_t spared, double amount) noexcept { signals_[0].past().raise(spared, amount); }

    [[nodiscard]] static std::size_t workspace_size(Needs needs, const Axis& axis, std::size_t past,
                                                    std::size_t horizon) noexcept {
        std::size_t bytes =
            Workspace::size_for<std::span<double>>(needs.size() + 1) + Workspace::size_for<double>(past + horizon);
        for (const Need& need : needs) bytes += Workspace::size_for<double>(past + need.most_slots(axis, horizon));
        return bytes;
    }

    /// The last `past` slots of the load and then of each need. With a horizon, each is followed by room for the
    /// forecast (load) or by its future (covariates).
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
