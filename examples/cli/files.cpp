#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <utility>

#include <loadcast/fleet/hierarchy.hpp>
#include <loadcast/io/detail/layout/units.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/time/zone_names.hpp>

#include "../common/text_table.hpp"
#include "calendars.hpp"
#include "files.hpp"
#include "model_paths.hpp"

namespace cli {
namespace {

/// The most series that a report shows. It is a judgement of how long a page may be and still be read.
constexpr std::size_t max_reported_series = 24;

/// Refuses an output path that is also another file of the command, even one that does not exist yet.
void require_own_file(const std::string& option, const std::string& path, const std::vector<std::string>& others) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const auto is_same = [&](const std::string& other) {
        return !other.empty() && (fs::equivalent(path_of(path), path_of(other), ignored) ||
                                  fs::absolute(path_of(path), ignored).lexically_normal() ==
                                      fs::absolute(path_of(other), ignored).lexically_normal());
    };
    if (path == "-")
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        option + " cannot write to standard output ('-'); give it a file of its own");
    if (!path.empty() && std::ranges::any_of(others, is_same))
        throw lc::Error(
            lc::ErrorCode::invalid_argument,
            option + " would overwrite '" + path + "', which this command also uses; give it a file of its own");
}

/// Checks that a file can be written, so that a wrong path fails before the long work. The file is left as it was.
void require_writable(const std::string& path) {
    if (path.empty()) return;
    std::error_code ignored;
    const bool existed = std::filesystem::exists(std::filesystem::symlink_status(path_of(path), ignored));
    if (!std::ofstream{path_of(path), std::ios::app})
        throw lc::Error(
            lc::ErrorCode::io,
            path + ": the file cannot be written; check that its folder exists and that you may write there");
    if (!existed) std::filesystem::remove(path_of(path), ignored);
}

/// Opens FILE. With `--weather`, a column that `--input` names may be in either file.
TableFiles open_load(const Options& options) {
    lc::ReadOptions read = options.read;
    if (!options.weather_files.empty()) read.optional_inputs = true;
    return {options.files, read, options};
}

}  // namespace

CovariateFile::CovariateFile(TableFiles reader, std::string label, std::string option, NotesFile& notes)
    : label_(std::move(label)), option_(std::move(option)) {
    while (const auto part = reader.next()) parts_.insert_or_assign(part->name(), *part);
    summary_ = reader.summary();
    for (const std::string& note : summary_.notes) notes.print(label_, note);
}

void CovariateFile::convert_to_units_of(const lc::ReadSummary& earlier, NotesFile& notes) {
    using lc::detail::NameAndUnit;
    const auto unit = [](const std::string& symbol) { return lc::detail::unit_spelled(lc::detail::folded(symbol)); };
    for (std::size_t own = 0; own < summary_.inputs.size(); ++own) {
        for (std::size_t other = 0; other < earlier.inputs.size(); ++other) {
            const std::string name = summary_.inputs[own];
            const std::string& wanted = earlier.inputs[other];
            const auto* const from = unit(summary_.input_units[own]);
            const auto* const to = unit(earlier.input_units[other]);
            if (from == nullptr || to == nullptr || from->quantity != to->quantity ||
                NameAndUnit{name}.name != NameAndUnit{wanted}.name)
                continue;
            if (name != wanted && std::ranges::count(summary_.inputs, wanted) > 0) continue;
            for (auto& [series, part] : parts_) {
                if (!part.ok()) continue;
                std::vector<double> values = lc::detail::to_vector<double>(part.value().covariate(name));
                for (double& value : values) value = from == to ? value : from->to(*to, value);
                part.value() = part.value().without(name).with(wanted, std::move(values));
            }
            if (from != to)
                notes.print(label_,
                            lc::detail::text(in_quotes(name), " was converted from ", from->symbol, " to ", to->symbol,
                                             ", which is the unit of ", in_quotes(wanted), " in the earlier file"));
            summary_.inputs[own] = wanted;
            summary_.input_units[own] = to->symbol;
        }
    }
}

const lc::Series<double>& CovariateFile::part_for(const std::string& series) const {
    const bool serves_all = parts_.contains("") || (series.empty() && parts_.size() == 1);
    const auto own = serves_all ? parts_.begin() : parts_.find(series);
    if (own != parts_.end()) {
        if (own->second.ok()) return own->second.value();
        throw lc::Error(own->second.error().code(), "the " + option_ + " file: " + own->second.error().what());
    }
    throw lc::Error(lc::ErrorCode::missing_covariate,
                    "the " + option_ + " file has several series, and none is named " + in_quotes(series) +
                        "; use the same series names in both files, or select one series with --where");
}

