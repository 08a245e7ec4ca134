/// @file
/// The implementation of loadcast.h. Each function checks its pointers, calls the C++ library, and turns any exception
/// into an error code.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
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
    /// Room for the covariates of one reading, so that an update need not allocate.
    std::vector<lc::Covariate<double>> covariates = std::vector<lc::Covariate<double>>(model.needs().size());
};

struct loadcast_workspace {
    /// A note of the last forecast. Its subject is copied, because the model may be freed before the note is read.
    struct StoredNote {
        lc::Note note;
        std::array<char, 128> subject;
    };

    std::vector<std::byte> memory;
    std::vector<lc::Column<double>> future;  ///< Room for the future covariates of one forecast.
    std::array<StoredNote, lc::Notes::capacity> notes{};
    std::size_t note_count = 0;
    lc::Axis origin{};   ///< The model's axis at the last forecast, which gives the notes their times.
    std::string text{};  ///< What `loadcast_workspace_note` returned last.
};
// NOLINTEND(readability-identifier-naming)

namespace {

static_assert(LOADCAST_INVALID_ARGUMENT == static_cast<int>(lc::ErrorCode::invalid_argument) &&
                  LOADCAST_IO == static_cast<int>(lc::ErrorCode::io),
              "the codes in loadcast.h must equal those of ErrorCode; add a new code only at the end of ErrorCode");

// These limits are far beyond any real use. They catch a negative count, or a time in the wrong unit.
constexpr std::size_t max_count = 1'000'000'000;
constexpr std::int64_t max_time_seconds = 250'000'000'000;  // About 8,000 years from 1970.
constexpr std::int64_t max_step_seconds = 1'000'000'000;    // About 32 years.
constexpr std::size_t max_levels = 1000;

/// Copies as much of a text as fits, with a final zero byte. It never cuts a UTF-8 character in two.
void copy_text(std::string_view text, std::span<char> to) noexcept {
    std::size_t count = std::min(text.size(), to.size() - 1);
    while (count > 0 && count < text.size() && (text[count] & 0xC0) == 0x80) --count;
    *std::copy_n(text.begin(), count, to.begin()) = '\0';
}

/// Runs `work`, and turns whatever it throws into an error code and a message.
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
        return report(LOADCAST_OUT_OF_MEMORY, "out of memory; use fewer threads, a shorter history or a smaller model");
    } catch (const std::exception& failure) {
        return report(LOADCAST_INTERNAL, failure.what());
    } catch (...) {
        return report(LOADCAST_INTERNAL, "an exception of an unknown type was thrown inside loadcast");
    }
}

// `require` builds its message only on failure, so these checks allocate nothing in the real-time calls.
using lc::detail::require;

/// Returns the pointer, or throws if it is NULL. `name` is the argument's name in loadcast.h.
template <class T>
T* non_null(T* pointer, const char* name) {
    require(pointer != nullptr, name, " must not be NULL");
    return pointer;
}

/// The caller's array as a span. It may be NULL only if it is empty.
template <class T>
std::span<T> checked_array(T* first, std::size_t count, const char* name) {
    require(count <= max_count, "the size given for ", name, " is ", count, ", but the limit is ", max_count,
            "; check for a negative or uninitialised count");
    return {count == 0 ? first : non_null(first, name), count};
}

/// Stores a new handle, made from the result of `make`, in `*handle`. After a failure `*handle` is unchanged.
template <class Handle, class Make>
int create(Handle** handle, loadcast_error* error, Make make) noexcept {
    return guarded(error, [&] {
        non_null(handle, "the pointer that is to receive the new handle");
        *handle = new Handle(make());
    });
}

std::filesystem::path path_of(const char* text) {
    return lc::detail::path_from_utf8(non_null(text, "path"));
}

lc::Zone zone_or_none(const char* name) {
    return name == nullptr ? lc::Zone{} : lc::zone_named(name);
}

/// Allocates a workspace for forecasts up to this size.
loadcast_workspace workspace_for(const lc::AnyModel<double>& model, std::size_t horizon, std::size_t levels) {
    constexpr lc::Slot max_steps = lc::detail::ForecastLimits{}.steps;
    require(horizon <= std::size_t{max_steps} && levels <= max_levels, "a forecast of ", horizon, " steps with ",
            levels, " quantile levels is beyond the limit of ", max_steps, " steps and ", max_levels,
            " levels; ask for fewer");
    return {std::vector<std::byte>(model.workspace_size(horizon, levels)),
            std::vector<lc::Column<double>>(model.needs().size())};
}

