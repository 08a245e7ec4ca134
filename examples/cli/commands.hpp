#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/evaluate/scores_by.hpp>
#include <loadcast/features/ranking.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/time/holidays.hpp>
#include <loadcast/time/position.hpp>

namespace cli {

namespace lc = loadcast;

enum ExitCode { success = 0, bad_data = 1, bad_usage = 2 };

/// The command line, parsed. Each command reads the part that it has options for.
struct Options {
    std::string file;
    lc::ReadOptions read;
    std::string zone;
    std::string weather_file;
    std::string weather_zone;
    std::vector<std::string> holidays;
    bool bridge_days = false;
    std::optional<lc::HolidayCalendar> calendar;  ///< What `holidays` stand for.
    bool clean = false;
    std::vector<std::string> models;
    bool log = false;
    std::size_t threads = 1;
    std::string report_file;
    std::string unit;
    std::optional<lc::Extent> horizon;
    std::vector<double> quantiles;

    bool peaks = false;
    bool explain = false;
    std::string future_file;
    std::string save_file;
    std::string resume_file;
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
};

/// Turns the words of `--zone` and `--holidays` into what they stand for.
void resolve_names(Options& options);

/// What `--model` takes.
std::vector<std::string> model_names();

ExitCode forecast(const Options& options);
ExitCode backtest(const Options& options);
ExitCode fit(const Options& options);
ExitCode inspect(const Options& options);
ExitCode rank(const Options& options);

}  // namespace cli
