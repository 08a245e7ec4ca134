#pragma once

/// @file
/// Splits the rows of a table into a training set, a validation set and a hold-out (test) set.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/random.hpp>

namespace loadcast {

/// The settings of `split_rows`.
struct RowSplitOptions {
    double validation = 0.15;  ///< The share of the rows for the validation set. The count is rounded up.
    double hold_out = 0;       ///< The share of the rows for the hold-out set. The count is rounded up.
    /// Whether rows are assigned at random instead of in time order. Rows that are neighbours in time then fall into
    /// different sets, so the errors look smaller than those of any real forecast.
    bool shuffle = false;
    std::uint64_t seed = 1;  ///< The seed of the random assignment, if `shuffle` is set.
};

/// The three sets that `split_rows` returns. Each keeps its rows in their original order.
template <class T>
struct RowSplit {
    Table<T> training;    ///< The rows to fit a learner to.
    Table<T> validation;  ///< The rows for stopping training early, or for choosing among settings.
    Table<T> hold_out;    ///< The rows for scoring the final choice.
};

/// Splits a table whose rows are in time order: the oldest rows are for training, the next for validation, and the
/// latest are held out.
///
/// @throws Error with `ErrorCode::invalid_argument` if a share is negative or the two add up to 1 or more, and with
/// `ErrorCode::short_history` if fewer than two rows would be left for training.
template <class T>
[[nodiscard]] RowSplit<T> split_rows(const Table<T>& table, const RowSplitOptions& options = {}) {
    detail::require(options.validation >= 0 && options.hold_out >= 0 && options.validation + options.hold_out < 1,
                    "the shares validation and hold_out are ", options.validation, " and ", options.hold_out,
                    "; each must be at least 0 and their sum below 1, so that rows are left for training");
    const std::size_t validation = detail::count_in_share(options.validation, table.rows());
    const std::size_t hold_out = detail::count_in_share(options.hold_out, table.rows());
    detail::require_row_count(table, validation + hold_out + 2,
                              "a split into training, validation and hold-out sets with these shares");

    std::vector<std::size_t> order(table.rows());
    std::iota(order.begin(), order.end(), std::size_t{0});
    if (options.shuffle) detail::Random{options.seed}.shuffle(std::span{order});
    const auto part = [&](std::size_t first, std::size_t size) {
        const auto rows = std::span{order}.subspan(first, size);
        std::ranges::sort(rows);
        return table.select_rows(rows);
    };
    const std::size_t training = table.rows() - validation - hold_out;
    return {part(0, training), part(training, validation), part(training + validation, hold_out)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
