#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/metrics/metrics.hpp>

namespace loadcast {

/// A regressor's outputs for every row of a table, in the order of its `targets()`, and so ready for any metric.
template <Regressor R>
[[nodiscard]] std::vector<double> predict_rows(const R& regressor, const Table<double>& table) {
    constexpr std::size_t block = 256;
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

template <Regressor R>
double rmse_on(const R& regressor, const Table<double>& table) {
    return rmse(table.targets(), predict_rows(regressor, table));
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
