#include <loadcast/io/csv.hpp>

#include "console.hpp"
#include "notes_file.hpp"
#include "platform.hpp"

namespace cli {

void NotesFile::open(const std::string& path, bool has_series_names) {
    path_ = path;
    has_series_names_ = has_series_names;
    if (!path.empty()) out_.open(path_of(path), std::ios::binary);
    write(std::string{has_series_names ? "series," : ""} + "code,severity,time,message\n");
}

std::string NotesFile::lines_of(const lc::NamedSeries<double>& named, const std::vector<lc::Notice>& notes) const {
    std::string lines;
    for (const lc::Notice& note : notes) {
        if (has_series_names_) lines += lc::csv_cell(named.name) + ',';
        const std::string time = note.time ? lc::detail::time_text(named.series.axis(), *note.time) : "";
        lines += lc::detail::text(to_string(note.code), ",", to_string(note.severity), ",", time, ",",
                                  lc::csv_cell(note.message), "\n");
    }
    return lines;
}

void NotesFile::write(const std::string& lines) {
    if (!path_.empty() && !(out_ << lines).flush())
        throw lc::Error(lc::ErrorCode::io, path_ + ": the file cannot be written; check for a full disk");
}

void NotesFile::print(const std::string& subject, const std::string& message, lc::NoteCode code) {
    print_note(subject, message, code);
    write(lines_of({}, {{code, severity_of(code), {}, subject.empty() ? message : subject + ": " + message}}));
}

}  // namespace cli
