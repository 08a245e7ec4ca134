#include <algorithm>
#include <filesystem>
#include <functional>
#include <iostream>
#include <sstream>

#include "platform.hpp"
#include "table_files.hpp"

namespace cli {
namespace {

/// Whether a path is a regular file that needs more than the reader of text. A pipe cannot be looked into.
bool is_container_file(const std::filesystem::path& path) {
    std::error_code ignored;
    if (!is_regular_file(path, ignored)) return false;
    std::string start(4096, '\0');
    start.resize(
        static_cast<std::size_t>(std::ifstream{path, std::ios::binary}.read(start.data(), std::ssize(start)).gcount()));
    return is_container(start);
}

/// The paths, with each folder replaced by the files in it and below it, in the order of their names.
std::vector<std::string> files_among(const std::vector<std::string>& paths, std::vector<std::string>& notes) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        std::error_code error;
        if (!std::filesystem::is_directory(path_of(path), error)) {
            files.push_back(path);
            continue;
        }
        const std::size_t first = files.size();
        for (std::filesystem::recursive_directory_iterator entry{path_of(path), error}, end; !error && entry != end;
             entry.increment(error)) {
            std::error_code ignored;
            if (entry->is_regular_file(ignored) &&
                may_hold_readings(name_of(entry->path().lexically_relative(path_of(path))), notes))
                files.push_back(name_of(entry->path()));
        }
        if (error)
            throw lc::Error(lc::ErrorCode::io,
                            path + ": the folder cannot be listed; check that you may read it and all that is in it");
        if (files.size() == first)
            throw lc::Error(lc::ErrorCode::io,
                            path + ": the folder has no tables, such as .csv or .xlsx files; check its name");
        std::sort(files.begin() + static_cast<std::ptrdiff_t>(first), files.end());
    }
    return files;
}

/// Standard input, which is not to be deleted.
std::shared_ptr<std::istream> standard_input() {
    return {std::shared_ptr<void>{}, &std::cin};
}

lc::Sources tables_of(std::vector<std::string> files, const ContainerOptions& options) {
    return [files = std::move(files), options, next = std::size_t{0},
            tables = lc::Sources{}]() mutable -> std::optional<lc::Source> {
        for (;;) {
            if (auto table = tables ? lc::detail::in_context(files[next - 1], std::ref(tables)) : std::nullopt)
                return table;
            if (next == files.size()) return {};
            const std::string& file = files[next++];
            tables = lc::detail::in_context(file, [&] { return tables_in(path_of(file), options); });
        }
    };
}

}  // namespace

bool may_hold_readings(const std::string& path, std::vector<std::string>& notes) {
    std::string lower = '/' + lc::detail::lower_case(path);
    std::ranges::replace(lower, '\\', '/');
    if (lower.starts_with("/./")) lower.erase(0, 2);
    // Systems and spreadsheet programs leave these beside a user's files.
    for (const std::string_view mark : {"/.", "/__macosx/", "/~$", "/thumbs.db", "/desktop.ini"}) {
        if (lower.find(mark) != std::string::npos) return false;
    }
    const std::string name = lower.substr(lower.rfind('/') + 1);
    const std::string ending = name.substr(std::min(name.rfind('.'), name.size())) + ' ';
    const bool is_other =
        ending.size() > 1 &&
        std::string_view{".pdf .md .html .htm .doc .docx .png .jpg .json .xsl .xslt .xsd .model .pool .py .sh "}.find(
            ending) != std::string_view::npos;
    if (!is_other && !name.starts_with("readme") && !name.starts_with("licen")) return true;
    constexpr std::size_t max_notes = 10;
    if (notes.size() < max_notes)
        notes.push_back("'" + path + "' was skipped, because its name shows that it is no table of readings");
    return false;
}

TableFiles::TableFiles(const std::vector<std::string>& paths, const lc::ReadOptions& read, const Options& options)
    : containers_{options.sheet, options.encoding, read.covariates_only} {
    const std::vector<std::string> files = files_among(paths, *containers_.notes);
    if (files.size() > 1 && std::ranges::count(files, "-") > 0)
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "standard input ('-') cannot be joined with other files; save it to a file first");
    if (files[0] == "-") {
        if (!options.encoding.empty()) decoded_ = decoded(standard_input(), options.encoding);
        reader_.emplace(decoded_ ? *decoded_ : std::cin, read);
    } else if (files.size() == 1 && options.encoding.empty() && !is_container_file(path_of(files[0]))) {
        reader_.emplace(path_of(files[0]), read);  // Only this way can a long file of many series be streamed.
    } else {
        if (!options.encoding.empty())
            decoded(std::make_shared<std::istringstream>(), options.encoding);  // This checks the name.
        reader_.emplace(tables_of(files, containers_), read);
    }
}

lc::ReadSummary TableFiles::summary() const {
    lc::ReadSummary read = reader_->summary();
    if (!containers_.encoding.empty()) read.encoding = containers_.encoding;
    read.notes.insert(read.notes.begin(), containers_.notes->begin(), containers_.notes->end());
    return read;
}

std::string label_of(const std::vector<std::string>& paths) {
    return paths.size() == 1 ? paths[0] : lc::detail::text(paths[0], " and ", paths.size() - 1, " more");
}

}  // namespace cli
