#pragma once

// The slow parts of the library, compiled once behind its type-erased forecaster and model. This header is light, and a
// program of your own can do the same.

#include <filesystem>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/io/read_options.hpp>

namespace compiled {

using Forecaster = loadcast::AnyForecaster<double>;
using Model = loadcast::AnyModel<double>;

struct Named {
    std::string name;  ///< Empty if no column names the series.
    loadcast::Series<double> series;
};

Forecaster forecaster_named(std::string_view name, const std::vector<std::string>& regressors = {});
std::vector<std::string> forecaster_names();

Model load_model(const std::filesystem::path& path, const std::optional<loadcast::Axis>& clock = {});
Model load_model(std::istream& in);

/// Reads a path, or standard input for "-".
std::vector<Named> read_table(const std::string& file, const loadcast::ReadOptions& options = {},
                              loadcast::ReadReport* report = nullptr);

}  // namespace compiled
