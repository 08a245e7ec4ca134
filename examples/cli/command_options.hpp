#pragma once

/// @file
/// The options of each command, with their help texts. The table in main.cpp says which function serves which command.

#include <sstream>
#include <string>

#include <CLI/CLI.hpp>

#include "commands.hpp"
#include "live_options.hpp"
#include "option_types.hpp"
#include "reader_options.hpp"

namespace cli {

/// Adds FILE, and the options of every command that reads one. The effect of `--clean` and `--log` depends on the
/// command, so their help does too.
inline void add_shared_options(CLI::App& command, Options& options, const std::string& clean_help,
                               const std::string& log_help) {
    command
        .add_option(
            "FILE", options.files,
            "The load: a CSV file with columns such as time,load,temperature, a workbook, an archive or a folder. "
            "Several are joined in time. Give - to read text from standard input.")
        ->type_name("")
        ->required();
    command.add_flag("--clean", options.clean, clean_help);
    command.add_flag("--log", options.log, log_help);
    add_count(command, "--threads", options.threads, 1024,
              "Use up to this many threads. The results are the same for any number.");
    command.add_option("--report", options.report_file, "Also write an HTML page with charts to this file.")
        ->type_name("FILE");
    command
        .add_option(
            "--unit", options.unit,
            "The unit of the load on that page, such as MW. Default: the unit in the header of the load column.")
        ->type_name("UNIT")
        ->needs("--report");
    command
        .add_option("--notes", options.notes_file,
                    "Also write all notes and warnings to this CSV file, each with a code that a program can act on.")
        ->type_name("FILE");
    add_reader_options(command, options);
}

/// Adds the shared options, as they work in a command that fits a model.
inline void add_fitting_options(CLI::App& command, Options& options) {
    add_shared_options(
        command, options,
        "Keep bad readings from the model: ignore spikes, dropouts to zero and stuck values, and halve "
        "an hour that a clock change doubled. In forecast, also replace bad weather and follow level shifts. "
        "The models auto and meter need no such option.",
        "Model the logarithm of the load. This suits load whose swings grow with its level. All load "
        "must be positive.");
    add_choice<lc::PointForecast>(
        command, "--point", options.point, {{"median", lc::PointForecast::median}, {"mean", lc::PointForecast::mean}},
        "Whether to forecast the median or the mean of the load. The median has the smaller absolute error. The mean "
        "adds up to the right energy where the load is skewed, as in homes. Default: median, or mean with --hierarchy.")
        ->type_name("KIND");
}

/// Adds `--model`, for a command that takes one model.
inline void add_model_option(CLI::App& command, Options& options) {
    command
        .add_option("--model", options.models, "The model to fit. Run 'loadcast models' for the list. Default: auto.")
        ->type_name("NAME")
        ->expected(1)
        ->allow_extra_args(false);
}

/// Adds `--save`.
inline void add_save_option(CLI::App& command, Options& options) {
    command
        .add_option("--save", options.save_file,
                    "Save the model to this file, for 'forecast --resume'. If FILE has several series, give a folder "
                    "with a final slash, such as models/.")
        ->type_name("PATH");
}

/// Adds `--horizon` and `--quantiles`.
inline void add_horizon_options(CLI::App& command, Options& options, const std::string& quantiles_help) {
    const auto check_level = [](const std::string& given) -> std::string {
        double level = 0;
        if (CLI::detail::lexical_cast(given, level) && level > 0 && level < 1) return "";
        const double percent = level > 1 && level < 100 ? level : 90;
        std::ostringstream advice;  // A stream rounds to six digits, which hides the error of the division.
        advice << "write " << percent / 100 << " for the " << percent << " % quantile, or " << (100 - percent) / 200
               << ',' << (100 + percent) / 200 << " for the " << percent << " % prediction interval";
        return "a level must lie between 0 and 1, but is " + in_quotes(given) + "; " + advice.str();
    };
    add_length(command, "--horizon", options.horizon,
               "How far ahead to forecast, as a number of steps (24), a duration (15min, 36h) or calendar days (7d). "
               "Default: 1d, or 7 steps if a step is a day or longer.");
    command.add_option("--quantiles", options.quantiles, quantiles_help)
        ->type_name("LEVELS")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(check_level);
}

/// Adds `--hierarchy`, which it returns, and `--reconcile`.
inline CLI::Option* add_hierarchy_options(CLI::App& command, Options& options) {
    CLI::Option* const hierarchy =
        command.add_option("--hierarchy", options.hierarchy_file,
                           "Read from this CSV file, with the columns parent,child, which series add up to which. The "
                           "sums are forecast too, and all forecasts add up.");
    add_choice<Reconcile>(
        command, "--reconcile", options.reconcile,
        {{"bottom-up", Reconcile::bottom_up}, {"top-down", Reconcile::top_down}, {"mint", Reconcile::mint}},
        "How to make the forecasts add up: bottom-up adds those of the leaves, top-down divides that of the total, and "
        "mint adjusts all of them by their past errors. Default: bottom-up.")
        ->type_name("METHOD")
        ->needs(hierarchy);
    return hierarchy->type_name("FILE");
}

/// Adds the options of `loadcast forecast`.
inline void add_forecast_options(CLI::App& command, Options& options) {
    add_model_option(command, options);
    add_horizon_options(
        command, options,
        "Add a column for the quantile at each of these levels. For a 90 % prediction interval, give 0.05,0.95.");
    command
        .add_option("--future", options.future_files,
                    "Read the weather forecast and the coming holidays from this file. Its weather needs the same "
                    "headers as the past weather. Timestamps without a UTC offset are in the time zone of the load.")
        ->type_name("FILE")
        ->allow_extra_args(false);
    command.add_flag(
        "--peaks", options.peaks,
        "Print one row for each day instead: its peak load, the most likely time of the peak, and quantiles.");
    command
        .add_flag("--explain", options.explain,
                  "Add columns that split the forecast into recent load, calendar, weather and other inputs, and give "
                  "the weight of each member of an ensemble.")
        ->excludes("--peaks");
    add_hierarchy_options(command, options)->excludes("--peaks", "--explain");
    add_save_option(command, options);
    CLI::Option* const resume = command.add_option("--resume", options.resume_file,
                                                   "Load a saved model, or a folder of them, instead of fitting. The "
                                                   "model takes in the new, late and corrected readings of FILE.");
    add_origin_option(command, options);
    add_fitting_options(command, options);
    add_live_options(command, options);
    resume->type_name("PATH")->excludes("--model", "--log", "--clean");
}

/// Adds the options of `loadcast backtest`.
inline void add_backtest_options(CLI::App& command, Options& options) {
    command
        .add_option("--model", options.models,
                    "The models to compare, separated by spaces. Write this option after FILE. Run 'loadcast models' "
                    "for the list. Default: auto.")
        ->type_name("NAME...");
    add_date(command, "--from", options.from,
             "The first day to forecast, such as 2025-03-01, or a time such as 2025-03-01T10:00. The first fit uses "
             "the readings before it.")
        ->required();
    add_date(command, "--to", options.to, "The last day or time to forecast, which is included.")->required();
    add_horizon_options(command, options,
                        "Also score the quantiles at these levels, such as 0.05,0.95. This adds the pinball loss and, "
                        "for two or more levels, the CRPS, the coverage and the interval score.");
    add_length(command, "--every", options.every, "The time from one forecast to the next. Default: 1d.");
    add_length(
        command, "--gap", options.gap,
        "Make each forecast this long before its first interval. With 14h, tomorrow is forecast at 10:00. Default: 0.",
        /*may_be_zero=*/true);
    add_length(command, "--refit", options.refit,
               "Fit the model again at this interval, such as 30d. Default: fit once, and then only update it with new "
               "readings.");
    command
        .add_option("--future", options.future_files,
                    "Read past weather forecasts from this file. Without it, the models are given the observed "
                    "weather, which makes the scores better than in live use.")
        ->type_name("FILE")
        ->allow_extra_args(false);
    add_choice<lc::Breakdown>(command, "--by", options.by,
                              {{"lead", lc::Breakdown::lead},
                               {"hour", lc::Breakdown::hour},
                               {"weekday", lc::Breakdown::weekday},
                               {"day-type", lc::Breakdown::day_type},
                               {"month", lc::Breakdown::month}},
                              "Break the scores down by lead (steps ahead), hour, weekday, day-type or month.")
        ->type_name("GROUP");
    command
        .add_option("--forecasts", options.forecasts_file,
                    "Write every forecast, with the actual load, to this CSV file.")
        ->type_name("FILE");
    command.add_flag(
        "--live", options.live,
        "Pass the readings through the screens of 'forecast --resume', which takes longer. Use it to score a "
        "history with faults or level shifts as it would run.");
    add_hierarchy_options(command, options);
    add_fitting_options(command, options);
}

/// Adds the options of `loadcast fit`.
inline void add_fit_options(CLI::App& command, Options& options) {
    add_model_option(command, options);
    add_save_option(command, options);
    command.add_flag("--json", options.json, "Print JSON instead of text, with one line for each series.");
    add_fitting_options(command, options);
    add_live_options(command, options);
}

/// Adds the options of `loadcast inspect`.
inline void add_inspect_options(CLI::App& command, Options& options) {
    command.add_flag("--tidy", options.tidy,
                     "Print the data as plain CSV instead, with one row for each interval and an empty cell for each "
                     "missing value.");
    add_length(command, "--fill", options.fill,
               "Fill gaps up to this long from earlier readings. Give steps (4), a duration (2h) or days (1d).")
        ->needs("--tidy");
    add_shared_options(command, options,
                       "With --tidy, empty the cells of spikes, dropouts to zero and stuck values, and halve an hour "
                       "that a clock change doubled.",
                       "Has no effect on this command.");
}

/// Adds the options of `loadcast rank`.
inline void add_rank_options(CLI::App& command, Options& options) {
    add_choice<lc::Ranking>(command, "--method", options.ranking.method,
                            {{"pearson", lc::Ranking::pearson}, {"relieff", lc::Ranking::relieff}},
                            "How to score an input: pearson is its correlation with the load, and relieff (RReliefF) "
                            "also finds non-linear effects. Default: pearson.")
        ->type_name("pearson|relieff");
    add_count(command, "--neighbours", options.ranking.neighbours, 1000,
              "The number of nearest neighbours that relieff compares each row with.");
    add_shared_options(
        command, options,
        "First remove spikes, dropouts to zero and stuck values, and halve an hour that a clock change doubled.",
        "Use the logarithm of the load. All load must be positive.");
}

inline void add_calendars_options(CLI::App& command, Options& options) {
    command.add_option("COUNTRY", options.country, "The code of a country, to list its subdivisions.")->type_name("");
}

/// For a command that takes neither a file nor options.
inline void add_no_options(CLI::App& /*command*/, Options& /*options*/) {}

}  // namespace cli
