/// @file
/// `loadcast inspect`: shows how a file is read and lists its gaps and bad readings, or prints it as plain CSV.

#include <algorithm>
#include <cmath>
#include <iostream>
#include <numeric>
#include <sstream>
#include <utility>

#include <loadcast/prepare/clean.hpp>
#include <loadcast/report/readings.hpp>

#include "../common/text_table.hpp"
#include "cells.hpp"
#include "commands.hpp"
#include "report_file.hpp"

namespace cli {
namespace {

using Lines = std::vector<std::vector<std::string>>;

std::string comma_list(const std::vector<std::string>& names) {
    return names.empty() ? "none" : text::joined(names);
}

std::string separator_name(char separator) {
    if (separator == ',') return "comma";
    if (separator == ';') return "semicolon";
    return separator == '|' ? "vertical bar" : "tab";
}

std::string describe_zone(const lc::Zone& zone) {
    if (!zone.name().empty()) return std::string{zone.name()};
    return zone.known() ? "the UTC offsets in the file"
                        : "unknown, so timestamps are taken as written; set it with --zone";
}

/// What the reader found out about the file as a whole, as pairs of a label and a text.
Lines how_it_was_read(const lc::ReadSummary& read) {
    Lines facts{
        {"encoding", read.encoding},
        {"separator", separator_name(read.separator)},
        {"decimal mark", read.decimal == '.' ? "point" : "comma"},
        {"header", read.header_line > 0 ? "line " + std::to_string(read.header_line) : "none"},
        {"rows", std::to_string(read.rows)},
        {"time column", read.time},
        {"timestamps mark", read.stamps == lc::Stamps::end ? "the end of each interval" : "the start of each interval"},
        {"load column", read.load},
        {"series columns", comma_list(read.series)},
        {"input columns", comma_list(read.inputs)},
        {"ignored columns", comma_list(read.ignored)}};
    if (!read.format.empty()) facts.insert(facts.begin(), {"format", read.format});
    for (const std::string& note : read.notes) facts.push_back({"note", note});
    return facts;
}

/// The range and the mean of a column, and the number of its missing values.
std::string describe_values(std::span<const double> values) {
    std::vector<double> present;
    std::ranges::copy_if(values, std::back_inserter(present), [](double value) { return !std::isnan(value); });
    std::string absent = std::to_string(values.size() - present.size()) + " missing";
    if (present.empty()) return absent;
    const double mean = std::reduce(present.begin(), present.end()) / static_cast<double>(present.size());
    return lc::csv_cell(std::ranges::min(present)) + " to " + lc::csv_cell(std::ranges::max(present)) + ", mean " +
           text::rounded(mean) + ", " + absent;
}

/// Prints each kind of fault, with its longest runs in time order.
void print_faults(std::ostream& out, const lc::Series<double>& series) {
    constexpr std::size_t max_shown = 25;  // A judgement: about one screen for each kind.
    const lc::Cleaned<double> cleaned = lc::clean(series);
    if (cleaned.faults.empty()) out << "\nno gaps or bad readings were found\n";
    for (const lc::Fault fault :
         {lc::Fault::gap, lc::Fault::dropout, lc::Fault::spike, lc::Fault::stuck, lc::Fault::doubled}) {
        std::vector<lc::FaultRun> runs = cleaned.faults;
        std::erase_if(runs, [&](const lc::FaultRun& run) { return run.fault != fault; });
        if (runs.empty()) continue;
        out << '\n'
            << to_string(fault) << (fault == lc::Fault::dropout ? " to zero" : "") << ": "
            << text::counted(cleaned.count(fault), "interval") << " in " << text::counted(runs.size(), "run")
            << (runs.size() > max_shown ? ", of which the longest are\n" : "\n");
        Lines table{{"  from", "intervals", "load"}};
        for (const lc::FaultRun& run : lc::longest_runs(runs, max_shown)) {
            const auto values = series.values().subspan(run.first, run.count);
            const double largest = std::ranges::max(values, {}, [](double value) { return std::abs(value); });
            table.push_back({"  " + series.axis().label(static_cast<lc::Slot>(run.first)), std::to_string(run.count),
                             lc::csv_cell(largest)});
        }
        for (auto& row : table) row.resize(fault == lc::Fault::gap ? 2 : 3);
        text::print_table(out, table, 1);
    }
}

/// The text about one series: its step and span, its columns and its faults.
std::string describe_series(const NamedSeries& named) {
    const lc::Series<double>& series = named.series;
    const lc::Axis& axis = series.axis();
    const auto count = [&](auto test) { return std::to_string(std::ranges::count_if(series.values(), test)); };
    const auto readings = series.values().first(series.observed().size());
    Lines facts{{"step", to_string(lc::Extent{axis.step()})},
                {"time zone", describe_zone(axis.zone())},
                {"first interval", axis.label(0)},
                {"last interval", axis.label(std::ssize(series) - 1)},
                {"intervals", std::to_string(series.size())},
                {"future intervals", std::to_string(series.size() - readings.size())},
                {"load", readings.empty() ? "no readings" : describe_values(readings)},
                {"zero readings", count([](double value) { return value == 0; })},
                {"negative readings", count([](double value) { return value < 0; })}};
    if (!lc::detail::week_of(axis).is_usual()) facts.push_back({"weekend", lc::detail::weekend_text(axis.weekend())});
    if (!named.name.empty()) facts.insert(facts.begin(), {"series", named.name});
    for (const auto& [name, values] : series.covariates())
        facts.push_back({std::string{name}, describe_values(values)});
    std::ostringstream out;
    text::print_table(out << '\n', facts, 2);
    print_faults(out, series.observed());
    return out.str();
}

/// Prints the series as CSV with one row for each interval, for `--tidy`. Days that were worked out from samples or a
/// register depend on where midnight is, so they `show_clock` beside their dates.
void print_tidy(SeriesTask& task, const lc::Series<double>& series, bool show_clock, bool& header_printed) {
    constexpr std::size_t rows_per_write = 4096;
    // Years of rows take less room as numbers than as text, so they are formatted only when they are printed.
    task.print([series, show_clock, &header_printed, name = task.named().name] {
        const lc::Axis& axis = series.axis();
        const auto columns = series.covariates();
        std::string titles = "time,load";
        for (const auto& column : columns) titles += ',' + lc::csv_cell(column.name);
        if (!std::exchange(header_printed, true)) std::cout << csv_header(name, titles);
        std::vector<std::string> lines;
        for (std::size_t slot = 0; slot < series.size(); ++slot) {
            const auto at = static_cast<lc::Slot>(slot);
            std::string& line =
                lines.emplace_back((show_clock ? lc::detail::time_text(axis, axis.time(at)) : axis.label(at)) + ',' +
                                   lc::csv_cell(series.values()[slot]));
            for (const auto& column : columns) line += ',' + lc::csv_cell(column.values[slot]);
            if (lines.size() == rows_per_write || slot + 1 == series.size())
                std::cout << csv_lines(name, std::exchange(lines, {}));
        }
    });
}

/// Applies `--clean` and `--fill`, with a note of how many intervals each changed.
lc::Series<double> cleaned_and_counted(SeriesTask& task, const Options& options) {
    lc::CleanOptions how{.fill = options.fill.value_or(0)};
    if (!options.clean) how.faults.clear();
    const lc::Cleaned<double> cleaned = lc::clean(task.named().series, how);
    std::vector<std::string> counts;
    counts.reserve(how.faults.size());
    for (const lc::Fault fault : how.faults)
        counts.push_back(std::string{to_string(fault)} + ' ' + std::to_string(cleaned.count(fault)));
    if (options.fill) counts.push_back("filled " + std::to_string(cleaned.filled));
    task.note("number of intervals cleaned, by kind: " + comma_list(counts));
    return cleaned.series;
}

}  // namespace

ExitCode inspect(const Options& options) {
    LoadFile file{options, options.tidy};
    ReportFile report{"Readings", file, options};
    bool header_printed = false;
    std::string descriptions;  // These wait for the facts about the file, which are known only at its end.
    const RunSummary summary = for_each_series(file, options, "reading", [&](SeriesTask& task) {
        const NamedSeries& named = task.named();
        if (options.tidy) {
            print_tidy(task, options.clean || options.fill ? cleaned_and_counted(task, options) : named.series,
                       options.read.resample_to || file.is_register(), header_printed);
        } else {
            task.print([&, own = describe_series(named)] { descriptions += own; });
        }
        report.add(task, [&](lc::Report& page) {
            lc::add_readings(page, named.series);
            lc::add_decomposition(page, named.series);
        });
    });
    const Lines facts = how_it_was_read(file.summary());
    if (!options.tidy) text::print_table(std::cout, facts, 2);
    std::cout << descriptions;
    return report.finish(summary, facts);
}

}  // namespace cli
