#pragma once

/// @file
/// The sources that need a library: workbooks, archives, Green Button XML and other encodings. containers.cpp has them,
/// and a build without those libraries has no_containers.cpp instead.

#include <filesystem>
#include <istream>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/source.hpp>

namespace cli {

struct ContainerOptions {
    std::string sheet;
    std::string encoding;
    bool is_second_file = false;  ///< Whether it is a file of weather, which need not have the sheet.
    std::shared_ptr<std::vector<std::string>> notes =
        std::make_shared<std::vector<std::string>>();  ///< Receives what was left out.
};

/// Whether a file that starts with these bytes is a workbook, an archive or XML.
bool is_container(std::string_view start);

/// The tables in a regular file of any kind.
loadcast::Sources tables_in(const std::filesystem::path& path, const ContainerOptions& options);

/// A stream as UTF-8, given `--encoding`.
std::unique_ptr<std::istream> decoded(std::shared_ptr<std::istream> in, const std::string& encoding);

/// Whether a member of a folder or an archive is to be read, judging by its path. The notes get any that may be missed.
bool may_hold_readings(const std::string& path, std::vector<std::string>& notes);

}  // namespace cli
