#pragma once

/// @file
/// Grows one regression tree on the gradients of some rows, level by level.

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/regression/detail/histograms.hpp>
#include <loadcast/regression/detail/tree_regressor.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast::detail {

/// Grows trees, and keeps its memory from one to the next.
class TreeGrower {
public:
    using RowList = std::span<std::uint32_t>;

    /// A node of the tree, with the rows that reach it.
    struct Branch {
        RowList drawn;   ///< The rows that the tree is fitted to.
        RowList others;  ///< The rows that only follow the splits.
        Tally total = 0;
        std::size_t slot = 0;  ///< Which histograms are those of this node.
    };

    TreeGrower(std::size_t rows, std::size_t depth, std::int32_t min_weight)
        : depth_(depth), min_weight_(min_weight), spare_(rows) {}

    /// Appends a tree to the forest, with leaves of value 0, and returns a branch for each of its nodes. It reorders
    /// the rows of `root` so that those of each node lie together.
    const std::vector<Branch>& grow(Branch root, const std::vector<InputGroup>& groups, const Tally* tallies,
                                    Forest& forest, const Execution& execution) {
        branches_.assign(1, root);
        slots_ = 1;
        for (std::size_t level = 0, first = 0; first < branches_.size(); ++level) {
            const std::size_t end = branches_.size();
            if (level < depth_) search_level(first, groups, tallies, execution);
            for (std::size_t node = first; node < end; ++node)
                forest.nodes.push_back(level < depth_ ? split(node, node - first, groups, forest) : TreeNode{});
            first = end;
        }
        return branches_;
    }

private:
    /// With fewer pairs of a row and a group than this, starting a thread costs more than it saves.
    static constexpr std::size_t min_work_for_threads = 50'000;
    /// A gain below this share of the squared mean gradient is only the rounding error of `float`.
    static constexpr float min_relative_gain = 1e-10F;

    [[nodiscard]] bool can_split(const Branch& branch) const noexcept {
        return weight_in(branch.total) / 2 >= min_weight_;
    }

    /// Finds the best split in each group for each node from `first` on. Each thread takes whole groups.
    void search_level(std::size_t first, const std::vector<InputGroup>& groups, const Tally* tallies,
                      const Execution& execution) {
        const std::size_t count = groups.size();
        if (histograms_.size() < slots_ * count) histograms_.resize(slots_ * count);
        splits_.assign((branches_.size() - first) * count, {});
        const bool is_large = branches_[0].drawn.size() * count >= min_work_for_threads;
        std::atomic<std::size_t> next{0};
        run_together(is_large ? std::min(execution.threads, count) : 1, execution, [&] {
            for (std::size_t group = next++; group < count; group = next++) search_group(first, groups, group, tallies);
        });
    }

    /// Of two siblings, only the one with fewer rows is summed. The other has its parent's histograms, less those.
    void search_group(std::size_t first, const std::vector<InputGroup>& groups, std::size_t index,
                      const Tally* tallies) noexcept {
        const InputGroup& group = groups[index];
        const auto of = [&](std::size_t node) -> Histograms& {
            return histograms_[branches_[node].slot * groups.size() + index];
        };
        const auto search = [&](std::size_t node) {
            if (!can_split(branches_[node])) return;
            splits_[(node - first) * groups.size() + index] =
                of(node).best_split(group, {branches_[node].total, min_weight_});
        };
        if (first == 0) {
            of(0).fill(group, branches_[0].drawn, tallies);
            return search(0);
        }
        for (std::size_t left = first; left < branches_.size(); left += 2) {
            if (!can_split(branches_[left]) && !can_split(branches_[left + 1])) continue;
            const std::size_t smaller = branches_[left].slot > branches_[left + 1].slot ? left : left + 1;
            const std::size_t larger = 2 * left + 1 - smaller;
            of(smaller).fill(group, branches_[smaller].drawn, tallies);
            search(smaller);
            of(larger).subtract(group, of(smaller));
            search(larger);
        }
    }

    /// Splits a node if that gains anything, and appends its children. `place` counts the nodes of its level.
    TreeNode split(std::size_t node, std::size_t place, const std::vector<InputGroup>& groups, Forest& forest) {
        const Branch parent = branches_[node];
        const SplitScore score{parent.total, min_weight_};
        TreeSplit best{.gain = min_relative_gain * score.mean * score.mean};
        std::size_t group = 0;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            if (splits_[place * groups.size() + i].gain > best.gain)
                best = splits_[place * groups.size() + i], group = i;
        }
        if (best.input == nullptr) return {};

        BinSides sides;
        const Tally left =
            histograms_[parent.slot * groups.size() + group].assign_sides(groups[group], score, best, sides);
        const std::size_t drawn = partition(parent.drawn, *best.input, sides);
        const std::size_t others = partition(parent.others, *best.input, sides);
        const bool left_is_smaller = 2 * drawn < parent.drawn.size();
        branches_.push_back(
            {parent.drawn.first(drawn), parent.others.first(others), left, left_is_smaller ? slots_ : parent.slot});
        branches_.push_back({parent.drawn.subspan(drawn), parent.others.subspan(others), parent.total - left,
                             left_is_smaller ? parent.slot : slots_});
        ++slots_;
        return describe(best, sides, weight_in(left) < weight_in(parent.total - left), forest);
    }

    /// Turns a split of bins into one of values. The categories of the lighter side are listed, so that a new category
    /// goes to the heavier side.
    static TreeNode describe(const TreeSplit& split, const BinSides& sides, bool left_is_lighter, Forest& forest) {
        using enum TreeNode::Kind;
        const std::vector<double>& tops = split.input->tops;
        const auto column = static_cast<std::uint32_t>(split.input->column);
        if (!split.input->is_category)
            return {tops[split.last_left_bin - 1], column, threshold, split.missing_goes_right};
        std::vector<double>& list = forest.lists.emplace_back();
        for (std::size_t i = 0; i < tops.size(); ++i) {
            if ((sides[i + 1] == 0) == left_is_lighter) list.push_back(tops[i]);
        }
        return {static_cast<double>(forest.lists.size() - 1), column, left_is_lighter ? listed_left : listed_right,
                split.missing_goes_right};
    }

    /// Moves the rows that go left to the front, and returns their number. Both sides keep their order.
    LOADCAST_DETAIL_NOINLINE std::size_t partition(RowList rows, const BinnedInput& input,
                                                   const BinSides& sides) noexcept {
        const std::uint8_t* const bins = input.bins.data();
        std::size_t left = 0;
        std::size_t right = 0;
        for (const std::uint32_t row : rows) {  // Writing to both sides is quicker than a jump.
            const std::size_t side = sides[bins[row]];
            rows[left] = spare_[right] = row;
            left += 1 - side;
            right += side;
        }
        std::copy_n(spare_.data(), right, rows.data() + left);
        return left;
    }

    std::size_t depth_;
    std::int32_t min_weight_;
    std::vector<std::uint32_t> spare_;
    std::vector<Branch> branches_;
    std::size_t slots_ = 0;               ///< The slots in use. The smaller of two children gets a new one.
    std::vector<Histograms> histograms_;  ///< For each slot, those of each group.
    std::vector<TreeSplit> splits_;       ///< For each node of the level, the best of each group.
};

}  // namespace loadcast::detail
