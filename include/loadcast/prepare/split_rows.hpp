#pragma once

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
    double validation = 0.15;  ///< A share of the rows, rounded up.
    double hold_out = 0;       ///< The same.
    /// Deals the rows at random. Neighbours in time then fall on both sides, so the errors look better than those of
    /// any real forecast.
    bool shuffle = false;
    std::uint64_t seed = 1;
};

/// The parts of a table. Each keeps the order of its rows.
template <class T>
struct RowSplit {
    Table<T> training;
    Table<T> validation;  ///< To stop training, or to choose among settings.
    Table<T> hold_out;    ///< To score the choice.
};

/// Cuts a table in time order: the oldest rows train, the next validate and the latest are held out.
template <class T>
[[nodiscard]] RowSplit<T> split_rows(const Table<T>& table, const RowSplitOptions& options = {}) {
    detail::require(
        options.validation >= 0 && options.hold_out >= 0 && options.validation + options.hold_out < 1,
        "the validation and hold-out shares must not be negative, and must leave rows to train on, but are ",
        options.validation, " and ", options.hold_out);
    const auto count = [&](double share) {  // 7 % of 100 rows is 7, although 0.07 * 100 is just above that.
        return static_cast<std::size_t>(std::ceil(share * static_cast<double>(table.rows()) * (1 - 1e-12)));
    };
    const std::size_t validation = count(options.validation);
    const std::size_t hold_out = count(options.hold_out);
    detail::require_rows(table, validation + hold_out + 2, "a split with these shares");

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
