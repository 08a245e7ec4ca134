#pragma once

/// @file
/// Replaces the contents of a file atomically, for model files and reports.
///
/// The new contents go to a temporary file beside the target, called the draft here. The draft is flushed to the disk
/// and then renamed over the target, so a crash at any moment leaves either the old contents or the new ones. Each
/// platform has its own `write_and_rename`, which does those steps.

#include <filesystem>
#include <fstream>
#include <string_view>
#include <system_error>

#include <loadcast/io/detail/model_file/replace_file_posix.hpp>
#include <loadcast/io/detail/model_file/replace_file_windows.hpp>
#include <loadcast/support/detail/paths.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast::detail {

#if !defined(LOADCAST_DETAIL_POSIX_FILES) && !defined(_WIN32)
/// The version for a system that is neither POSIX nor Windows. The standard library can neither flush to the disk nor
/// lock a file, so here a power cut may undo a save, and only one writer may save to a path at a time.
inline void write_and_rename(const std::filesystem::path& path, std::string_view bytes) {
    const std::filesystem::path draft = std::filesystem::path{path} += ".part";
    std::ofstream out{draft, std::ios::binary};
    out << bytes;
    out.close();
    std::error_code error;
    if (out) std::filesystem::rename(draft, path, error);
    if (!out || error)
        fail(ErrorCode::io, "writing or renaming the temporary file failed; any earlier file is unchanged");
}
#endif

/// Gives a file new contents, or creates it. If the path is a symbolic link, the file that it points to is replaced and
/// the link stays. Throws `Error` with `ErrorCode::io` and the path in its message.
inline void replace_file(const std::filesystem::path& given, std::string_view bytes) {
    in_context("cannot write " + to_utf8(given), [&] {
        constexpr int max_symbolic_links = 40;  // The limit of Linux. It ends a circle of links.
        std::error_code error;
        std::filesystem::path path = absolute(given, error);
        for (int links = 0; links < max_symbolic_links && is_symlink(path, error); ++links)
            path = path.parent_path() / read_symlink(path, error);
        path = weakly_canonical(path, error);
        if (error || given.empty())
            fail(ErrorCode::io, given.empty() ? "the path is empty; give a file name" : error.message());
        if (exists(path, error) && !is_regular_file(path, error))
            fail(ErrorCode::io, "this is a folder or a device, not an ordinary file; give a file name");
        write_and_rename(path, bytes);
    });
}

}  // namespace loadcast::detail
