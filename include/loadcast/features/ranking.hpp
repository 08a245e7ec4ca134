#pragma once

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

/// How `rank_inputs` scores an input.
enum class Ranking {
    pearson,  ///< The correlation with the target; its size counts, not its sign. It sees only straight lines.
    /// RReliefF (Robnik-Šikonja and Kononenko, 1997): how much more an input differs between near rows whose targets
    /// differ than between those whose targets agree. It sees curves and interactions too.
    relieff,
};

/// The settings of `rank_inputs`.
struct RankOptions {
    Ranking method = Ranking::pearson;
    std::size_t neighbours = 10;  ///< RReliefF's k. A row with fewer others takes them all.
    /// The most rows whose neighbours RReliefF looks for, each in one pass over the table. More rows are sampled.
    std::size_t max_probes = 2000;
};

/// An input, its place among the columns of its table, and its score by the `Ranking`.
struct RankedInput {
    std::string name;
    std::size_t column = 0;
    double score = 0;
};

namespace detail {

/// The inputs or the targets of a table, scaled.
template <class T>
std::vector<double> scaled_rows(const Scaler& scaler, std::span<const T> rows) {
    std::vector<double> scaled(rows.size());
    scaler.scale(rows, std::span{scaled});
    return scaled;
}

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

/// With every column scaled to [0, 1], and dx and dy the distances in an input and in the target between a row and each
/// of its nearest by Manhattan distance: Σ dx·dy / Σ dy − Σ dx·(1 − dy) / Σ (1 − dy). Rows count equally.
template <class T>
std::vector<double> relieff_scores(const Table<T>& table, const RankOptions& options, const Execution& execution) {
    const std::vector<double> x = scaled_rows(Scaler::of_inputs(table, Scaling::between(0, 1)), table.inputs());
    const std::vector<double> y = scaled_rows(Scaler::of_targets(table, Scaling::between(0, 1)), table.targets());
    const auto inputs = [&](std::size_t row) { return &x[row * table.width()]; };
    const auto apart = [](auto a, auto b) { return magnitude(a - b); };
    std::vector<std::size_t> probes(table.rows());
    std::iota(probes.begin(), probes.end(), std::size_t{0});
    Random{1}.shuffle(std::span{probes});
    probes.resize(std::min(probes.size(), options.max_probes));

    std::vector<double> where_unlike(table.width());
    std::vector<double> where_alike(table.width());
    double unlike = 0;
    double alike = 0;
    std::vector<std::pair<double, std::size_t>> others;
    for (std::size_t done = 0; done < probes.size(); ++done) {
        const std::size_t row = probes[done];
        others.clear();
        for (std::size_t other = 0; other < table.rows(); ++other) {
            if (other != row)
                others.emplace_back(sum_elements(table.width(), apart, inputs(row), inputs(other)), other);
        }
        const auto nearest = std::span{others}.first(std::min(options.neighbours, others.size()));
        std::partial_sort(others.begin(), others.begin() + std::ssize(nearest), others.end());
        for (const auto& [distance, other] : nearest) {
            const double dy = std::abs(y[row] - y[other]);
            for (std::size_t j = 0; j < table.width(); ++j) {
                const double dx = apart(inputs(row)[j], inputs(other)[j]);
                where_unlike[j] += dy * dx;
                where_alike[j] += (1 - dy) * dx;
            }
            unlike += dy;
            alike += 1 - dy;
        }
        execution.report(static_cast<double>(done + 1) / static_cast<double>(probes.size()));
    }
    std::vector<double> scores(table.width());
    for (std::size_t j = 0; j < scores.size() && unlike > 0 && alike > 0; ++j)
        scores[j] = where_unlike[j] / unlike - where_alike[j] / alike;
    return scores;
}

}  // namespace detail

/// A table's inputs, the most useful first. A constant one scores 0 and comes last; ties keep their order.
template <class T>
[[nodiscard]] std::vector<RankedInput> rank_inputs(const Table<T>& table, const RankOptions& options = {},
                                                   const Execution& execution = {}) {
    detail::require(table.outputs() == 1, "a ranking needs one target, but the table has ", table.outputs());
    detail::require(options.neighbours > 0 && options.max_probes > 0,
                    "RReliefF needs at least one neighbour and probe");
    detail::require_rows(table, 3, "a ranking");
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
