#include <algorithm>

#include <loadcast/io/load_model.hpp>

#include "model_paths.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// That of the first model that loads. One that does not will fail its own series.
lc::Axis sample_axis(const std::string& folder) {
    std::optional<lc::Error> failure;
    for (const std::filesystem::path& path : models_in(folder)) {
        try {
            return lc::load_model(path).axis();
        } catch (const lc::Error& error) {
            failure = error;
        }
    }
    throw failure.value_or(lc::Error(lc::ErrorCode::io, folder + ": the folder holds no model"));
}

/// Windows and macOS take two names that differ only in case for one file, so one series's model replaces the other's.
void require_own_model(const Model& model, const std::string& series, const std::string& folder) {
    const std::string owner = model.summary().label("series");
    if (owner.empty() || owner == series || !is_folder(folder)) return;
    std::error_code ignored;
    const std::filesystem::path path = model_path(folder, series);
    if (is_symlink(path, ignored) || !equivalent(path, model_path(folder, owner), ignored))
        return;  // It was put there on purpose.
    throw lc::Error(lc::ErrorCode::bad_data,
                    "its model file holds the model of '" + owner +
                        "'; give the two series names that differ in more than case, and fit them again");
}

/// The same rows on a shorter step, with gaps between them.
lc::Series<double> spread_out(const lc::Series<double>& series, std::chrono::seconds step, bool marks_ends) {
    const lc::Axis& old = series.axis();
    const lc::Axis axis = lc::Axis{old.time(marks_ends ? 1 : 0), step, old.zone()}.from(marks_ends ? -1 : 0);
    const auto stride = static_cast<std::size_t>(std::max<std::int64_t>(1, old.step() / step));
    const auto spread = [&](std::span<const double> values) {
        std::vector<double> all((values.size() - 1) * stride + 1, lc::missing<>);
        for (std::size_t i = 0; i < values.size(); ++i) all[i * stride] = values[i];
        return all;
    };
    lc::Series<double> result{spread(series.values()), axis};
    for (const auto& [name, values] : series.covariates()) result = result.with(name, spread(values));
    return result;
}

}  // namespace

Options as_the_model_reads(Options options) {
    const bool several = is_folder(options.resume_file);
    const lc::Axis axis =
        several ? sample_axis(options.resume_file) : lc::load_model(path_of(options.resume_file)).axis();
    (several ? options.read.lone_step : options.read.step) = axis.step();  // Other series may have other steps.
    if (!options.read.zone.known() && !axis.zone().name().empty()) options.read.zone = axis.zone();
    return options;
}

Model load_for(Named& named, const LoadFile& file, const Options& options) {
    const lc::Axis axis = named.series.axis();
    Model model = lc::load_model(model_path(options.resume_file, named.name), {.clock = axis});
    require_own_model(model, named.name, options.resume_file);
    const std::chrono::seconds step = model.axis().step();
    const std::size_t size = named.series.size();
    if (axis.step() != step && (size == 1 || (size <= 3 && axis.step() % step == std::chrono::seconds{0})))
        named.series = spread_out(named.series, step, file.marks_ends());
    return model;
}

Model with_reading(const Model& model, const LoadFile& file, const std::string& series) {
    lc::Summary summary = model.summary();
    for (const lc::Label& label :
         {lc::Label{"column", file.load_title()}, lc::Label{"stamps", file.marks_ends() ? "end" : "start"}}) {
        std::erase_if(summary.labels, [&](const lc::Label& old) { return old.name == label.name; });
        summary.labels.push_back(label);
    }
    std::erase_if(summary.labels, [](const lc::Label& old) { return old.name == "series"; });
    if (!series.empty()) summary.labels.push_back({"series", series});
    return lc::any_model(model, summary);
}

void compare_reading(const Model& model, const LoadFile& file, const Options& options, Turn& turn) {
    if (model.summary().label("stamps") == "end" && !file.marks_ends() && !options.read.stamps) {
        throw lc::Error(lc::ErrorCode::bad_time,
                        "the model last read times that mark the ends of intervals; say what these mark "
                        "(--stamps end, or --stamps start)");
    }
    const std::string column = model.summary().label("column");
    if (!column.empty() && lc::covariate_name(column) != lc::covariate_name(file.load_title()))
        turn.note("the model last read the column '" + column + "', and this is '" + file.load_title() + "'");
}

void catch_up(Model& model, const lc::Series<double>& series, Turn& turn) {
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
}

}  // namespace cli
