#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include <loadcast/io/detail/table/row_time.hpp>

namespace loadcast::detail {

/// How the times of a file are to be taken.
struct TimeRules {
    Zone zone{};
    std::optional<std::chrono::seconds> period{};  ///< The length of numbered hours or periods.
    std::optional<std::chrono::seconds> step{};    ///< If the caller knows it.
    bool ends = false;
    bool midnight_is_late = false;  ///< 00:00 stands for the 24:00 of its date.
};

/// The moment of a row that is left out.
inline constexpr Instant no_moment = Instant::max();

/// Finds the moment that each row means, across clock changes.
class LocalTimes {
public:
    /// `lead` is how far a label runs ahead of a time on the wall clock. The end of an interval is often written as its
    /// start plus the step, so that the hour before the clocks go back from 02:00 ends at 02:00.
    /// `step` is that of labels that mark ends, or 0.
    LocalTimes(const RowTimes& rows, const TimeRules& rules, std::chrono::seconds lead, std::chrono::seconds step)
        : rows_(rows), rules_(rules), lead_(lead), step_(step) {
        if (zone().known()) survey();
    }

    /// In file order. `is_blank(row)` says that a row has no load or 0, and so may be left out.
    template <class IsBlank>
    [[nodiscard]] std::vector<Instant> moments(IsBlank is_blank) {
        std::vector<Instant> all;
        all.reserve(rows_.size());
        rows_.for_each([&](const RowTime& time) {
            const Instant moment = moment_of(time, all.size());
            if (moment == no_moment && !is_blank(all.size())) explain_absence(all.size());
            all.push_back(moment);
        });
        return all;
    }

private:
    using Seconds = std::chrono::seconds;
    static constexpr std::chrono::days day{1};

    /// The numbered periods that a day of 23 or 25 hours has.
    struct OddDay {
        Seconds last{};
        bool repeats = false;
        bool fills_skipped = false;
        bool extra_in_place = false;  ///< Hour 25 stands where the repeated hour is.
        std::set<Seconds> seen;
    };

    [[nodiscard]] const Zone& zone() const noexcept { return rules_.zone; }
    [[nodiscard]] static Date date_of(const RowTime& time) noexcept {
        return std::chrono::floor<std::chrono::days>(time.local - (time.marks.past_midnight ? day : 0 * day));
    }
    [[nodiscard]] Seconds length_of(Date date) const noexcept {
        return zone().to_instant(date + day) - zone().to_instant(date);
    }
    [[nodiscard]] bool repeats(LocalTime local) const noexcept {
        return zone().to_instant(local) != zone().to_last_instant(local);
    }

    /// An end may be written as the interval's last minute or second.
    [[nodiscard]] LocalTime label_of(const RowTime& time) const noexcept {
        for (const Seconds short_by : {Seconds{1}, Seconds{60}}) {
            if (step_ >= std::chrono::minutes{5} && ((time.local + short_by).time_since_epoch() % step_).count() == 0)
                return time.local + short_by;
        }
        return rules_.midnight_is_late && !time.marks.past_midnight && time.local == date_of(time) ? time.local + day
                                                                                                   : time.local;
    }

    void survey() {
        std::optional<LocalTime> previous;
        rows_.for_each([&](const RowTime& time) {
            if (time.marks.offset) return;
            if (previous && time.local != *previous) ++(time.local > *previous ? forward_ : backward_);
            previous = time.local;
            has_marks_ = has_marks_ || time.marks.dst;
            marks_summer_ = marks_summer_ || (time.marks.dst && !repeats(label_of(time) - lead_));
            if (!rules_.period || time.marks.empty || length_of(date_of(time)) == day) return;
            OddDay& odd = odd_days_[date_of(time)];
            const Seconds clock = time.local - date_of(time);
            odd.extra_in_place =
                odd.extra_in_place ||
                (odd.last > day && odd.seen.contains(Seconds{0}) &&
                 std::ssize(odd.seen) * *rules_.period <= std::chrono::hours{5} && clock < std::chrono::hours{5});
            odd.last = std::max(odd.last, clock + *rules_.period);
            odd.repeats = odd.repeats || !odd.seen.insert(clock).second || time.marks.dst;
            odd.fills_skipped = odd.fills_skipped || zone().skips(time.local);
        });
    }

    /// Some files number the periods of such a day as they pass, 1 to 25; others by the wall clock, with one twice or
    /// absent.
    [[nodiscard]] bool counts_elapsed(Date date) const {
        const auto found = odd_days_.find(date);
        if (found == odd_days_.end()) return false;
        const OddDay& odd = found->second;
        if (length_of(date) > day) return (odd.last > day && !odd.extra_in_place) || (odd.last < day && !odd.repeats);
        return odd.fills_skipped && odd.last <= length_of(date);
    }

