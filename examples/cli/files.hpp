#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <loadcast/io/series_reader.hpp>

#include "commands.hpp"
#include "platform.hpp"

// Reading the user's files.
namespace cli {

using Named = lc::NamedSeries<double>;

/// A second file, of weather: one series for all, or one for each.
class CovariateFile {
public:
    CovariateFile(const std::string& file, const lc::ReadOptions& options, std::string option);

    [[nodiscard]] const lc::Series<double>& part_for(const std::string& series) const;
    [[nodiscard]] bool has_columns() const noexcept { return has_columns_; }

private:
    std::map<std::string, lc::Outcome<lc::Series<double>>> parts_;
    bool has_columns_ = false;
    std::string option_;
};

/// The command's file, or standard input for "-", as a source of series.
class LoadFile {
public:
    using Scalar = double;

    /// Reads as far as it must to answer the questions below, and the files of `--weather` and `--future`.
    explicit LoadFile(const Options& options, bool prints_notes = true);

    std::optional<lc::Outcome<lc::Series<double>>> next();
    [[nodiscard]] std::optional<std::size_t> count() const { return reader_.count(); }
    [[nodiscard]] lc::ReadSummary summary() const { return reader_.summary(); }
    void print_new_notes();

    [[nodiscard]] bool names_series() const noexcept { return names_series_; }
    [[nodiscard]] bool marks_ends() const noexcept { return marks_ends_; }
    [[nodiscard]] const std::string& load_title() const noexcept { return load_title_; }
    /// Whether it is one of the few that a report has room for.
    [[nodiscard]] bool is_among_first(const std::string& series) const { return first_names_.contains(series); }

    /// A series with its weather and holidays.
    [[nodiscard]] lc::Series<double> completed(const Named& named) const;
    /// Its part of `--future`, if that is given.
    [[nodiscard]] std::optional<lc::Series<double>> future_of(const Named& named) const;

private:
    void read_covariates(const lc::Axis& load);

    const Options* options_;
    lc::SeriesReader<double> reader_;
    std::deque<lc::Outcome<lc::Series<double>>> early_;
    std::set<std::string> first_names_;
    bool names_series_ = false;
    bool marks_ends_ = false;
    std::string load_title_;
    bool prints_notes_;
    std::vector<std::string> printed_;
    std::optional<CovariateFile> weather_;
    std::optional<CovariateFile> future_;
};

/// A series with the flags of `--holidays`, if given.
lc::Series<double> with_named_holidays(const lc::Series<double>& series, const Options& options);

}  // namespace cli
