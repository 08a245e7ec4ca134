/// @file
/// The functions of loadcast.h that forecast from a plain or a live model, and the workspace that keeps their notes.

#include <array>
#include <cstddef>
#include <vector>

#include "handles.hpp"
#include "needed_covariates.hpp"
#include "notices.hpp"

struct loadcast_workspace {  // NOLINT(readability-identifier-naming): the name is C's.
    /// A note of the last forecast. Its texts are copied, because the model may change or be freed before it is read.
    struct StoredNote {
        lc::Note note;
        std::array<char, 128> subject;
        std::array<char, 1024> text;
    };

    std::vector<std::byte> memory{};
    std::vector<lc::Column<double>> future{};  ///< Room for the future covariates of one forecast.
    std::array<StoredNote, lc::Notes::capacity> notes{};
    std::size_t note_count = 0;
    lc::Axis origin{};       ///< The model's axis at the last forecast, which gives the notes their times.
    lc::Notice notice{};     ///< The note that was asked for last.
    loadcast_notice view{};  ///< The same for C.
};

namespace capi {
namespace {

/// Makes a workspace large enough for forecasts up to this size. It allocates only if the workspace is too small.
void make_room(loadcast_workspace& workspace, const lc::AnyModel<double>& model, std::size_t horizon,
               std::size_t levels) {
    constexpr lc::Slot max_steps = lc::detail::ForecastLimits{}.steps;
    require(horizon <= std::size_t{max_steps} && levels <= max_levels, "a forecast of ", horizon, " steps with ",
            levels, " quantile levels is beyond the limit of ", max_steps, " steps and ", max_levels,
            " levels; ask for fewer");
    const std::size_t bytes = model.workspace_size(horizon, levels);
    if (workspace.memory.size() < bytes) workspace.memory.resize(bytes);
    if (workspace.future.size() < model.needs().size()) workspace.future.resize(model.needs().size());
}

loadcast_workspace workspace_for(const lc::AnyModel<double>& model, std::size_t horizon, std::size_t levels) {
    loadcast_workspace workspace;
    make_room(workspace, model, horizon, levels);
    return workspace;
}

/// Forecasts into the request's buffers, and keeps the notes in the workspace.
void predict_with(const lc::AnyModel<double>& model, const loadcast_request& request, loadcast_workspace& workspace) {
    workspace.note_count = 0;
    const auto values = checked_array(request.values, request.horizon, "request->values");
    const auto levels = checked_array(request.levels, request.level_count, "request->levels");
    const auto future =
        needed_future(model, checked_array(request.future, request.future_count, "request->future"), workspace.future);
    const auto quantiles = checked_array(request.quantiles, values.size() * levels.size(), "request->quantiles");
    lc::Notes notes;
    lc::detail::throw_if_failed(
        model.try_predict({values, future, levels, quantiles, &notes}, lc::Workspace{workspace.memory}), model.axis());
    workspace.origin = model.axis();
    for (const lc::Note& note : notes.all()) {
        loadcast_workspace::StoredNote& stored = workspace.notes[workspace.note_count++];
        copy_text(note.subject, stored.subject);
        copy_text(note.text, stored.text);
        stored.note = note;
        stored.note.subject = stored.subject.data();
        stored.note.text = stored.text.data();
    }
}

/// Forecasts with the caller's workspace, or with one of its own if that is NULL.
void predict(const lc::AnyModel<double>& model, const loadcast_request& request, loadcast_workspace* workspace) {
    if (workspace != nullptr) return predict_with(model, request, *workspace);
    loadcast_workspace fresh = workspace_for(model, request.horizon, request.level_count);
    predict_with(model, request, fresh);
}

}  // namespace
}  // namespace capi

int loadcast_workspace_create(const loadcast_model* model, size_t horizon, size_t levels,
                              loadcast_workspace** workspace, loadcast_error* error) {
    return capi::create(workspace, error, [&] { return capi::workspace_for(capi::model_of(model), horizon, levels); });
}

int loadcast_live_workspace_create(const loadcast_live* live, size_t horizon, size_t levels,
                                   loadcast_workspace** workspace, loadcast_error* error) {
    return capi::create(workspace, error, [&] { return capi::workspace_for(capi::model_of(live), horizon, levels); });
}

void loadcast_workspace_free(loadcast_workspace* workspace) {
    delete workspace;
}

int loadcast_model_predict(const loadcast_model* model, const loadcast_request* request, loadcast_workspace* workspace,
                           loadcast_error* error) {
    return capi::guarded(error, [&] {
        const lc::AnyModel<double>& own = capi::model_of(model);
        capi::predict(own, *capi::non_null(request, "request"), workspace);
    });
}

int loadcast_live_forecast(const loadcast_live* live, const loadcast_request* request, loadcast_workspace* workspace,
                           loadcast_error* error) {
    return capi::guarded(error, [&] {
        const lc::AnyModel<double>& own = capi::model_of(live);
        capi::non_null(request, "request");
        // A refit may bring a model that needs more room, and that must not stop the forecasts of an unattended
        // program.
        if (workspace != nullptr) capi::make_room(*workspace, own, request->horizon, request->level_count);
        capi::predict(own, *request, workspace);
    });
}

const loadcast_notice* loadcast_workspace_notice(loadcast_workspace* workspace, size_t index) {
    if (workspace == nullptr || index >= workspace->note_count) return nullptr;
    const int code = capi::guarded(nullptr, [&] {
        workspace->notice = lc::notice_of(workspace->notes[index].note, workspace->origin);
        workspace->view = capi::view_of(workspace->notice);
    });
    return code == LOADCAST_OK ? &workspace->view : nullptr;
}

const char* loadcast_workspace_note(loadcast_workspace* workspace, size_t index) {
    const loadcast_notice* const notice = loadcast_workspace_notice(workspace, index);
    return notice == nullptr ? nullptr : notice->message;
}
