#pragma once

#include <string>

#include <loadcast/compose/any.hpp>

#include "commands.hpp"

// The models take long to compile, so one translation unit holds them all, behind the type-erased forecaster.
namespace cli {

loadcast::AnyForecaster<double> make_forecaster(const std::string& name, const Options& options);

/// Fits the command's one model behind a progress bar, and prints its notes.
loadcast::AnyModel<double> fit_and_explain(const loadcast::AnyForecaster<double>& forecaster, const Options& options,
                                           const std::string& series, const loadcast::Series<double>& history);

std::string model_names();

}  // namespace cli
