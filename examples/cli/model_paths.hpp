#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

// Where `--save` and `--resume` keep a series's model.
namespace cli {

inline constexpr std::string_view model_extension = ".model";

inline bool is_folder(const std::string& path) {
    std::error_code ignored;
    return path.ends_with('/') || std::filesystem::is_directory(path, ignored);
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
