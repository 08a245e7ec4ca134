#pragma once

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

#include <loadcast/io/detail/table/table_head.hpp>

namespace loadcast::detail {

/// The length of a period, from how many of them a day has, give or take the hour of a clock change.
inline std::optional<std::chrono::seconds> period_length(std::size_t per_day) noexcept {
    for (const std::size_t minutes : {60U, 30U, 15U, 10U, 5U, 1U}) {
        if (per_day * minutes >= 23 * std::size_t{60} && per_day * minutes <= 25 * std::size_t{60})
            return std::chrono::minutes{minutes};
    }
    return std::nullopt;
}

inline bool is_clock_text(std::string_view cell) {
    const auto time = TimeScanner::parse(cell);
    return time && time->date.count == 0;
}

/// Which columns of a table tell the time.
struct TimeColumns {
    std::size_t stamp = 0;  ///< A date, perhaps with a time; a Unix time; a spreadsheet's serial; or the year.
    bool is_numeric = false;
    std::optional<std::array<std::size_t, 2>> month_and_day{};
    std::optional<std::size_t> clock{};  ///< A time of day, or the number of an hour or a period.
    std::optional<std::size_t> minute{};
    std::optional<std::size_t> part{};  ///< The number of a period within the hour.
    std::optional<std::size_t> half{};  ///< AM or PM.
    std::optional<std::size_t> zone{};
    std::optional<std::size_t> dst_flag{};
    std::vector<std::size_t> wide{};  ///< If a row holds a day, the columns of its load.

