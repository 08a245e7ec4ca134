#pragma once

/// @file
/// Opens the files, folders and archives that one argument of a command names, as one table.

#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/series_reader.hpp>

#include "commands.hpp"
#include "sources/containers.hpp"

namespace cli {

/// The series in some paths, joined in time. A path may be "-" for standard input.
class TableFiles {
public:
    TableFiles(const std::vector<std::string>& paths, const lc::ReadOptions& read, const Options& options);

    /// The next series or its error, or nothing at the end.
    std::optional<lc::Outcome<lc::Series<double>>> next() { return reader_->next(); }
    /// The number of series, if the reader knows it.
    [[nodiscard]] std::optional<std::size_t> count() const { return reader_->count(); }
    /// How the files have been read so far.
    [[nodiscard]] lc::ReadSummary summary() const;

private:
    ContainerOptions containers_;
    std::unique_ptr<std::istream> decoded_;
    std::optional<lc::SeriesReader<double>> reader_;
};

/// Some paths as a message names them: the first, and how many more there are.
std::string label_of(const std::vector<std::string>& paths);

}  // namespace cli
