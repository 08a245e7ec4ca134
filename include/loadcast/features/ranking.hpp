#pragma once

/// @file
/// Ranks the inputs of a table by how much they tell about the target, for feature selection.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/numeric/detail/random.hpp>
#include <loadcast/prepare/scaler.hpp>
#include <loadcast/support/detail/sort_by.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// How `rank_inputs` scores an input. Khan (2018) uses both methods to choose the inputs of a network.
enum class Ranking {
    /// The Pearson correlation with the target, from -1 to 1, with the weights of the rows. Inputs are ranked by its
    /// absolute value. It finds only linear relations.
    pearson,
    /// RReliefF (Robnik-Šikonja and Kononenko, 1997), which also finds curves and interactions. An input scores highly
    /// if it differs between neighbouring rows whose targets differ, and not between those whose targets agree.
    /// `rank_inputs` gives the formula.
    relieff,
};

/// The settings of `rank_inputs`.
struct RankOptions {
    Ranking method = Ranking::pearson;  ///< How the inputs are scored.
    /// The number of nearest neighbours k in RReliefF, at least 1. A row with fewer than k other rows uses them all.
    std::size_t neighbours = 10;
    /// The most rows whose neighbours RReliefF looks for, at least 1. Each costs one pass over the table. From a larger
    /// table a random sample is taken, which is the same in every run.
    std::size_t max_probes = 2000;
};

/// One input of a table with its score, as `rank_inputs` returns it.
struct RankedInput {
    std::string name;        ///< The name of the input's column.
    std::size_t column = 0;  ///< The index of that column in the table, from 0.
    double score = 0;        ///< The score by the chosen `Ranking`. A correlation keeps its sign.
};

namespace detail {

/// Returns a scaled copy of the inputs or of the targets of a table.
template <class T>
std::vector<double> scaled_rows(const Scaler& scaler, std::span<const T> rows) {
    std::vector<double> scaled(rows.size());
    scaler.scale(rows, std::span{scaled});
    return scaled;
}

/// The weighted correlation of each input with the target, as the mean product of their standardised values.
template <class T>
std::vector<double> pearson_scores(const Table<T>& table) {
    const std::vector<double> x = scaled_rows(Scaler::of_inputs(table), table.inputs());
    const std::vector<double> y = scaled_rows(Scaler::of_targets(table), table.targets());
    std::vector<double> scores(table.width());
    double total = 0;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        total += table.weights()[row];
        add_scaled(scores.data(), table.weights()[row] * y[row], &x[row * table.width()], table.width());
    }
    for (double& score : scores) score = std::clamp(score / total, -1.0, 1.0);
    return scores;
}

/// The RReliefF score of each input; `rank_inputs` gives the formula. All scores are 0 if a denominator is.
template <class T>
std::vector<double> relieff_scores(const Table<T>& table, const RankOptions& options, const Execution& execution) {
    const std::vector<double> x = scaled_rows(Scaler::of_inputs(table, Scaling::between(0, 1)), table.inputs());
    const std::vector<double> y = scaled_rows(Scaler::of_targets(table, Scaling::between(0, 1)), table.targets());
    const auto inputs = [&](std::size_t row) { return &x[row * table.width()]; };
    const auto absolute_difference = [](auto a, auto b) { return magnitude(a - b); };
    std::vector<std::size_t> probes(table.rows());
    std::iota(probes.begin(), probes.end(), std::size_t{0});
    Random{1}.shuffle(std::span{probes});
    probes.resize(std::min(probes.size(), options.max_probes));

    std::vector<double> sum_dx_dy(table.width());
    std::vector<double> sum_dx_not_dy(table.width());
    double sum_dy = 0;
    double sum_not_dy = 0;                               // "Not dy" is 1 - dy.
    std::vector<std::pair<double, std::size_t>> others;  // The distance and the index of each other row.
    for (std::size_t done = 0; done < probes.size(); ++done) {
        const std::size_t row = probes[done];
        others.clear();
        for (std::size_t other = 0; other < table.rows(); ++other) {
            if (other != row)
                others.emplace_back(sum_elements(table.width(), absolute_difference, inputs(row), inputs(other)),
                                    other);
        }
        const auto nearest = std::span{others}.first(std::min(options.neighbours, others.size()));
        std::partial_sort(others.begin(), others.begin() + std::ssize(nearest), others.end());
        for (const auto& [distance, other] : nearest) {
            const double dy = std::abs(y[row] - y[other]);
            for (std::size_t j = 0; j < table.width(); ++j) {
                const double dx = absolute_difference(inputs(row)[j], inputs(other)[j]);
                sum_dx_dy[j] += dy * dx;
                sum_dx_not_dy[j] += (1 - dy) * dx;
            }
            sum_dy += dy;
            sum_not_dy += 1 - dy;
        }
        execution.report(static_cast<double>(done + 1) / static_cast<double>(probes.size()));
    }
    std::vector<double> scores(table.width());
    for (std::size_t j = 0; j < scores.size() && sum_dy > 0 && sum_not_dy > 0; ++j)
        scores[j] = sum_dx_dy[j] / sum_dy - sum_dx_not_dy[j] / sum_not_dy;
    return scores;
}

}  // namespace detail

/// Scores the inputs of a table, and returns them with the most useful first.
///
/// A constant input scores 0 and comes last. Inputs with equal scores keep their order.
///
/// For `Ranking::relieff`, every column is first scaled to the range from 0 to 1. Each sampled row is paired with its
/// nearest rows by Manhattan distance, and the score of an input is
///
///     sum(dx * dy) / sum(dy) - sum(dx * (1 - dy)) / sum(1 - dy)
///
/// Here the sums run over those pairs, and dx and dy are the absolute differences within a pair in the input and in the
/// target. The weights of the rows are ignored. The time grows with sampled rows times rows times columns. RReliefF
/// runs on one thread, and uses `execution` to report progress.
///
/// @throws Error with `ErrorCode::invalid_argument` if the table has several outputs or an option is 0; with
/// `ErrorCode::short_history` if it has fewer than three rows; and with `ErrorCode::cancelled` if the progress callback
/// asks to stop.
template <class T>
[[nodiscard]] std::vector<RankedInput> rank_inputs(const Table<T>& table, const RankOptions& options = {},
                                                   const Execution& execution = {}) {
    detail::require(table.outputs() == 1, "ranking inputs needs a table with one output, but this one has ",
                    table.outputs(), "; build it without multi_output");
    detail::require(options.neighbours > 0 && options.max_probes > 0,
                    "neighbours and max_probes of a ranking must both be at least 1, but are ", options.neighbours,
                    " and ", options.max_probes);
    detail::require_rows(table, 3, "ranking inputs");
    const bool pearson = options.method == Ranking::pearson;
    const std::vector<double> scores =
        pearson ? detail::pearson_scores(table) : detail::relieff_scores(table, options, execution);
    const detail::ColumnScales spread{table.inputs(), table.weights()};

    std::vector<RankedInput> ranked;
    for (std::size_t j = 0; j < scores.size(); ++j) ranked.push_back({table.names()[j], j, scores[j]});
    detail::sort_by(ranked, [&](const RankedInput& input) {
        return std::pair{spread.deviation[input.column] == 0, pearson ? -std::abs(input.score) : -input.score};
    });
    return ranked;
}

#ifdef LOADCAST_COMPILED
extern template std::vector<RankedInput> rank_inputs(const Table<double>&, const RankOptions&, const Execution&);
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
