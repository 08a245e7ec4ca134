#pragma once

/// @file
/// A table and charts of ranked inputs, for a `Report`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/features/ranking.hpp>
#include <loadcast/report/report.hpp>

namespace loadcast {

namespace detail {

/// Whether two inputs are so strongly correlated, with either sign, that their scatter plots would look alike.
inline bool are_strongly_correlated(const std::vector<double>& a, const std::vector<double>& b) {
    constexpr double max_correlation = 0.8;  // A judgement. A higher value lets more lags of one signal be drawn.
    const Moments first = moments_of(a);
    const Moments second = moments_of(b);
    Moments products;
    for (std::size_t i = 0; i < a.size(); ++i) products.add((a[i] - first.mean()) * (b[i] - second.mean()));
    return std::abs(products.mean()) > max_correlation * std::sqrt(first.variance()) * std::sqrt(second.variance());
}

}  // namespace detail

/// Lists the scores of ranked inputs, and draws the load against the best inputs.
///
/// `ranked` is the result of `rank_inputs` for `table`. The best 40 inputs are listed with bars, and up to four get a
/// scatter plot. An input gets no plot if its correlation with one that is already drawn exceeds 0.8 in absolute value.
///
/// @throws Error with `ErrorCode::invalid_argument` if the table does not have exactly one target, or lacks a column
/// that is ranked. The report is then left as it was.
template <class T>
void add_ranking(Report& report, const Table<T>& table, const std::vector<RankedInput>& ranked) {
    using namespace detail;
    // These limits are judgements that keep the page short.
    constexpr std::size_t max_listed = 40;
    constexpr std::size_t max_drawn = 4;
    for (const RankedInput& input : ranked) {
        require(input.column < table.width() && table.outputs() == 1, "add_ranking cannot draw the input ",
                in_quotes(input.name), " (column ", input.column, ") from a table with ", table.width(), " inputs and ",
                table.outputs(), " targets; pass the table that rank_inputs was given, which must have one target");
    }
    std::vector<std::pair<std::string, double>> bars;
    for (const RankedInput& input : std::span{ranked}.first(std::min(max_listed, ranked.size())))
        bars.emplace_back(input.name, input.score);
    report.add_bars("Input", "Score", bars);
    std::vector<std::vector<double>> shown;
    for (const RankedInput& input : ranked) {
        Trace dots{"", {}, to_vector<double>(table.targets()), Trace::Kind::dots};
        for (std::size_t row = 0; row < table.rows(); ++row) dots.x.push_back(table.inputs(row)[input.column]);
        if (std::ranges::any_of(shown, [&](const auto& other) { return are_strongly_correlated(dots.x, other); }))
            continue;
        if (shown.size() == max_drawn) break;
        shown.push_back(dots.x);
        draw(report, {"Load against " + input.name,
                      title_with_unit(report, "Load"),
                      input.name,
                      Chart::XAxis::numbers,
                      {std::move(dots)}});
    }
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
