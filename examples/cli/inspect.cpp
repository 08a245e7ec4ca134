#include <algorithm>
#include <cmath>
#include <iostream>
#include <numeric>
#include <utility>

#include <loadcast/prepare/clean.hpp>

#include "../common/text_table.hpp"
#include "cells.hpp"
#include "commands.hpp"
#include "console.hpp"

namespace cli {
namespace {

using Lines = std::vector<std::vector<std::string>>;

std::string comma_list(const std::vector<std::string>& names) {
    std::string all;
    for (const std::string& name : names) all.append(all.empty() ? "" : ", ").append(name);
    return all.empty() ? "none" : all;
}

void print_facts(const Lines& facts) {
    text::print_table(std::cout, facts, 2);
}

void print_reading(const lc::ReadReport& report) {
    const char separator = report.separator;
    Lines facts{
        {"encoding", report.encoding},
        {"separator", separator == ','   ? "comma"
                      : separator == ';' ? "semicolon"
                      : separator == '|' ? "bar"
                                         : "tab"},
        {"decimal mark", report.decimal == '.' ? "point" : "comma"},
        {"header", report.header_line > 0 ? "line " + std::to_string(report.header_line) : "none"},
        {"rows", std::to_string(report.rows)},
        {"time", report.time},
        {"times mark", report.stamps == lc::Stamps::end ? "the end of each interval" : "the start of each interval"},
        {"load", report.load},
        {"series by", comma_list(report.series)},
        {"inputs", comma_list(report.inputs)},
        {"ignored", comma_list(report.ignored)}};
    for (const std::string& note : report.notes) facts.push_back({"note", note});
    print_facts(facts);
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
void print_faults(const lc::Series<double>& series) {
    constexpr std::size_t most_shown = 25;
    const lc::Cleaned<double> cleaned = lc::clean(series);
    if (cleaned.faults.empty()) std::cout << "\nno gaps or faults\n";
    for (const lc::Fault fault :
         {lc::Fault::gap, lc::Fault::dropout, lc::Fault::spike, lc::Fault::stuck, lc::Fault::doubled}) {
        std::vector<lc::FaultRun> runs = cleaned.faults;
        std::erase_if(runs, [&](const lc::FaultRun& run) { return run.fault != fault; });
        if (runs.empty()) continue;
        std::cout << '\n'
                  << to_string(fault) << (fault == lc::Fault::dropout ? " to zero" : "") << ": " << cleaned.count(fault)
                  << (cleaned.count(fault) == 1 ? " interval in " : " intervals in ") << runs.size()
                  << (runs.size() == 1 ? " run" : " runs")
                  << (runs.size() > most_shown ? ", of which the longest are\n" : "\n");
        std::ranges::stable_sort(runs, std::greater{}, &lc::FaultRun::count);
        runs.resize(std::min(runs.size(), most_shown));
        std::ranges::sort(runs, {}, &lc::FaultRun::first);
        Lines table{{"  from", "intervals", "load"}};
        for (const lc::FaultRun& run : runs) {
            const auto values = series.values().subspan(run.first, run.count);
            table.push_back({"  " + series.axis().label(static_cast<lc::Slot>(run.first)), std::to_string(run.count),
                             lc::csv_cell(std::ranges::max(values, {}, [](double value) { return std::abs(value); }))});
        }
        for (auto& row : table) row.resize(fault == lc::Fault::gap ? 2 : 3);
        text::print_table(std::cout, table, 1);
    }
}

void print_series(const Named& named) {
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
    std::cout << '\n';
    print_facts(facts);
    print_faults(series.observed());
}

void print_tidy(const Named& named, const lc::Series<double>& series) {
    const auto columns = series.covariates();
    const std::string start = series_cell(named);
    for (std::size_t slot = 0; slot < series.size(); ++slot) {
        std::cout << start << series.axis().label(static_cast<lc::Slot>(slot)) << ','
                  << lc::csv_cell(series.values()[slot]);
        for (const auto& column : columns) std::cout << ',' << lc::csv_cell(column.values[slot]);
        std::cout << '\n';
    }
}

lc::Series<double> cleaned_and_counted(const Named& named, const Options& options) {
    lc::CleanOptions how{.fill = options.fill.value_or(0)};
    if (!options.clean) how.faults.clear();
    const lc::Cleaned<double> cleaned = lc::clean(named.series, how);
    std::vector<std::string> counts;
    counts.reserve(how.faults.size());
    for (const lc::Fault fault : how.faults)
        counts.push_back(std::string{to_string(fault)} + ' ' + std::to_string(cleaned.count(fault)));
    if (options.fill) counts.push_back("filled " + std::to_string(cleaned.filled));
    warn(named.name, "intervals cleaned: " + comma_list(counts));
    return cleaned.series;
}

}  // namespace

ExitCode inspect(const Options& options) {
    lc::ReadReport report;
    const std::vector<Named> all = read_load(options, options.tidy ? nullptr : &report);
    if (!options.tidy) {
        print_reading(report);
        for (const Named& named : all) print_series(named);
        return success;
    }
    std::cout << series_title(all.front()) << "time,load";
    for (const auto& column : all.front().series.covariates()) std::cout << ',' << lc::csv_cell(column.name);
    std::cout << '\n';
    for (const Named& named : all)
        print_tidy(named, options.clean || options.fill ? cleaned_and_counted(named, options) : named.series);
    return success;
}

}  // namespace cli
