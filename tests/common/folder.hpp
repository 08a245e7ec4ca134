#pragma once

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include <unistd.h>

namespace test {

inline std::string contents_of(const std::istream& in) {
    return (std::ostringstream{} << in.rdbuf()).str();
}

inline std::string contents_of(const std::filesystem::path& file) {
    return contents_of(std::ifstream{file, std::ios::binary});
}

/// A folder that lasts as long as a test.
class Folder {
public:
    Folder() { create_directories(folder_); }
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    ~Folder() { remove_all(folder_); }

    [[nodiscard]] std::filesystem::path path(const std::string& name) const { return folder_ / name; }
    void write(const std::string& name, const std::string& text) const {
        std::ofstream{path(name), std::ios::binary} << text;
    }
    [[nodiscard]] std::string read(const std::string& name) const { return contents_of(path(name)); }

private:
    std::filesystem::path folder_ =
        std::filesystem::temp_directory_path() / ("loadcast-test-" + std::to_string(getpid()));
};

}  // namespace test
