#pragma once

/// @file
/// What differs between Windows and other systems. Within the program all text is UTF-8, including file names.

#include <filesystem>
#include <string>
#include <vector>

#include <loadcast/support/detail/paths.hpp>

namespace cli {

/// Makes the standard streams pass bytes unchanged, and returns the arguments after the program's name.
std::vector<std::string> start_console(int argc, char** argv);

/// Whether standard error is a terminal that understands escape sequences.
bool errors_go_to_a_terminal();

/// The path for a file name in UTF-8.
inline std::filesystem::path path_of(const std::string& name) {
    return loadcast::detail::path_from_utf8(name);
}

/// A path as UTF-8.
inline std::string name_of(const std::filesystem::path& path) {
    return loadcast::detail::to_utf8(path);
}

}  // namespace cli
