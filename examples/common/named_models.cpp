#include <loadcast/presets/by_name.hpp>

#include "compiled.hpp"

compiled::Forecaster compiled::forecaster_named(std::string_view name, const std::vector<std::string>& regressors) {
    std::vector<loadcast::LaggedInput> inputs;
    inputs.reserve(regressors.size());
    for (const std::string& column : regressors) inputs.push_back({loadcast::covariate_name(column)});
    return loadcast::forecaster_named(name, inputs);
}

std::vector<std::string> compiled::forecaster_names() {
    return loadcast::forecaster_names();
}
