#pragma once

#include <cstddef>
#include <span>
#include <string>

#include <loadcast/core/forecast.hpp>
#include <loadcast/io/csv.hpp>

#include "files.hpp"

// The parts of CSV output that the commands share.
namespace cli {

/// The first cell of a row, with its comma, in a file that names its series; otherwise nothing.
inline std::string series_cell(const Named& named) {
    return named.name.empty() ? "" : lc::csv_cell(named.name) + ',';
}

inline std::string series_title(const Named& named) {
    return named.name.empty() ? "" : "series,";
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
