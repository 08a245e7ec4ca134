/// @file
/// The functions of loadcast.h that save and load a plain or a live model, as a file or as bytes.

#include <algorithm>
#include <sstream>
#include <string>
#include <utility>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/load_model.hpp>
#include <loadcast/io/save_model.hpp>

#include "handles.hpp"

namespace capi {
namespace {

void write_bytes(const lc::AnyModel<double>& model, void* buffer, std::size_t capacity, std::size_t* size) {
    std::ostringstream out;
    lc::save_model(model, out);
    const std::string bytes = std::move(out).str();
    *non_null(size, "size") = bytes.size();
    if (buffer == nullptr) return;
    require(capacity >= *size, "the buffer is too small: it has ", capacity, " bytes, and the model needs ", *size,
            "; call with a NULL buffer first to get the size");
    std::ranges::copy(bytes, static_cast<char*>(buffer));
}

std::istringstream stream_of(const void* bytes, std::size_t size) {
    const auto all = checked_array(static_cast<const char*>(bytes), size, "bytes");
    return std::istringstream{std::string{all.begin(), all.end()}};
}

}  // namespace
}  // namespace capi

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
    return capi::guarded(error, [&] { capi::write_bytes(capi::model_of(model), buffer, capacity, size); });
}

int loadcast_live_to_bytes(const loadcast_live* live, void* buffer, size_t capacity, size_t* size,
                           loadcast_error* error) {
    return capi::guarded(error, [&] { capi::write_bytes(capi::model_of(live), buffer, capacity, size); });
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
