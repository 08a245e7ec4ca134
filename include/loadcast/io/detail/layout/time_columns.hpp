#pragma once

/// @file
/// Finds the columns of a table that give the time of each reading, from their headers and from the sample of rows.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include <loadcast/io/detail/layout/table_head.hpp>

namespace loadcast::detail {

/// The length of a period, from the number of periods in a day of 23 to 25 hours. It is empty unless that length is 60,
/// 30, 15, 10, 5 or 1 minutes.
inline std::optional<std::chrono::seconds> period_length(std::size_t per_day) noexcept {
    for (const std::size_t minutes : {60U, 30U, 15U, 10U, 5U, 1U}) {
        if (per_day * minutes >= 23 * std::size_t{60} && per_day * minutes <= 25 * std::size_t{60})
            return std::chrono::minutes{minutes};
    }
    return std::nullopt;
}

/// Whether a cell is a time of day without a date.
inline bool is_clock_text(std::string_view cell) {
    const auto time = TimeScanner::parse(cell);
    return time && time->date.count == 0;
}

/// The indices of the columns that give the time. `TimeFormat` reads their cells.
struct TimeColumns {
    /// Serial dates lie below this number, and Unix times above it.
    static constexpr double serial_unix_boundary = 1e5;
    /// The main column. It holds a date, perhaps with a time; a Unix time; a spreadsheet's serial date; or the year.
    std::size_t stamp = 0;
    bool is_numeric = false;                                    ///< Whether `stamp` holds Unix times or serial dates.
    std::optional<std::array<std::size_t, 2>> month_and_day{};  ///< Set if `stamp` holds only the year.
    std::optional<std::size_t> clock{};     ///< A time of day, or the number of an hour or a period.
    std::optional<std::size_t> minute{};    ///< The minute, if `clock` holds only the hour.
    std::optional<std::size_t> part{};      ///< The number of a period within the hour.
    std::optional<std::size_t> am_pm{};     ///< AM or PM.
    std::optional<std::size_t> zone{};      ///< A UTC offset, or the abbreviation or name of a time zone.
    std::optional<std::size_t> dst_flag{};  ///< A flag for daylight saving time or for the repeated hour.
    std::vector<std::size_t> wide{};  ///< If each row holds a whole day (the "wide" layout), the columns of its load.

    /// Takes the columns that `ReadOptions::time` names, and finds the others. Throws if no column holds dates.
    TimeColumns(const TableHead& head, const ReadOptions& options) {
        take_named(head, options);
        if (!has_stamp_) find_stamp(head);
        is_numeric = !month_and_day && !head.mostly(stamp, is_dated);
        if (is_numeric && !head.mostly(stamp, is_serial_or_unix))
            head.reject(head.describe(stamp), " holds no dates that can be read; choose the time column (--time) from ",
                        head.listed(head.all()));
        if (!clock && !has_time_of_day(head, stamp)) find_clock(head, options);
        if (clock)
            am_pm = first(head, [&](std::size_t c) {
                return head.mostly(c,
                                   [](std::string_view cell) { return folded(cell) == "am" || folded(cell) == "pm"; });
            });
        // "West" is far more often a region than Western European Summer Time.
        const auto all_abbreviations = [&](std::size_t column) {
            return std::ranges::all_of(head.sample(), [&](const SampleRow& row) {
                return row[column].size() > 2 && folded(row[column]) != "west" &&
                       abbreviated_offset(folded(row[column]));
            });
        };
        zone = first(head, [&](std::size_t c) {
            return (head[c].is_zone() && !head.is_empty(c)) ||
                   ((head[c].has("zone") || head.header()[c].empty()) && all_abbreviations(c));
        });
        dst_flag = first(head, [&](std::size_t c) {
            return head[c].is_dst_flag() && (head.is_empty(c) || head.mostly(c, parse_flag));
        });
    }

    /// The columns that give the time, apart from those in `wide`.
    [[nodiscard]] std::vector<std::size_t> used() const {
        std::vector<std::size_t> all{stamp};
        if (month_and_day) all.insert(all.end(), month_and_day->begin(), month_and_day->end());
        for (const auto& column : {clock, minute, part, am_pm, zone, dst_flag}) {
            if (column) all.push_back(*column);
        }
        return all;
    }

