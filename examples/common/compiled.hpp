#pragma once

// The slow parts of the library, compiled once behind its type-erased forecaster and model. This header is light, and a
// program of your own can do the same.

#include <cstddef>
#include <filesystem>
#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/core/named.hpp>
#include <loadcast/io/read_options.hpp>

namespace compiled {

using Forecaster = loadcast::AnyForecaster<double>;
using Model = loadcast::AnyModel<double>;
using Named = loadcast::NamedSeries<double>;

Forecaster forecaster_named(std::string_view name, const std::vector<std::string>& regressors = {});
std::vector<std::string> forecaster_names();

Model load_model(const std::filesystem::path& path, const std::optional<loadcast::Axis>& clock = {});
Model load_model(std::istream& in);

/// Reads a path, or standard input for "-".
std::vector<Named> read_all_series(const std::string& file, const loadcast::ReadOptions& options = {},
                                   loadcast::ReadSummary* summary = nullptr);

/// A `loadcast::SeriesReader`.
struct Reader {
    virtual ~Reader() = default;
    virtual std::optional<loadcast::Outcome<loadcast::Series<double>>> next() = 0;
    [[nodiscard]] virtual std::optional<std::size_t> count() const = 0;
    [[nodiscard]] virtual loadcast::ReadSummary summary() const = 0;
};

/// Opens a path, or standard input for "-".
std::unique_ptr<Reader> open_table(const std::string& file, const loadcast::ReadOptions& options = {});

}  // namespace compiled