void CovariateFile::add_mean(const std::string& sum, const std::vector<NamedSeries>& parts) {
    if (parts_.contains("") || parts_.contains(sum)) return;
    std::vector<NamedSeries> own;
    for (const NamedSeries& part : parts) {
        const auto found = parts_.find(part.name);
        if (found != parts_.end() && found->second.ok()) own.push_back({part.name, found->second.value()});
    }
    if (!own.empty()) parts_.insert_or_assign(sum, lc::Outcome<lc::Series<double>>{sum, lc::detail::summed(own)});
}

LoadFile::LoadFile(const Options& options, bool prints_notes)
    : options_(&options), reader_(open_load(options)), prints_notes_(prints_notes) {
    // Two series show whether the file has several. One readable series gives the step and the zone for the other
    // files.
    const std::size_t wanted = options.report_file.empty() ? 2 : max_reported_series;
    std::optional<lc::Axis> axis;
    while (read_ahead_.size() < wanted || !axis) {
        auto next = reader_.next();
        if (!next) break;
        if (!axis && next->ok()) axis = next->value().axis();
        reported_series_.insert(next->name());
        read_ahead_.push_back(std::move(*next));
    }
    has_series_names_ = !read_ahead_.front().name().empty();
    marks_ends_ = summary().stamps == lc::Stamps::end;
    load_title_ = summary().load;
    notes_.open(options.notes_file, has_series_names_);
    print_new_notes();
    for (const std::string& path : {options.save_file, options.resume_file}) {
        if (read_ahead_.size() > 1 && !path.empty() && !is_folder(path))
            throw lc::Error(
                lc::ErrorCode::invalid_argument,
                "the load file has several series, but a model file holds only one model; give a folder, as in '" +
                    path + "/', or select one series with --where");
    }
    if (axis) read_covariates(*axis);
}

/// Reads `--future` and `--weather` with the options and the time zone of the load file. Weather usually comes from
/// another source than the load, so `--stamps` and `--decimal` do not apply to it.
void LoadFile::read_covariates(const lc::Axis& load) {
    lc::ReadOptions read = options_->read;
    read.covariates_only = true;
    read.step.reset();
    read.lone_step = load.step();
    if (!load.zone().name().empty()) read.zone = load.zone();
    read.values.reset();
    const auto open = [&](const std::vector<std::string>& files, const char* option) {
        CovariateFile file{{files, read, *options_}, label_of(files), option, notes_};
        file.convert_to_units_of(summary(), notes_);
        return file;
    };
    if (!options_->future_files.empty()) future_ = open(options_->future_files, "--future");
    if (options_->weather_files.empty()) return;

    if (!options_->weather_zone.empty()) {
        const lc::Zone weather_zone = lc::zone_named(options_->weather_zone);
        if (future_ && weather_zone != read.zone && !future_->summary().has_offsets)
            notes_.print(
                label_of(options_->future_files),
                "--weather-zone does not apply to --future, so timestamps without a UTC offset are read in the "
                "time zone of the load; if they are in " +
                    options_->weather_zone + ", add their offsets, or move the rows to the --weather file");
        read.zone = weather_zone;
    }
    read.stamps.reset();
    read.decimal.reset();
    const lc::ReadSummary& weather = weather_.emplace(open(options_->weather_files, "--weather")).summary();
    if (weather.inputs.empty()) {
        throw lc::Error(
            lc::ErrorCode::bad_data,
            label_of(options_->weather_files) +
                ": no column has a weather name such as temperature or humidity; a column counts as "
                "weather by its header, so rename it, for example to 'temperature'; --input adds a column "
                "under any name, but not as weather" +
                (weather.encoding.starts_with("Windows") ? "; if the headers are Japanese, give --encoding shift-jis"
                                                         : ""));
    }
    if (future_) future_->convert_to_units_of(weather, notes_);
}

std::optional<lc::Outcome<lc::Series<double>>> LoadFile::next() {
    if (read_ahead_.empty()) return reader_.next();
    auto first = std::move(read_ahead_.front());
    read_ahead_.pop_front();
    return first;
}

void LoadFile::put_back(const lc::Outcome<lc::Series<double>>& series) {
    if (read_ahead_.empty()) reported_series_.clear();
    if (reported_series_.size() < max_reported_series) reported_series_.insert(series.name());
    read_ahead_.push_back(series);
}

void LoadFile::add_mean_covariates(const std::string& sum, const std::vector<NamedSeries>& parts) {
    if (weather_) weather_->add_mean(sum, parts);
    if (future_) future_->add_mean(sum, parts);
}

