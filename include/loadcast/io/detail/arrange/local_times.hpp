#pragma once

/// @file
/// Converts the local times of a series's rows to instants in UTC, across the changes to and from daylight saving time.
///
/// When the clocks go back, an hour comes twice, and each row in it must be assigned to the first or the second pass.
/// When they go forward, an hour is skipped, but some files still have rows for it. Files with numbered hours or
/// periods have several ways to number such days. docs/input_files.md lists the cases for users.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/arrange/row_time.hpp>

namespace loadcast::detail {

/// How to interpret the times of a file.
struct TimeRules {
    Zone zone{};
    /// The length of a period, if the file numbers its hours or periods.
    std::optional<std::chrono::seconds> period{};
    std::optional<std::chrono::seconds> step{};  ///< The time step, if the caller knows it.
    bool ends = false;                           ///< Whether timestamps mark the ends of intervals.
    bool starts_are_stated = false;              ///< Whether the user or the file says that timestamps mark starts.
    bool zero_closes_day = false;                ///< Whether 00:00 stands for 24:00, the end of its date.
};

/// Stands for the instant of a row whose time does not exist, and which is left out.
inline constexpr Instant no_moment = Instant::max();

/// Checks offsets that come from abbreviations against a zone that the user has named. Some files write PST all year
/// beside the times of the wall clock. They show that by skipping or repeating an hour when the clocks change, and
/// their abbreviations are then dropped. Returns a note if they differ from the zone although nothing shows why.
inline std::optional<std::string> check_abbreviations(RowTimes& rows, const Zone& zone) {
    using std::chrono::hours;
    if (!zone.known() || !rows.has_abbreviations()) return {};
    std::optional<RowTime> previous;
    std::chrono::seconds previous_step{};
    std::optional<RowTime> differing;
    bool follows_clock = false;
    bool ignores_clock = false;
    rows.for_each([&](const RowTime& time) {
        if (!time.marks.abbreviated) return;
        const Instant moment{time.local.time_since_epoch() - std::chrono::seconds{time.marks.offset.value_or(0)}};
        if (!differing && zone.offset(moment).count() != time.marks.offset) differing = time;
        const std::chrono::seconds step = previous ? time.local - previous->local : hours{0};
        if (previous && previous->marks.offset == time.marks.offset && abs(previous_step) <= hours{1} &&
            previous_step != hours{0}) {
            const std::chrono::seconds change = zone.offset(moment + hours{2}) - zone.offset(moment - hours{2});
            const bool jumps =
                change != hours{0} && step - previous_step == (previous_step > hours{0} ? change : -change);
            follows_clock = follows_clock || jumps;
            ignores_clock = ignores_clock || change != hours{0};
        }
        previous = time;
        previous_step = step;
    });
    if (follows_clock && differing) rows.drop_abbreviations();
    if (!differing || follows_clock || ignores_clock) return {};
    return text("the abbreviation in timestamps such as ", to_string(differing->stamp()),
                " differs from the offset of ", zone.name(),
                " at that time, and was taken as written; if the timestamps are those of the wall clock, remove the "
                "abbreviations");
}

/// Finds the instant that each row of one series means. A "label" here is the time that the row gives.
class LocalTimes {
public:
    /// Files often write the end of an interval as its start plus the step. The hour before the clocks go back at 02:00
    /// then ends at 02:00, although the wall clock shows 01:00 at that instant. For such labels, `label_shift` is the
    /// step: it is subtracted before the zone is applied, and added again afterwards. Otherwise it is 0.
    ///
    /// `step` is the step of labels that mark ends, and 0 for labels that mark starts.
    LocalTimes(const RowTimes& rows, const TimeRules& rules, std::chrono::seconds label_shift,
               std::chrono::seconds step)
        : rows_(rows), rules_(rules), label_shift_(label_shift), step_(step) {
        if (zone().known()) survey();
    }

