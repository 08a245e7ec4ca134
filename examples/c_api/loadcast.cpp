#include <algorithm>
#include <array>
#include <chrono>
#include <exception>
#include <filesystem>
#include <iostream>
#include <memory>
#include <new>
#include <span>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/load_model.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/presets/by_name.hpp>
#include <loadcast/time/zone_names.hpp>

#include "loadcast.h"

namespace lc = loadcast;

// NOLINTBEGIN(readability-identifier-naming): the names are C's.
struct loadcast_series {
    lc::Series<double> series;
};

struct loadcast_model {
    lc::AnyModel<double> model;
    std::vector<lc::Covariate<double>> covariates = std::vector<lc::Covariate<double>>(model.needs().size());
};

struct loadcast_workspace {
    /// A note, whose subject is copied because the model may be freed before it is asked for.
    struct Kept {
        lc::Note note;
        std::array<char, 128> subject;
    };

    std::vector<std::byte> memory;
    std::vector<lc::Column<double>> future;
    std::array<Kept, lc::Notes::capacity> notes{};
    std::size_t note_count = 0;
    lc::Axis origin{};
    std::string text{};
};
// NOLINTEND(readability-identifier-naming)

namespace {

static_assert(LOADCAST_INVALID_ARGUMENT == static_cast<int>(lc::ErrorCode::invalid_argument) &&
              LOADCAST_IO == static_cast<int>(lc::ErrorCode::io));

/// As much of a text as fits, up to a whole character.
void copy_text(std::string_view text, std::span<char> to) noexcept {
    std::size_t count = std::min(text.size(), to.size() - 1);
    while (count > 0 && count < text.size() && (text[count] & 0xC0) == 0x80) --count;
    *std::copy_n(text.begin(), count, to.begin()) = '\0';
}

/// Runs `work`, and turns whatever it throws into a code.
template <class Work>
int guarded(loadcast_error* error, Work work) noexcept {
    const auto report = [error](int code, std::string_view message) {
        if (error == nullptr) return code;
        copy_text(message, error->message);
        return error->code = code;
    };
    try {
        work();
        return report(LOADCAST_OK, "");
    } catch (const lc::Error& failure) {
        return report(static_cast<int>(failure.code()), failure.what());
    } catch (const std::bad_alloc&) {
        return report(LOADCAST_OUT_OF_MEMORY, "out of memory");
    } catch (const std::exception& failure) {
        return report(LOADCAST_INTERNAL, failure.what());
    } catch (...) {
        return report(LOADCAST_INTERNAL, "an unknown exception");
    }
}

void insist(bool holds, const char* subject, const char* what) {
    if (!holds) throw lc::Error(lc::ErrorCode::invalid_argument, std::string{subject} + what);
}

template <class T>
T* given(T* pointer, const char* name) {
    insist(pointer != nullptr, name, " is NULL");
    return pointer;
}

template <class T>
std::span<T> given(T* first, std::size_t count, const char* name) {
    insist(count <= 1'000'000'000, name, " has an impossible size");
    return {count == 0 ? first : given(first, name), count};
}

/// Makes a handle, or leaves its place as it was.
template <class Handle, class Make>
int create(Handle** handle, loadcast_error* error, Make make) noexcept {
    return guarded(error, [&] {
        given(handle, "the place for the result");
        *handle = new Handle(make());
    });
}

std::filesystem::path path_of(const char* text) {
    return lc::detail::path_from_utf8(given(text, "the path"));
}

lc::Zone zone_or_none(const char* name) {
    return name == nullptr ? lc::Zone{} : lc::zone_named(name);
}

loadcast_workspace workspace_for(const lc::AnyModel<double>& model, std::size_t horizon, std::size_t levels) {
    constexpr lc::Slot most_steps = lc::detail::ForecastLimits{}.steps;
    lc::detail::require(horizon <= std::size_t{most_steps} && levels <= 1000, "a forecast takes up to ", most_steps,
                        " steps and 1000 levels");
    return {std::vector<std::byte>(model.workspace_size(horizon, levels)),
            std::vector<lc::Column<double>>(model.needs().size())};
}

/// Those among the caller's entries that the model reads, converted, in `room`.
template <class Entry, class Own, class Convert>
std::span<const Own> needed(const lc::AnyModel<double>& model, std::span<const Entry> entries, std::vector<Own>& room,
                            Convert convert) {
    insist(room.size() >= model.needs().size(), "the workspace", " was made for another model");
    std::size_t count = 0;
    for (const lc::Need& need : model.needs()) {
        const auto found = std::ranges::find_if(
            entries, [&](const Entry& entry) { return need.name == given(entry.name, "a covariate's name"); });
        if (found != entries.end()) room[count++] = convert(need.name, *found);
    }
    return std::span{room}.first(count);
}

void throw_if_failed(const lc::Status& status, const lc::AnyModel<double>& model) {
    if (!status.ok()) throw lc::Error(status.code, describe(status.cause, model.axis()));
}

void predict_with(const lc::AnyModel<double>& model, const loadcast_request& request, loadcast_workspace& workspace) {
    workspace.note_count = 0;
    const auto values = given(request.values, request.horizon, "values");
    const auto levels = given(request.levels, request.level_count, "levels");
    const auto future =
        needed(model, given(request.future, request.future_count, "future"), workspace.future,
               [](std::string_view name, const loadcast_column& column) {
                   return lc::Column<double>{name, given(column.values, column.count, "a future column")};
               });
    lc::Notes notes;
    throw_if_failed(model.try_predict({values, future, levels,
                                       given(request.quantiles, values.size() * levels.size(), "quantiles"), &notes},
                                      lc::Workspace{workspace.memory}),
                    model);
    workspace.origin = model.axis();
    for (const lc::Note& note : notes.all()) {
        loadcast_workspace::Kept& kept = workspace.notes[workspace.note_count++];
        copy_text(note.subject, kept.subject);
        kept.note = {note.text, kept.subject.data(), note.slot};
    }
}

}  // namespace

int loadcast_series_create(const double* values, size_t count, int64_t start, int64_t step_seconds, const char* zone,
                           loadcast_series** series, loadcast_error* error) {
    return create(series, error, [&] {
        insist(start > -250'000'000'000 && start < 250'000'000'000 && step_seconds < 1'000'000'000,
               "the start or the step", " is not in seconds");
        const lc::Axis axis{lc::Instant{std::chrono::seconds{start}}, std::chrono::seconds{step_seconds},
                            zone_or_none(zone)};
        return loadcast_series{lc::Series<double>{given(values, count, "values"), axis}};
    });
}

int loadcast_series_read(const char* path, const char* zone, loadcast_series** series, loadcast_error* error) {
    return create(series, error, [&] {
        const lc::ReadOptions options{.zone = zone_or_none(zone)};
        const auto all = std::string_view{given(path, "the path")} == "-" ? lc::read_all_series(std::cin, options)
                                                                          : lc::read_all_series(path_of(path), options);
        if (all.size() > 1)
            throw lc::Error(lc::ErrorCode::bad_data, std::string{path} + ": the file holds several series");
        return loadcast_series{all.front().series};
    });
}

int loadcast_series_add_covariate(loadcast_series* series, const char* name, const double* values, size_t count,
                                  loadcast_error* error) {
    return guarded(error, [&] {
        lc::Series<double>& own = given(series, "the series")->series;
        own = own.with(given(name, "the name"), given(values, count, "values"));
    });
}

void loadcast_series_free(loadcast_series* series) {
    delete series;
}

int loadcast_model_fit(const char* name, const loadcast_series* history, size_t threads, loadcast_model** model,
                       loadcast_error* error) {
    return create(model, error, [&] {
        return loadcast_model{lc::forecaster_named(given(name, "the name"))
                                  .fit(given(history, "the history")->series.observed(), {threads})};
    });
}

int loadcast_model_copy(const loadcast_model* model, loadcast_model** copy, loadcast_error* error) {
    return create(copy, error, [&] { return *given(model, "the model"); });
}

void loadcast_model_free(loadcast_model* model) {
    delete model;
}

int loadcast_model_save(const loadcast_model* model, const char* path, loadcast_error* error) {
    return guarded(error, [&] { lc::save_model(given(model, "the model")->model, path_of(path)); });
}

int loadcast_model_load(const char* path, loadcast_model** model, loadcast_error* error) {
    return create(model, error, [&] { return loadcast_model{lc::load_model(path_of(path))}; });
}

int loadcast_model_to_bytes(const loadcast_model* model, void* buffer, size_t capacity, size_t* size,
                            loadcast_error* error) {
    return guarded(error, [&] {
        std::ostringstream out;
        lc::save_model(given(model, "the model")->model, out);
        const std::string bytes = std::move(out).str();
        *given(size, "the place for the size") = bytes.size();
        if (buffer == nullptr) return;
        insist(capacity >= *size, "the buffer", " is too small");
        std::ranges::copy(bytes, static_cast<char*>(buffer));
    });
}

int loadcast_model_from_bytes(const void* bytes, size_t size, loadcast_model** model, loadcast_error* error) {
    return create(model, error, [&] {
        const auto all = given(static_cast<const char*>(bytes), size, "bytes");
        std::istringstream in{std::string{all.begin(), all.end()}};
        return loadcast_model{lc::load_model(in)};
    });
}

int64_t loadcast_model_time(const loadcast_model* model, size_t lead) {
    return model == nullptr || lead > 1'000'000'000
               ? 0
               : model->model.axis().time(static_cast<lc::Slot>(lead)).time_since_epoch().count();
}

const char* loadcast_model_name(const loadcast_model* model) {
    return model == nullptr ? nullptr : model->model.summary().model.c_str();
}

const char* loadcast_model_note(const loadcast_model* model, size_t index) {
    return model == nullptr || index >= model->model.notes().size() ? nullptr : model->model.notes()[index].c_str();
}

const char* loadcast_model_need(const loadcast_model* model, size_t index, size_t horizon, size_t* count) {
    if (model == nullptr || index >= model->model.needs().size() || horizon > 1'000'000'000) return nullptr;
    const lc::Need& need = model->model.needs()[index];
    if (count != nullptr) *count = need.slots(model->model.axis(), horizon);
    return need.name.c_str();
}

int loadcast_model_update(loadcast_model* model, int64_t time, double value, const loadcast_covariate* covariates,
                          size_t count, loadcast_error* error) {
    return guarded(error, [&] {
        lc::AnyModel<double>& own = given(model, "the model")->model;
        const auto known = needed(own, given(covariates, count, "covariates"), model->covariates,
                                  [](std::string_view name, const loadcast_covariate& one) {
                                      return lc::Covariate<double>{name, one.value};
                                  });
        throw_if_failed(own.try_update(lc::Instant{std::chrono::seconds{time}}, {value, known}), own);
    });
}

int loadcast_workspace_create(const loadcast_model* model, size_t horizon, size_t levels,
                              loadcast_workspace** workspace, loadcast_error* error) {
    return create(workspace, error, [&] { return workspace_for(given(model, "the model")->model, horizon, levels); });
}

void loadcast_workspace_free(loadcast_workspace* workspace) {
    delete workspace;
}

int loadcast_model_predict(const loadcast_model* model, const loadcast_request* request, loadcast_workspace* workspace,
                           loadcast_error* error) {
    return guarded(error, [&] {
        const lc::AnyModel<double>& own = given(model, "the model")->model;
        if (workspace != nullptr) return predict_with(own, *given(request, "the request"), *workspace);
        loadcast_workspace fresh =
            workspace_for(own, given(request, "the request")->horizon, given(request, "the request")->level_count);
        predict_with(own, *request, fresh);
    });
}

const char* loadcast_workspace_note(loadcast_workspace* workspace, size_t index) {
    if (workspace == nullptr || index >= workspace->note_count) return nullptr;
    const int code =
        guarded(nullptr, [&] { workspace->text = describe(workspace->notes[index].note, workspace->origin); });
    return code == LOADCAST_OK ? workspace->text.c_str() : nullptr;
}
