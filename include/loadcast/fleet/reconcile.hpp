#pragma once

/// @file
/// Hierarchical forecast reconciliation: adjusts the forecasts of a `Hierarchy` so that they add up.
///
/// This header has the bottom-up and top-down methods. `mint` has a header of its own.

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

/// Sets the value of each parent to the sum of the leaves below it. `values` has one for each node.
inline void sum_up(const Hierarchy& hierarchy, std::span<double> values) {
    std::ranges::fill(values.first(hierarchy.sums()), 0);
    for (std::size_t node = values.size(); node-- > 0;) {
        if (const auto parent = hierarchy.parent(node)) values[*parent] += values[node];
    }
}

/// The parts in which the methods of reconciliation differ. Each method only sets the leaves; `Reconciler` adds them
/// up.
struct Reconciliation {
    Summary summary;
    /// Whether the method needs the forecast of a node.
    std::function<bool(const Hierarchy&, std::size_t)> reads;
    /// Sets the reconciled values of the leaves, in place. The value of a node at a lead is at `lead * nodes + node`.
    std::function<void(const Hierarchy&, std::span<double>)> set_leaves;
};

}  // namespace detail

/// Adjusts the forecasts of a hierarchy so that each parent's is the sum of its children's.
///
/// Make one with `bottom_up`, `top_down` or `mint`. It never changes, so any number of threads may use it at once.
class Reconciler {
public:
    /// For the library's own use; call `bottom_up`, `top_down` or `mint` instead.
    Reconciler(Hierarchy hierarchy, detail::Reconciliation method)
        : hierarchy_(std::move(hierarchy)), method_(std::move(method)) {}

    /// Returns the hierarchy whose forecasts it reconciles.
    [[nodiscard]] const Hierarchy& hierarchy() const& noexcept { return hierarchy_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Hierarchy hierarchy() const&& { return hierarchy(); }
    /// Returns a summary whose `model` names the method. For MinT it also has the figure "shrinkage".
    [[nodiscard]] const Summary& summary() const& noexcept { return method_.summary; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Summary summary() const&& { return summary(); }

    /// Returns forecasts that add up, one for each node in the order of `Hierarchy::names()`.
    ///
    /// `forecasts`, such as those of `predict_each`, are matched to the nodes by name, and others are ignored. The
    /// method needs those of the leaves (`bottom_up`), of the top of each tree (`top_down`) or of all nodes (`mint`). A
    /// node's quantiles move by the same amount as its forecast, so a node that had none has none.
    ///
    /// @throws Error with `ErrorCode::bad_data` if a needed forecast is absent; with that forecast's own code if it
    /// failed; with `ErrorCode::bad_time` if the needed forecasts cover different times; and with
    /// `ErrorCode::invalid_argument` if a name comes twice.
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
    /// Finds the base forecast of each node, which is its forecast before reconciliation. For a node that the method
    /// does not need, it is null unless there is a sound forecast of the same times, whose quantiles and notes are then
    /// kept.
    template <class Value>
    [[nodiscard]] std::vector<const Outcome<Value>*> by_node(const std::vector<Outcome<Value>>& forecasts) const {
        const detail::NameIndex index{forecasts, "forecasts"};
        std::vector<const Outcome<Value>*> bases(hierarchy_.size());
        const Outcome<Value>* first = nullptr;
        for (std::size_t node = 0; node < bases.size(); ++node) {
            if (!method_.reads(hierarchy_, node)) continue;
            bases[node] = &forecasts[index.at(hierarchy_.names()[node], "forecast to reconcile",
                                              "this method needs one, so forecast that series too")];
            if (first == nullptr) first = bases[node];
            if (!same_times(*bases[node], *first)) {
                detail::fail(
                    ErrorCode::bad_time, "forecasts that add up must cover the same times, but ",
                    times_of(*bases[node]), ", and ", times_of(*first),
                    "; use one horizon, and update all models to the same time, with missing values if necessary");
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

    /// Describes the times of a forecast, for an error message.
    template <class Value>
    static std::string times_of(const Outcome<Value>& outcome) {
        return detail::text(detail::in_quotes(outcome.name()), " has ", outcome.value().size(), " steps from ",
                            outcome.value().axis().label(0));
    }

    /// Returns `base` with new values. Each quantile keeps its distance from the value.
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

/// Returns a reconciler that keeps the forecasts of the leaves, and makes each parent's the sum of those below it.
[[nodiscard]] inline Reconciler bottom_up(Hierarchy hierarchy) {
    return {std::move(hierarchy),
            {{"bottom-up"},
             [](const Hierarchy& nodes, std::size_t node) { return node >= nodes.sums(); },
             [](const Hierarchy& /*nodes*/, std::span<double> /*values*/) {}}};
}

/// Returns a reconciler that keeps the forecast at the top of each tree, and divides it among the leaves in fixed
/// shares.
///
///     forecast(leaf) = forecast(top) * mean(leaf) / sum of mean(l) over all leaves l of the tree
///
/// Here mean(leaf) is the mean load of that leaf in `histories`, which are matched by name. If the shares change with
/// the season, give only the recent weeks.
///
/// @throws Error with `ErrorCode::bad_data` if a leaf has no history; with `ErrorCode::short_history` if its history
/// has no reading; with `ErrorCode::out_of_domain` if the mean loads of a tree's leaves add up to 0; and with
/// `ErrorCode::invalid_argument` if a name comes twice.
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
        const Series<T>& history =
            histories[index.at(name, "history", "top_down needs one for every leaf of the hierarchy")].series;
        detail::require_readings(history, 1, "the top-down share of series " + detail::in_quotes(name));
        means[node] = detail::moments_of(history.values()).mean();
    }
    // Net loads of opposite signs can cancel. A total this small beside the sizes of its parts is taken as rounding
    // noise.
    constexpr double negligible_share = 1e-9;
    std::vector<double> sizes = means;
    for (double& size : sizes) size = std::abs(size);
    detail::sum_up(hierarchy, means);
    detail::sum_up(hierarchy, sizes);
    for (const std::size_t top : tops) {
        if (std::abs(means[top]) <= negligible_share * sizes[top])
            detail::fail(ErrorCode::out_of_domain, "the mean load of the leaves under ",
                         detail::in_quotes(hierarchy.names()[top]),
                         " is 0 in total, so top_down cannot find their shares; use bottom_up or mint");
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
