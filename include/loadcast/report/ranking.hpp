#pragma once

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

/// Whether two inputs are correlated by more than 0.8 in size.
inline bool are_alike(const std::vector<double>& a, const std::vector<double>& b) {
    const Moments first = moments_of(a);
    const Moments second = moments_of(b);
    Moments products;
    for (std::size_t i = 0; i < a.size(); ++i) products.add((a[i] - first.mean()) * (b[i] - second.mean()));
    return std::abs(products.mean()) > 0.8 * std::sqrt(first.variance()) * std::sqrt(second.variance());
}

}  // namespace detail

/// Lists the best 40 of the `ranked` inputs of a table, and draws its target against the best four that are unlike
/// each other.
template <class T>
void add_ranking(Report& report, const Table<T>& table, const std::vector<RankedInput>& ranked) {
    using namespace detail;
    std::vector<std::pair<std::string, double>> bars;
    for (const RankedInput& input : std::span{ranked}.first(std::min<std::size_t>(40, ranked.size())))
        bars.emplace_back(input.name, input.score);
    report.add_bars("Input", "Score", bars);
    std::vector<std::vector<double>> shown;
    for (const RankedInput& input : ranked) {
        require(input.column < table.width() && table.outputs() == 1, "the ranking is not that of this table");
        Trace dots{"", {}, to_vector<double>(table.targets()), Trace::Kind::dots};
        for (std::size_t row = 0; row < table.rows(); ++row) dots.x.push_back(table.inputs(row)[input.column]);
        if (std::ranges::any_of(shown, [&](const auto& other) { return are_alike(dots.x, other); })) continue;
        if (shown.size() == 4) break;
        shown.push_back(dots.x);
        draw(report, {"Load against " + input.name,
                      in_unit(report, "Load"),
                      input.name,
                      Chart::Across::numbers,
                      {std::move(dots)}});
    }
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
