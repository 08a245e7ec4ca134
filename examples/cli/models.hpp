#pragma once

#include <string>

#include "each_series.hpp"

namespace cli {

/// It has quantiles if the options call for them, or if it is to be `banded`.
Forecaster make_forecaster(const std::string& name, const Options& options, bool banded = false);

/// Fits a model, and passes its notes on.
Model fit_with_notes(const Forecaster& forecaster, const lc::Series<double>& history, Turn& turn);

/// Writes the model to `--save`, if given.
void save(const Model& model, const LoadFile& file, const Options& options, const Named& named);

}  // namespace cli
