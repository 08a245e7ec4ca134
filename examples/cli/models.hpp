#pragma once

#include <string>

#include "../common/compiled.hpp"
#include "commands.hpp"

namespace cli {

compiled::Forecaster make_forecaster(const std::string& name, const Options& options);

/// Fits the command's one model behind a progress bar, and prints its notes.
compiled::Model fit_and_explain(const compiled::Forecaster& forecaster, const Options& options,
                                const std::string& series, const lc::Series<double>& history);

/// Loads `--resume`, and updates it with the readings of the series that it has not seen.
compiled::Model resume(const Options& options, const lc::Series<double>& series);

/// Writes `--save`, if given.
void save(const compiled::Model& model, const Options& options);

std::string model_names();

}  // namespace cli
