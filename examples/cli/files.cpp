#include <iostream>

#include "files.hpp"

namespace cli {

std::vector<Named> read_file(const std::string& file, const lc::ReadOptions& options) {
    return file == "-" ? lc::read_table(std::cin, options) : lc::read_table(file, options);
}

std::string series_cell(const Named& named) {
    return named.name.empty() ? "" : lc::csv_cell(named.name) + ',';
}

std::string series_title(const Named& named) {
    return named.name.empty() ? "" : "series,";
}

std::string forecast_titles(std::span<const double> levels) {
    std::string titles = "forecast";
    for (const double level : levels) titles += ",q" + lc::csv_cell(level);
    return titles;
}

std::string forecast_cells(const lc::Forecast<double>& forecast, std::size_t lead) {
    std::string cells = lc::csv_cell(forecast.values()[lead]);
    for (const double level : forecast.levels()) cells += ',' + lc::csv_cell(forecast.quantile(level)[lead]);
    return cells;
}

}  // namespace cli
