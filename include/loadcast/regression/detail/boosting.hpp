#pragma once

/// @file
/// The training of `BoostedTrees`. With the compiled library, a user's file does not include this header.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/random.hpp>
#include <loadcast/regression/boosted_trees.hpp>
#include <loadcast/regression/detail/least_loss.hpp>
#include <loadcast/regression/detail/tree_grower.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast {
namespace detail {

/// Checks the settings against the table, and returns the number of rows to train on.
LOADCAST_DETAIL_COLD inline std::size_t checked_training_rows(const BoostedTrees& settings,
                                                              const Table<double>& table) {
    const auto check_count = [](const char* name, std::size_t value, std::size_t least, std::size_t most) {
        require(value >= least && value <= most, "BoostedTrees::", name, " must be from ", least, " to ", most,
                ", but is ", value);
    };
    const auto check_share = [](const char* name, double value) {
        require(value > 0 && value <= 1, "BoostedTrees::", name, " must be above 0 and at most 1, but is ", value);
    };
    // With more rows, the weight of a row would have fewer than 20 steps in a `Tally`.
    constexpr std::size_t max_rows = 50'000'000;
    // These limits are judgements. They stop a mistyped number before it takes hours and gigabytes.
    check_count("trees", settings.trees, 1, 100'000);
    check_count("depth", settings.depth, 1, 10);
    check_count("bins", settings.bins, 2, BinnedInput::max_bins);
    check_count("min_leaf_rows", settings.min_leaf_rows, 1, max_rows);
    check_share("rate", settings.rate);
    check_share("row_share", settings.row_share);
    check_share("input_share", settings.input_share);
    check_loss(settings.loss);
    require(settings.patience > 0, "BoostedTrees::patience must be at least 1, but is 0");
    require(settings.validation >= 0 && settings.validation < 1,
            "BoostedTrees::validation must be at least 0 and below 1, but is ", settings.validation);
    for (const std::string& name : settings.categories) {
        if (std::ranges::count(table.names(), name) > 0) continue;
        fail(ErrorCode::invalid_argument, "the category ", in_quotes(name),
             " is not an input column; add a feature that gives it, or choose from ", join(table.names()));
    }
    require(table.outputs() == 1, "boosted trees fit one target, but the table has ", table.outputs(),
            "; turn off TableOptions::multi_output");
    require(table.rows() <= max_rows, "boosted trees take at most ", max_rows, " rows, but the table has ",
            table.rows(), "; train on a sample of them");
    const std::size_t held_back = count_in_share(settings.validation, table.rows());
    require_row_count(table, held_back + 2, "boosting");
    return table.rows() - held_back;
}

/// The state of a fit, to which trees are added one by one. Errors are kept in units of the target's spread.
class Booster {
public:
    /// Starts with one leaf, the constant with the least loss. The rows from `training_rows` on are not trained on.
    LOADCAST_DETAIL_COLD Booster(const BoostedTrees& settings, const Table<double>& table, std::size_t training_rows,
                                 const Execution& execution)
        : settings_(settings),
          training_rows_(training_rows),
          random_(settings.seed),
          errors_(table.rows()),
          rows_(table.rows()),
          tallies_(training_rows),
          scratch_(2 * training_rows),
          grower_(table.rows(), settings.depth, min_leaf_weight()) {
        bin_inputs(table, execution);
        scale_weights(table);
        const double centre = scale_targets(table);
        const double shift = least_loss_shift(settings.loss, errors_.data(), weights_.data(), training_rows);
        for (double& error : errors_) error += shift;
        forest_.nodes.push_back({centre + spread_ * shift});
    }

    void add_tree(const Execution& execution) {
        const TreeGrower::Branch root = draw_rows();
        const std::size_t first = forest_.nodes.size();
        const auto& branches = grower_.grow(root, draw_inputs(), tallies_.data(), forest_, execution);
        for (std::size_t i = 0; i < branches.size(); ++i) {
            TreeNode& node = forest_.nodes[first + i];
            if (node.kind == TreeNode::Kind::leaf) node.value = spread_ * fit_leaf(branches[i]);
        }
    }

    /// The weighted mean loss of the rows that are not trained on, in the units of the target.
    [[nodiscard]] double validation_loss() const noexcept {
        double sum = 0;
        double weight = 0;
        for (std::size_t row = training_rows_; row < errors_.size(); ++row) {
            sum += weights_[row] * loss_value(settings_.loss, errors_[row]);
            weight += weights_[row];
        }
        return sum / weight;
    }

    [[nodiscard]] double spread() const noexcept { return spread_; }
    [[nodiscard]] Forest& forest() noexcept { return forest_; }

private:
    /// What the weights of all training rows add up to in a `Tally`, and so do the sizes of their gradients. It is half
    /// the range, which leaves room for rounding.
    static constexpr double full_tally = 0x1p30;

    /// The weight in a `Tally` of a row of mean weight.
    [[nodiscard]] double unit_weight() const noexcept {
        return std::floor(full_tally / static_cast<double>(training_rows_));
    }

    [[nodiscard]] std::int32_t min_leaf_weight() const noexcept {
        return static_cast<std::int32_t>(
            std::min(full_tally, static_cast<double>(settings_.min_leaf_rows) * unit_weight()));
    }

    /// Bins the inputs, and lists those that vary. Inputs with like numbers of bins come to share a group, which then
    /// has few empty bins to search.
    LOADCAST_DETAIL_COLD void bin_inputs(const Table<double>& table, const Execution& execution) {
        inputs_.resize(table.width());
        for_each_task(table.width(), table.width(), share_of(execution, 1), [&](std::size_t i, const Execution&) {
            const bool is_category = std::ranges::count(settings_.categories, table.names()[i]) > 0;
            inputs_[i] = bin_input(table, i, training_rows_, settings_.bins, is_category);
        });
        for (const BinnedInput& input : inputs_) {
            forest_.had_missing.push_back(input.has_missing ? 1 : 0);
            if (input.tops.size() > 1 || input.has_missing) varying_.push_back(input.column);
        }
        sort_by(varying_, [&](std::size_t i) { return BinnedInput::max_bins - inputs_[i].tops.size(); });
    }

    /// Scales the weights to a mean of 1, among the training rows and among the others.
    LOADCAST_DETAIL_COLD void scale_weights(const Table<double>& table) {
        weights_.assign(table.weights().begin(), table.weights().end());
        const std::span<double> all{weights_};
        for (const std::span<double> part : {all.first(training_rows_), all.subspan(training_rows_)}) {
            double most = 0;
            double sum = 0;
            for (const double weight : part) most = std::max(most, weight);
            for (double& weight : part) sum += weight /= most;
            for (double& weight : part) weight *= static_cast<double>(part.size()) / sum;
        }
        for (std::size_t row = 0; row < training_rows_; ++row)
            whole_weights_.push_back(std::max(1.0, std::round(weights_[row] * unit_weight())));
    }

    /// Finds the spread, sets the errors to those of predicting the median, and returns that median.
    LOADCAST_DETAIL_COLD double scale_targets(const Table<double>& table) {
        constexpr double normal_quartile_range = 1.349;  // That of the standard normal distribution.
        const std::size_t count = training_rows_;
        std::vector<double> sorted(table.targets().data(), table.targets().data() + count);
        std::ranges::sort(sorted);
        spread_ = (sorted[count - 1 - count / 4] - sorted[count / 4]) / normal_quartile_range;
        if (spread_ == 0) spread_ = std::sqrt(moments_of(std::span<const double>{sorted}).variance());
        if (spread_ == 0) spread_ = 1;
        for (std::size_t row = 0; row < errors_.size(); ++row)
            errors_[row] = (sorted[count / 2] - table.targets()[row]) / spread_;
        require_finite(spread_);
        return sorted[count / 2];
    }

    static void require_finite(double value) {
        if (std::isfinite(value)) return;
        fail(ErrorCode::diverged,
             "the targets of the boosted trees are so far apart that the loss overflows; remove the extreme values");
    }

    /// Draws the rows for a tree, and computes their tallies.
    TreeGrower::Branch draw_rows() {
        const Loss loss = settings_.loss;
        double* const gradients = scratch_.data();
        const auto gradient_of = [loss](auto error, auto weight) { return weight * loss_slope(loss, error); };
        map_elements(training_rows_, gradients, gradient_of, errors_.data(), whole_weights_.data());
        const double size = sum_elements(
            training_rows_, [](auto gradient) { return magnitude(gradient); }, gradients);
        require_finite(size);
        // Gradients that are smaller still are far below the precision of the targets.
        const double scale = full_tally / std::max(size, 1e-100);

        // The drawn rows fill the list from its front, and the others from its back.
        std::size_t drawn = 0;
        std::size_t back = training_rows_;
        Tally total = 0;
        const double share = settings_.row_share;
        Random random{random_.next()};
        for (std::size_t row = 0, count = training_rows_; row < count; ++row) {
            const double gradient = scale * gradients[row];
            const Tally tally = make_tally(static_cast<std::int32_t>(gradient + std::copysign(0.5, gradient)),
                                           static_cast<std::int32_t>(whole_weights_[row]));
            const std::size_t is_drawn = random.uniform() < share ? 1 : 0;
            rows_[drawn] = rows_[back - 1] = static_cast<std::uint32_t>(row);
            drawn += is_drawn;
            back -= 1 - is_drawn;
            total += is_drawn * tally;
            tallies_[row] = tally;
        }
        for (std::size_t row = training_rows_; row < rows_.size(); ++row) rows_[row] = static_cast<std::uint32_t>(row);
        return {std::span{rows_}.first(drawn), std::span{rows_}.subspan(drawn), total};
    }

    /// Draws the inputs for a tree by selection sampling (Knuth's Algorithm S), which keeps their order.
    const std::vector<InputGroup>& draw_inputs() {
        groups_.clear();
        std::size_t wanted = count_in_share(settings_.input_share, varying_.size());
        for (std::size_t i = 0; i < varying_.size(); ++i) {
            if (random_.below(varying_.size() - i) >= wanted) continue;
            --wanted;
            const BinnedInput& input = inputs_[varying_[i]];
            if (groups_.empty() || groups_.back().size == InputGroup::lanes) {
                groups_.push_back({.bins = input.tops.size() + 1});
                groups_.back().inputs.fill(&input);
            }
            groups_.back().inputs[groups_.back().size++] = &input;
        }
        return groups_;
    }

    /// Finds the value of a leaf, and adds it to the errors of all its rows.
    double fit_leaf(const TreeGrower::Branch& leaf) noexcept {
        const std::size_t count = leaf.drawn.size();
        double* const errors = scratch_.data();
        double* const weights = errors + count;
        for (std::size_t i = 0; i < count; ++i)
            errors[i] = errors_[leaf.drawn[i]], weights[i] = weights_[leaf.drawn[i]];
        const double value = settings_.rate * least_loss_shift(settings_.loss, errors, weights, count);
        for (const std::uint32_t row : leaf.drawn) errors_[row] += value;
        for (const std::uint32_t row : leaf.others) errors_[row] += value;
        return value;
    }

    const BoostedTrees& settings_;
    std::size_t training_rows_;
    Random random_;
    std::vector<BinnedInput> inputs_;
    std::vector<std::size_t> varying_;  ///< The inputs that can be split, those with the most bins first.
    double spread_ = 1;
    std::vector<double> errors_;  ///< The prediction less the target, for each row.
    std::vector<double> weights_;
    std::vector<double> whole_weights_;  ///< The weights as a `Tally` holds them.
    std::vector<std::uint32_t> rows_;
    std::vector<Tally> tallies_;
    std::vector<double> scratch_;
    std::vector<InputGroup> groups_;
    TreeGrower grower_;
    Forest forest_;
};

}  // namespace detail

LOADCAST_DETAIL_INLINE detail::TreeRegressor BoostedTrees::fit(const Table<double>& table,
                                                               const Execution& execution) const {
    const std::size_t training_rows = detail::checked_training_rows(*this, table);
    const bool validates = training_rows < table.rows();
    detail::Booster booster{*this, table, training_rows, execution};
    detail::Forest& forest = booster.forest();

    std::size_t kept_trees = 0;
    std::size_t kept_nodes = forest.nodes.size();
    std::size_t kept_lists = 0;
    double least_loss = validates ? booster.validation_loss() : 0;
    for (std::size_t grown = 0; grown < trees && grown - kept_trees < patience;) {
        execution.report(static_cast<double>(grown) / static_cast<double>(trees));
        booster.add_tree(execution);
        ++grown;
        const double loss_now = validates ? booster.validation_loss() : 0;
        if (validates && !(loss_now < least_loss)) continue;
        least_loss = loss_now, kept_trees = grown, kept_nodes = forest.nodes.size(), kept_lists = forest.lists.size();
    }
    execution.report(1);
    forest.nodes.resize(kept_nodes);
    forest.lists.resize(kept_lists);

    Summary summary{detail::text(kept_trees, kept_trees == 1 ? " boosted tree" : " boosted trees")};
    summary.figures = {{"observations", static_cast<double>(training_rows)},
                       {"trees", static_cast<double>(kept_trees)}};
    if (validates) summary.figures.push_back({"validation_loss", least_loss * booster.spread() * booster.spread()});
    if (kept_nodes == kept_trees + 1) {
        summary.notes.emplace_back(
            "the boosted trees have no split, so they predict a constant and ignore their inputs; unless the target "
            "is constant, give a longer history");
    }
    return {std::move(forest), std::move(summary)};
}

}  // namespace loadcast