void LoadFile::preview(const std::function<void(const NamedSeries&)>& visit) {
    const auto show = [&](const lc::Outcome<lc::Series<double>>& read) {
        try {
            if (read.ok()) visit({read.name(), with_covariates({read.name(), read.value()})});
        } catch (const lc::Error&) {  // NOLINT(bugprone-empty-catch): the series fails again when its turn comes.
        }
    };
    const auto is_pipe = [](const std::string& name) {
        std::error_code ignored;
        return name == "-" || std::filesystem::is_other(path_of(name), ignored);
    };
    // The series of a hierarchy, and its sums, are in memory already.
    if (!options_->hierarchy_file.empty() || std::ranges::any_of(options_->files, is_pipe)) {
        while (auto read = reader_.next()) read_ahead_.push_back(std::move(*read));
        for (const auto& read : read_ahead_) show(read);
    } else {
        TableFiles again = open_load(*options_);
        while (const auto read = again.next()) show(*read);
    }
}

void LoadFile::print_new_notes() {
    if (!prints_notes_) return;
    const std::vector<std::string> earlier = std::exchange(printed_notes_, summary().notes);
    for (const std::string& note : printed_notes_) {
        if (std::ranges::count(earlier, note) == 0) notes_.print(label_of(options_->files), note);
    }
}

lc::Series<double> LoadFile::with_covariates(const NamedSeries& named) const {
    lc::Series<double> series = named.series;
    if (weather_) {
        const lc::Series<double>& weather = weather_->part_for(named.name);
        series = lc::detail::in_context(label_of(options_->weather_files),
                                        [&] { return lc::with_weather(series, weather); });
    }
    for (const std::string& input : options_->read.inputs) {
        if (weather_ && !series.has(lc::covariate_name(input)))
            throw lc::Error(lc::ErrorCode::bad_data,
                            "neither the load file nor the --weather file has a column named " + in_quotes(input) +
                                "; check the spelling of --input");
    }
    return with_calendars(series, *options_);
}

std::optional<lc::Series<double>> LoadFile::future_of(const NamedSeries& named) const {
    return future_ ? std::optional{future_->part_for(named.name)} : std::nullopt;
}

std::set<std::string> LoadFile::added_columns(const NamedSeries& named) const {
    std::set<std::string> names;
    for (const SpecialDays& kind : options_->special) names.insert(kind.name);
    if (weather_) names.merge(covariates_of(weather_->part_for(named.name)));
    if (future_) names.merge(covariates_of(future_->part_for(named.name)));
    return names;
}

std::optional<std::string> LoadFile::note_on_unused_future(const NamedSeries& named) const {
    if (!future_) return std::nullopt;
    std::set<std::string> unused = covariates_of(future_->part_for(named.name));
    std::erase_if(unused, [&](const std::string& name) { return name == lc::holiday_name || named.series.has(name); });
    if (unused.empty()) return std::nullopt;
    return "--future has " + quoted_names(unused) +
           ", which is not used because the history has no column of that name (its input columns: " +
           quoted_names(covariates_of(named.series)) +
           "); give the past values too, in the load file or with --weather, and use the same header for past and "
           "future";
}

std::set<std::string> covariates_of(const lc::Series<double>& series) {
    std::set<std::string> names;
    for (const auto& column : series.covariates()) names.emplace(column.name);
    return names;
}

std::string quoted_names(const std::set<std::string>& names) {
    std::vector<std::string> quoted;
    quoted.reserve(names.size());
    for (const std::string& name : names) quoted.push_back(in_quotes(name));
    return names.empty() ? "none" : text::joined(quoted);
}

void check_paths(const Options& options) {
    // Any word that belongs to no option is taken for a further FILE.
    for (std::size_t i = 1; i < options.files.size(); ++i) {
        const std::string& word = options.files[i];
        std::error_code ignored;
        if (word == "-" || std::filesystem::exists(path_of(word), ignored)) continue;
        const bool is_level = !options.quantiles.empty() && lc::detail::parse_number<double>(word);
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "unexpected argument: " + word +
                            (is_level ? "; separate the levels with a comma and no space, as in --quantiles 0.05,0.95"
                                      : "; there is no such file to join to the first, so check its name"));
    }
    std::vector<std::string> files;
    for (const auto* some : {&options.files, &options.weather_files, &options.future_files, &options.holidays})
        files.insert(files.end(), some->begin(), some->end());
    for (const SpecialDays& kind : options.special) files.push_back(kind.source);
    if (std::ranges::count(files, "-") > 1)
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "standard input ('-') is given for more than one file; give a path for all but one");
    files.push_back(options.hierarchy_file);
    require_own_file("--save", options.save_file, files);
    files.insert(files.end(), {options.save_file, options.resume_file});
    require_own_file("--forecasts", options.forecasts_file, files);
    files.push_back(options.forecasts_file);
    require_own_file("--report", options.report_file, files);
    files.push_back(options.report_file);
    require_own_file("--notes", options.notes_file, files);
    require_writable(options.notes_file);
    require_writable(options.forecasts_file);
    require_writable(options.report_file);
}

void resolve_zone_and_holidays(Options& options) {
    if (!options.zone.empty()) options.read.zone = lc::zone_named(options.zone);
    read_calendars(options);
}

}  // namespace cli
