#pragma once

#include "each_series.hpp"

// Going on from the models of `--resume`.
namespace cli {

/// The options for reading newer readings, which may be a few rows, in the step and the zone of the models.
Options as_the_model_reads(Options options);

/// Loads a series's model. A few readings with gaps between them are put on its step.
Model load_for(Named& named, const LoadFile& file, const Options& options);

/// The model with labels that say how this file was read.
Model with_reading(const Model& model, const LoadFile& file, const std::string& series);

/// Holds this file against those labels: another column gets a note, and times that may be a step off are refused.
void compare_reading(const Model& model, const LoadFile& file, const Options& options, Turn& turn);

/// Updates a model with the readings of the series that it has not seen.
void catch_up(Model& model, const lc::Series<double>& series, Turn& turn);

}  // namespace cli
