#pragma once

/// @file
/// Passes the bytes of a model or a pool to and from the caller's buffer.

#include <algorithm>
#include <sstream>
#include <string>
#include <string_view>

#include "border.hpp"

namespace capi {

/// Stores the number of bytes in `*size`, and copies them unless `buffer` is NULL.
inline void write_bytes(std::string_view bytes, void* buffer, std::size_t capacity, std::size_t* size) {
    *non_null(size, "size") = bytes.size();
    if (buffer == nullptr) return;
    require(capacity >= *size, "the buffer is too small: it has ", capacity, " bytes, and the model needs ", *size,
            "; call with a NULL buffer first to get the size");
    std::ranges::copy(bytes, static_cast<char*>(buffer));
}

inline std::istringstream stream_of(const void* bytes, std::size_t size) {
    const auto all = checked_array(static_cast<const char*>(bytes), size, "bytes");
    return std::istringstream{std::string{all.begin(), all.end()}};
}

}  // namespace capi
