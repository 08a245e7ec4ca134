#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/core/summary.hpp>
#include <loadcast/fleet/hierarchy.hpp>

namespace loadcast {
namespace detail {

/// Makes each parent's value the sum of its leaves'.
inline void sum_up(const Hierarchy& hierarchy, std::span<double> values) {
    std::ranges::fill(values.first(hierarchy.sums()), 0);
    for (std::size_t node = values.size(); node-- > 0;) {
        if (const auto parent = hierarchy.parent(node)) values[*parent] += values[node];
    }
}

/// What sets one way of reconciling apart.
struct Reconciliation {
    Summary summary;
    std::function<bool(const Hierarchy&, std::size_t)> reads;  ///< Whether it needs the forecast of a node.
    /// Sets the leaves among the values of all nodes, which lie lead after lead.
    std::function<void(const Hierarchy&, std::span<double>)> set_leaves;
};

}  // namespace detail

/// Makes forecasts add up. It comes from `bottom_up`, `top_down` or `mint`, and any number of threads may use it.
class Reconciler {
public:
    Reconciler(Hierarchy hierarchy, detail::Reconciliation method)
        : hierarchy_(std::move(hierarchy)), method_(std::move(method)) {}

    [[nodiscard]] const Hierarchy& hierarchy() const& noexcept { return hierarchy_; }
    [[nodiscard]] Hierarchy hierarchy() const&& { return hierarchy(); }
    /// The method, with the figure "shrinkage" for MinT.
    [[nodiscard]] const Summary& summary() const& noexcept { return method_.summary; }
    [[nodiscard]] Summary summary() const&& { return summary(); }

    /// A forecast for each node, in their order. Quantiles move with the forecast, so a node that had none has none.
    ///
    /// The forecasts go by name, and must cover the same times. Since no sum holds without its parts, it throws if one
    /// that the method reads is absent or has failed. Those of other series are passed over.
    template <class T>
    [[nodiscard]] std::vector<Outcome<Forecast<T>>> reconcile(
        const std::vector<Outcome<Forecast<T>>>& forecasts) const {
        const std::vector<const Outcome<Forecast<T>>*> bases = by_node(forecasts);
        const Outcome<Forecast<T>>& first = **std::ranges::find_if(bases, std::identity{});
        const std::size_t nodes = bases.size();
        const std::size_t horizon = first.value().size();
        std::vector<double> values(nodes * horizon);
        for (std::size_t node = 0; node < nodes; ++node) {
            if (bases[node] == nullptr) continue;
            const auto own = bases[node]->value().values();
            for (std::size_t lead = 0; lead < horizon; ++lead) values[lead * nodes + node] = own[lead];
        }
        method_.set_leaves(hierarchy_, values);
        for (std::size_t lead = 0; lead < horizon; ++lead)
            detail::sum_up(hierarchy_, std::span{values}.subspan(lead * nodes, nodes));

        std::vector<Outcome<Forecast<T>>> all;
        all.reserve(nodes);
        for (std::size_t node = 0; node < nodes; ++node) {
            std::vector<T> own(horizon);
            for (std::size_t lead = 0; lead < horizon; ++lead) own[lead] = static_cast<T>(values[lead * nodes + node]);
            all.emplace_back(hierarchy_.names()[node], bases[node] == nullptr
                                                           ? Forecast<T>{first.value().axis(), std::move(own)}
                                                           : moved_to(bases[node]->value(), std::move(own)));
        }
        return all;
    }

private:
    /// Null for a node that is not read, and has no forecast of the same times as those that are.
    template <class Value>
    [[nodiscard]] std::vector<const Outcome<Value>*> by_node(const std::vector<Outcome<Value>>& forecasts) const {
        const detail::NameIndex index{forecasts, "forecasts"};
        std::vector<const Outcome<Value>*> bases(hierarchy_.size());
        const Outcome<Value>* first = nullptr;
        for (std::size_t node = 0; node < bases.size(); ++node) {
            if (!method_.reads(hierarchy_, node)) continue;
            bases[node] = &forecasts[index.at(hierarchy_.names()[node], "forecast to reconcile")];
            if (first == nullptr) first = bases[node];
            if (!same_times(*bases[node], *first)) {
                detail::fail(ErrorCode::bad_time, "forecasts that add up must cover the same times, but ",
                             times_of(*bases[node]), ", and ", times_of(*first),
                             "; update the models to one origin, with gaps if need be");
            }
        }
        for (std::size_t node = 0; node < bases.size(); ++node) {
            const auto place = index.find(hierarchy_.names()[node]);
            if (place && forecasts[*place].ok() && same_times(forecasts[*place], *first))
                bases[node] = &forecasts[*place];
        }
        return bases;
    }

