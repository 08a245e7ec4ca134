#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

inline std::vector<double> normalised_weights(std::vector<double> weights, std::size_t members) {
    require(members > 0, "an ensemble needs at least one member");
    if (weights.empty()) weights.assign(members, 1);
    require(weights.size() == members, "the ensemble has ", members, " members, but ", weights.size(), " weights");
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    require(std::isfinite(total) && total > 0 && std::ranges::min(weights) >= 0,
            "an ensemble's weights must be finite, not negative and not all 0");
    for (double& weight : weights) weight /= total;
    return weights;
}

/// The weight of each member of an ensemble, as a broken line over the leads.
class LeadWeights {
public:
    LeadWeights(std::vector<double> first, std::size_t members)
        : knots_{{0, normalised_weights(std::move(first), members)}} {}

    void add(Slot lead, std::vector<double> weights) {
        require(to_size(lead) > knots_.back().lead, "each lead of later weights must come after the one before");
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

    /// The leads within a horizon up to the last at which a member has weight.
    [[nodiscard]] std::size_t reach(std::size_t member, std::size_t horizon) const noexcept {
        for (std::size_t i = knots_.size(); i-- > 0;) {
            const Knot& knot = knots_[i];
            if (knot.lead >= horizon) continue;
            if (at(member, horizon - 1) > 0) break;
            horizon = knot.lead + (knot.weights[member] > 0 ? 1 : 0);
        }
        return horizon;
    }

    LeadWeights() = default;
    void state(auto& io) {
        io(knots_);
        io.require(!knots_.empty() && knots_[0].lead == 0 && std::ranges::is_sorted(knots_, {}, &Knot::lead));
        for (const Knot& knot : knots_) {
            io.require(knot.weights.size() == members());
            if (io.loading()) normalised_weights(knot.weights, members());
        }
    }

private:
    struct Knot {
        std::size_t lead = 0;
        std::vector<double> weights;

        void state(auto& io) { io(lead, weights); }
    };

    std::vector<Knot> knots_;
};

}  // namespace loadcast::detail
