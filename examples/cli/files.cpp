#include <algorithm>
#include <filesystem>

#include <loadcast/io/read_holidays.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/time/calendars.hpp>

#include "console.hpp"
#include "files.hpp"

namespace cli {
namespace {

std::vector<Named> read_file(const std::string& file, const lc::ReadOptions& options,
                             lc::ReadReport* wanted = nullptr) {
    lc::ReadReport report;
    std::vector<Named> all = compiled::read_table(file, options, &report);
    if (wanted != nullptr) {
        *wanted = report;
    } else {
        for (const std::string& note : report.notes) warn(file, note);
    }
    return all;
}

/// A second file is read as the first, in the zone of its series.
lc::ReadOptions options_for_covariates(const Options& options, const lc::Axis& load) {
    lc::ReadOptions read = options.read;
    read.covariates_only = true;
    read.step.reset();
    read.lone_step = load.step();
    if (!load.zone().name().empty()) read.zone = load.zone();
    return read;
}

void join_weather(std::vector<Named>& all, const Options& options) {
    lc::ReadOptions read = options_for_covariates(options, all.front().series.axis());
    if (!options.weather_zone.empty()) read.zone = lc::zone_named(options.weather_zone);
    read.stamps.reset();
    read.decimal.reset();
    const std::vector<Named> weather = read_file(options.weather_file, read);
    if (weather.front().series.covariates().empty()) {
        throw lc::Error(lc::ErrorCode::bad_data,
                        options.weather_file + ": no column is weather by its name; name one with --input");
    }
    for (Named& named : all) {
        named.series = lc::with_weather(named.series, part_for(named, weather, "--weather"));
        for (const std::string& input : read.inputs) {
            if (!named.series.has(lc::covariate_name(input)))
                throw lc::Error(lc::ErrorCode::bad_data, "neither file has a column named '" + input + "' (--input)");
        }
    }
}

}  // namespace

std::vector<Named> read_load(const Options& options, lc::ReadReport* report) {
    lc::ReadOptions read = options.read;
    if (!options.weather_file.empty()) read.optional_inputs = true;
    std::vector<Named> all = read_file(options.file, read, report);
    if (all.size() > 1 && !(options.save_file.empty() && options.resume_file.empty()))
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "a model file holds one series's model; keep one series with --where");
    if (!options.weather_file.empty()) join_weather(all, options);
    for (Named& named : all) named.series = with_named_holidays(named.series, options);
    return all;
}

std::vector<Named> read_future(const Options& options, const lc::Axis& history) {
    return options.future_file.empty() ? std::vector<Named>{}
                                       : read_file(options.future_file, options_for_covariates(options, history));
}

const lc::Series<double>& part_for(const Named& named, const std::vector<Named>& parts, const std::string& option) {
    const auto own = std::ranges::find_if(parts, [&](const Named& part) {
        return part.name.empty() || part.name == named.name || (named.name.empty() && parts.size() == 1);
    });
    if (own != parts.end()) return own->series;
    throw lc::Error(lc::ErrorCode::missing_covariate, "the " + option + " file has several series, and none named '" +
                                                          named.name + "'; keep one with --where");
}

lc::Series<double> with_named_holidays(const lc::Series<double>& series, const Options& options) {
    return options.calendar ? lc::with_holidays(series, *options.calendar) : series;
}

void resolve_names(Options& options) {
    std::vector files{options.file, options.weather_file, options.future_file};
    files.insert(files.end(), options.holidays.begin(), options.holidays.end());
    if (std::ranges::count(files, "-") > 1)
        throw lc::Error(lc::ErrorCode::invalid_argument, "only one file can be standard input");
    std::error_code ignored;
    for (const std::string& file : files) {
        if (options.save_file == "-" || std::filesystem::equivalent(file, options.save_file, ignored))
            throw lc::Error(lc::ErrorCode::invalid_argument, "--save needs a file of its own");
    }
    if (!options.zone.empty()) options.read.zone = lc::zone_named(options.zone);
    for (const std::string& name : options.holidays) {
        const bool is_file = std::filesystem::exists(name, ignored) || name.find_first_of("./") != std::string::npos;
        const lc::HolidayCalendar more =
            is_file ? lc::read_holidays(name, {.dates = options.read.dates}) : lc::calendar_named(name);
        lc::HolidayCalendar& all = options.calendar ? *options.calendar : options.calendar.emplace();
        all.rules.insert(all.rules.end(), more.rules.begin(), more.rules.end());
        all.added.insert(all.added.end(), more.added.begin(), more.added.end());
        all.removed.insert(all.removed.end(), more.removed.begin(), more.removed.end());
        all.bridge_days = options.bridge_days;
    }
}

}  // namespace cli