    template <class Value>
    static bool same_times(const Outcome<Value>& one, const Outcome<Value>& other) {
        const std::size_t size = one.value().size();
        return other.value().size() == size && one.value().time(0) == other.value().time(0) &&
               one.value().time(size) == other.value().time(size);
    }

    template <class Value>
    static std::string times_of(const Outcome<Value>& outcome) {
        return detail::text("'", outcome.name(), "' has ", outcome.value().size(), " steps from ",
                            outcome.value().axis().label(0));
    }

    template <class T>
    static Forecast<T> moved_to(const Forecast<T>& base, std::vector<T> values) {
        std::vector<T> quantiles;
        for (const double level : base.levels()) {
            for (std::size_t lead = 0; lead < base.size(); ++lead)
                quantiles.push_back(values[lead] + (base.quantile(level)[lead] - base.values()[lead]));
        }
        return {base.axis(), std::move(values), detail::to_vector<double>(base.levels()), std::move(quantiles),
                base.notes()};
    }

    Hierarchy hierarchy_;
    detail::Reconciliation method_;
};

/// Keeps the forecasts of the leaves, and adds them up.
[[nodiscard]] inline Reconciler bottom_up(Hierarchy hierarchy) {
    return {std::move(hierarchy),
            {{"bottom-up"},
             [](const Hierarchy& nodes, std::size_t node) { return node >= nodes.sums(); },
             [](const Hierarchy& /*nodes*/, std::span<double> /*values*/) {}}};
}

/// Keeps the forecast at the top of each tree, and shares it among the leaves as their mean load was shared in
/// `histories`. Give it recent weeks, if shares change with the season.
template <class T>
[[nodiscard]] Reconciler top_down(Hierarchy hierarchy, const std::vector<NamedSeries<T>>& histories) {
    const detail::NameIndex index{histories, "histories"};
    std::vector<double> means(hierarchy.size());
    std::vector<std::size_t> tops(hierarchy.size());
    for (std::size_t node = 0; node < tops.size(); ++node) {
        const auto parent = hierarchy.parent(node);
        tops[node] = parent ? tops[*parent] : node;
        if (node < hierarchy.sums()) continue;
        const std::string& name = hierarchy.names()[node];
        const Series<T>& history = histories[index.at(name, "history")].series;
        detail::require_readings(history, 1, "the share of '" + name + "'");
        means[node] = detail::moments_of(history.values()).mean();
    }
    std::vector<double> sizes = means;
    for (double& size : sizes) size = std::abs(size);
    detail::sum_up(hierarchy, means);
    detail::sum_up(hierarchy, sizes);
    for (const std::size_t top : tops) {
        if (std::abs(means[top]) <= 1e-9 * sizes[top])
            detail::fail(ErrorCode::out_of_domain, "the mean load under '", hierarchy.names()[top],
                         "' is 0, so it has no shares; reconcile in another way");
    }
    auto share_out = [means, tops](const Hierarchy& nodes, std::span<double> values) {
        for (; !values.empty(); values = values.subspan(nodes.size())) {
            for (std::size_t leaf = nodes.sums(); leaf < nodes.size(); ++leaf)
                values[leaf] = values[tops[leaf]] * means[leaf] / means[tops[leaf]];
        }
    };
    return {std::move(hierarchy),
            {{"top-down"},
             [](const Hierarchy& nodes, std::size_t node) { return !nodes.parent(node); },
             std::move(share_out)}};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
