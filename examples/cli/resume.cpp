#include <algorithm>

#include <loadcast/io/load_live.hpp>

#include "../common/text_table.hpp"
#include "calendars.hpp"
#include "model_paths.hpp"
#include "pool_files.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// The axis of a saved model, with the present rules of its time zone. The rest of the model is not loaded.
lc::Axis saved_axis(const std::filesystem::path& path) {
    lc::Axis axis = lc::detail::with_file(path, [](std::istream& in) {
        const lc::detail::ModelFile file = lc::detail::read_model_file(in);
        return lc::detail::Archiver::read_first<lc::Axis>({file.bytes, file.version});
    });
    if (!axis.has_clock()) return axis;
    return lc::Axis{axis.time(0), axis.step(), lc::detail::present_rules(axis.zone())}.with_weekend(axis.weekend());
}

/// The axis of the first model in the folder that loads. A damaged model is skipped here, and fails its own series
/// later.
lc::Axis first_saved_axis(const std::string& folder) {
    std::optional<lc::Error> failure;
    for (const std::filesystem::path& path : models_in(folder)) {
        try {
            return saved_axis(path);
        } catch (const lc::Error& error) {
            failure = error;
        }
    }
    throw failure.value_or(lc::Error(
        lc::ErrorCode::io, folder + ": the folder of --resume has no .model files; create them first with --save"));
}

/// Refuses a model that belongs to another series. Windows and macOS treat names that differ only in case as one file,
/// so saving the model of "a" can replace that of "A".
void require_own_model(const Model& model, const std::string& series, const std::string& folder) {
    const std::string owner = model.summary().label("series");
    if (owner.empty() || owner == series || !is_folder(folder)) return;
    std::error_code ignored;
    const std::filesystem::path path = model_path(folder, series);
    if (is_symlink(path, ignored) || !equivalent(path, model_path(folder, owner), ignored))
        return;  // A link or a copy is the user's own choice.
    throw lc::Error(lc::ErrorCode::bad_data, "the model file of this series holds the model of " + in_quotes(owner) +
                                                 ", because both names lead to one file; give the two series names "
                                                 "that differ in more than case, and fit them again");
}

