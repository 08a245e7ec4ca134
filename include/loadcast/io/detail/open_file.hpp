#pragma once

/// @file
/// Opens a file for the table reader and for `load_model`, with errors that name the file.

#include <filesystem>
#include <fstream>
#include <system_error>

#include <loadcast/support/detail/paths.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast::detail {

/// Opens a file in binary mode. The caller adds the path to any error.
inline std::ifstream open_file(const std::filesystem::path& path) {
    std::error_code ignored;
    if (is_directory(path, ignored)) fail(ErrorCode::io, "this is a folder, not a file; give the path of a file in it");
    std::ifstream in{path, std::ios::binary};
    if (!in)
        fail(ErrorCode::io,
             exists(path, ignored)
                 ? "the file cannot be opened; check that you may read it and that no other program has locked it"
                 : "there is no such file; check the name and the folder");
    return in;
}

/// Opens a file and returns `read(stream)`. Any error gets the path in front of its message.
template <class Read>
auto with_file(const std::filesystem::path& path, Read read) {
    return in_context(to_utf8(path), [&] {
        std::ifstream in = open_file(path);
        return read(in);
    });
}

}  // namespace loadcast::detail
