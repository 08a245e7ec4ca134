#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/features/ranking.hpp>
#include <loadcast/report/report.hpp>

namespace loadcast {

/// Lists the best 40 of the `ranked` inputs of a table, and draws its target against the best four.
template <class T>
void add_ranking(Report& report, const Table<T>& table, const std::vector<RankedInput>& ranked) {
    using namespace detail;
    const auto best = [&](std::size_t count) { return std::span{ranked}.first(std::min(count, ranked.size())); };
    std::vector<std::pair<std::string, double>> bars;
    for (const RankedInput& input : best(40)) bars.emplace_back(input.name, input.score);
    report.add_bars("Input", "Score", bars);
    for (const RankedInput& input : best(4)) {
        require(input.column < table.width() && table.outputs() == 1, "the ranking is not that of this table");
        Trace dots{"", {}, to_vector<double>(table.targets()), Trace::Kind::dots};
        for (std::size_t row = 0; row < table.rows(); ++row) dots.x.push_back(table.inputs(row)[input.column]);
        draw(report, {"Load against " + input.name,
                      in_unit(report, "Load"),
                      input.name,
                      Chart::Across::numbers,
                      {std::move(dots)}});
    }
}

}  // namespace loadcast