    [[nodiscard]] bool uses(std::size_t column) const {
        return std::ranges::count(used(), column) > 0 || std::ranges::binary_search(wide, column);
    }

    /// A row's timestamp and where it stands, for a message: `'2025-02-30' in column 1 ('Date')`.
    [[nodiscard]] std::string describe_stamp(const TableHead& head, RowCells cells) const {
        if (!month_and_day) return text(in_quotes(cells[stamp]), " in ", head.describe(stamp));
        const auto [month, day] = *month_and_day;
        return text(in_quotes(text(cells[stamp], "-", cells[month], "-", cells[day])), " in the columns ",
                    head.listed({stamp, month, day}));
    }

    /// Whether any timestamp of a column in the sample has a time of day other than midnight. Unix times always count.
    static bool has_time_of_day(const TableHead& head, std::size_t column) {
        return std::ranges::any_of(head.sample(), [&](const SampleRow& row) {
            if (const auto time = TimeScanner::parse(row[column]))
                return time->clock.value_or(std::chrono::seconds{}).count() != 0;
            const double number = any_number(row[column]);
            return is_serial_or_unix(row[column]) && (number > serial_unix_boundary || number != std::floor(number));
        });
    }

    /// Reads a count of days or seconds, or gives NaN. Such a count has no thousands separators, so a comma in it is
    /// the decimal mark.
    static double any_number(std::string_view cell) {
        return parse_cell(cell, cell.find(',') == std::string_view::npos ? '.' : ',').value_or(missing<>);
    }

    /// Whether a cell could be a spreadsheet's serial date, or a Unix time in any unit from seconds to nanoseconds.
    static bool is_serial_or_unix(std::string_view cell) {
        // The ranges are judgements: wide enough for any load data, and narrow enough to leave out most other numbers.
        constexpr double first_serial = 2e4;      // In 1954.
        constexpr double serial_limit = 8e4;      // In 2119.
        constexpr double first_unix_time = 1e8;   // In 1973, as seconds.
        constexpr double unix_time_limit = 1e19;  // In 2286, as nanoseconds.
        const double number = any_number(cell);
        return (number >= first_serial && number < serial_limit) ||
               (number >= first_unix_time && number < unix_time_limit);
    }

private:
    /// The first column that passes a test and does not give part of the time already.
    template <class Test>
    [[nodiscard]] std::optional<std::size_t> first(const TableHead& head, Test test) const {
        for (std::size_t column = 0; column < head.width(); ++column) {
            if (!(has_stamp_ && uses(column)) && test(column)) return column;
        }
        return std::nullopt;
    }

    /// Takes the one or two columns that `ReadOptions::time` names. Their cells show which is the date and which the
    /// time of day.
    void take_named(const TableHead& head, const ReadOptions& options) {
        if (options.time.empty()) return;
        const std::size_t plus = head.find(options.time) ? std::string::npos : options.time.find_first_of("+,");
        for (const std::string& name : {options.time.substr(0, plus), options.time.substr(plus + 1)}) {
            if (options.covariates_only && !head.find(name)) continue;
            const std::size_t column = head.required(name, "time column (--time)");
            if (head.mostly(column, is_dated) || head.mostly(column, is_serial_or_unix)) {
                stamp = column;
                has_stamp_ = true;
            } else if (head.mostly(column, is_clock_text) || head.mostly(column, parse_count)) {
                clock = column;
            } else {
                head.reject(head.describe(column),
                            " holds no dates or times that can be read; write them in a form such as 2025-03-30 14:00, "
                            "or choose the time column (--time) from ",
                            head.listed(head.all()));
            }
        }
    }

