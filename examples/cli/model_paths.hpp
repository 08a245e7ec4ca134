#pragma once

/// @file
/// Where `--save` and `--resume` keep the model of each series.

#include <algorithm>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include <loadcast/io/read_options.hpp>

#include "platform.hpp"

namespace cli {

inline constexpr std::string_view model_extension = ".model";

/// Whether a path names a folder: it ends in a slash, or such a folder exists.
inline bool is_folder(const std::string& path) {
    std::error_code ignored;
    return (!path.empty() && !path_of(path).has_filename()) || std::filesystem::is_directory(path_of(path), ignored);
}

/// The model files in a folder, sorted by name. The list is empty if there is no such folder.
inline std::vector<std::filesystem::path> models_in(const std::string& folder) {
    std::vector<std::filesystem::path> paths;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator{path_of(folder), ignored}) {
        if (entry.path().extension() == model_extension) paths.push_back(entry.path());
    }
    std::ranges::sort(paths);
    return paths;
}

/// Whether Windows would take the series's file for a device, as it does AUX.model and COM1.model.
inline bool names_a_device([[maybe_unused]] const std::string& series) {
#ifdef _WIN32
    const std::string stem = loadcast::covariate_name(series.substr(0, series.find('.')));
    const bool is_port =
        stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) && stem[3] >= '0' && stem[3] <= '9';
    return is_port || stem == "con" || stem == "prn" || stem == "aux" || stem == "nul";
#else
    return false;
#endif
}

/// The model file of a series: `path` itself, or `NAME.model` if `path` is a folder. Characters that are not safe in a
/// file name are written as `%XX`, and a series without a name is called "load". A name that is too long for a
/// file keeps its start, and gets a hash of the whole.
inline std::filesystem::path model_path(const std::string& path, const std::string& series) {
    if (!is_folder(path)) return path_of(path);
    std::string name = series.empty() ? "load" : "";
    for (const char c : series) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        const auto byte = static_cast<unsigned char>(c);
        const bool is_reserved = byte < ' ' || std::string_view{"%/\\:*?\"<>|"}.find(c) != std::string_view::npos;
        const bool is_unsafe_start = name.empty() && (c == '.' || names_a_device(series));
        if (is_reserved || is_unsafe_start) {
            name += {'%', digits[byte / 16U], digits[byte % 16U]};
        } else {
            name += c;
        }
    }
    // Most file systems allow 255 bytes, and the temporary file of a save has a longer name.
    constexpr std::size_t max_name_bytes = 255 - model_extension.size() - std::string_view{".part"}.size();
    constexpr std::size_t kept_bytes = 180;
    if (name.size() > max_name_bytes) {
        std::size_t kept = kept_bytes;
        while (kept > 0 && (name[kept] & 0xC0) == 0x80) --kept;  // The cut must not split a UTF-8 character.
        name = name.substr(0, kept) + "%~" + std::to_string(loadcast::detail::portable_hash(series));
    }
    return path_of(path) / path_of(name.append(model_extension));
}

}  // namespace cli
