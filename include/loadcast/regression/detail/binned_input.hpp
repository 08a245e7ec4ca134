#pragma once

/// @file
/// Reduces an input of a table to one byte for each row, the number of its bin, so that trees can use histograms.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include <loadcast/core/table.hpp>

namespace loadcast::detail {

/// One input of a table, in bins. Bin 0 holds the missing values, and the others follow in ascending order.
struct BinnedInput {
    /// The most bins for values that are present.
    static constexpr std::size_t max_bins = 255;

    std::size_t column = 0;
    bool is_category = false;
    bool has_missing = false;  ///< Whether a training row lacks the input.
    /// The largest value that each bin from 1 on takes. For a category it is the only one.
    std::vector<double> tops{};
    std::vector<std::uint8_t> bins{};  ///< The bin of each row of the table.
};

/// Chooses the tops of up to `bins` bins for sorted values. A boundary lies halfway between two neighbours.
inline std::vector<double> bin_tops(const std::vector<double>& sorted, std::size_t bins) {
    std::size_t boundaries_left = 0;
    for (std::size_t i = 1; i < sorted.size(); ++i) boundaries_left += sorted[i - 1] < sorted[i] ? 1U : 0U;
    std::vector<double> tops;
    for (std::size_t i = 1, first = 0; i < sorted.size(); ++i) {
        if (sorted[i - 1] == sorted[i]) continue;
        // A bin ends when it has its share of the rows that are left, or before a value that would fill a bin alone.
        const std::size_t bins_left = bins - tops.size();
        const std::size_t share = (sorted.size() - first + bins_left - 1) / bins_left;
        const bool next_fills_a_bin = i + share <= sorted.size() && sorted[i + share - 1] == sorted[i];
        const bool has_room_for_all = boundaries_left-- < bins_left;
        if (bins_left == 1 || !(has_room_for_all || i - first >= share || next_fills_a_bin)) continue;
        const double middle = sorted[i - 1] / 2 + sorted[i] / 2;
        tops.push_back(middle < sorted[i] ? middle : sorted[i - 1]);
        first = i;
    }
    tops.push_back(std::numeric_limits<double>::infinity());
    return tops;
}

/// Bins a column of a table. The boundaries come from the first `training_rows` rows.
inline BinnedInput bin_input(const Table<double>& table, std::size_t column, std::size_t training_rows,
                             std::size_t bins, bool is_category) {
    BinnedInput input{column, is_category};
    std::vector<double> values(table.rows());
    std::vector<double> sorted;
    for (std::size_t row = 0; row < values.size(); ++row) {
        values[row] = table.inputs(row)[column];
        if (std::isnan(values[row])) {
            input.has_missing = input.has_missing || row < training_rows;
        } else if (is_category || row < training_rows) {  // Only a bin of its own lets a category be a new one.
            sorted.push_back(values[row]);
        }
    }
    std::ranges::sort(sorted);
    if (is_category) {
        input.tops.assign(sorted.begin(), std::unique(sorted.begin(), sorted.end()));
        require(input.tops.size() <= BinnedInput::max_bins, "the category ", in_quotes(table.names()[column]), " has ",
                input.tops.size(), " distinct values, but may have at most ", BinnedInput::max_bins,
                "; merge rare values, or take it out of BoostedTrees::categories");
    } else {
        input.tops = bin_tops(sorted, bins);
    }
    input.bins.resize(values.size());
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (std::isnan(values[row])) continue;
        std::size_t below = 0;  // A binary search without jumps, which are hard to predict here.
        for (std::size_t count = input.tops.size(); count > 1; count -= count / 2)
            below += count / 2 * std::size_t{input.tops[below + count / 2 - 1] < values[row]};
        input.bins[row] = static_cast<std::uint8_t>(below + 1);
    }
    return input;
}

}  // namespace loadcast::detail
