#pragma once

#include <algorithm>
#include <filesystem>
#include <functional>
#include <string>
#include <utility>

#include <loadcast/report/report.hpp>

#include "each_series.hpp"

namespace cli {

/// The page of `--report`, with a part for each of the first series of the file.
class ReportFile {
public:
    ReportFile(const std::string& kind, const LoadFile& file, const Options& options, bool logarithmic = false)
        : file_(&file),
          path_(options.report_file),
          page_({kind + " of " + (options.file == "-" ? "standard input" : name_of(path_of(options.file).filename())),
                 unit_of(file, options, logarithmic)}) {}

    [[nodiscard]] bool covers(const Named& named) const { return !path_.empty() && file_->is_among_first(named.name); }

    /// Draws a series's part, if it has one.
    void add(Turn& turn, const std::function<void(lc::Report&)>& draw) {
        if (!covers(turn.named())) return;
        lc::Report part{page_.options()};
        if (!turn.named().name.empty()) part.add_heading(turn.named().name);
        draw(part);
        turn.print([this, part] {
            if (parts_.size() > 0 && parts_.size() + part.size() > most_bytes) return;
            parts_.append(part);
            ++shown_;
        });
    }

    /// Writes the page, unless all series failed, and passes the command's exit code on.
    ExitCode finish(const Tally& tally, const std::vector<lc::Report::Row>& about_file = {}) {
        if (path_.empty() || shown_ == 0) return tally.code;
        if (shown_ + tally.first_failures.size() < tally.series)
            page_.add_note("This page shows " + std::to_string(shown_) + " of " + std::to_string(tally.series) +
                           " series. Choose others with --where.");
        for (const std::string& failure : tally.first_failures) page_.add_note(failure);
        page_.append(parts_);
        if (!about_file.empty()) {
            page_.add_heading("How the file was read");
            page_.add_facts(about_file);
        }
        page_.save(path_of(path_));
        return tally.code;
    }

private:
    static constexpr std::size_t most_bytes = 1'900'000;

    static std::string unit_of(const LoadFile& file, const Options& options, bool logarithmic) {
        const std::string unit = options.unit.empty() ? unit_in(file.summary().load) : options.unit;
        return !logarithmic ? unit : unit.empty() ? "natural log" : "natural log of " + unit;
    }

    /// "MW" from "Actual Total Load [MW]".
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
