#pragma once

/// @file
/// Makes the forecaster that `--model` names, and makes it again from the labels of a saved model.

#include <optional>
#include <string>
#include <vector>

#include "each_series.hpp"

namespace cli {

/// The forecaster of that name, wrapped as `--log`, `--clean`, `--quantiles`, `--point` and `--peaks` require.
/// `with_intervals` gives it quantiles even if no option asks for them, as a report needs. `pool` takes the place of
/// the model `pooled`.
Forecaster make_forecaster(const std::string& name, const Options& options, bool with_intervals = false,
                           const std::optional<Forecaster>& pool = {});

/// Throws if `make_forecaster` would refuse a name, so that a command can fail before it reads a long file.
inline void check_model_name(const std::string& name, const Options& options) {
    static_cast<void>(make_forecaster(name, options));
}

/// Whether a name is that of the model `pooled`, with any settings.
bool is_pooled(const std::string& name);

/// The point forecast that `--point`, or a setting in the name, asks for.
lc::PointForecast point_of(const std::string& name, const Options& options);

/// Whether bad readings and bad weather are kept from the model of that name.
bool is_screened(const std::string& name, const Options& options);

/// Refuses a `--point` that differs from the one with which a saved model was fitted.
void check_saved_point(const lc::Summary& summary, const Options& options);

/// The labels that record which options made the forecaster.
std::vector<lc::Label> forecaster_labels(const Options& options);

/// The forecaster that those labels describe, or nothing if a summary lacks them.
std::optional<Forecaster> saved_forecaster(const lc::Summary& summary);

}  // namespace cli