    /// The instant of each row, in file order. A row whose time does not exist gets `no_moment` if its load, which is
    /// `load_of(row)`, is missing or 0. Other such rows are placed by `place_skipped`.
    [[nodiscard]] std::vector<Instant> moments(const std::function<double(std::size_t)>& load_of,
                                               std::vector<std::string>& notes) {
        std::vector<Instant> all;
        std::vector<std::pair<std::size_t, RowTime>> skipped;
        all.reserve(rows_.size());
        rows_.for_each([&](const RowTime& time) {
            all.push_back(moment_of(time, all.size()));
            if (all.back() == no_moment && std::abs(load_of(all.size() - 1)) > 0)
                skipped.emplace_back(all.size() - 1, time);
        });
        for (std::size_t first = 0, end = 0; first < skipped.size(); first = end) {
            for (end = first + 1; end < skipped.size() && skipped[end].first == skipped[end - 1].first + 1;) ++end;
            place_skipped(std::span{skipped}.subspan(first, end - first), load_of, all, notes);
        }
        return all;
    }

private:
    using Seconds = std::chrono::seconds;
    static constexpr std::chrono::days day{1};

    /// On a day with an extra hour, a period beyond 24:00 that is followed by a period before this time of day stands
    /// in the place of the repeated hour. It is a judgement: clocks usually change in the first hours of a day.
    static constexpr std::chrono::hours small_hours{5};

    /// The numbered periods that the file has on a day of 23 or 25 hours. Times are those that the numbers imply.
    struct ClockChangeDay {
        Seconds last{};               ///< The end of the period with the highest number.
        bool repeats = false;         ///< Whether a number comes twice, or has a mark for the repeated hour.
        bool fills_skipped = false;   ///< Whether a period falls in the hour that the clocks skip.
        bool extra_in_place = false;  ///< Whether hour 25 stands in the place of the repeated hour: 1, 2, 25, 3.
        std::set<Seconds> seen;       ///< The starts of the periods.
    };

    [[nodiscard]] const Zone& zone() const noexcept { return rules_.zone; }
    /// The date that the row was written under, also if its time is 24:00.
    [[nodiscard]] static Date date_of(const RowTime& time) noexcept {
        return std::chrono::floor<std::chrono::days>(time.local - (time.marks.past_midnight ? day : 0 * day));
    }
    [[nodiscard]] Seconds length_of(Date date) const noexcept {
        return zone().to_instant(date + day) - zone().to_instant(date);
    }
    /// Whether a local time comes twice.
    [[nodiscard]] bool repeats(LocalTime local) const noexcept {
        return zone().to_instant(local) != zone().to_last_instant(local);
    }

    /// The label of a row as a round time. An end that is written as the last minute or second of its interval (14:59)
    /// is rounded up if the step is at least 5 minutes, and a 00:00 that closes its day moves to the next date.
    [[nodiscard]] LocalTime label_of(const RowTime& time) const noexcept {
        for (const Seconds short_by : {Seconds{1}, Seconds{60}}) {
            if (step_ >= std::chrono::minutes{5} && ((time.local + short_by).time_since_epoch() % step_).count() == 0)
                return time.local + short_by;
        }
        return rules_.zero_closes_day && !time.marks.past_midnight && time.local == date_of(time) ? time.local + day
                                                                                                  : time.local;
    }

    /// Goes through the rows without a UTC offset, to learn their direction, how they mark the repeated hour, and how
    /// they number the days on which the clocks change.
    void survey() {
        std::optional<LocalTime> previous;
        rows_.for_each([&](const RowTime& time) {
            if (time.marks.offset) return;
            if (previous && time.local != *previous) ++(time.local > *previous ? forward_ : backward_);
            previous = time.local;
            has_marks_ = has_marks_ || time.marks.dst;
            marks_summer_ = marks_summer_ || (time.marks.dst && !repeats(label_of(time) - label_shift_));
            if (!rules_.period || time.marks.empty || length_of(date_of(time)) == day) return;
            ClockChangeDay& periods = change_days_[date_of(time)];
            const Seconds clock = time.local - date_of(time);
            const bool follows_hour_25 = periods.last > day && periods.seen.contains(Seconds{0});
            const bool is_early = std::ssize(periods.seen) * *rules_.period <= small_hours && clock < small_hours;
            periods.extra_in_place = periods.extra_in_place || (follows_hour_25 && is_early);
            periods.last = std::max(periods.last, clock + *rules_.period);
            periods.repeats = periods.repeats || !periods.seen.insert(clock).second || time.marks.dst;
            periods.fills_skipped = periods.fills_skipped || zone().skips(time.local);
        });
    }

    /// Whether the periods of a day with a clock change are numbered consecutively, 1 to 23 or 1 to 25. The other way
    /// is to number them by the wall clock, so that one number is absent or comes twice.
    [[nodiscard]] bool is_numbered_consecutively(Date date) const {
        const auto found = change_days_.find(date);
        if (found == change_days_.end()) return false;
        const ClockChangeDay& periods = found->second;
        if (length_of(date) > day)
            return (periods.last > day && !periods.extra_in_place) || (periods.last < day && !periods.repeats);
        return periods.fills_skipped && periods.last <= length_of(date);
    }

