#pragma once

/// @file
/// `forecast --resume`: loads saved models, and updates them with the readings that they have not seen.

#include "each_series.hpp"

namespace cli {

/// Sets the reader's step and time zone from the saved models. A file of new readings may have too few rows to show
/// either.
Options with_saved_step_and_zone(Options options);

/// Loads the model of a series. A few readings with gaps between them seem to have a longer step than they do, so such
/// a series is moved onto the model's step.
Model load_saved_model(NamedSeries& named, const LoadFile& file, const Options& options);

/// A copy of the model whose labels record the load column, what the timestamps mark, and the name of the series.
Model with_file_labels(const Model& model, const LoadFile& file, const std::string& series);

/// Compares the file with the labels that `with_file_labels` recorded. A different load column gets a note. Throws if
/// the timestamps might be read one step off.
void check_file_labels(const Model& model, const LoadFile& file, const Options& options, SeriesTask& task);

/// Adds a note if `--weather` or `--future` has columns that the model does not read.
void note_unused_inputs(const Model& model, const LoadFile& file, SeriesTask& task);

/// Updates a model with the readings of the series that it has not seen.
void catch_up(Model& model, const lc::Series<double>& series, SeriesTask& task);

}  // namespace cli
