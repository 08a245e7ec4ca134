#pragma once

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

/// Says that one series is part of another.
struct Link {
    std::string parent;
    std::string child;
};

/// Series that add up: each parent is the sum of its children. There may be several trees.
class Hierarchy {
public:
    /// The links may come in any order, and more than once. A series with two parents, or a circle, is refused.
    explicit Hierarchy(const std::vector<Link>& links) {
        detail::require(!links.empty(), "a hierarchy needs at least one link");
        std::unordered_map<std::string_view, std::string_view> parent_of;
        std::unordered_map<std::string_view, std::vector<std::string_view>> children_of;
        std::vector<std::string_view> parents;
        for (const auto& [parent, child] : links) {
            detail::require(!parent.empty() && !child.empty(), "a link needs two names, but has '", parent, "' and '",
                            child, "'");
            const auto [known, is_new] = parent_of.try_emplace(child, parent);
            detail::require(known->second == parent, "'", child, "' has two parents, '", known->second, "' and '",
                            parent, "'; keep one");
            if (!children_of.contains(parent)) parents.push_back(parent);
            if (is_new) children_of[parent].push_back(child);
        }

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
        for (const Link& link : links)
            detail::require(!parent_of.contains(link.child), "the parents of '", link.child, "' go round in a circle");
        sums_ = names_.size();
        for (const auto& [leaf, parent] : leaves) add(leaf, parent);
    }

    /// First the sums, each before its children, and then the leaves. A node is a place in this list.
    [[nodiscard]] const std::vector<std::string>& names() const& noexcept { return names_; }
    [[nodiscard]] std::vector<std::string> names() const&& { return names(); }
    [[nodiscard]] std::size_t size() const noexcept { return names_.size(); }
    /// How many nodes have children.
    [[nodiscard]] std::size_t sums() const noexcept { return sums_; }
    /// None for the top of a tree.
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

/// Where some series lie on the grid of the first, and the stretch that holds them all.
struct CommonGrid {
    Axis axis;
    std::size_t size = 0;
    std::vector<std::size_t> starts{};

    template <class T>
    explicit CommonGrid(const std::vector<NamedSeries<T>>& parts) : axis(parts.front().series.axis()) {
        std::vector<Slot> slots;
        Slot end = 0;
        for (const auto& [name, series] : parts) {
            slots.push_back(
                start_on(axis, series.axis(), "series '" + name + "'", "series '" + parts.front().name + "'"));
            end = std::max(end, slots.back() + std::ssize(series));
        }
        const Slot first = std::ranges::min(slots);
        if (end - first > max_slots)
            fail(ErrorCode::bad_time, "the series span more than ", max_slots, " steps together");
        axis = parts[to_size(std::ranges::min_element(slots) - slots.begin())].series.axis();
        size = to_size(end - first);
        for (const Slot slot : slots) starts.push_back(to_size(slot - first));
    }

    /// A part's value at a slot of the grid, or `missing`.
    template <class T>
    [[nodiscard]] T at(std::size_t part, std::span<const T> values, std::size_t slot) const noexcept {
        return slot < starts[part] ? missing<T> : value_at(values, slot - starts[part]);
    }
};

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

/// A series for each node, in their order. Every leaf must be among `given`. A parent that is not becomes the sum of
/// its children, with a gap wherever one of them has one, their mean covariates, and the holidays of most of them.
template <class T>
std::vector<NamedSeries<T>> with_sums(const Hierarchy& hierarchy, const std::vector<NamedSeries<T>>& given) {
    const detail::NameIndex index{given, "series"};
    std::vector<NamedSeries<T>> all(hierarchy.size());
    std::vector<std::vector<NamedSeries<T>>> children(hierarchy.sums());
    for (std::size_t node = all.size(); node-- > 0;) {
        const std::string& name = hierarchy.names()[node];
        const bool is_made = node < hierarchy.sums() && !index.find(name);
        all[node] = {name, is_made ? detail::summed(children[node]) : given[index.at(name, "readings")].series};
        if (const auto parent = hierarchy.parent(node)) children[*parent].push_back(all[node]);
    }
    return all;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