    /// The instant of one row, or `no_moment` if its time does not exist.
    Instant moment_of(const RowTime& time, std::size_t row) {
        const Date date = date_of(time);
        if (rules_.period && !time.marks.offset && is_numbered_consecutively(date))
            return time.local - date < length_of(date) ? zone().to_instant(date) + (time.local - date) : no_moment;
        if (const auto periods = change_days_.find(date); periods != change_days_.end() && !time.marks.offset) {
            if (const auto moment = renumbered(time, date, periods->second)) return *moment;
        }
        if (rules_.period && time.marks.past_midnight) return no_moment;
        const LocalTime label = label_of(time);
        if (time.marks.offset || !zone().known())
            return Instant{label.time_since_epoch() - Seconds{time.marks.offset.value_or(0)}};

        const LocalTime local = label - label_shift_;
        const bool is_date = local == std::chrono::floor<std::chrono::days>(local) && all_at_midnight();
        if (!is_date && zone().skips(local)) return no_moment;
        const bool second = !is_date && repeats(local) && is_second_pass(time, local, row);
        return (second ? zone().to_last_instant(local) : zone().to_instant(local)) + label_shift_;
    }

    /// The instant of a row under two rarer ways of numbering, if one of them applies: hour 25 is the second pass of
    /// the repeated hour, or the short day has the hours 1, 3, 4 where the wall clock implies 1, 2, 4.
    [[nodiscard]] std::optional<Instant> renumbered(const RowTime& time, Date date,
                                                    const ClockChangeDay& periods) const {
        const Seconds change = length_of(date) - day;
        if (time.marks.past_midnight && periods.extra_in_place && time.local - date - day < change) {
            for (const Seconds clock : periods.seen) {
                if (repeats(date + clock)) return zone().to_last_instant(date + clock) + (time.local - date - day);
            }
        }
        if (!time.marks.empty && zone().skips(time.local) && !periods.seen.contains(time.local - date + change))
            return zone().to_instant(time.local + change);
        return std::nullopt;
    }

    /// Whether the rows have dates only. A date exists even in a zone whose clocks skip midnight on that day.
    bool all_at_midnight() {
        if (!all_at_midnight_) {
            bool all = true;
            rows_.for_each([&](const RowTime& time) { all = all && time.local == date_of(time); });
            all_at_midnight_ = all;
        }
        return *all_at_midnight_;
    }

    /// Whether a row in the repeated hour belongs to its second pass. If the file has marks, they decide. Otherwise the
    /// pass changes where the times turn back, which needs rows that are mainly in ascending or descending order.
    bool is_second_pass(const RowTime& time, LocalTime local, std::size_t row) {
        if (has_marks_) return time.marks.dst != marks_summer_;
        const bool descending = backward_ > forward_;
        const auto [entry, is_first] = furthest_.try_emplace(std::chrono::floor<std::chrono::days>(local), local);
        const bool turned = !is_first && (descending ? local >= entry->second : local <= entry->second);
        if (!turned) entry->second = local;
        // The margin, a third of the steps and three more, is a judgement. It allows for files joined out of order.
        const bool unordered = std::min(forward_, backward_) > 3 + std::max(forward_, backward_) / 3;
        if (turned && unordered) {
            fail(ErrorCode::bad_time, rows_.describe(row),
                 " is in the hour that comes twice when the clocks go back, and the rows are not in time order, so the "
                 "two hours cannot be told apart; sort the rows in the order in which they were measured, or add UTC "
                 "offsets to the timestamps");
        }
        return turned != descending;
    }

