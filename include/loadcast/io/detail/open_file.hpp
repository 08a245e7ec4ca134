#pragma once

#include <filesystem>
#include <fstream>
#include <system_error>

#include <loadcast/support/detail/paths.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast::detail {

inline std::ifstream open_file(const std::filesystem::path& path) {
    std::error_code ignored;
    if (is_directory(path, ignored)) fail(ErrorCode::io, "this is a folder, not a file");
    std::ifstream in{path, std::ios::binary};
    if (!in) fail(ErrorCode::io, exists(path, ignored) ? "the file cannot be opened" : "there is no such file");
    return in;
}

/// Returns `read(stream)`, and names the file in any error.
template <class Read>
auto with_file(const std::filesystem::path& path, Read read) {
    return in_context(to_utf8(path), [&] {
        std::ifstream in = open_file(path);
        return read(in);
    });
}

}  // namespace loadcast::detail
