#pragma once

/// @file
/// Series that add up, such as feeders, substations and the whole system.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include <loadcast/fleet/detail/name_index.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast {

/// Says that the load of one series is part of the load of another.
struct Link {
    std::string parent;  ///< The name of the sum, such as a substation.
    std::string child;   ///< The name of the part, such as one of its feeders.
};

/// A tree of named series in which each parent is the sum of its children. There may be several trees.
///
/// Each series is a node, which is identified by its index in `names()`. A node with children is a sum, and one without
/// is a leaf. `read_hierarchy` reads a hierarchy from a file, and a `Reconciler` makes its forecasts add up.
class Hierarchy {
public:
    /// Builds the hierarchy from its links, which may come in any order and more than once.
    /// @throws Error with `ErrorCode::invalid_argument` if there is no link, a name is empty, a series has two parents,
    /// or the links form a cycle.
    explicit Hierarchy(const std::vector<Link>& links) {
        detail::require(!links.empty(), "a hierarchy needs at least one link, but has none; give a parent and a child");
        std::unordered_map<std::string_view, std::string_view> parent_of;
        std::unordered_map<std::string_view, std::vector<std::string_view>> children_of;
        std::vector<std::string_view> parents;
        for (const auto& [parent, child] : links) {
            if (parent.empty() || child.empty()) {
                detail::fail(ErrorCode::invalid_argument, "a link of the hierarchy needs two names, but its parent is ",
                             detail::in_quotes(parent), " and its child is ", detail::in_quotes(child));
            }
            const auto [known, is_new] = parent_of.try_emplace(child, parent);
            if (known->second != parent) {
                detail::fail(ErrorCode::invalid_argument, "series ", detail::in_quotes(child), " has two parents, ",
                             detail::in_quotes(known->second), " and ", detail::in_quotes(parent),
                             "; remove one of the two links");
            }
            if (!children_of.contains(parent)) parents.push_back(parent);
            if (is_new) children_of[parent].push_back(child);
        }

        // Walk down from the top of each tree, breadth first. Each child that is reached is erased from `parent_of`, so
        // any that is left lies in a cycle or below one.
        for (const std::string_view parent : parents) {
            if (!parent_of.contains(parent)) add(parent, {});
        }
        std::vector<std::pair<std::string_view, std::size_t>> leaves;
        for (std::size_t node = 0; node < names_.size(); ++node) {
            for (const std::string_view child : children_of[names_[node]]) {
                parent_of.erase(child);
                if (children_of.contains(child)) {
                    add(child, node);
                } else {
                    leaves.emplace_back(child, node);
                }
            }
        }
        for (const Link& link : links) {
            if (!parent_of.contains(link.child)) continue;
            detail::fail(ErrorCode::invalid_argument, "the parents of series ", detail::in_quotes(link.child),
                         " form a cycle; remove the link that makes a series a part of itself");
        }
        sums_ = names_.size();
        for (const auto& [leaf, parent] : leaves) add(leaf, parent);
    }

    /// Returns the names of all nodes: first the sums, each before its children, and then the leaves.
    [[nodiscard]] const std::vector<std::string>& names() const& noexcept { return names_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<std::string> names() const&& { return names(); }
    /// Returns the number of nodes.
    [[nodiscard]] std::size_t size() const noexcept { return names_.size(); }
    /// Returns the number of nodes that have children. It is also the index of the first leaf.
    [[nodiscard]] std::size_t sums() const noexcept { return sums_; }
    /// Returns the index of a node's parent, or nothing for the top of a tree.
    /// @throws std::out_of_range unless `node` is less than `size()`.
    [[nodiscard]] std::optional<std::size_t> parent(std::size_t node) const { return parents_.at(node); }

private:
    void add(std::string_view name, std::optional<std::size_t> parent) {
        names_.emplace_back(name);
        parents_.push_back(parent);
    }

    std::vector<std::string> names_;
    std::vector<std::optional<std::size_t>> parents_;
    std::size_t sums_ = 0;
};

namespace detail {

/// One time axis that covers several series. They must have the same step, and intervals that line up.
struct CommonGrid {
    Axis axis;                          ///< The axis of the series that starts first.
    std::size_t size = 0;               ///< The slots up to the end of the series that ends last.
    std::vector<std::size_t> starts{};  ///< The slot at which each series starts.

