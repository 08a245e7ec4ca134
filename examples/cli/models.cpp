#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/presets/by_name.hpp>

#include "model_paths.hpp"
#include "models.hpp"
#include "resume.hpp"

namespace cli {

Model fit_with_notes(const Forecaster& forecaster, const lc::Series<double>& history, Turn& turn) {
    auto model = forecaster.fit(history, turn.execution());
    for (const std::string& note : model.notes()) turn.note(note);
    return model;
}

std::vector<std::string> model_names() {
    return lc::forecaster_names();
}

Forecaster make_forecaster(const std::string& name, const Options& options, bool banded) {
    // The default model's own quantiles cost a second fit, so it has them only if it is saved without any being asked
    // for.
    const bool wants_spread = banded || options.peaks || !options.quantiles.empty();
    const bool point = name == "auto" && (wants_spread || options.save_file.empty());
    std::vector<lc::LaggedInput> inputs;
    inputs.reserve(options.read.inputs.size());
    for (const std::string& column : options.read.inputs) inputs.push_back({lc::covariate_name(column)});
    auto forecaster = lc::forecaster_named(point ? "auto(point)" : name, inputs);
    if (options.log) forecaster = lc::transform(forecaster, {.lambda = 0});
    if (options.clean) forecaster = lc::screened(forecaster);
    if (wants_spread) forecaster = lc::conformal(forecaster, {.keep_own = !options.peaks});
    return forecaster;
}

void save(const Model& model, const LoadFile& file, const Options& options, const Named& named) {
    if (options.save_file.empty()) return;
    std::error_code ignored;  // Saving says what is wrong.
    if (is_folder(options.save_file)) std::filesystem::create_directories(path_of(options.save_file), ignored);
    lc::save_model(with_reading(model, file, is_folder(options.save_file) ? named.name : ""),
                   model_path(options.save_file, named.name));
}

}  // namespace cli
