#pragma once

/// @file
/// Makes, fits and saves the forecaster that `--model` names.

#include <string>

#include "each_series.hpp"

namespace cli {

/// The forecaster of that name, wrapped as `--log`, `--clean`, `--quantiles` and `--peaks` require. `with_intervals`
/// gives it quantiles even if no option asks for them, as a report needs.
Forecaster make_forecaster(const std::string& name, const Options& options, bool with_intervals = false);

/// Fits a model, and queues the notes of the fit on the task.
Model fit_with_notes(const Forecaster& forecaster, const lc::Series<double>& history, SeriesTask& task);

/// Writes the model to the path of `--save`, if that option is given.
void save(const Model& model, const LoadFile& file, const Options& options, const NamedSeries& named);

/// Throws if `--save` names a file in a folder that does not exist, so that a wrong path fails before the fit.
void require_save_folder(const Options& options);

}  // namespace cli
