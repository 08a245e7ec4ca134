#include <algorithm>

#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/io/save_model.hpp>

#include "model_paths.hpp"
#include "models.hpp"

namespace cli {

compiled::Model fit_and_explain(const compiled::Forecaster& forecaster, const lc::Series<double>& history, Turn& turn) {
    auto model = forecaster.fit(history, turn.execution());
    for (const std::string& note : model.notes()) turn.note(note);
    return model;
}

compiled::Forecaster make_forecaster(const std::string& name, const Options& options, bool banded) {
    // The default model's own quantiles cost a second fit, so it has them only if it is saved without any being asked
    // for.
    const bool wants_spread = banded || options.peaks || !options.quantiles.empty();
    const bool point = name == "auto" && (wants_spread || options.save_file.empty());
    auto forecaster = compiled::forecaster_named(point ? "auto(point)" : name, options.read.inputs);
    if (options.log) forecaster = lc::transform(forecaster, {.lambda = 0});
    if (options.clean) forecaster = lc::screened(forecaster);
    if (wants_spread) forecaster = lc::conformal(forecaster, {.keep_own = !options.peaks});
    return forecaster;
}

Options as_the_model_reads(Options options) {
    std::filesystem::path sample = options.resume_file;
    const bool several = is_folder(options.resume_file);
    if (several) {
        sample.clear();
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator{options.resume_file, ignored}) {
            if (entry.path().extension() == model_extension && (sample.empty() || entry.path() < sample))
                sample = entry.path();
        }
        if (sample.empty()) throw lc::Error(lc::ErrorCode::io, options.resume_file + ": the folder holds no model");
    }
    const lc::Axis axis = compiled::load_model(sample).axis();
    (several ? options.read.lone_step : options.read.step) = axis.step();  // Other series may have other steps.
    if (!options.read.zone.known() && !axis.zone().name().empty()) options.read.zone = axis.zone();
    return options;
}

compiled::Model resume(const Options& options, const lc::Series<double>& series, Turn& turn) {
    compiled::Model model = compiled::load_model(model_path(options.resume_file, turn.named().name), series.axis());
    const lc::Series<double> readings = series.observed();
    const lc::Axis& axis = series.axis();
    const lc::Slot unseen = axis.first_slot(model.axis().time(0));
    if (unseen >= std::ssize(readings) && !readings.empty())
        turn.note("no reading is new: the model has seen all up to " + model.axis().label(-1));
    if (unseen < 0 && !readings.empty())
        turn.note("the file starts after " + model.axis().label(0) +
                  ", so the time between is a gap; if its times mark ends, use --stamps end");
    for (const lc::Need& need : model.needs()) {
        if (unseen < std::ssize(readings) && need.name != lc::holiday_name && !series.has(need.name))
            throw lc::Error(lc::ErrorCode::missing_covariate,
                            "the model reads " + need.name + " with each reading; add that column, or --weather");
    }
    model.update(readings.window(static_cast<std::size_t>(std::clamp<lc::Slot>(unseen, 0, std::ssize(readings))),
                                 readings.size()));

    const lc::Instant origin = model.axis().time(0);
    if (model.axis().zone().offset(origin) != axis.zone().offset(origin))
        turn.note(
            "the file's UTC offset is not the model's, which keeps its own clock; fit with --zone to settle that");
    if (!series.has(lc::holiday_name) && std::ranges::count(model.needs(), lc::holiday_name, &lc::Need::name) > 0)
        turn.note("the model reads holidays, and none were given (--holidays)");
    return model;
}

void save(const compiled::Model& model, const Options& options, const Named& named) {
    if (options.save_file.empty()) return;
    std::error_code ignored;  // Saving says what is wrong.
    if (is_folder(options.save_file)) std::filesystem::create_directories(options.save_file, ignored);
    lc::save_model(model, model_path(options.save_file, named.name));
}

std::string model_names() {
    std::string names;
    for (const std::string& name : compiled::forecaster_names()) names += (names.empty() ? "" : ", ") + name;
    return names;
}

}  // namespace cli
