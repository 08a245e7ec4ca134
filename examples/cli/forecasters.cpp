#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/compose/zero_floor.hpp>
#include <loadcast/live/by_name.hpp>
#include <loadcast/presets/detail/load_wrappers.hpp>
#include <loadcast/presets/pool.hpp>

#include "forecasters.hpp"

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

/// Whether a name is that of a preset which screens its readings, has a floor at zero, and has asymmetric intervals.
bool is_load_preset(const std::string& name) {
    const std::string kind = lc::detail::ModelName{name}.kind();
    return kind == "auto" || kind == "meter" || kind == "pooled";
}

}  // namespace

Forecaster make_forecaster(const std::string& name, const Options& options, bool with_intervals,
                           const std::optional<Forecaster>& pool) {
    // In the name, the mean would be taken inside the logarithm.
    if (lc::detail::ModelName{name}.accept("point=mean") &&
        (options.log || options.point == lc::PointForecast::median)) {
        throw lc::Error(
            lc::ErrorCode::invalid_argument,
            "--model: the setting point=mean cannot be combined with --log or --point median; leave it out of "
            "the name, and choose with --point");
    }
    const bool wants_quantiles = with_intervals || options.peaks || !options.quantiles.empty();
    const lc::PointForecast point = options.point.value_or(lc::PointForecast::median);
    const bool needs_errors = wants_quantiles || point == lc::PointForecast::mean;
    std::vector<lc::LaggedInput> inputs;
    inputs.reserve(options.read.inputs.size());
    for (const std::string& column : options.read.inputs) inputs.push_back({lc::covariate_name(column)});
    const bool is_preset = is_load_preset(name);
    if (needs_errors && is_preset && !is_pooled(name) && !options.log && !options.clean && !options.peaks) {
        static_cast<void>(look_up_model(name, inputs));  // A message is to quote the name as it was given.
        return look_up_model(name + (point == lc::PointForecast::mean ? "(point=mean)" : "(conformal)"), inputs);
    }
    // The quantiles of `auto` cost a second fit. They are redundant if `conformal` is added below, and otherwise they
    // are of use only in a saved model, which a later run may ask for quantiles.
    const bool skip_own_quantiles = name == "auto" && (needs_errors || options.save_file.empty());
    auto forecaster = look_up_model(skip_own_quantiles ? "auto(point)" : name, inputs);
    if (is_pooled(name)) {
        forecaster = lc::detail::pooled_as_named<double>(pool.value_or(lc::detail::PoolOfOne{point_of(name, options)}),
                                                         lc::detail::ModelName{name}.accept("conformal"));
    }
    if (options.log) forecaster = lc::transform(forecaster, {.lambda = 0});
    if (options.clean) forecaster = lc::screened(forecaster);
    if (!needs_errors) return forecaster;
    // A model's own quantiles give neither scenarios nor the mean, but a pool finds the mean by itself.
    const bool keep_own = !options.peaks && (point == lc::PointForecast::median || is_pooled(name));
    if (!is_preset) return lc::conformal(forecaster, {.keep_own = keep_own, .point = point});
    lc::ConformalOptions intervals = lc::detail::intervals_for_load(point);
    intervals.keep_own = keep_own;
    return lc::with_zero_floor(lc::conformal(forecaster, intervals));
}

bool is_pooled(const std::string& name) {
    return lc::detail::ModelName{name}.kind() == "pooled";
}

lc::PointForecast point_of(const std::string& name, const Options& options) {
    if (lc::detail::ModelName{name}.accept("point=mean")) return lc::PointForecast::mean;
    return options.point.value_or(lc::PointForecast::median);
}

bool is_screened(const std::string& name, const Options& options) {
    return options.clean || is_load_preset(name);
}

void check_saved_point(const lc::Summary& summary, const Options& options) {
    const bool is_mean =
        summary.label("--point") == "mean" || lc::detail::ModelName{summary.label("--model")}.accept("point=mean");
    if (!options.point || is_mean == (options.point == lc::PointForecast::mean)) return;
    if (!options.hierarchy_file.empty() && !is_mean)
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "the saved model forecasts the median, and a sum of medians can be far too low; fit it again "
                        "with --hierarchy or --point mean, or add --point median");
    throw lc::Error(lc::ErrorCode::invalid_argument,
                    lc::detail::text("--point: the saved model forecasts the ", is_mean ? "mean" : "median",
                                     "; leave out --point, or fit the model again with it"));
}

std::vector<lc::Label> forecaster_labels(const Options& options) {
    std::vector<lc::Label> labels{{"--model", options.models.front()}};
    if (options.log) labels.push_back({"--log", "yes"});
    if (options.clean) labels.push_back({"--clean", "yes"});
    if (options.point == lc::PointForecast::mean) labels.push_back({"--point", "mean"});
    if (options.peaks) labels.push_back({"--peaks", "yes"});
    if (!options.quantiles.empty()) labels.push_back({"--quantiles", "yes"});
    for (const std::string& column : options.read.inputs) labels.push_back({"--input", column});
    // A forecaster that its name alone describes can also be refitted by any program that calls `load_live`.
    if (labels.size() == 1) labels.push_back({std::string{lc::detail::forecaster_label}, options.models.front()});
    return labels;
}

std::optional<Forecaster> saved_forecaster(const lc::Summary& summary) {
    const auto has = [&](std::string_view flag) { return !summary.label(flag).empty(); };
    if (!has("--model")) return std::nullopt;
    Options options;
    options.log = has("--log");
    options.clean = has("--clean");
    options.peaks = has("--peaks");
    if (has("--point")) options.point = lc::PointForecast::mean;
    options.save_file = "the saved model";
    for (const lc::Label& label : summary.labels) {
        if (label.name == "--input") options.read.inputs.push_back(label.text);
    }
    return make_forecaster(summary.label("--model"), options, has("--quantiles"));
}

}  // namespace cli
