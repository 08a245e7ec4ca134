#pragma once

/// @file
/// `forecast --resume`: loads saved models, and checks that the file of new readings suits them.

#include <loadcast/io/load_model.hpp>

#include "each_series.hpp"

namespace cli {

/// Sets the reader's step and time zone from the saved models. A file of new readings may have too few rows to show
/// either. Bridge days follow the saved weekend.
Options with_saved_settings(Options options);

/// Loads the model of a series. A few readings with gaps between them seem to have a longer step than they do, so such
/// a series is moved onto the model's step.
Live load_saved_model(NamedSeries& named, const LoadFile& file, const Options& options, lc::LoadOptions loading);

/// The labels that record the load column, what the timestamps mark, and the name of the series.
std::vector<lc::Label> file_labels(const LoadFile& file, const std::string& series);

/// Compares the file with the labels that `file_labels` gave. A different load column gets a note. Throws if
/// the timestamps might be read one step off.
void check_file_labels(const Model& model, const LoadFile& file, const Options& options, SeriesTask& task);

/// Adds a note if `--weather` or `--future` has columns that the model does not read.
void note_unused_inputs(const Model& model, const LoadFile& file, SeriesTask& task);

/// Adds a note if the series has no new reading, or leaves a gap. Throws if it lacks a covariate that the model reads.
void check_new_readings(const Model& model, const lc::Series<double>& series, SeriesTask& task);

/// Adds a note if the model and the file disagree on the local time of the forecast origin.
void note_other_offset(const Model& model, const lc::Axis& file, SeriesTask& task);

/// Refuses a `--weekend` that is not the one with which the model was fitted.
void require_saved_weekend(const Model& model, const Options& options);

}  // namespace cli
