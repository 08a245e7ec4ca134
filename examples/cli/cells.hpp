#pragma once

#include <cstddef>
#include <iostream>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/io/csv.hpp>

#include "each_series.hpp"

// The parts of CSV output that the commands share.
namespace cli {

/// Lines of CSV, each after the name of its series if that has one.
inline std::string csv_lines(const std::string& series, const std::vector<std::string>& lines) {
    const std::string start = series.empty() ? "" : lc::csv_cell(series) + ',';
    std::string all;
    for (const std::string& line : lines) all.append(start).append(line) += '\n';
    return all;
}

inline std::string csv_titles(const std::string& series, const std::string& titles) {
    return (series.empty() ? "" : "series,") + titles + '\n';
}

/// Prints a series's lines, below the titles unless the output is `titled` already.
inline void print_csv(Turn& turn, const std::string& titles, const std::vector<std::string>& lines, bool& titled) {
    const std::string& series = turn.named().name;
    turn.print([&titled, head = csv_titles(series, titles), body = csv_lines(series, lines)] {
        std::cout << (std::exchange(titled, true) ? "" : head) << body;
    });
}

/// `forecast[,q0.05,…]`
inline std::string forecast_titles(std::span<const double> levels, std::string titles = "forecast") {
    for (const double level : levels) titles += ",q" + lc::csv_cell(level);
    return titles;
}

/// The values under those titles at one lead.
inline std::string forecast_cells(const lc::Forecast<double>& forecast, std::size_t lead) {
    std::string cells = lc::csv_cell(forecast.values()[lead]);
    for (const double level : forecast.levels()) cells += ',' + lc::csv_cell(forecast.quantile(level)[lead]);
    return cells;
}

}  // namespace cli
