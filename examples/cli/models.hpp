#pragma once

#include <string>

#include <loadcast/compose/any.hpp>

// The models take long to compile, so one translation unit holds them all, behind the type-erased forecaster.
namespace cli {

loadcast::AnyForecaster<double> make_forecaster(const std::string& name, bool log);

std::string model_names();

}  // namespace cli
