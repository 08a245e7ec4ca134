#pragma once

/// @file
/// Gradient-boosted regression trees, of the kind that LightGBM and XGBoost train.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <loadcast/core/loss.hpp>
#include <loadcast/core/table.hpp>
#include <loadcast/regression/detail/tree_regressor.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// A learner for gradient-boosted regression trees (Friedman, 2001), which find thresholds and interactions by
/// themselves, and need no scaling of the inputs.
///
/// The prediction starts as the constant with the least loss. Each round then adds one tree:
///
/// 1. A random share of the rows and of the inputs is drawn.
/// 2. A tree is fitted by weighted least squares to the gradient of the loss on those rows. It looks for splits in
///    histograms of the inputs.
/// 3. Each leaf gets the value that minimises the loss of its rows, multiplied by `rate`.
///
/// Trees predict a constant beyond the range of the training inputs. For load that grows, set
/// `TableOptions::relative_to`, or put the trees after a regression with `stacked`.
///
/// Inputs may be missing; see `TableOptions::keep_missing` and `Table::allow_missing`. Each split learns which side
/// such rows go to. A row that lacks an input which no training row lacked gets a missing prediction.
///
/// The summary has the figures `observations`, `trees` and, with a validation set, `validation_loss`.
struct BoostedTrees {
    /// The number of trees, from 1 to 100,000. Early stopping may keep fewer.
    std::size_t trees = 500;
    /// The learning rate, above 0 and at most 1. A lower rate needs more trees, and is usually more accurate.
    double rate = 0.05;
    /// The most splits between the root of a tree and a leaf, from 1 to 10.
    std::size_t depth = 6;
    /// The fewest drawn rows in a leaf, at least 1. A row counts by its weight, with the weights scaled to a mean of 1.
    std::size_t min_leaf_rows = 20;
    /// The chance that a row is drawn for a tree, above 0 and at most 1.
    double row_share = 0.8;
    /// The share of the inputs that are drawn for a tree, above 0 and at most 1. Their number is rounded up.
    double input_share = 0.8;
    /// The most bins in the histogram of an input, from 2 to 255. The bins hold about equally many rows. An input with
    /// no more distinct values than this is split exactly.
    std::size_t bins = 255;
    /// The loss to minimise. Its threshold is in robust standard deviations of the target: the interquartile range
    /// divided by 1.349, or the ordinary standard deviation if that range is 0. The errors of trees are often a small
    /// part of that, so give a pinball loss a rounding of 0.001 or less.
    Loss loss{};
    /// The names of the inputs whose values are categories without an order, such as the weekday. Each may have up to
    /// 255 distinct values. A category that a split has not seen goes to the side with more weight.
    std::vector<std::string> categories{};
    /// The share of the rows that form the validation set for early stopping, in [0, 1). They are the latest rows, and
    /// are not trained on. The trees up to the lowest validation loss are kept. With 0, there is no early stopping.
    double validation = 0;
    /// Training stops after this many trees in a row without a lower validation loss. It must be at least 1.
    std::size_t patience = 50;
    /// The seed for drawing the rows and the inputs.
    std::uint64_t seed = 1;

    /// Trains the trees on a table, and returns a `Regressor`. The time grows with the product of the trees, the depth,
    /// the rows and the inputs. The result does not depend on the number of threads in `execution`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range, if a category is not an input or
    /// has too many values, or if the table has several outputs or over 50,000,000 rows; with
    /// `ErrorCode::short_history` if fewer than two rows are left to train on; and with `ErrorCode::diverged` if the
    /// targets are so far apart that the loss overflows.
    [[nodiscard]] detail::TreeRegressor fit(const Table<double>& table, const Execution& execution = {}) const;
};

}  // namespace loadcast

#ifndef LOADCAST_COMPILED
#include <loadcast/regression/detail/boosting.hpp>
#endif

#include <loadcast/support/detail/restore_macros.hpp>
