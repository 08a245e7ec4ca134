/// @file
/// The functions of loadcast.h that save and load a plain or a live model, as a file or as bytes.

#include <sstream>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/load_model.hpp>
#include <loadcast/io/save_model.hpp>

#include "bytes.hpp"
#include "handles.hpp"

int loadcast_model_save(const loadcast_model* model, const char* path, loadcast_error* error) {
    return capi::guarded(error, [&] { lc::save_model(capi::model_of(model), capi::path_of(path)); });
}

int loadcast_live_save(const loadcast_live* live, const char* path, loadcast_error* error) {
    return capi::guarded(error, [&] { lc::save_model(capi::model_of(live), capi::path_of(path)); });
}

int loadcast_model_load(const char* path, loadcast_model** model, loadcast_error* error) {
    return capi::create(model, error, [&] { return loadcast_model{lc::load_model(capi::path_of(path))}; });
}

int loadcast_live_load(const char* path, loadcast_live** live, loadcast_error* error) {
    return capi::create(live, error, [&] { return loadcast_live{lc::load_live(capi::path_of(path))}; });
}

int loadcast_model_to_bytes(const loadcast_model* model, void* buffer, size_t capacity, size_t* size,
                            loadcast_error* error) {
    return capi::guarded(
        error, [&] { capi::write_bytes(lc::detail::model_bytes(capi::model_of(model)), buffer, capacity, size); });
}

int loadcast_live_to_bytes(const loadcast_live* live, void* buffer, size_t capacity, size_t* size,
                           loadcast_error* error) {
    return capi::guarded(
        error, [&] { capi::write_bytes(lc::detail::model_bytes(capi::model_of(live)), buffer, capacity, size); });
}

int loadcast_model_from_bytes(const void* bytes, size_t size, loadcast_model** model, loadcast_error* error) {
    return capi::create(model, error, [&] {
        std::istringstream in = capi::stream_of(bytes, size);
        return loadcast_model{lc::load_model(in)};
    });
}

int loadcast_live_from_bytes(const void* bytes, size_t size, loadcast_live** live, loadcast_error* error) {
    return capi::create(live, error, [&] {
        std::istringstream in = capi::stream_of(bytes, size);
        return loadcast_live{lc::load_live(in)};
    });
}
