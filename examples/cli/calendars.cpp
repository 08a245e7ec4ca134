/// @file
/// The calendar options, and `loadcast calendars`, which lists the codes that they accept.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <filesystem>
#include <iostream>
#include <utility>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/read_holidays.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/time/calendars.hpp>

#include "../common/text_table.hpp"
#include "calendars.hpp"
#include "each_series.hpp"

namespace cli {
namespace {

/// A value of `--holidays`. It is a file if one exists or if the name looks like a path, and otherwise a code.
lc::HolidayCalendar holidays_from(const std::string& name, const Options& options) {
    std::error_code ignored;
    if (std::filesystem::exists(path_of(name), ignored) || name.find_first_of("./") != std::string::npos)
        return lc::read_holidays(path_of(name), {.dates = options.read.dates});
    try {
        return lc::calendar_named(name);
    } catch (const lc::Error& error) {
        throw lc::Error(error.code(), std::string{error.what()} + "; or give a file with one date on each line");
    }
}

/// Replaces the rules of a calendar by their dates, which then depend neither on its weekend nor on other rules.
void replace_rules_by_dates(lc::HolidayCalendar& calendar) {
    using namespace std::chrono_literals;
    if (calendar.rules.empty()) return;
    const bool bridge_days = std::exchange(calendar.bridge_days, false);
    calendar.added = calendar.between(lc::Date{1900y / 1 / 1}, lc::Date{2200y / 1 / 1});
    calendar.rules.clear();
    calendar.bridge_days = bridge_days;
}

/// Adds the days of one calendar to another. The first weekend that is not Saturday and Sunday holds for both.
void add_days(lc::HolidayCalendar& all, lc::HolidayCalendar more) {
    replace_rules_by_dates(all);
    replace_rules_by_dates(more);
    all.added.insert(all.added.end(), more.added.begin(), more.added.end());
    all.workdays.insert(all.workdays.end(), more.workdays.begin(), more.workdays.end());
    all.first_year = std::max(all.first_year, more.first_year);
    all.last_year = std::min(all.last_year, more.last_year);
    if (lc::detail::WorkWeek{}.with(all.weekend).is_usual()) all.weekend = more.weekend;
}

/// Whether the calendar lacks some of the years of a series.
bool falls_short(const lc::HolidayCalendar& calendar, const lc::Series<double>& series) {
    const auto year_at = [&](lc::Slot slot) {
        return int{std::chrono::year_month_day{series.axis().date(slot)}.year()};
    };
    return year_at(0) < calendar.first_year || year_at(std::ssize(series) - 1) > calendar.last_year;
}

std::string years_of(const lc::HolidayCalendar& calendar) {
    if (calendar.last_year == lc::HolidayCalendar{}.last_year) return "any";
    return lc::detail::text(calendar.first_year, " to ", calendar.last_year);
}

}  // namespace

void read_calendars(Options& options) {
    for (const std::string& name : options.holidays) {
        if (options.calendar) {
            add_days(*options.calendar, holidays_from(name, options));
        } else {
            options.calendar = holidays_from(name, options);
        }
    }
    if (options.calendar) options.calendar->bridge_days = options.bridge_days;
    if (options.calendar && options.weekend) set_weekend(*options.calendar, *options.weekend);

    std::vector<SpecialDays> kinds;
    for (SpecialDays& kind : options.special) {
        const std::string name = lc::covariate_name(kind.name);
        if (name.empty() || name == "load" || name == lc::holiday_name || lc::is_weather(name))
            throw lc::Error(lc::ErrorCode::invalid_argument,
                            "--special cannot be named " + in_quotes(kind.name) +
                                ", since that name stands for the load, the public holidays or weather; choose "
                                "another, such as school or shutdown");
        const auto same = std::ranges::find(kinds, name, &SpecialDays::name);
        if (same == kinds.end()) {
            kinds.push_back({name, kind.source, holidays_from(kind.source, options)});
        } else {
            add_days(same->days, holidays_from(kind.source, options));
        }
    }
    options.special = std::move(kinds);
}

void set_weekend(lc::HolidayCalendar& calendar, const lc::Weekend& weekend) {
    if (lc::detail::weekend_text(calendar.weekend) == lc::detail::weekend_text(weekend)) return;
    replace_rules_by_dates(calendar);
    calendar.weekend = weekend;
}

lc::Series<double> with_calendars(lc::Series<double> series, const Options& options) {
    if (options.weekend) series = series.on(series.axis().with_weekend(*options.weekend));
    if (options.calendar) series = lc::with_holidays(series, *options.calendar);
    for (const SpecialDays& kind : options.special) {
        std::vector<double> flags = lc::holiday_flags(kind.days, series.axis(), series.size());
        const auto own = series.has(kind.name) ? series.covariate(kind.name) : std::span<const double>{};
        for (std::size_t slot = 0; slot < flags.size(); ++slot)
            flags[slot] = flags[slot] > 0 || lc::detail::value_at(own, slot) > 0 ? 1 : 0;
        series = series.with(kind.name, std::move(flags));
    }
    return series;
}

void note_on_calendars(const lc::Series<double>& series, const Options& options, SeriesTask& task) {
    const auto note = [&](const std::string& message) {
        if (std::ranges::count(task.notes(), message, &lc::Notice::message) == 0) task.note(message);
    };
    const auto note_years = [&](const lc::HolidayCalendar& calendar, const std::string& option) {
        if (falls_short(calendar, series))
            note("the calendar of " + option + " is complete only from " + years_of(calendar) +
                 ", so holidays of other years may count as ordinary days; list those in a file, and give it as a "
                 "further " +
                 option);
    };
    if (options.calendar) note_years(*options.calendar, "--holidays");
    const lc::Series<double> history = series.observed();
    for (const SpecialDays& kind : options.special) {
        note_years(kind.days, "--special");
        if (options.resume_file.empty() && std::ranges::count(history.covariate(kind.name), 1.0) == 0)
            note("no day of --special " + in_quotes(kind.name) +
                 " lies in the history, so its effect cannot be learnt; list past days too, or give the days to "
                 "--holidays");
    }
    // A file that writes -1 for yes or for no would otherwise turn weekends into workdays without a word.
    if (!series.has(lc::holiday_name) || !options.resume_file.empty()) return;
    const auto flags = series.covariate(lc::holiday_name);
    const lc::detail::WorkWeek week = lc::detail::week_of(series.axis());
    for (lc::Slot slot = 0; slot < std::ssize(flags); ++slot) {
        if (!(flags[lc::detail::to_size(slot)] < 0) || week.is_weekend(series.axis().date(slot))) continue;
        note("the holiday flag is negative on " + lc::to_string(series.axis().date(slot)) +
             ", which is not on the weekend; -1 marks a make-up workday, so write 1 for a holiday and 0 for an "
             "ordinary day, or give --weekend");
        break;
    }
}

ExitCode calendars(const Options& options) {
    namespace table = lc::detail::calendars;
    // This refuses an unknown code. An alias has no row, but only those of two countries exist.
    if (!options.country.empty()) lc::calendar_named(options.country);
    std::string country = table::comparable(options.country);
    if (table::find_listed(country) == nullptr && !country.empty()) country = country == "uk" ? "gb" : "au";
    std::vector<std::vector<std::string>> rows{{"code", "years", "weekend", "name"}};
    for (const table::Listed& entry : table::listed) {
        const std::string code = lc::detail::lower_case(entry.code);
        if (country.empty() ? code.size() > 2 : !code.starts_with(country.substr(0, 2))) continue;
        const lc::HolidayCalendar calendar = lc::calendar_named(code);
        rows.push_back({entry.code, years_of(calendar), lc::detail::weekend_text(calendar.weekend),
                        code == "gb" ? "England and Wales" : entry.name});
    }
    text::print_table(std::cout, rows, rows[0].size());
    if (country.empty())
        std::cout << "\nFor the subdivisions of a country, give its code, as in 'loadcast calendars DE'.\n";
    return success;
}

}  // namespace cli
