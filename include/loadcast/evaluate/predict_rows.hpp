#pragma once

/// @file
/// Applies a fitted regressor to every row of a table, for example to score it on a validation set.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/metrics/metrics.hpp>

namespace loadcast {

/// Returns a regressor's predictions for every row of a table.
///
/// They are in the order of `table.targets()`, so the two can go into any metric. The table must have the same inputs,
/// in the same order, and as many targets as the table that the regressor was fitted to.
///
/// @throws Error with `ErrorCode::invalid_argument` if the number of inputs or of targets differs. A regressor of your
/// own is checked only if it has `table_shape`; see `Regressor`.
template <Regressor R>
[[nodiscard]] std::vector<double> predict_rows(const R& regressor, const Table<double>& table) {
    const auto [inputs, targets] = detail::table_shape_of(regressor);
    detail::require(inputs == 0 || inputs == table.width(), "the table has ", table.width(),
                    " inputs, but the regressor was fitted to ", inputs, "; give a table with the same columns");
    detail::require(targets == 0 || targets == table.outputs(), "the table has ", table.outputs(),
                    " targets, but the regressor was fitted to ", targets, "; give a table with the same columns");
    constexpr std::size_t block = 256;  // The rows in one call. This only bounds the size of the workspace.
    std::vector<double> outputs(table.targets().size());
    std::vector<std::byte> memory(regressor.workspace_size(block));
    for (std::size_t first = 0; first < table.rows(); first += block) {
        const std::size_t rows = std::min(block, table.rows() - first);
        regressor.predict(table.inputs().subspan(first * table.width(), rows * table.width()),
                          std::span{outputs}.subspan(first * table.outputs(), rows * table.outputs()),
                          Workspace{memory});
    }
    return outputs;
}

namespace detail {

/// Returns the RMSE of a regressor on the rows of a table.
template <Regressor R>
double rmse_on(const R& regressor, const Table<double>& table) {
    return rmse(table.targets(), predict_rows(regressor, table));
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
