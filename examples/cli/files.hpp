#pragma once

/// @file
/// Reads the user's files: the load, and the files of `--weather` and `--future`.

#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "commands.hpp"
#include "notes_file.hpp"
#include "platform.hpp"
#include "table_files.hpp"

namespace cli {

using NamedSeries = lc::NamedSeries<double>;

/// The file of `--weather` or `--future`. It holds one set of covariates for all load series, or a set for each name.
class CovariateFile {
public:
    /// Reads the whole file. `label` is its name and `option` the flag that named it, for messages.
    CovariateFile(TableFiles reader, std::string label, std::string option, NotesFile& notes);

    /// The covariates for the load series of that name. Throws if they are absent or could not be read.
    [[nodiscard]] const lc::Series<double>& part_for(const std::string& series) const;
    /// How the file was read, with the names and the units that its covariates have now.
    [[nodiscard]] const lc::ReadSummary& summary() const noexcept { return summary_; }
    /// Gives a sum the mean covariates of its parts, unless the file has some for it.
    void add_mean(const std::string& sum, const std::vector<NamedSeries>& parts);
    /// Gives each covariate that an earlier file has in another unit the name and the unit that it has there.
    void convert_to_units_of(const lc::ReadSummary& earlier, NotesFile& notes);

private:
    std::map<std::string, lc::Outcome<lc::Series<double>>> parts_;
    lc::ReadSummary summary_;
    std::string label_;
    std::string option_;
};

/// The command's FILE, or standard input for "-", as a source of series for `lc::stream_each`.
class LoadFile {
public:
    using Scalar = double;

    /// Reads the first few series, to learn the form of the file, and all of `--weather` and `--future`. The reader's
    /// notes go to standard error if `prints_notes` is set.
    explicit LoadFile(const Options& options, bool prints_notes = true);

    /// The next series or its error, or nothing at the end of the file.
    std::optional<lc::Outcome<lc::Series<double>>> next();
    /// Queues a series for `next`, once the file has been read to its end. A report shows the first of these.
    void put_back(const lc::Outcome<lc::Series<double>>& series);
    /// Gives a sum the mean of what `--weather` and `--future` hold for its parts, unless they have values for it.
    void add_mean_covariates(const std::string& sum, const std::vector<NamedSeries>& parts);
    /// Shows `visit` every series with its covariates, before `next` hands out the first. A series is skipped if it
    /// cannot be read or if `visit` throws `lc::Error`, since the command reports that when it comes to the series.
    /// Files are read once more for this, but all the series of a pipe are held in memory.
    void preview(const std::function<void(const NamedSeries&)>& visit);
    /// The number of series, if the reader knows it.
    [[nodiscard]] std::optional<std::size_t> count() const { return reader_.count(); }
    /// How the file has been read so far.
    [[nodiscard]] lc::ReadSummary summary() const { return reader_.summary(); }
    /// Prints the reader's notes that have not been printed yet.
    void print_new_notes();
    /// The file of `--notes`, which has a `series` column if this file has.
    [[nodiscard]] NotesFile& notes() noexcept { return notes_; }

    /// Whether the series have names, in which case the output gets a `series` column.
    [[nodiscard]] bool has_series_names() const noexcept { return has_series_names_; }
    /// Whether the file's timestamps mark the ends of their intervals.
    [[nodiscard]] bool marks_ends() const noexcept { return marks_ends_; }
    /// Whether the values are those of a cumulative register.
    [[nodiscard]] bool is_register() const noexcept { return options_->read.values == lc::SampleKind::meter_register; }
    /// The header of the load column.
    [[nodiscard]] const std::string& load_title() const noexcept { return load_title_; }
    /// Whether a series is among the first of the file, for which a report has room.
    [[nodiscard]] bool is_in_report(const std::string& series) const { return reported_series_.contains(series); }

    /// The series, joined with `--weather` and the calendars.
    [[nodiscard]] lc::Series<double> with_covariates(const NamedSeries& named) const;
    /// The covariates that `--future` holds for the series, if that option is given.
    [[nodiscard]] std::optional<lc::Series<double>> future_of(const NamedSeries& named) const;
    /// The names of the covariates that `--weather`, `--future` and `--special` hold for the series.
    [[nodiscard]] std::set<std::string> added_columns(const NamedSeries& named) const;
    /// The text of a note, if `--future` has columns that are ignored because the series has no past values of them.
    [[nodiscard]] std::optional<std::string> note_on_unused_future(const NamedSeries& named) const;

private:
    void read_covariates(const lc::Axis& load);

    const Options* options_;
    TableFiles reader_;
    std::deque<lc::Outcome<lc::Series<double>>> read_ahead_;  ///< Read by the constructor, and not yet handed out.
    std::set<std::string> reported_series_;
    bool has_series_names_ = false;
    bool marks_ends_ = false;
    std::string load_title_;
    bool prints_notes_;
    NotesFile notes_;
    std::vector<std::string> printed_notes_;
    std::optional<CovariateFile> weather_;
    std::optional<CovariateFile> future_;
};

/// The names of the covariates of a series.
std::set<std::string> covariates_of(const lc::Series<double>& series);

/// Names for a message, as in "'humidity', 'temperature'", or "none".
std::string quoted_names(const std::set<std::string>& names);

}  // namespace cli