/// Picks the covariates that the model needs from the caller's entries, and converts them into `buffer`. It allocates
/// nothing. A covariate that is absent is left for the model to report.
template <class Entry, class Own, class Convert>
std::span<const Own> needed_covariates(const lc::AnyModel<double>& model, std::span<const Entry> entries,
                                       std::vector<Own>& buffer, Convert convert) {
    require(buffer.size() >= model.needs().size(),
            "the workspace was made for another model; create one for this model with loadcast_workspace_create");
    std::size_t count = 0;
    for (const lc::Need& need : model.needs()) {
        const auto found = std::ranges::find_if(
            entries, [&](const Entry& entry) { return need.name == non_null(entry.name, "a covariate's name"); });
        if (found != entries.end()) buffer[count++] = convert(need.name, *found);
    }
    return std::span{buffer}.first(count);
}

void throw_if_failed(const lc::Status& status, const lc::AnyModel<double>& model) {
    if (!status.ok()) throw lc::Error(status.code, describe(status.cause, model.axis()));
}

/// Forecasts into the request's buffers, and keeps the notes in the workspace.
void predict_with(const lc::AnyModel<double>& model, const loadcast_request& request, loadcast_workspace& workspace) {
    workspace.note_count = 0;
    const auto values = checked_array(request.values, request.horizon, "request->values");
    const auto levels = checked_array(request.levels, request.level_count, "request->levels");
    const auto future = needed_covariates(
        model, checked_array(request.future, request.future_count, "request->future"), workspace.future,
        [](std::string_view name, const loadcast_column& column) {
            return lc::Column<double>{name, checked_array(column.values, column.count, "a future column's values")};
        });
    const auto quantiles = checked_array(request.quantiles, values.size() * levels.size(), "request->quantiles");
    lc::Notes notes;
    throw_if_failed(model.try_predict({values, future, levels, quantiles, &notes}, lc::Workspace{workspace.memory}),
                    model);
    workspace.origin = model.axis();
    for (const lc::Note& note : notes.all()) {
        loadcast_workspace::StoredNote& stored = workspace.notes[workspace.note_count++];
        copy_text(note.subject, stored.subject);
        stored.note = note;
        stored.note.subject = stored.subject.data();
    }
}

}  // namespace

int loadcast_series_create(const double* values, size_t count, int64_t start, int64_t step_seconds, const char* zone,
                           loadcast_series** series, loadcast_error* error) {
    return create(series, error, [&] {
        require(start > -max_time_seconds && start < max_time_seconds, "start is ", start,
                ", which is thousands of years from 1970; give it in seconds, not in milliseconds");
        require(step_seconds < max_step_seconds, "step_seconds is ", step_seconds,
                ", which is over 30 years; give it in seconds");
        const lc::Axis axis{lc::Instant{std::chrono::seconds{start}}, std::chrono::seconds{step_seconds},
                            zone_or_none(zone)};
        return loadcast_series{lc::Series<double>{checked_array(values, count, "values"), axis}};
    });
}

int loadcast_series_read(const char* path, const char* zone, loadcast_series** series, loadcast_error* error) {
    return create(series, error, [&] {
        const lc::ReadOptions options{.zone = zone_or_none(zone)};
        const auto all = std::string_view{non_null(path, "path")} == "-" ? lc::read_all_series(std::cin, options)
                                                                         : lc::read_all_series(path_of(path), options);
        if (all.size() > 1)
            throw lc::Error(
                lc::ErrorCode::bad_data,
                std::string{path} + ": the file holds " + std::to_string(all.size()) +
                    " series, but loadcast_series_read takes only one; put each series in a file of its own");
        return loadcast_series{all.front().series};
    });
}

int loadcast_series_add_covariate(loadcast_series* series, const char* name, const double* values, size_t count,
                                  loadcast_error* error) {
    return guarded(error, [&] {
        lc::Series<double>& own = non_null(series, "series")->series;
        own = own.with(non_null(name, "name"), checked_array(values, count, "values"));
    });
}

void loadcast_series_free(loadcast_series* series) {
    delete series;
}

int loadcast_model_fit(const char* name, const loadcast_series* history, size_t threads, loadcast_model** model,
                       loadcast_error* error) {
    return create(model, error, [&] {
        return loadcast_model{lc::forecaster_named(non_null(name, "name"))
                                  .fit(non_null(history, "history")->series.observed(), {threads})};
    });
}

