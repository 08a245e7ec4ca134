#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/presets/by_name.hpp>

#include "console.hpp"
#include "models.hpp"

namespace cli {

loadcast::AnyModel<double> fit_and_explain(const loadcast::AnyForecaster<double>& forecaster, const Options& options,
                                           const std::string& series, const loadcast::Series<double>& history) {
    auto model = forecaster.fit(
        history, ProgressBar{"fitting " + options.models.front() + ' ' + series}.execution(options.threads));
    for (const std::string& note : model.notes()) warn(series, note);
    return model;
}

loadcast::AnyForecaster<double> make_forecaster(const std::string& name, const Options& options) {
    std::vector<loadcast::LaggedInput> regressors;
    regressors.reserve(options.read.inputs.size());
    for (const std::string& input : options.read.inputs) regressors.push_back({loadcast::covariate_name(input)});
    auto forecaster = loadcast::forecaster_named(name, regressors);
    if (options.log) forecaster = loadcast::transform(forecaster, {.lambda = 0});
    if (options.clean) forecaster = loadcast::screened(forecaster);
    return forecaster;
}

std::string model_names() {
    std::string names;
    for (const std::string& name : loadcast::forecaster_names()) names += (names.empty() ? "" : ", ") + name;
    return names;
}

}  // namespace cli
