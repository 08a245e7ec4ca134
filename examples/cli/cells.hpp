#pragma once

/// @file
/// The parts of CSV output that the commands share.

#include <cstddef>
#include <iostream>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/io/csv.hpp>

#include "each_series.hpp"

namespace cli {

/// Joins lines of CSV. If the series has a name, that name becomes the first cell of each line.
inline std::string csv_lines(const std::string& series, const std::vector<std::string>& lines) {
    const std::string start = series.empty() ? "" : lc::csv_cell(series) + ',';
    std::string all;
    for (const std::string& line : lines) all.append(start).append(line) += '\n';
    return all;
}

/// The header line that goes with `csv_lines`.
inline std::string csv_header(const std::string& series, const std::string& titles) {
    return (series.empty() ? "" : "series,") + titles + '\n';
}

/// Prints the lines of one series. The first series to be printed also prints the header, and sets `header_printed`.
inline void print_csv(SeriesTask& task, const std::string& titles, const std::vector<std::string>& lines,
                      bool& header_printed) {
    const std::string& series = task.named().name;
    task.print([&header_printed, head = csv_header(series, titles), body = csv_lines(series, lines)] {
        std::cout << (std::exchange(header_printed, true) ? "" : head) << body;
    });
}

/// Appends a title such as `q0.05` to `titles` for each quantile level.
inline std::string forecast_header(std::span<const double> levels, std::string titles = "forecast") {
    for (const double level : levels) titles += ",q" + lc::csv_cell(level);
    return titles;
}

/// The cells of the forecast and its quantiles at one lead time.
inline std::string forecast_cells(const lc::Forecast<double>& forecast, std::size_t lead) {
    std::string cells = lc::csv_cell(forecast.values()[lead]);
    for (const double level : forecast.levels()) cells += ',' + lc::csv_cell(forecast.quantile(level)[lead]);
    return cells;
}

}  // namespace cli