    Instant moment_of(const RowTime& time, std::size_t row) {
        const Date date = date_of(time);
        if (rules_.period && !time.marks.offset && counts_elapsed(date))
            return time.local - date < length_of(date) ? zone().to_instant(date) + (time.local - date) : no_moment;
        if (const auto odd = odd_days_.find(date); odd != odd_days_.end() && !time.marks.offset) {
            if (const auto moment = renumbered(time, date, odd->second)) return *moment;
        }
        if (rules_.period && time.marks.past_midnight) return no_moment;
        const LocalTime label = label_of(time);
        if (time.marks.offset || !zone().known())
            return Instant{label.time_since_epoch() - Seconds{time.marks.offset.value_or(0)}};

        const LocalTime local = label - lead_;
        const bool is_date = local == std::chrono::floor<std::chrono::days>(local) && all_at_midnight();
        if (!is_date && zone().skips(local)) return no_moment;
        const bool second = !is_date && repeats(local) && is_second_pass(time, local, row);
        return (second ? zone().to_last_instant(local) : zone().to_instant(local)) + lead_;
    }

    /// Two rarer habits: hour 25 for the second pass of the repeated hour, and a spring day of the hours 1, 3, 4.
    [[nodiscard]] std::optional<Instant> renumbered(const RowTime& time, Date date, const OddDay& odd) const {
        const Seconds change = length_of(date) - day;
        if (time.marks.past_midnight && odd.extra_in_place && time.local - date - day < change) {
            for (const Seconds clock : odd.seen) {
                if (repeats(date + clock)) return zone().to_last_instant(date + clock) + (time.local - date - day);
            }
        }
        if (!time.marks.empty && zone().skips(time.local) && !odd.seen.contains(time.local - date + change))
            return zone().to_instant(time.local + change);
        return std::nullopt;
    }

    /// Dates exist even where the clocks change at midnight.
    bool all_at_midnight() {
        if (!all_at_midnight_) {
            bool all = true;
            rows_.for_each([&](const RowTime& time) { all = all && time.local == date_of(time); });
            all_at_midnight_ = all;
        }
        return *all_at_midnight_;
    }

    /// By the row's mark if the file has any; otherwise the pass changes when the times turn back.
    bool is_second_pass(const RowTime& time, LocalTime local, std::size_t row) {
        if (has_marks_) return time.marks.dst != marks_summer_;
        const bool descending = backward_ > forward_;
        const auto [entry, is_first] = furthest_.try_emplace(std::chrono::floor<std::chrono::days>(local), local);
        const bool turned = !is_first && (descending ? local >= entry->second : local <= entry->second);
        if (!turned) entry->second = local;
        if (turned && std::min(forward_, backward_) > 3 + std::max(forward_, backward_) / 3) {
            fail(ErrorCode::bad_time, rows_.describe(row),
                 " is in an hour that comes twice, and the rows are in no order that tells "
                 "the two apart; sort them as they happened, or add UTC offsets");
        }
        return turned != descending;
    }

    [[noreturn]] void explain_absence(std::size_t row) const {
        const RowTime time = rows_.time(row);
        if (rules_.period && (time.marks.past_midnight || counts_elapsed(date_of(time)))) {
            fail(ErrorCode::bad_time, "line ", rows_.line(row), ": ", to_string(date_of(time)),
                 " has more periods than fit into that day; ",
                 zone().known() ? "check the zone (--zone)" : "if the clocks went back, name the zone (--zone)");
        }
        fail(ErrorCode::bad_time, rows_.describe(row), " has a load, but the clocks of ",
             zone().name().empty() ? "the zone" : zone().name(),
             " skip that time; if the times mark the ends of intervals, say so (--stamps end), and if the file ignores "
             "clock "
             "changes, give its fixed offset (--zone) or none");
    }

    const RowTimes& rows_;
    const TimeRules& rules_;
    Seconds lead_;
    Seconds step_;
    std::size_t forward_ = 0;  // Rows that are later than the one above, and earlier.
    std::size_t backward_ = 0;

    bool has_marks_ = false;
    bool marks_summer_ =
        false;  // Marks stand on all of summer time, and so on the first pass, rather than on the second.
    std::optional<bool> all_at_midnight_;
    std::map<Date, OddDay> odd_days_;
    std::map<Date, LocalTime> furthest_;  // Within each repeated hour.
};

}  // namespace loadcast::detail
