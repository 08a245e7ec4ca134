#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/support/workspace.hpp>

#include "common/samples.hpp"

namespace test {

/// Rows of inputs uniform in ±1, with the target `target(row of inputs)`.
template <class T = double, class Target>
lc::Table<T> table_of(std::size_t rows, std::size_t width, Target target, std::uint64_t seed = 1) {
    const Values all = noise(rows * width, seed);
    lc::Table<T> table{width};
    for (std::size_t row = 0; row < rows; ++row) {
        const auto x = std::span{all}.subspan(row * width, width);
        table.add(std::vector<T>(x.begin(), x.end()), static_cast<T>(target(x)));
    }
    return table;
}

template <class Regressor>
Values outputs_of(const Regressor& regressor, std::span<const double> inputs, std::size_t rows,
                  std::size_t per_row = 1) {
    Values outputs(rows * per_row);
    std::vector<std::byte> memory(regressor.workspace_size(rows));
    regressor.predict(inputs, outputs, lc::Workspace{memory});
    return outputs;
}

}  // namespace test