int loadcast_model_copy(const loadcast_model* model, loadcast_model** copy, loadcast_error* error) {
    return create(copy, error, [&] { return *non_null(model, "model"); });
}

void loadcast_model_free(loadcast_model* model) {
    delete model;
}

int loadcast_model_save(const loadcast_model* model, const char* path, loadcast_error* error) {
    return guarded(error, [&] { lc::save_model(non_null(model, "model")->model, path_of(path)); });
}

int loadcast_model_load(const char* path, loadcast_model** model, loadcast_error* error) {
    return create(model, error, [&] { return loadcast_model{lc::load_model(path_of(path))}; });
}

int loadcast_model_to_bytes(const loadcast_model* model, void* buffer, size_t capacity, size_t* size,
                            loadcast_error* error) {
    return guarded(error, [&] {
        std::ostringstream out;
        lc::save_model(non_null(model, "model")->model, out);
        const std::string bytes = std::move(out).str();
        *non_null(size, "size") = bytes.size();
        if (buffer == nullptr) return;
        require(capacity >= *size, "the buffer is too small: it has ", capacity, " bytes, and the model needs ", *size,
                "; call with a NULL buffer first to get the size");
        std::ranges::copy(bytes, static_cast<char*>(buffer));
    });
}

int loadcast_model_from_bytes(const void* bytes, size_t size, loadcast_model** model, loadcast_error* error) {
    return create(model, error, [&] {
        const auto all = checked_array(static_cast<const char*>(bytes), size, "bytes");
        std::istringstream in{std::string{all.begin(), all.end()}};
        return loadcast_model{lc::load_model(in)};
    });
}

int64_t loadcast_model_time(const loadcast_model* model, size_t lead) {
    if (model == nullptr || lead > max_count) return 0;
    return model->model.axis().time(static_cast<lc::Slot>(lead)).time_since_epoch().count();
}

const char* loadcast_model_name(const loadcast_model* model) {
    return model == nullptr ? nullptr : model->model.summary().model.c_str();
}

const char* loadcast_model_note(const loadcast_model* model, size_t index) {
    return model == nullptr || index >= model->model.notes().size() ? nullptr : model->model.notes()[index].c_str();
}

const char* loadcast_model_need(const loadcast_model* model, size_t index, size_t horizon, size_t* count) {
    if (model == nullptr || index >= model->model.needs().size() || horizon > max_count) return nullptr;
    const lc::Need& need = model->model.needs()[index];
    if (count != nullptr) *count = need.slots(model->model.axis(), horizon);
    return need.name.c_str();
}

int loadcast_model_update(loadcast_model* model, int64_t time, double value, const loadcast_covariate* covariates,
                          size_t count, loadcast_error* error) {
    return guarded(error, [&] {
        lc::AnyModel<double>& own = non_null(model, "model")->model;
        const auto known = needed_covariates(own, checked_array(covariates, count, "covariates"), model->covariates,
                                             [](std::string_view name, const loadcast_covariate& one) {
                                                 return lc::Covariate<double>{name, one.value};
                                             });
        throw_if_failed(own.try_update(lc::Instant{std::chrono::seconds{time}}, {value, known}), own);
    });
}

int loadcast_workspace_create(const loadcast_model* model, size_t horizon, size_t levels,
                              loadcast_workspace** workspace, loadcast_error* error) {
    return create(workspace, error, [&] { return workspace_for(non_null(model, "model")->model, horizon, levels); });
}

void loadcast_workspace_free(loadcast_workspace* workspace) {
    delete workspace;
}

int loadcast_model_predict(const loadcast_model* model, const loadcast_request* request, loadcast_workspace* workspace,
                           loadcast_error* error) {
    return guarded(error, [&] {
        const lc::AnyModel<double>& own = non_null(model, "model")->model;
        if (workspace != nullptr) return predict_with(own, *non_null(request, "request"), *workspace);
        loadcast_workspace fresh =
            workspace_for(own, non_null(request, "request")->horizon, non_null(request, "request")->level_count);
        predict_with(own, *request, fresh);
    });
}

const char* loadcast_workspace_note(loadcast_workspace* workspace, size_t index) {
    if (workspace == nullptr || index >= workspace->note_count) return nullptr;
    const int code =
        guarded(nullptr, [&] { workspace->text = describe(workspace->notes[index].note, workspace->origin); });
    return code == LOADCAST_OK ? workspace->text.c_str() : nullptr;
}
