#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/presets/by_name.hpp>

#include "forecasters.hpp"
#include "model_paths.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// Whether the library knows a model's name, apart from its arguments. Every argument has a default, so the bare name
/// is refused only if it is unknown.
bool is_known_model(const std::string& name) {
    try {
        static_cast<void>(lc::forecaster_named(name.substr(0, name.find_first_of("(["))));
        return true;
    } catch (const lc::Error&) {
        return false;
    }
}

/// Calls `lc::forecaster_named`, and points to `loadcast models` if that refuses the name.
Forecaster look_up_model(const std::string& name, const std::vector<lc::LaggedInput>& inputs) {
    try {
        return lc::forecaster_named(name, inputs);
    } catch (const lc::Error& error) {
        if (is_known_model(name))
            throw lc::Error(error.code(),
                            std::string{error.what()} + "; 'loadcast models' shows each model's arguments");
        throw lc::Error(error.code(), "--model: there is no model named " + in_quotes(name) +
                                          "; run 'loadcast models' to list the models");
    }
}

}  // namespace

Model fit_with_notes(const Forecaster& forecaster, const lc::Series<double>& history, SeriesTask& task) {
    auto model = forecaster.fit(history, task.execution());
    for (const std::string& note : model.notes()) task.note(note);
    return model;
}

Forecaster make_forecaster(const std::string& name, const Options& options, bool with_intervals) {
    const bool wants_quantiles = with_intervals || options.peaks || !options.quantiles.empty();
    // The quantiles of `auto` cost a second fit. They are redundant if `conformal` is added below, and otherwise they
    // are of use only in a saved model, which a later run may ask for quantiles.
    const bool skip_own_quantiles = name == "auto" && (wants_quantiles || options.save_file.empty());
    std::vector<lc::LaggedInput> inputs;
    inputs.reserve(options.read.inputs.size());
    for (const std::string& column : options.read.inputs) inputs.push_back({lc::covariate_name(column)});
    auto forecaster = look_up_model(skip_own_quantiles ? "auto(point)" : name, inputs);
    if (options.log) forecaster = lc::transform(forecaster, {.lambda = 0});
    if (options.clean) forecaster = lc::screened(forecaster);
    if (wants_quantiles) forecaster = lc::conformal(forecaster, {.keep_own = !options.peaks});
    return forecaster;
}

void require_save_folder(const Options& options) {
    if (is_folder(options.save_file)) return;  // `save` makes such a folder.
    const std::filesystem::path folder = path_of(options.save_file).parent_path();
    std::error_code ignored;
    if (!folder.empty() && !std::filesystem::is_directory(folder, ignored))
        throw lc::Error(lc::ErrorCode::io,
                        options.save_file + ": the model cannot be saved, because there is no folder " +
                            in_quotes(name_of(folder)) + "; create the folder, or give --save another path");
}

void save(const Model& model, const LoadFile& file, const Options& options, const NamedSeries& named) {
    if (options.save_file.empty()) return;
    std::error_code ignored;  // If the folder cannot be made, save_model reports the cause.
    if (is_folder(options.save_file)) std::filesystem::create_directories(path_of(options.save_file), ignored);
    lc::save_model(with_file_labels(model, file, is_folder(options.save_file) ? named.name : ""),
                   model_path(options.save_file, named.name));
}

}  // namespace cli