    /// Finds the main column. It is the best column of dates; or else the columns for year, month and day; or else a
    /// first column of numbers that advance like times.
    void find_stamp(const TableHead& head) {
        std::vector<std::size_t> dated = head.columns([&](std::size_t c) {
            return head.mostly(c, is_dated) || ((head[c].is_time() || head[c].marks_start() || head[c].marks_end()) &&
                                                !head[c].mentions_load() && head.mostly(c, is_serial_or_unix));
        });
        // Of several columns of dates, the one with the highest rank is taken. Earlier criteria count first.
        const auto rank = [&](std::size_t column) {
            const auto has_offsets = [&](bool zero_counts) {
                return head.mostly(column, [&](std::string_view cell) {
                    const auto time = TimeScanner::parse(cell);
                    return time && time->offset && (zero_counts || time->offset->count() != 0);
                });
            };
            const Title& title = head[column];
            const bool varies = std::ranges::any_of(
                head.sample(), [&](const SampleRow& row) { return row[column] != head.sample()[0][column]; });
            const bool has_local_offsets = has_offsets(false);
            const bool has_known_zone = has_offsets(true) || title.has("utc gmt");
            return std::tuple{title.name() == "time",
                              !title.marks_other_time(),
                              varies && has_time_of_day(head, column),
                              varies,
                              has_local_offsets,
                              has_known_zone,
                              !title.marks_end()};
        };
        const auto year = first(head, [&](std::size_t c) { return head[c].is_year(); });
        const auto month = first(head, [&](std::size_t c) { return head[c].is_month(); });
        const auto day = first(head, [&](std::size_t c) { return head[c].is_day() && head.mostly(c, is_number); });
        if (!dated.empty()) {
            stamp = std::ranges::max(dated, {}, rank);
        } else if (year && month && day) {
            stamp = *year;
            month_and_day = {*month, *day};
        } else if (head[0].mentions_load() || !head.mostly(0, is_serial_or_unix) || !keeps_a_step(head)) {
            if (head.header().count(is_dated) > 2)
                head.reject(
                    "the dates run across the header, with a column for each day, and that layout is not supported; "
                    "transpose the table, so that each day is a row");
            head.reject(
                "no column holds dates that can be read; write them in a form such as 2025-03-30 14:00, or choose the "
                "time column (--time) from ",
                head.listed(head.all()));
        }
        has_stamp_ = true;
    }

    /// Whether the first three numbers in the first column advance in equal steps. A load can be as large as a serial
    /// date, but does not do that.
    static bool keeps_a_step(const TableHead& head) {
        const auto& rows = head.sample();
        if (rows.size() < 3) return false;
        constexpr double step_tolerance = 0.02;  // A judgement. It allows for serial dates with few decimals.
        const double step = any_number(rows[1][0]) - any_number(rows[0][0]);
        const double next_step = any_number(rows[2][0]) - any_number(rows[1][0]);
        return std::abs(next_step - step) < step_tolerance * std::abs(step);
    }

    /// Finds the time of day when the main column has only dates. It tries a column of times, then a row for each day,
    /// then numbered hours, and then numbered periods. A column of starts is preferred to one of ends.
    void find_clock(const TableHead& head, const ReadOptions& options) {
        const auto counts = [&](std::size_t c) { return head.mostly(c, parse_count) || head.mostly(c, is_number); };
        const auto is_hour = [&](std::size_t c) { return head[c].is_hour() && !head[c].is_dst_flag() && counts(c); };
        clock = first(head, [&](std::size_t c) {
            return !head[c].marks_end() && !head[c].is_zone() && !head[c].is_length() && !is_weather(head[c].name()) &&
                   head.mostly(c, is_clock_text);
        });
        if (!clock)
            clock = first(head, [&](std::size_t c) { return head[c].marks_end() && head.mostly(c, is_clock_text); });
        if (clock && is_daily(head, *clock)) clock.reset();
        if (!clock) find_wide(head, options.column);
        if (clock || !wide.empty()) return;

        clock = first(head, [&](std::size_t c) { return is_hour(c) && !head[c].marks_end(); });
        if (!clock) clock = first(head, is_hour);
        if (clock) {
            minute = first(head, [&](std::size_t c) { return head[c].is_minute() && counts(c); });
            if (!minute) part = first(head, [&](std::size_t c) { return head[c].is_period() && counts(c); });
        } else {
            clock = first(head, [&](std::size_t c) { return head[c].is_clock() && !head[c].is_zone() && counts(c); });
        }
        if (clock && is_daily(head, *clock)) clock = minute = part = std::nullopt;
    }

    /// Whether the table has one row for each date although the time in `column` varies. That time is then the time of
    /// the daily peak or the like, and is not part of the timestamp.
    [[nodiscard]] bool is_daily(const TableHead& head, std::size_t column) const {
        std::set<std::string> dates;
        std::set<std::string_view> times;
        for (const SampleRow& row : head.sample()) {
            dates.insert(month_and_day ? text(row[stamp], " ", row[(*month_and_day)[0]], " ", row[(*month_and_day)[1]])
                                       : std::string{row[stamp]});
            times.insert(row[column]);
        }
        constexpr std::size_t min_daily_rows = 7;  // A judgement. Fewer rows could be sparse readings within days.
        return dates.size() == head.sample().size() && dates.size() >= min_daily_rows && times.size() > 1;
    }

