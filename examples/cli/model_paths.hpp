#pragma once

#include <algorithm>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

// Where `--save` and `--resume` keep a series's model.
namespace cli {

inline constexpr std::string_view model_extension = ".model";

inline bool is_folder(const std::string& path) {
    std::error_code ignored;
    return path.ends_with('/') || std::filesystem::is_directory(path, ignored);
}

/// The model files of a folder, in order.
inline std::vector<std::filesystem::path> models_in(const std::string& folder) {
    std::vector<std::filesystem::path> paths;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator{folder, ignored}) {
        if (entry.path().extension() == model_extension) paths.push_back(entry.path());
    }
    std::ranges::sort(paths);
    return paths;
}

/// In a folder, the file has the name of its series, with whatever could upset a path written as %XX.
inline std::filesystem::path model_path(const std::string& path, const std::string& series) {
    if (!is_folder(path)) return path;
    std::string name = series.empty() ? "load" : "";
    for (const char c : series) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        const auto byte = static_cast<unsigned char>(c);
        if (byte < ' ' || std::string_view{"%/\\:*?\"<>|"}.find(c) != std::string_view::npos ||
            (c == '.' && name.empty())) {
            name += {'%', digits[byte / 16U], digits[byte % 16U]};
        } else {
            name += c;
        }
    }
    return std::filesystem::path{path} / name.append(model_extension);
}

}  // namespace cli
