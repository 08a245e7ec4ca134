#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "commands.hpp"

namespace cli {

/// An option that takes one of a few words.
template <class Value, class Target>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Target& target,
                        const std::map<std::string, Value>& choices, const std::string& help) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& choice : choices) words.push_back(choice.first);
    return command
        .add_option_function<std::string>(
            name, [&target, choices](const std::string& word) { target = choices.at(word); }, help)
        ->check(CLI::IsMember(words));
}

/// The options that say how to read a file. Every command has them.
inline void add_reader_options(CLI::App& command, Options& options) {
    lc::ReadOptions& read = options.read;
    const auto add = [&](const std::string& name, auto& target, const std::string& type, const std::string& help) {
        return command.add_option(name, target, help)->type_name(type)->allow_extra_args(false)->group("Reading");
    };
    const auto add_where = [&read](const std::vector<std::string>& filters) {
        for (const std::string& filter : filters) {
            const std::size_t equals = filter.find('=');
            if (equals == std::string::npos)
                throw CLI::ValidationError("--where", "write COLUMN=GLOB, as in 'Register=Offtake*'");
            read.where.push_back({filter.substr(0, equals), filter.substr(equals + 1)});
        }
    };
    add("--column", read.column, "NAME", "The column that holds the load, by name or number");
    add("--time", read.time, "NAME", "The column that holds the time, or two as DATE+HOUR");
    add("--input", read.inputs, "NAME", "A further column to use as an input; may be repeated");
    add("--series", read.series, "NAME", "A column that tells series apart; may be repeated");
    command
        .add_option_function<std::vector<std::string>>("--where", add_where,
                                                       "Keep only the rows that match; may be repeated")
        ->type_name("COLUMN=GLOB")
        ->allow_extra_args(false)
        ->group("Reading");
    add("--zone", options.zone, "ZONE", "The time zone: Europe/Berlin, +01:00, UTC or a POSIX rule");
    add_choice<lc::Stamps>(command, "--stamps", read.stamps, {{"start", lc::Stamps::start}, {"end", lc::Stamps::end}},
                           "Which end of its interval a time marks")
        ->group("Reading");
    add_choice<lc::DateOrder>(
        command, "--dates", read.dates,
        {{"dmy", lc::DateOrder::day_first}, {"mdy", lc::DateOrder::month_first}, {"ymd", lc::DateOrder::year_first}},
        "The order within a date, where the file leaves it open")
        ->group("Reading");
    add_choice<char>(command, "--decimal", read.decimal, {{"point", '.'}, {"comma", ','}, {".", '.'}, {",", ','}},
                     "The decimal mark, where the file leaves it open")
        ->group("Reading");
    add("--missing", read.missing, "TEXT", "A further spelling of a missing value; may be repeated");
    command
        .add_option_function<int>(
            "--code-page", [&read](int page) { read.code_page = page; }, "Of text that is not Unicode. Default: 1252")
        ->group("Reading");
    add("--weather", options.weather_file, "FILE", "Weather from a second file, at any step");
    add("--weather-zone", options.weather_zone, "ZONE", "The zone of that file, if it is not that of the load")
        ->needs("--weather");
    auto* const holidays = add("--holidays", options.holidays, "CODE|FILE",
                               "US, GB, DE, FR, NL, AU-VIC, IN or a file with one date on each line; may be repeated");
    command
        .add_flag("--bridge-days", options.bridge_days,
                  "Count a workday between a holiday and the weekend as a holiday")
        ->needs(holidays)
        ->group("Reading");
}

}  // namespace cli