    /// Finds the load columns of a table with a row for each day. Their headers are times of day, or a run of numbers
    /// from 0 or 1 with the same letters around them (h1, h2, ...). A run needs at least three hours, or as many
    /// periods as a day has. If there are several runs, `chosen` names one by its letters or by its first header.
    void find_wide(const TableHead& head, const std::string& chosen) {
        if (chosen.empty() && head.find("load")) return;
        if (chosen.empty()) wide = head.columns([&](std::size_t c) { return is_clock_text(head.header()[c]); });
        if (wide.size() >= 2) return;
        wide = digit_clocks(head, chosen);
        if (!wide.empty()) return;
        std::set<std::string> seen;
        bool has_hours = false;
        for (const std::size_t start : head.all()) {
            const auto opening = parse_count(head.header()[start]);
            if (!opening || opening->number > 1 || start == stamp || !seen.insert(opening->letters).second) continue;
            const Title letters{opening->letters};
            const bool hours = letters.is("h") || letters.is_hour();
            const bool is_chosen = covariate_name(chosen) == opening->letters ||
                                   (covariate_name(chosen) == head[start].name() && letters.mentions_load());
            // The short prefixes usually stand for meters, temperatures, weather stations and lags.
            const bool is_other_quantity =
                !hours && !letters.is_period() && (letters.rules_out_load() || letters.is("mt t w lag"));
            if (chosen.empty() ? is_other_quantity : !is_chosen) continue;
            std::vector<std::size_t> run = run_from(head, start, *opening);
            if (!(hours && run.size() >= 3) && !period_length(run.size())) continue;
            if (has_hours && !hours && opening->letters.size() == 1) continue;  // Quality flags, such as V1 to V24.
            has_hours = hours;
            if (!wide.empty())
                head.reject("each row holds a day, but several sets of columns could be the load, starting at ",
                            head.listed({wide[0], start}),
                            "; choose one set by the text that its headers share, as in --column Actual for Actual1, "
                            "Actual2 and so on");
            wide = std::move(run);
        }
    }

    /// The columns whose headers are the same letters and a time of day in four digits, as T0000 to T2345 are. They
    /// must cover a day in equal steps.
    static std::vector<std::size_t> digit_clocks(const TableHead& head, const std::string& chosen) {
        std::vector<std::size_t> run;
        std::vector<int> minutes;
        std::string letters = covariate_name(chosen);
        for (const std::size_t column : head.all()) {
            const auto count = parse_count(head.header()[column]);
            if (!count || std::ranges::count_if(head.header()[column], is_digit) != 4 || count->number % 100 > 59)
                continue;
            if (run.empty() && chosen.empty()) letters = count->letters;
            if (count->letters != letters) continue;
            run.push_back(column);
            minutes.push_back(count->number / 100 * 60 + count->number % 100);
        }
        constexpr int day = 24 * 60;
        for (std::size_t i = 1; i < run.size(); ++i) {
            if ((minutes[i] + day - minutes[i - 1]) % day * std::ssize(run) != day) return {};
        }
        return period_length(run.size()) ? run : std::vector<std::size_t>{};
    }

    /// The columns from `start` on whose headers have the letters of `opening` and count upwards from its number. A
    /// repeated hour and an hour 25 may stand anywhere among them.
    static std::vector<std::size_t> run_from(const TableHead& head, std::size_t start, const WrittenCount& opening) {
        std::vector<std::size_t> run;
        int last = opening.number - 1;
        for (std::size_t c = start; c < head.width(); ++c) {
            const auto count = parse_count(head.header()[c]);
            if (!count || count->letters != opening.letters) continue;
            const bool jumps_ahead = count->number > last + 1 && count->number != 25;
            const bool goes_back = count->number < last && !count->marked;
            if (jumps_ahead || goes_back) continue;
            if (count->number <= last + 1) last = std::max(last, count->number);
            run.push_back(c);
        }
        return run;
    }

    bool has_stamp_ = false;
};

}  // namespace loadcast::detail
