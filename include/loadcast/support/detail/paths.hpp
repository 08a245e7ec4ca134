#pragma once

/// @file
/// Converts between file paths and UTF-8 text. On Windows, a path's own narrow string is in the system's code page,
/// which lacks most letters. These functions use UTF-8 on every platform.

#include <filesystem>
#include <string>
#include <string_view>

namespace loadcast::detail {

inline std::string to_utf8(const std::filesystem::path& path) {
#ifdef _WIN32
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
#else
    return path.string();
#endif
}

inline std::filesystem::path path_from_utf8(std::string_view text) {
#ifdef _WIN32
    return std::u8string{text.begin(), text.end()};
#else
    return text;
#endif
}

}  // namespace loadcast::detail
