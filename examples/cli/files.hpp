#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/forecast.hpp>
#include <loadcast/io/read_table.hpp>

#include "commands.hpp"

// Reading the user's files, and the parts of CSV output that the commands share.
namespace cli {

using Named = lc::NamedSeries<double>;

/// Reads a path, or standard input for "-".
std::vector<Named> read_file(const std::string& file, const lc::ReadOptions& options);

/// The first cell of a row, with its comma, in a file that names its series; otherwise nothing.
std::string series_cell(const Named& named);
std::string series_title(const Named& named);

/// `forecast[,q0.05,…]`, and its values at one lead.
std::string forecast_titles(std::span<const double> levels);
std::string forecast_cells(const lc::Forecast<double>& forecast, std::size_t lead);

}  // namespace cli