/// Puts the rows of a series on a shorter step, with missing values between them.
lc::Series<double> on_shorter_step(const lc::Series<double>& series, std::chrono::seconds step, bool marks_ends) {
    const lc::Axis& old = series.axis();
    // If timestamps mark ends, the first interval keeps its end, and otherwise its start.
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

Options with_saved_settings(Options options) {
    if (has_pool(options.resume_file) && models_in(options.resume_file).empty()) return options;
    const bool several = is_folder(options.resume_file);
    const lc::Axis axis = several ? first_saved_axis(options.resume_file) : saved_axis(path_of(options.resume_file));
    if (several) {
        options.read.lone_step = axis.step();  // Other series may have other steps, so this is only a default.
    } else {
        options.read.step = axis.step();
    }
    if (!options.read.zone.known() && !axis.zone().name().empty()) options.read.zone = axis.zone();
    if (!options.weekend && options.calendar) set_weekend(*options.calendar, axis.weekend());
    if (!options.weekend && has_pool(options.resume_file)) options.weekend = axis.weekend();  // For new series.
    return options;
}

Live load_saved_model(NamedSeries& named, const LoadFile& file, const Options& options, lc::LoadOptions loading) {
    const lc::Axis axis = named.series.axis();
    loading.clock = axis;
    Live live = lc::load_live(model_path(options.resume_file, named.name), loading);
    const Model& model = live.model();
    require_own_model(model, named.name, options.resume_file);
    const std::chrono::seconds step = model.axis().step();
    const std::size_t size = named.series.size();
    constexpr std::size_t max_sparse_rows = 3;  // A judgement: more rows than this show their true step.
    const bool is_sparse = size == 1 || (size <= max_sparse_rows && axis.step() % step == std::chrono::seconds{0});
    if (axis.step() != step && is_sparse) named.series = on_shorter_step(named.series, step, file.marks_ends());
    return live;
}

std::vector<lc::Label> file_labels(const LoadFile& file, const std::string& series) {
    return {{"column", file.load_title()},
            {"stamps", file.marks_ends() ? "end" : "start"},
            {"series", series},
            {"values", file.is_register() ? "register" : ""}};
}

void check_file_labels(const Model& model, const LoadFile& file, const Options& options, SeriesTask& task) {
    if (model.summary().label("stamps") == "end" && !file.marks_ends() && !options.read.stamps) {
        throw lc::Error(lc::ErrorCode::bad_time,
                        "the saved model last read timestamps that mark the ends of intervals, but this file does not "
                        "show what its timestamps mark; add --stamps end or --stamps start");
    }
    if (model.summary().label("values") == "register" && !options.read.values) {
        throw lc::Error(lc::ErrorCode::bad_data,
                        "the saved model last read a meter's cumulative register; add --values register, or --values "
                        "energy if this file has the load itself");
    }
    const std::string column = model.summary().label("column");
    if (!column.empty() && lc::covariate_name(column) != lc::covariate_name(file.load_title()))
        task.note("the saved model last read the load from the column " + in_quotes(column) + ", but now reads " +
                  in_quotes(file.load_title()) + "; if that is wrong, choose the column with --column");
}

void require_saved_weekend(const Model& model, const Options& options) {
    const std::string saved = lc::detail::weekend_text(model.axis().weekend());
    if (!options.weekend || lc::detail::weekend_text(*options.weekend) == saved) return;
    throw lc::Error(lc::ErrorCode::invalid_argument,
                    "--weekend is " + lc::detail::weekend_text(*options.weekend) +
                        ", but the saved model was fitted with the weekend " + saved +
                        "; leave the option out, or fit again on the whole history, without --resume");
}

void note_unused_inputs(const Model& model, const LoadFile& file, SeriesTask& task) {
    std::set<std::string> unused = file.added_columns(task.named());
    for (const lc::Need& need : model.needs()) unused.erase(need.name);
    if (!unused.empty())
        task.note(
            "the saved model does not use " + quoted_names(unused) +
            " from --weather, --future or --special, because it keeps the inputs of its fit; a new fit on the whole "
            "history, without --resume, would use such a column if the model can take it");
}

void check_new_readings(const Model& model, const lc::Series<double>& series, SeriesTask& task) {
    const lc::Series<double> readings = series.observed();
    const lc::Axis& axis = series.axis();
    // The index of the first reading that is new to the model. It is negative if the file starts later than that.
    const lc::Slot unseen = axis.first_slot(model.axis().time(0));
    if (unseen >= std::ssize(readings) && !readings.empty())
        task.note("no reading is new, since the saved model has seen every interval up to " + model.axis().label(-1));
    if (unseen < 0 && !readings.empty()) {
        const char* const advice = unseen == -1 ? "if the timestamps mark the ends of intervals, add --stamps end"
                                                : "if you have those readings, give a file that includes them";
        task.note("the saved model expects its next reading at " + model.axis().label(0) + ", but the file starts at " +
                  axis.label(0) + ", which leaves " + text::counted(static_cast<std::size_t>(-unseen), "interval") +
                  " missing; " + advice);
    }
    for (const lc::Need& need : model.needs()) {
        if (unseen < std::ssize(readings) && need.name != lc::holiday_name && !series.has(need.name))
            throw lc::Error(lc::ErrorCode::missing_covariate,
                            "the saved model needs " + in_quotes(need.name) +
                                " with each reading, but no input column has that name (found: " +
                                quoted_names(covariates_of(series)) +
                                "); restore the header if it has changed, add the column to the load file or the "
                                "--weather file, or give --special again");
    }
}

void note_other_offset(const Model& model, const lc::Axis& file, SeriesTask& task) {
    const lc::Instant origin = model.axis().time(0);
    if (model.axis().zone().offset(origin) != file.zone().offset(origin))
        task.note(
            "the file and the saved model have different UTC offsets at " + model.axis().label(0) +
            ", and the forecast uses the model's; fit again with --zone so that the model knows the clock changes");
}

}  // namespace cli
