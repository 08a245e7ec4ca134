#pragma once

/// @file
/// The HTML page of `--report`.

#include <algorithm>
#include <filesystem>
#include <functional>
#include <string>
#include <utility>

#include <loadcast/report/report.hpp>

#include "each_series.hpp"

namespace cli {

/// A note as the page shows it. A warning begins with its code.
inline std::string report_text(const lc::Notice& note) {
    return note.severity == lc::Severity::warning
               ? lc::detail::text("Warning (", to_string(note.code), "): ", note.message)
               : note.message;
}

/// Collects a section for each of the first series of the file, and writes the page at the end. Without `--report` it
/// does nothing.
class ReportFile {
public:
    /// `kind` starts the title, as in "Forecast of load.csv". `logarithmic` says that the charts show the log of the
    /// load.
    ReportFile(const std::string& kind, const LoadFile& file, const Options& options, bool logarithmic = false)
        : file_(&file),
          path_(options.report_file),
          page_({kind + " of " + title_of(options.files), unit_of(file, options, logarithmic)}) {}

    /// Whether the series is to be drawn.
    [[nodiscard]] bool covers(const NamedSeries& named) const {
        return !path_.empty() && file_->is_in_report(named.name);
    }

    /// Calls `draw` for the section of the task's series, if the report covers that series.
    void add(SeriesTask& task, const std::function<void(lc::Report&)>& draw) {
        if (!covers(task.named())) return;
        lc::Report part{page_.options()};
        if (!task.named().name.empty()) part.add_heading(task.named().name);
        draw(part);
        task.print([this, part] {
            if (parts_.size() > 0 && parts_.size() + part.size() > max_bytes) return;
            parts_.append(part);
            ++shown_;
        });
    }

    /// Writes the page, unless all series failed, and returns the command's exit code.
    ExitCode finish(const RunSummary& summary, const std::vector<lc::Report::Row>& about_file = {}) {
        if (path_.empty() || shown_ == 0) return summary.code;
        if (shown_ + summary.first_failures.size() < summary.series)
            page_.add_note("This page shows " + std::to_string(shown_) + " of " + std::to_string(summary.series) +
                           " series. Choose others with --where.");
        for (const std::string& failure : summary.first_failures) page_.add_note(failure);
        page_.append(parts_);
        if (!about_file.empty()) {
            page_.add_heading("How the file was read");
            page_.add_facts(about_file);
        }
        page_.save(path_of(path_));
        return summary.code;
    }

private:
    /// No more sections are added beyond this size, which keeps the whole page under 2 MB.
    static constexpr std::size_t max_bytes = 1'900'000;

    /// The names of the files without their folders.
    static std::string title_of(std::vector<std::string> files) {
        if (path_of(files[0]).has_filename()) files[0] = name_of(path_of(files[0]).filename());
        return files[0] == "-" ? "standard input" : label_of(files);
    }

    /// The unit for the axes: that of `--unit`, or else the one in the header of the load column.
    static std::string unit_of(const LoadFile& file, const Options& options, bool logarithmic) {
        std::string unit = options.unit.empty() ? unit_in(file.summary().load) : options.unit;
        if (unit.empty()) unit = file.summary().load_unit;
        if (!logarithmic) return unit;
        return unit.empty() ? "natural log" : "natural log of " + unit;
    }

    /// Finds a unit in a header, such as "MW" in "Actual Total Load [MW]".
    static std::string unit_in(std::string title) {
        title = lc::covariate_name(title);
        std::ranges::replace_if(
            title, [](char c) { return c < 'a' || c > 'z'; }, ' ');
        for (const char* unit : {"Wh", "kW", "kWh", "kVA", "kVAh", "kvar", "kvarh", "MW", "MWh", "MVA", "MVAh", "Mvar",
                                 "GW", "GWh", "TWh", "VA", "W"}) {
            if ((' ' + title + ' ').find(' ' + lc::covariate_name(unit) + ' ') != std::string::npos) return unit;
        }
        return "";
    }

    const LoadFile* file_;
    std::string path_;
    lc::Report page_;
    lc::Report parts_;
    std::size_t shown_ = 0;
};

}  // namespace cli
