#pragma once

/// @file
/// The CSV file of `--notes`, with the columns `[series,]code,severity,time,message`.

#include <fstream>
#include <string>
#include <vector>

#include <loadcast/core/named.hpp>
#include <loadcast/live/health.hpp>

#include "commands.hpp"

namespace cli {

/// Without `--notes` it writes nothing.
class NotesFile {
public:
    /// Replaces the file with its header, unless `path` is empty. So a run without notes leaves no old ones behind.
    void open(const std::string& path, bool has_series_names);

    /// The lines for the notes on one series. Any number of threads may call this.
    [[nodiscard]] std::string lines_of(const lc::NamedSeries<double>& named,
                                       const std::vector<lc::Notice>& notes) const;

    /// Appends lines. Throws if the file cannot be written.
    void write(const std::string& lines);

    /// Prints a note that concerns no single series, and appends it. `subject` may name a file.
    void print(const std::string& subject, const std::string& message, lc::NoteCode code = lc::NoteCode::input);

private:
    std::string path_;
    bool has_series_names_ = false;
    std::ofstream out_;
};

}  // namespace cli
