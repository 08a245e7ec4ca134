#pragma once

/// @file
/// The commands of the `loadcast` program, and the options that they receive. The table in main.cpp gives each command
/// its name and its help.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/core/point_forecast.hpp>
#include <loadcast/evaluate/scores_by.hpp>
#include <loadcast/features/ranking.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/live/override.hpp>
#include <loadcast/support/detail/text.hpp>
#include <loadcast/time/holidays.hpp>
#include <loadcast/time/position.hpp>

namespace cli {

namespace lc = loadcast;

using lc::detail::in_quotes;

/// What the program returns to the shell. Scripts rely on these numbers.
enum ExitCode {
    success = 0,
    bad_data = 1,   ///< The data could not be used, or a file could not be read or written.
    bad_usage = 2,  ///< An option or the name of a model is wrong.
};

/// One value of `--special`.
struct SpecialDays {
    std::string name;    ///< The name of the covariate that flags the days.
    std::string source;  ///< A file, or the code of a calendar.
    lc::HolidayCalendar days{};
};

/// The methods of `--reconcile`.
enum class Reconcile { bottom_up, top_down, mint };

/// The parsed command line. Each field holds the option of a similar name, and a command reads only the fields that it
/// has options for. An empty string means that the option was not given.
struct Options {
    std::vector<std::string> files;
    std::string sheet;
    std::string encoding;
    lc::ReadOptions read;
    std::string zone;
    std::vector<std::string> weather_files;
    std::string weather_zone;
    std::vector<std::string> holidays;
    bool bridge_days = false;
    std::optional<lc::HolidayCalendar> calendar;  ///< The days that the codes and files in `holidays` name.
    std::optional<lc::Weekend> weekend;
    std::vector<SpecialDays> special;
    std::string country;  ///< The argument of `loadcast calendars`.
    bool clean = false;
    std::vector<std::string> models;  ///< Only `backtest` takes more than one.
    bool log = false;
    std::size_t threads = 1;
    std::string report_file;
    std::string unit;
    std::optional<lc::Extent> horizon;
    std::vector<double> quantiles;
    std::optional<lc::PointForecast> point;

    bool peaks = false;
    bool explain = false;
    std::vector<std::string> future_files;
    std::string save_file;
    std::string resume_file;
    std::string notes_file;
    std::optional<lc::Position> origin;
    bool origin_is_clock = false;  ///< Whether `origin` is the system's time, from `--origin now`.
    std::optional<lc::Extent> revise_within;
    std::vector<lc::Override> overrides;
    bool json = false;
    bool tidy = false;
    std::optional<lc::Extent> fill;
    lc::RankOptions ranking;

    std::optional<lc::Position> from;
    std::optional<lc::Position> to;
    std::optional<lc::Extent> every;
    std::optional<lc::Extent> gap;
    std::optional<lc::Extent> refit;
    std::optional<lc::Breakdown> by;
    std::string forecasts_file;
    bool live = false;

    std::string hierarchy_file;
    Reconcile reconcile = Reconcile::bottom_up;
};

/// Throws if an output would overwrite another file of the command, or cannot be written.
void check_paths(const Options& options);

/// Looks up `--zone` and the calendars, and stores the results in `read.zone`, `calendar` and `special`.
void resolve_zone_and_holidays(Options& options);

// Each command is in the source file of the same name. It prints the error of a single series itself and goes on, and
// it throws `lc::Error` if it cannot go on at all.
ExitCode forecast(const Options& options);
ExitCode backtest(const Options& options);
ExitCode fit(const Options& options);
ExitCode inspect(const Options& options);
ExitCode rank(const Options& options);
ExitCode models(const Options& options);
ExitCode calendars(const Options& options);

}  // namespace cli