    TimeColumns(const TableHead& head, const ReadOptions& options) {
        take_named(head, options);
        if (!has_stamp_) find_stamp(head);
        is_numeric = !month_and_day && !head.mostly(stamp, is_dated);
        if (is_numeric && !head.mostly(stamp, is_serial_or_unix))
            head.reject("the column ", head.listed({stamp}), " holds no dates; name one that does (--time)");
        if (!clock && !has_time_of_day(head, stamp)) find_clock(head, options);
        if (clock)
            half = first(head, [&](std::size_t c) {
                return head.mostly(c,
                                   [](std::string_view cell) { return folded(cell) == "am" || folded(cell) == "pm"; });
            });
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

    /// All but the wide ones.
    [[nodiscard]] std::vector<std::size_t> used() const {
        std::vector<std::size_t> all{stamp};
        if (month_and_day) all.insert(all.end(), month_and_day->begin(), month_and_day->end());
        for (const auto& column : {clock, minute, part, half, zone, dst_flag}) {
            if (column) all.push_back(*column);
        }
        return all;
    }

    [[nodiscard]] bool uses(std::size_t column) const {
        return std::ranges::count(used(), column) > 0 || std::ranges::binary_search(wide, column);
    }

    static bool has_time_of_day(const TableHead& head, std::size_t column) {
        return std::ranges::any_of(head.sample(), [&](const SampleRow& row) {
            if (const auto time = TimeScanner::parse(row[column]))
                return time->clock.value_or(std::chrono::seconds{}).count() != 0;
            const double number = any_number(row[column]);
            return is_serial_or_unix(row[column]) && (number > 1e5 || number != std::floor(number));
        });
    }

    /// A count of days or seconds has no thousands marks, so either mark is the decimal one.
    static double any_number(std::string_view cell) {
        return parse_cell(cell, cell.find(',') == std::string_view::npos ? '.' : ',').value_or(missing<>);
    }

    /// Days from 1954 to 2119, or seconds, or their thousandths down to billionths, from 1973 on.
    static bool is_serial_or_unix(std::string_view cell) {
        const double number = any_number(cell);
        return (number >= 2e4 && number < 8e4) || (number >= 1e8 && number < 1e19);
    }

private:
    template <class Test>
    [[nodiscard]] std::optional<std::size_t> first(const TableHead& head, Test test) const {
        for (std::size_t column = 0; column < head.width(); ++column) {
            if (!(has_stamp_ && uses(column)) && test(column)) return column;
        }
        return std::nullopt;
    }

    void take_named(const TableHead& head, const ReadOptions& options) {
        if (options.time.empty()) return;
        const std::size_t plus = head.find(options.time) ? std::string::npos : options.time.find_first_of("+,");
        for (const std::string& name : {options.time.substr(0, plus), options.time.substr(plus + 1)}) {
            if (options.covariates_only && !head.find(name)) continue;
            const std::size_t column = head.required(name, "time (--time)");
            if (head.mostly(column, is_dated) || head.mostly(column, is_serial_or_unix)) {
                stamp = column;
                has_stamp_ = true;
            } else if (head.mostly(column, is_clock_text) || head.mostly(column, parse_count)) {
                clock = column;
            } else {
                head.reject("the column ", head.listed({column}),
                            " holds no dates or times; name one that does (--time)");
            }
        }
    }

    /// Of several dates, the best marks the start of the reading, tells the time of day, and says most about its zone.
    void find_stamp(const TableHead& head) {
        std::vector<std::size_t> dated = head.columns([&](std::size_t c) {
            return head.mostly(c, is_dated) || ((head[c].is_time() || head[c].marks_start() || head[c].marks_end()) &&
                                                !head[c].mentions_load() && head.mostly(c, is_serial_or_unix));
        });
        const auto rank = [&](std::size_t column) {
            const auto states = [&](bool zero) {
                return head.mostly(column, [&](std::string_view cell) {
                    const auto time = TimeScanner::parse(cell);
                    return time && time->offset && (zero || time->offset->count() != 0);
                });
            };
            const Title& title = head[column];
            const bool varies = std::ranges::any_of(
                head.sample(), [&](const SampleRow& row) { return row[column] != head.sample()[0][column]; });
            return std::tuple{title.name() == "time",
                              !title.marks_other_time(),
                              varies && has_time_of_day(head, column),
                              varies,
                              states(false),
                              states(true) || title.has("utc gmt"),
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
                head.reject("the dates run across the header; turn the table, so that each day is a row");
            head.reject("no column holds dates; choose the time (--time) from ", head.listed(head.all()));
        }
        has_stamp_ = true;
    }

    /// Load can be as large as a serial date, but does not move in even steps.
    static bool keeps_a_step(const TableHead& head) {
        const auto& rows = head.sample();
        if (rows.size() < 3) return false;
        const double step = any_number(rows[1][0]) - any_number(rows[0][0]);
        return std::abs(any_number(rows[2][0]) - any_number(rows[1][0]) - step) < 0.02 * std::abs(step);
    }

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

    /// With one row for each date, a time that varies is that of the peak or the like.
    [[nodiscard]] bool is_daily(const TableHead& head, std::size_t column) const {
        std::set<std::string> dates;
        std::set<std::string_view> times;
        for (const SampleRow& row : head.sample()) {
            dates.insert(month_and_day ? text(row[stamp], " ", row[(*month_and_day)[0]], " ", row[(*month_and_day)[1]])
                                       : std::string{row[stamp]});
            times.insert(row[column]);
        }
        return dates.size() == head.sample().size() && dates.size() >= 7 && times.size() > 1;
    }

    /// Times of day as headers, or numbers that run on from 0 or 1: as hours, or as many as a day has periods. Of
    /// several such runs, `chosen` names one by its letters or its first column.
    void find_wide(const TableHead& head, const std::string& chosen) {
        if (chosen.empty() && head.find("load")) return;
        if (chosen.empty()) wide = head.columns([&](std::size_t c) { return is_clock_text(head.header()[c]); });
        if (wide.size() >= 2) return;
        wide.clear();
        std::set<std::string> seen;
        bool has_hours = false;
        for (const std::size_t start : head.all()) {
            const auto lead = parse_count(head.header()[start]);
            if (!lead || lead->number > 1 || start == stamp || !seen.insert(lead->letters).second) continue;
            const Title letters{lead->letters};
            const bool hours = letters.is("h") || letters.is_hour();
            const bool is_chosen = covariate_name(chosen) == lead->letters ||
                                   (covariate_name(chosen) == head[start].name() && letters.mentions_load());
            if (!chosen.empty()
                    ? !is_chosen
                    : !hours && !letters.is_period() && (letters.rules_out_load() || letters.is("mt t w lag")))
                continue;
            std::vector<std::size_t> run = run_from(head, start, *lead);
            if (!(hours && run.size() >= 3) && !period_length(run.size())) continue;
            if (has_hours && !hours && lead->letters.size() == 1) continue;  // A flag for each hour.
            has_hours = hours;
            if (!wide.empty())
                head.reject("the days could start at ", head.listed({wide[0], start}),
                            "; choose one by its letters (--column)");
            wide = std::move(run);
        }
    }

    static std::vector<std::size_t> run_from(const TableHead& head, std::size_t start, const WrittenCount& lead) {
        std::vector<std::size_t> run;
        int last = lead.number - 1;
        for (std::size_t c = start; c < head.width(); ++c) {
            const auto count = parse_count(head.header()[c]);
            if (!count || count->letters != lead.letters || (count->number > last + 1 && count->number != 25) ||
                (count->number < last && !count->marked))
                continue;
            if (count->number <= last + 1) last = std::max(last, count->number);
            run.push_back(c);
        }
        return run;
    }

    bool has_stamp_ = false;
};

}  // namespace loadcast::detail
