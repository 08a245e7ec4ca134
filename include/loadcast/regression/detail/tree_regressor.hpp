#pragma once

/// @file
/// The regressor that `BoostedTrees` returns: a sum of regression trees.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/support/detail/compiler.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// A node of a tree. A split sends a row to its left child, or to its right child, which is the node after that.
struct TreeNode {
    enum class Kind : std::uint8_t {
        leaf,          ///< `value` is added to the prediction.
        threshold,     ///< An input above `value` goes right.
        listed_left,   ///< `value` is the index of a list of categories, which go left. All others go right.
        listed_right,  ///< The same, but the listed categories go right.
    };

    double value = 0;
    std::uint32_t input = 0;
    Kind kind = Kind::leaf;
    bool missing_goes_right = false;

    /// Saves or loads the members. All but the value share one integer, which halves the size of a file.
    void state(auto& io) {
        std::uint64_t code = 8 * std::uint64_t{input} + (missing_goes_right ? 4U : 0U) + static_cast<unsigned>(kind);
        io(code, value);
        if (!io.loading()) return;
        io.require(code / 8 <= std::numeric_limits<std::uint32_t>::max());
        input = static_cast<std::uint32_t>(code / 8);
        missing_goes_right = (code & 4U) != 0;
        kind = static_cast<Kind>(code % 4);
    }
};

/// The trees of a fit. Their shape follows from the order of the nodes, so no file can describe a loop.
struct Forest {
    /// One tree after another, each level by level and from left to right.
    std::vector<TreeNode> nodes{};
    /// The lists of the splits on categories, each in ascending order.
    std::vector<std::vector<double>> lists{};
    /// For each input, 1 if some training row lacked it, and otherwise 0.
    std::vector<std::size_t> had_missing{};
};

/// Predicts the sum of the leaves that a row reaches.
class TreeRegressor {
public:
    TreeRegressor(Forest forest, Summary summary) : forest_(std::move(forest)), summary_(std::move(summary)) { link(); }

    [[nodiscard]] Summary summary() const { return summary_; }

    /// Whether the trees have learnt from rows that lacked this input.
    [[nodiscard]] bool takes_missing(std::size_t input) const noexcept { return forest_.had_missing[input] != 0; }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept {
        return {forest_.had_missing.size(), 1};
    }

    [[nodiscard]] static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }

    /// A row that lacks an input which no training row lacked gets a missing prediction.
    LOADCAST_DETAIL_NOINLINE void predict(std::span<const double> inputs, std::span<double> outputs,
                                          Workspace /*workspace*/) const noexcept {
        const std::size_t width = forest_.had_missing.size();
        for (std::size_t row = 0; row < outputs.size(); ++row) {
            outputs[row] = 0;
            for (std::size_t i = 0; i < width; ++i) {
                if (std::isnan(inputs[row * width + i]) && !takes_missing(i)) outputs[row] = missing<>;
            }
        }
        for (const Tree& tree : trees_) {
            for (std::size_t first = 0; first < outputs.size(); first += rows_in_step)
                add_tree(tree, &inputs[first * width], &outputs[first], std::min(rows_in_step, outputs.size() - first));
        }
    }

    TreeRegressor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "boosted trees";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(forest_.had_missing, forest_.lists, forest_.nodes, summary_);
        io.require(forest_.had_missing.size() == io.inputs() && io.outputs() == 1 && has_valid_nodes());
        if (io.loading()) io.require(link());
    }

private:
    using Kind = TreeNode::Kind;

    struct Tree {
        std::size_t root = 0;
        std::size_t depth = 0;
    };

    /// So many rows go down a tree together, so that the processor can overlap their reads.
    static constexpr std::size_t rows_in_step = 32;

    /// Adds the leaves of one tree to the outputs of up to `rows_in_step` rows. A row that has reached its leaf stays
    /// there, so all take the same number of steps, and no jump depends on a threshold.
    void add_tree(Tree tree, const double* inputs, double* outputs, std::size_t rows) const noexcept {
        const std::size_t width = forest_.had_missing.size();
        const TreeNode* const nodes = forest_.nodes.data();
        std::array<std::size_t, rows_in_step> at;
        for (std::size_t row = 0; row < rows; ++row) at[row] = tree.root;
        for (std::size_t level = 0; level < tree.depth; ++level) {
            for (std::size_t row = 0; row < rows; ++row) {
                const TreeNode& node = nodes[at[row]];
                const double x = inputs[row * width + node.input];
                bool goes_right = x > node.value;
                if (node.kind > Kind::threshold || std::isnan(x)) goes_right = goes_right_by_rule(node, x);
                at[row] = left_[at[row]] + (std::size_t{goes_right} & std::size_t{node.kind != Kind::leaf});
            }
        }
        for (std::size_t row = 0; row < rows; ++row) outputs[row] += nodes[at[row]].value;
    }

    /// Where a missing value or a category goes.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE bool goes_right_by_rule(const TreeNode& node, double x) const noexcept {
        if (std::isnan(x)) return node.missing_goes_right;
        const std::vector<double>& list = forest_.lists[static_cast<std::size_t>(node.value)];
        return std::binary_search(list.begin(), list.end(), x) == (node.kind == Kind::listed_right);
    }

    [[nodiscard]] bool has_valid_nodes() const noexcept {
        for (const TreeNode& node : forest_.nodes) {
            if (node.input >= forest_.had_missing.size() || std::isnan(node.value)) return false;
            if (node.kind == Kind::leaf && std::isinf(node.value)) return false;
            const bool names_a_list = node.value >= 0 && node.value < static_cast<double>(forest_.lists.size());
            if (node.kind > Kind::threshold && !names_a_list) return false;
        }
        return !forest_.nodes.empty();
    }

    /// Finds the trees and the children of each node. Returns false if the last tree is incomplete.
    bool link() {
        const std::size_t count = forest_.nodes.size();
        left_.assign(count, 0);
        trees_.clear();
        for (std::size_t node = 0; node < count;) {
            Tree tree{node};
            std::size_t end = node + 1;  // The end of the nodes that are known to belong to this tree.
            for (std::size_t level_end = end; node < end; ++node) {
                if (node == count) return false;
                if (node == level_end) ++tree.depth, level_end = end;
                left_[node] = forest_.nodes[node].kind == Kind::leaf ? node : std::exchange(end, end + 2);
            }
            trees_.push_back(tree);
        }
        return true;
    }

    Forest forest_;
    Summary summary_;
    std::vector<std::size_t> left_;  ///< The left child of each split. A leaf has itself.
    std::vector<Tree> trees_;
};

}  // namespace loadcast::detail
