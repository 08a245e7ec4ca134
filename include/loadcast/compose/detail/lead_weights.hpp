#pragma once

/// @file
/// The weights of an ensemble's members, as a function of the lead time.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// Checks that there is one usable weight for each member, and scales the weights to sum to 1. An empty list stands for
/// equal weights.
inline std::vector<double> normalised_weights(std::vector<double> weights, std::size_t members) {
    require(members > 0, "an ensemble needs at least one member, but its list of forecasters is empty");
    if (weights.empty()) weights.assign(members, 1);
    require(weights.size() == members, "the ensemble has ", members, " members, but ", weights.size(),
            " weights; give one weight for each member");
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    const double smallest = std::ranges::min(weights);
    require(std::isfinite(total) && total > 0 && smallest >= 0,
            "an ensemble's weights must be finite, not negative and not all 0, but their sum is ", total,
            " and the smallest is ", smallest);
    for (double& weight : weights) weight /= total;
    return weights;
}

/// The weight of each member at each lead. Weights are given at a few leads, the knots. They are interpolated linearly
/// between two knots, and stay constant after the last.
class LeadWeights {
public:
    /// Starts with the weights at lead 0.
    LeadWeights(std::vector<double> first, std::size_t members)
        : knots_{{0, normalised_weights(std::move(first), members)}} {}

    /// Adds a knot after the last one.
    void add(Slot lead, std::vector<double> weights) {
        require(to_size(lead) > knots_.back().lead,
                "each lead in EnsembleOptions::later must come after the one before, but a lead of ", lead,
                " steps follows one of ", knots_.back().lead, "; list the leads in rising order");
        knots_.push_back({to_size(lead), normalised_weights(std::move(weights), members())});
    }

    [[nodiscard]] std::size_t members() const noexcept { return knots_[0].weights.size(); }

    [[nodiscard]] double at(std::size_t member, std::size_t lead) const noexcept {
        const auto next = std::ranges::upper_bound(knots_, lead, {}, &Knot::lead);
        const Knot& last = next[-1];
        if (next == knots_.end()) return last.weights[member];
        return std::lerp(last.weights[member], next->weights[member],
                         static_cast<double>(lead - last.lead) / static_cast<double>(next->lead - last.lead));
    }

    /// How many steps of a horizon a member has to forecast: up to the last lead at which its weight is above 0.
    [[nodiscard]] std::size_t reach(std::size_t member, std::size_t horizon) const noexcept {
        // While the last lead has no weight, the horizon is cut back to the knot before it.
        for (std::size_t i = knots_.size(); i-- > 0;) {
            const Knot& knot = knots_[i];
            if (knot.lead >= horizon) continue;
            if (at(member, horizon - 1) > 0) break;
            horizon = knot.lead + (knot.weights[member] > 0 ? 1 : 0);
        }
        return horizon;
    }

    LeadWeights() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(knots_);
        io.require(!knots_.empty() && knots_[0].lead == 0 && std::ranges::is_sorted(knots_, {}, &Knot::lead));
        for (const Knot& knot : knots_) {
            io.require(knot.weights.size() == members());
            if (io.loading()) normalised_weights(knot.weights, members());  // Only its checks are wanted.
        }
    }

private:
    struct Knot {
        std::size_t lead = 0;
        std::vector<double> weights;

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(lead, weights); }
    };

    std::vector<Knot> knots_;
};

}  // namespace loadcast::detail
