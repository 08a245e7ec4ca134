#pragma once

/// @file
/// The options that say how to read a file. Every command that takes a FILE has them.

#include <cstddef>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "commands.hpp"
#include "option_types.hpp"

namespace cli {

/// Adds the options for reading files to a command, as a group of their own in its help.
inline void add_reader_options(CLI::App& command, Options& options) {
    const std::string group = "Options for reading files";  // cmake/manual_page.cmake looks for this heading.
    lc::ReadOptions& read = options.read;
    const auto add = [&](const std::string& name, auto& target, const std::string& type, const std::string& help) {
        return command.add_option(name, target, help)->type_name(type)->allow_extra_args(false)->group(group);
    };
    const auto add_filters = [&read](const std::vector<std::string>& filters) {
        for (const std::string& filter : filters) {
            const std::size_t equals = filter.find('=');
            if (equals == std::string::npos)
                throw CLI::ValidationError(
                    "--where", in_quotes(filter) + " has no '='; write COLUMN=PATTERN, as in 'Register=Offtake*'");
            read.where.push_back({filter.substr(0, equals), filter.substr(equals + 1)});
        }
    };

    add("--column", read.column, "NAME",
        "The column that holds the load, by header or by number from 1. Use it if several columns could be the load. "
        "'A+B' adds two columns and 'A-B' subtracts, and a pattern such as 'Zone*' makes a series of each column.");
    add("--sheet", options.sheet, "NAME",
        "The sheet of a workbook. A pattern such as '*' joins several in time. Default: the only sheet that holds "
        "readings.");
    add("--time", read.time, "NAME",
        "The column that holds the timestamps. If the date and the hour have a column each, join their names, as in "
        "Date+Hour.");
    add("--input", read.inputs, "NAME",
        "Use this column as an input of the model. Weather and holiday columns are found without it. May be repeated.");
    add("--series", read.series, "NAME",
        "A column that says which series a row belongs to, such as a meter number. May be repeated.");
    command
        .add_option_function<std::vector<std::string>>(
            "--where", add_filters,
            "Read only the rows whose cell in COLUMN matches PATTERN, in which * stands for any text and ? for one "
            "character. May be repeated.")
        ->type_name("COLUMN=PATTERN")
        ->allow_extra_args(false)
        ->group(group);
    add("--zone", options.zone, "ZONE",
        "The time zone of the load: a name such as Europe/Berlin, an offset such as +01:00, UTC, or a POSIX rule. "
        "Default: the UTC offsets in the file, if it has any.");
    add_choice<lc::Stamps>(command, "--stamps", read.stamps, {{"start", lc::Stamps::start}, {"end", lc::Stamps::end}},
                           "Whether a timestamp marks the start or the end of its interval. Default: start, unless the "
                           "file shows otherwise.")
        ->type_name("start|end")
        ->group(group);
    add_choice<lc::DateOrder>(
        command, "--dates", read.dates,
        {{"dmy", lc::DateOrder::day_first}, {"mdy", lc::DateOrder::month_first}, {"ymd", lc::DateOrder::year_first}},
        "The order of day, month and year, if the dates are ambiguous, as 03/04/2025 is.")
        ->type_name("dmy|mdy|ymd")
        ->group(group);
    add_choice<char>(command, "--decimal", read.decimal, {{"point", '.'}, {"comma", ','}, {".", '.'}, {",", ','}},
                     "The decimal mark, if the numbers are ambiguous, as 1.234 is.")
        ->type_name("point|comma")
        ->group(group);
    const auto store_step = [&read](const std::string& given) {
        const auto step = lc::parse_extent(given);
        if (!step || step->count() <= 0 || step->unit() == lc::Extent::Unit::steps)
            throw CLI::ValidationError("--step",
                                       in_quotes(given) + " is not a time step; give one such as 15min, 1h or 1d");
        read.resample_to = step->unit() == lc::Extent::Unit::days ? std::chrono::days{step->count()}
                                                                  : std::chrono::seconds{step->count()};
    };
    command
        .add_option_function<std::string>("--step", store_step,
                                          "Put the load on this time step, such as 15min, 1h or 1d. Use it for "
                                          "irregular times, for a step that changes, or to get a longer one.")
        ->type_name("LENGTH")
        ->group(group);
    add_choice<lc::SampleKind>(command, "--values", read.values,
                               {{"power", lc::SampleKind::power},
                                {"energy", lc::SampleKind::energy},
                                {"register", lc::SampleKind::meter_register}},
                               "What the values are: power is averaged, energy is summed, and a meter's cumulative "
                               "register gives its differences. "
                               "Default: as the unit in the header says.")
        ->type_name("power|energy|register")
        ->group(group);
    add("--missing", read.missing, "TEXT",
        "Treat this text as a missing value, like an empty cell or NA. May be repeated.");
    command
        .add_option_function<int>(
            "--code-page", [&read](int page) { read.code_page = page; },
            "The Windows code page of a file that is not Unicode: 1250 to 1254, or 1257. Default: 1252.")
        ->type_name("N")
        ->group(group);
    add("--encoding", options.encoding, "NAME",
        "The encoding of text that is not Unicode, such as shift-jis, gbk or cp949.")
        ->excludes("--code-page");
    add("--weather", options.weather_files, "FILE",
        "Read the weather from a second file or a folder, which may have a different time step. May be repeated.");
    add("--weather-zone", options.weather_zone, "ZONE",
        "The time zone of the --weather file. It does not apply to --future. Default: the time zone of the load.")
        ->needs("--weather");
    add("--holidays", options.holidays, "CODE|FILE",
        "Mark public holidays. Give a code such as US, CN or DE-BY, which 'loadcast calendars' lists, or a file with "
        "one date on each line. May be repeated.");
    command
        .add_flag("--bridge-days", options.bridge_days,
                  "Also count a single workday between a holiday and another day off as a holiday.")
        ->needs("--holidays")
        ->group(group);
    const auto store_weekend = [&options](const std::string& given) {
        try {
            options.weekend = lc::detail::parse_weekend(given);
        } catch (const lc::Error& error) {
            throw CLI::ValidationError("--weekend", error.what());
        }
    };
    command
        .add_option_function<std::string>("--weekend", store_weekend,
                                          "The days of the weekend, such as fri,sat, or none. Default: those of the "
                                          "country of --holidays, or else sat,sun.")
        ->type_name("DAYS")
        ->group(group);
    const auto add_special = [&options](const std::vector<std::string>& kinds) {
        for (const std::string& kind : kinds) {
            const std::size_t equals = kind.find('=');
            if (equals == std::string::npos || equals == 0 || equals + 1 == kind.size())
                throw CLI::ValidationError(
                    "--special", in_quotes(kind) + " is not NAME=FILE; write it as in school=school_holidays.csv");
            options.special.push_back({kind.substr(0, equals), kind.substr(equals + 1)});
        }
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--special", add_special,
            "Mark another kind of day, such as school holidays or shutdowns, whose effect is learnt apart. FILE is "
            "as for --holidays, or a code. May be repeated.")
        ->type_name("NAME=FILE")
        ->allow_extra_args(false)
        ->group(group);
}

}  // namespace cli