    /// Places consecutive rows that have a load in the hour which the clocks skip. There are two ways to write such a
    /// day:
    ///
    /// - The hour after it has no rows, and these are that hour. Ends of intervals would look the same, so this needs
    ///   stated starts.
    /// - The day is padded to its usual length with values made from their neighbours, which are left out. A file may
    /// pad
    ///   the hour before instead, and then the skipped hour stands for that one.
    ///
    /// Anything else suggests a file that ignores daylight saving time, and is an error.
    void place_skipped(std::span<const std::pair<std::size_t, RowTime>> skipped,
                       const std::function<double(std::size_t)>& load_of, std::vector<Instant>& moments,
                       std::vector<std::string>& notes) const {
        const std::size_t count = skipped.size();
        const auto [first, time] = skipped.front();
        const LocalTime local = label_of(time) - label_shift_;
        if (!zone().skips(local) || time.marks.past_midnight) reject_nonexistent_time(first);
        const Seconds change = day - length_of(date_of(time));
        const auto later = [&](std::size_t i) {
            return zone().to_instant(label_of(skipped[i].second) - label_shift_ + change) + label_shift_;
        };
        const auto near_rows = std::span{moments}.subspan(first - std::min(first, count));
        const bool is_next_hour_absent =
            std::ranges::count(near_rows.first(std::min(near_rows.size(), 3 * count)), later(0)) == 0;
        if (is_next_hour_absent && rules_.starts_are_stated) {
            for (std::size_t i = 0; i < count; ++i) moments[first + i] = later(i);
            return;
        }
        const bool has_neighbours = !is_next_hour_absent && first > 0 && first + count < moments.size();
        std::size_t padded = first;
        if (has_neighbours && !is_padding(load_of, first, count) && first > count &&
            is_padding(load_of, first - count, count)) {
            padded = first - count;
            std::copy_n(&moments[padded], count, &moments[first]);
            std::fill_n(&moments[padded], count, no_moment);
        } else if (!has_neighbours || !is_padding(load_of, first, count)) {
            reject_nonexistent_time(first);
        }
        add_once(notes, text("the day of ", to_string(date_of(time)),
                             " is padded with an hour that the clocks skip, and that hour was left out"));
    }

    /// Whether some rows lie on the line between their two neighbours, to the last digit, or repeat one of them.
    static bool is_padding(const std::function<double(std::size_t)>& load_of, std::size_t first, std::size_t count) {
        const double before = load_of(first - 1);
        const double after = load_of(first + count);
        const auto has_digit = [](double value, double digit) {
            return std::abs(value / digit - std::round(value / digit)) < 1e-3;
        };
        double digit = 1;
        while (digit > 1e-6 &&
               !(has_digit(before, digit) && has_digit(after, digit) && has_digit(load_of(first), digit)))
            digit /= 10;
        const auto all_are = [&](const auto& expected) {
            for (std::size_t i = 0; i < count; ++i) {
                if (!(std::abs(load_of(first + i) -
                               expected(static_cast<double>(i + 1) / static_cast<double>(count + 1))) <= 0.51 * digit))
                    return false;
            }
            return true;
        };
        return all_are([&](double share) { return std::lerp(before, after, share); }) ||
               all_are([&](double) { return before; }) || all_are([&](double) { return after; });
    }

    /// Throws the error for a row that has a load at a time that does not exist.
    [[noreturn]] void reject_nonexistent_time(std::size_t row) const {
        const RowTime time = rows_.time(row);
        if (rules_.period && (time.marks.past_midnight || is_numbered_consecutively(date_of(time)))) {
            fail(ErrorCode::bad_time, rows_.place(row), ": ", to_string(date_of(time)),
                 " has more numbered hours or periods than fit into that day; ",
                 zone().known()
                     ? "check this row, and that the time zone (--zone) is the right one"
                     : "if the clocks went back on that day, give the time zone, as in --zone Europe/Berlin");
        }
        fail(ErrorCode::bad_time, rows_.describe(row), " has a load, but the clocks of ",
             zone().name().empty() ? "the time zone" : zone().name(),
             " skip that time when they go forward; if the timestamps mark the ends of intervals, use --stamps end; if "
             "they mark starts and the next hour has no row, use --stamps start; if the file ignores daylight saving "
             "time, give its fixed offset, as in --zone +01:00, or leave out --zone");
    }

    const RowTimes& rows_;
    const TimeRules& rules_;
    Seconds label_shift_;
    Seconds step_;
    std::size_t forward_ = 0;   ///< The rows that are later than the row above.
    std::size_t backward_ = 0;  ///< The rows that are earlier than the row above.
    bool has_marks_ = false;
    /// Whether the marks stand on all of summer time, and so on the first pass, and not on the second pass alone.
    bool marks_summer_ = false;
    std::optional<bool> all_at_midnight_;
    std::map<Date, ClockChangeDay> change_days_;
    std::map<Date, LocalTime> furthest_;  ///< For each repeated hour, how far into it the rows have come.
};

}  // namespace loadcast::detail
