/// @file
/// The functions of loadcast.h that tell the times, the name, the notes and the needs of a plain or a live model.

#include <cstdint>

#include "handles.hpp"

namespace capi {
namespace {

template <class Handle>
std::int64_t time_of(const Handle* handle, std::size_t lead) {
    return handle == nullptr ? 0 : time_at(model_of(handle).axis(), lead);
}

template <class Handle>
const char* name_of(const Handle* handle) {
    return handle == nullptr ? nullptr : model_of(handle).summary().model.c_str();
}

template <class Handle>
const char* note_of(const Handle* handle, std::size_t index) {
    if (handle == nullptr || index >= model_of(handle).notes().size()) return nullptr;
    return model_of(handle).notes()[index].c_str();
}

template <class Handle>
const char* need_of(const Handle* handle, std::size_t index, std::size_t horizon, std::size_t* count) {
    if (handle == nullptr || index >= model_of(handle).needs().size() || horizon > max_count) return nullptr;
    const lc::Need& need = model_of(handle).needs()[index];
    if (count != nullptr) *count = need.slots(model_of(handle).axis(), horizon);
    return need.name.c_str();
}

}  // namespace
}  // namespace capi

int64_t loadcast_model_time(const loadcast_model* model, size_t lead) {
    return capi::time_of(model, lead);
}

int64_t loadcast_live_time(const loadcast_live* live, size_t lead) {
    return capi::time_of(live, lead);
}

int64_t loadcast_live_now(const loadcast_live* live) {
    return live == nullptr ? 0 : capi::seconds_of(live->live.now());
}

const char* loadcast_model_name(const loadcast_model* model) {
    return capi::name_of(model);
}

const char* loadcast_live_name(const loadcast_live* live) {
    return capi::name_of(live);
}

const char* loadcast_model_note(const loadcast_model* model, size_t index) {
    return capi::note_of(model, index);
}

const char* loadcast_live_note(const loadcast_live* live, size_t index) {
    return capi::note_of(live, index);
}

const char* loadcast_model_need(const loadcast_model* model, size_t index, size_t horizon, size_t* count) {
    return capi::need_of(model, index, horizon, count);
}

const char* loadcast_live_need(const loadcast_live* live, size_t index, size_t horizon, size_t* count) {
    return capi::need_of(live, index, horizon, count);
}
