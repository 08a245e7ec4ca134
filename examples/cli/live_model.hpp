#pragma once

/// @file
/// The `Live` of a series, as the options have it: fitting it, bringing a saved one up to date, and saving it.

#include <optional>

#include "each_series.hpp"

namespace cli {

/// Fits a model, and queues the notes of the fit on the task. It makes room for `future_rows` intervals of weather.
Live fit_live(const Forecaster& forecaster, const lc::Series<double>& history, const Options& options, SeriesTask& task,
              lc::Slot future_rows = 0);

/// Gives a loaded model the series and the overrides, and refits it if that is due.
void resume_live(Live& live, const lc::Series<double>& series, std::optional<lc::Instant> origin, lc::Slot future_rows,
                 const Options& options, SeriesTask& task);

/// Writes the model to the path of `--save`, if that option is given.
void save(const Live& live, const LoadFile& file, const Options& options, const NamedSeries& named);

/// Throws if `--save` names a file in a folder that does not exist, so that a wrong path fails before the fit.
void require_save_folder(const Options& options);

}  // namespace cli
