#pragma once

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
/// The standard library can neither flush to the disk nor lock, so here a power cut may undo a save, and only one
/// writer may save to a path at a time.
inline void write_and_rename(const std::filesystem::path& path, std::string_view bytes) {
    const std::filesystem::path draft = std::filesystem::path{path} += ".part";
    std::ofstream out{draft, std::ios::binary};
    out << bytes;
    out.close();
    std::error_code error;
    if (out) std::filesystem::rename(draft, path, error);
    if (!out || error) fail(ErrorCode::io, "the file cannot be written; any earlier one is unchanged");
}
#endif

/// Gives a file new contents, so that whatever happens it has either those or the old ones, whole. They go to
/// `<path>.part` and on to the disk, and that is then renamed. What a crash leaves there is reused the next time.
inline void replace_file(const std::filesystem::path& given, std::string_view bytes) {
    in_context("cannot write " + to_utf8(given), [&] {
        std::error_code error;
        std::filesystem::path path = absolute(given, error);
        for (int links = 0; links < 40 && is_symlink(path, error); ++links)
            path = path.parent_path() / read_symlink(path, error);
        path = weakly_canonical(path, error);
        if (error || given.empty()) fail(ErrorCode::io, given.empty() ? "the name is empty" : error.message());
        if (exists(path, error) && !is_regular_file(path, error)) fail(ErrorCode::io, "it is not an ordinary file");
        write_and_rename(path, bytes);
    });
}

}  // namespace loadcast::detail
