#include <algorithm>
#include <filesystem>

#include <loadcast/io/save_model.hpp>
#include <loadcast/live/detail/spans.hpp>

#include "forecasters.hpp"
#include "live_model.hpp"
#include "model_paths.hpp"
#include "resume.hpp"

namespace cli {
namespace {

/// The settings with `--refit` and `--revise-within`, and with room for the future rows that the horizon reads.
lc::LiveOptions changed(lc::LiveOptions settings, const Options& options, const lc::Axis& axis, lc::Slot future_rows) {
    if (options.refit) settings.refit_every = options.refit->count() > 0 ? options.refit : std::nullopt;
    settings.revise_within = options.revise_within.value_or(settings.revise_within);
    const lc::Slot read = axis.slots_in(options.horizon.value_or(1)) + axis.slots_in(std::chrono::days{8});
    const lc::Slot needed = std::min({future_rows, read, lc::detail::LiveSpans::max_journal});
    if (needed > lc::detail::LiveSpans{axis, settings}.ahead) settings.ahead = needed;
    return settings;
}

void note_fit(const Live& live, SeriesTask& task) {
    for (const std::string& note : live.model().notes()) task.note(note, lc::NoteCode::model);
}

}  // namespace

Live fit_live(const Forecaster& forecaster, const lc::Series<double>& history, const Options& options, SeriesTask& task,
              lc::Slot future_rows) {
    const lc::LiveOptions settings =
        changed({.screen = is_screened(options.models.front(), options)}, options, history.axis(), future_rows);
    Live live{forecaster, history, settings, options.overrides, task.execution()};
    note_fit(live, task);
    return live;
}

void resume_live(Live& live, const lc::Series<double>& series, std::optional<lc::Instant> origin, lc::Slot future_rows,
                 const Options& options, SeriesTask& task) {
    live.set_options(changed(live.options(), options, live.axis(), future_rows));
    const lc::Summary& summary = live.model().summary();
    check_saved_point(summary, options);
    const bool needs_forecaster = live.options().refit_every && summary.label(lc::detail::forecaster_label).empty();
    if (const auto forecaster = needs_forecaster ? saved_forecaster(summary) : std::nullopt) {
        live.set_forecaster(*forecaster);
    } else if (needs_forecaster && options.refit) {
        throw lc::Error(
            lc::ErrorCode::unsupported,
            "the saved model cannot be refitted, because its file does not say how it was fitted, as those of "
            "release 1.0 do not; fit it once more on the whole history, with --refit and --save");
    }
    // An override comes before the readings, which a long export could carry beyond its reach. A mark needs its
    // readings.
    for (const lc::Override& decision : options.overrides) live.apply(decision);
    live.update(series, origin);
    for (const lc::Override& decision : options.overrides) live.apply(decision);
    live.catch_up(live.now());
    if (live.refit_due() && live.refit(task.execution())) note_fit(live, task);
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

void save(const Live& live, const LoadFile& file, const Options& options, const NamedSeries& named) {
    if (options.save_file.empty()) return;
    lc::Summary summary = live.model().summary();
    for (const lc::Label& label : file_labels(file, is_folder(options.save_file) ? named.name : "")) {
        std::erase_if(summary.labels, [&](const lc::Label& old) { return old.name == label.name; });
        if (!label.text.empty()) summary.labels.push_back(label);
    }
    if (options.resume_file.empty()) {
        for (const lc::Label& label : forecaster_labels(options)) summary.labels.push_back(label);
    }
    std::error_code ignored;  // If the folder cannot be made, save_model reports the cause.
    if (is_folder(options.save_file)) std::filesystem::create_directories(path_of(options.save_file), ignored);
    lc::save_model(lc::any_model(live.model(), summary), model_path(options.save_file, named.name));
}

}  // namespace cli
