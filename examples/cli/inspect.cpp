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

Lines how_it_was_read(const lc::ReadSummary& read) {
    const char separator = read.separator;
    Lines facts{
        {"encoding", read.encoding},
        {"separator", separator == ','   ? "comma"
                      : separator == ';' ? "semicolon"
                      : separator == '|' ? "bar"
                                         : "tab"},
        {"decimal mark", read.decimal == '.' ? "point" : "comma"},
        {"header", read.header_line > 0 ? "line " + std::to_string(read.header_line) : "none"},
        {"rows", std::to_string(read.rows)},
        {"time", read.time},
        {"times mark", read.stamps == lc::Stamps::end ? "the end of each interval" : "the start of each interval"},
        {"load", read.load},
        {"series by", comma_list(read.series)},
        {"inputs", comma_list(read.inputs)},
        {"ignored", comma_list(read.ignored)}};
    for (const std::string& note : read.notes) facts.push_back({"note", note});
    return facts;
}

std::string describe_values(std::span<const double> values) {
    std::vector<double> present;
    std::ranges::copy_if(values, std::back_inserter(present), [](double value) { return !std::isnan(value); });
    std::string absent = std::to_string(values.size() - present.size()) + " missing";
    if (present.empty()) return absent;
    const double mean = std::reduce(present.begin(), present.end()) / static_cast<double>(present.size());
    return lc::csv_cell(std::ranges::min(present)) + " to " + lc::csv_cell(std::ranges::max(present)) + ", mean " +
           text::rounded(mean) + ", " + absent;
}

/// Each kind of fault, with its longest runs in time order.
void print_faults(std::ostream& out, const lc::Series<double>& series) {
    constexpr std::size_t most_shown = 25;
    const lc::Cleaned<double> cleaned = lc::clean(series);
    if (cleaned.faults.empty()) out << "\nno gaps or faults\n";
    for (const lc::Fault fault :
         {lc::Fault::gap, lc::Fault::dropout, lc::Fault::spike, lc::Fault::stuck, lc::Fault::doubled}) {
        std::vector<lc::FaultRun> runs = cleaned.faults;
        std::erase_if(runs, [&](const lc::FaultRun& run) { return run.fault != fault; });
        if (runs.empty()) continue;
        out << '\n'
            << to_string(fault) << (fault == lc::Fault::dropout ? " to zero" : "") << ": " << cleaned.count(fault)
            << (cleaned.count(fault) == 1 ? " interval in " : " intervals in ") << runs.size()
            << (runs.size() == 1 ? " run" : " runs")
            << (runs.size() > most_shown ? ", of which the longest are\n" : "\n");
        Lines table{{"  from", "intervals", "load"}};
        for (const lc::FaultRun& run : lc::longest_runs(runs, most_shown)) {
            const auto values = series.values().subspan(run.first, run.count);
            table.push_back({"  " + series.axis().label(static_cast<lc::Slot>(run.first)), std::to_string(run.count),
                             lc::csv_cell(std::ranges::max(values, {}, [](double value) { return std::abs(value); }))});
        }
        for (auto& row : table) row.resize(fault == lc::Fault::gap ? 2 : 3);
        text::print_table(out, table, 1);
    }
}

std::string describe_series(const Named& named) {
    const lc::Series<double>& series = named.series;
    const lc::Axis& axis = series.axis();
    const std::string zone{axis.zone().name()};
    const auto count = [&](auto test) { return std::to_string(std::ranges::count_if(series.values(), test)); };
    Lines facts{{"step", to_string(lc::Extent{axis.step()})},
                {"zone", !zone.empty()         ? zone
                         : axis.zone().known() ? "the file's offsets"
                                               : "unknown: times are taken as written"},
                {"first", axis.label(0)},
                {"last", axis.label(std::ssize(series) - 1)},
                {"intervals", std::to_string(series.size())},
                {"after the last reading", std::to_string(series.size() - series.observed().size())},
                {"load", describe_values(series.values())},
                {"zeros", count([](double value) { return value == 0; })},
                {"negative", count([](double value) { return value < 0; })}};
    if (!named.name.empty()) facts.insert(facts.begin(), {"series", named.name});
    for (const auto& [name, values] : series.covariates())
        facts.push_back({std::string{name}, describe_values(values)});
    std::ostringstream out;
    text::print_table(out << '\n', facts, 2);
    print_faults(out, series.observed());
    return out.str();
}

void print_tidy(Turn& turn, const lc::Series<double>& series, bool& titled) {
    constexpr std::size_t block = 4096;
    // Years of rows take less room as numbers than as text, so they are written only when they are printed.
    turn.print([series, &titled, name = turn.named().name] {
        const auto columns = series.covariates();
        std::string titles = "time,load";
        for (const auto& column : columns) titles += ',' + lc::csv_cell(column.name);
        if (!std::exchange(titled, true)) std::cout << csv_titles(name, titles);
        std::vector<std::string> lines;
        for (std::size_t slot = 0; slot < series.size(); ++slot) {
            std::string& line = lines.emplace_back(series.axis().label(static_cast<lc::Slot>(slot)) + ',' +
                                                   lc::csv_cell(series.values()[slot]));
            for (const auto& column : columns) line += ',' + lc::csv_cell(column.values[slot]);
            if (lines.size() == block || slot + 1 == series.size())
                std::cout << csv_lines(name, std::exchange(lines, {}));
        }
    });
}

lc::Series<double> cleaned_and_counted(Turn& turn, const Options& options) {
    lc::CleanOptions how{.fill = options.fill.value_or(0)};
    if (!options.clean) how.faults.clear();
    const lc::Cleaned<double> cleaned = lc::clean(turn.named().series, how);
    std::vector<std::string> counts;
    counts.reserve(how.faults.size());
    for (const lc::Fault fault : how.faults)
        counts.push_back(std::string{to_string(fault)} + ' ' + std::to_string(cleaned.count(fault)));
    if (options.fill) counts.push_back("filled " + std::to_string(cleaned.filled));
    turn.note("intervals cleaned: " + comma_list(counts));
    return cleaned.series;
}

}  // namespace

ExitCode inspect(const Options& options) {
    LoadFile file{options, options.tidy};
    ReportFile report{"Readings", file, options};
    bool titled = false;
    std::string descriptions;  // They come below the account of the file, which needs all its rows.
    const Tally tally = for_each_series(file, options, "reading", [&](Turn& turn) {
        const Named& named = turn.named();
        if (options.tidy) {
            print_tidy(turn, options.clean || options.fill ? cleaned_and_counted(turn, options) : named.series, titled);
        } else {
            turn.print([&, own = describe_series(named)] { descriptions += own; });
        }
        report.add(turn, [&](lc::Report& page) {
            lc::add_readings(page, named.series);
            lc::add_decomposition(page, named.series);
        });
    });
    const Lines facts = how_it_was_read(file.summary());
    if (!options.tidy) text::print_table(std::cout, facts, 2);
    std::cout << descriptions;
    return report.finish(tally, facts);
}

}  // namespace cli