    template <class T>
    explicit CommonGrid(const std::vector<NamedSeries<T>>& parts) : axis(parts.front().series.axis()) {
        std::vector<Slot> slots;
        Slot end = 0;
        const std::string reference = "series " + in_quotes(parts.front().name);
        for (const auto& [name, series] : parts) {
            slots.push_back(start_on(axis, series.axis(), "series " + in_quotes(name), reference));
            end = std::max(end, slots.back() + std::ssize(series));
        }
        const Slot first = std::ranges::min(slots);
        if (end - first > max_slots)
            fail(ErrorCode::bad_time, "the series of the hierarchy together span ", end - first,
                 " steps, which is beyond the limit of ", max_slots, "; check that they cover the same period");
        axis = parts[to_size(std::ranges::min_element(slots) - slots.begin())].series.axis();
        size = to_size(end - first);
        for (const Slot slot : slots) starts.push_back(to_size(slot - first));
    }

    /// Returns the value of series number `part` at a slot of the grid, or NaN outside that series.
    template <class T>
    [[nodiscard]] T at(std::size_t part, std::span<const T> values, std::size_t slot) const noexcept {
        return slot < starts[part] ? missing<T> : value_at(values, slot - starts[part]);
    }
};

/// Adds up the loads of some series by time, and averages their covariates. Rounding the mean holiday flag makes it a
/// majority vote.
template <class T>
Series<T> summed(const std::vector<NamedSeries<T>>& parts) {
    const CommonGrid grid{parts};
    std::vector<double> load(grid.size);
    std::vector<std::string> names;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        for (std::size_t slot = 0; slot < grid.size; ++slot) load[slot] += grid.at(i, parts[i].series.values(), slot);
        for (const Column<T>& column : parts[i].series.covariates()) add_once(names, std::string{column.name});
    }
    Series<T> sum{to_vector<T>(load), grid.axis};
    for (const std::string& name : names) {
        std::vector<Moments> seen(grid.size);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (!parts[i].series.has(name)) continue;
            const auto values = parts[i].series.covariate(name);
            for (std::size_t slot = 0; slot < values.size(); ++slot) seen[grid.starts[i] + slot].add(values[slot]);
        }
        std::vector<T> means(grid.size);
        std::ranges::transform(seen, means.begin(), [&](const Moments& one) {
            return static_cast<T>(name == holiday_name ? std::round(one.mean()) : one.mean());
        });
        sum = sum.with(name, std::move(means));
    }
    return sum;
}

}  // namespace detail

/// Returns a series for each node of a hierarchy, in the order of its `names()`, and adds up those that are not given.
///
/// `given` must have every leaf, and may have parents with readings of their own; other series in it are ignored. A
/// parent that is not given becomes the sum of its children. Its load is missing wherever that of any child is. Each of
/// its covariates is the plain mean over the children that have a value, and it has a holiday when at least half of
/// those do.
///
/// @throws Error with `ErrorCode::bad_data` if a leaf is not given; with `ErrorCode::bad_time` if series to be added
/// have different steps or intervals that do not line up; and with `ErrorCode::invalid_argument` if a name comes twice.
template <class T>
std::vector<NamedSeries<T>> with_sums(const Hierarchy& hierarchy, const std::vector<NamedSeries<T>>& given) {
    const detail::NameIndex index{given, "series"};
    std::vector<NamedSeries<T>> all(hierarchy.size());
    std::vector<std::vector<NamedSeries<T>>> children(hierarchy.sums());
    // Children come after their parents, so going backwards has them ready before each sum.
    for (std::size_t node = all.size(); node-- > 0;) {
        const std::string& name = hierarchy.names()[node];
        if (node < hierarchy.sums() && !index.find(name)) {
            all[node] = {name, detail::summed(children[node])};
        } else {
            all[node] = given[index.at(name, "readings", "give a series for every leaf of the hierarchy")];
        }
        if (const auto parent = hierarchy.parent(node)) children[*parent].push_back(all[node]);
    }
    return all;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
