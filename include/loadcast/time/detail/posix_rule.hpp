#pragma once

/// @file
/// Reads a POSIX TZ string, and turns its daylight saving rule into the table of a `Zone`. The syntax is that of POSIX
/// with the extensions of RFC 8536, section 3.3.1:
///
///     CET-1CEST,M3.5.0,M10.5.0/3
///
///     CET-1       the name of standard time, and its offset in hours WEST of Greenwich
///     CEST        the name of summer time; its offset may follow, and by default it is one hour ahead
///     M3.5.0      summer time starts in month 3, week 5 (the last), on day 0 (Sunday), by default at 02:00
///     M10.5.0/3   it ends on the last Sunday of October, at 03:00

#include <algorithm>
#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/sort_by.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast::detail {

/// The two UTC offsets of a TZ string, and the days on which the clocks change between them.
class PosixRule {
public:
    /// Reads a whole TZ string, or returns nothing if it is not valid.
    [[nodiscard]] static std::optional<PosixRule> parse(std::string_view rest) {
        PosixRule rule;
        const auto west = take_name(rest) ? take_time(rest, max_offset_hours) : std::nullopt;
        if (!west) return std::nullopt;
        rule.standard_ = rule.summer_ = -*west;
        if (rest.empty()) return rule;
        if (!take_name(rest)) return std::nullopt;
        const bool has_summer_offset = !rest.empty() && rest.front() != ',';
        const auto summer = has_summer_offset ? take_time(rest, max_offset_hours) : *west - std::chrono::hours{1};
        if (rest.empty()) rest = ",M3.2.0,M11.1.0";  // The dates of the United States, as the C libraries assume.
        const auto start = take_switch(rest);
        const auto end = take_switch(rest);
        if (!summer || !start || !end || !rest.empty() || abs(*summer) >= std::chrono::days{1}) return std::nullopt;
        rule.summer_ = -*summer;
        rule.start_ = *start;
        rule.end_ = *end;
        return rule;
    }

    /// Makes the zone that starts with the offset `first`, follows `changes`, and then follows this rule for ever.
    /// Without any changes, the rule applies from 1900.
    [[nodiscard]] Zone after(std::chrono::seconds first, std::vector<Zone::Change> changes, std::string name) const {
        using namespace std::chrono;
        if (standard_ == summer_) return Zone{first, std::move(changes), std::move(name)};
        const Instant known = changes.empty() ? sys_days{1900y / 1 / 1} : changes.back().at;
        const year from = year_month_day{floor<days>(known)}.year();
        std::vector<Zone::Change> ruled;
        // The cycle starts two years on, well clear of the listed changes. The table covers its 400 years and a
        // margin, because a switch can spill over New Year.
        constexpr years until_cycle{2};
        constexpr years table_length = until_cycle + years{400} + years{1};
        for (year y = from; y <= from + table_length; ++y) {
            ruled.push_back({Instant{start_.in(y).time_since_epoch() - standard_}, summer_});
            ruled.push_back({Instant{end_.in(y).time_since_epoch() - summer_}, standard_});
        }
        sort_by(ruled, &Zone::Change::at);
        for (const Zone::Change& change : ruled) {
            if (change.at <= known) continue;
            // With summer time all year, each year's end coincides with the next year's start.
            if (!changes.empty() && changes.back().at == change.at) changes.pop_back();
            changes.push_back(change);
        }
        return Zone{first, std::move(changes), std::move(name), sys_days{(from + until_cycle) / 1 / 1}};
    }

    [[nodiscard]] std::chrono::seconds standard_offset() const noexcept { return standard_; }

private:
    static constexpr unsigned max_offset_hours = 23;
    static constexpr unsigned max_switch_hours = 167;  // RFC 8536 lets a switch lie up to a week from its day.

    /// The day and the local time at which the clocks change each year.
    struct Switch {
        enum class Kind {
            by_weekday,        ///< `Mm.w.d`: weekday d in week w of month m.
            without_leap_day,  ///< `Jn`: day n from 1 to 365, where 29 February is never counted.
            from_zero,         ///< `n`: day n from 0 to 365, where 29 February is counted.
        };
        Kind kind = Kind::from_zero;
        unsigned day = 0;  ///< The day of the year; or, for `by_weekday`, of the week, where 0 is Sunday.
        unsigned month = 0;
        unsigned week = 0;  ///< From 1 to 5, where 5 means the last.
        std::chrono::seconds time = std::chrono::hours{2};

        /// The local time of this switch in a year, on the clock that applies before it.
        [[nodiscard]] LocalTime in(std::chrono::year y) const noexcept {
            using std::chrono::days;
            const Date new_year{y / 1 / 1};
            if (kind == Kind::from_zero) return new_year + days{day} + time;
            if (kind == Kind::without_leap_day) return new_year + days{y.is_leap() && day >= 60 ? day : day - 1} + time;
            const std::chrono::weekday weekday{day};
            const auto in_month = y / std::chrono::month{month};
            return (week == 5 ? Date{in_month / weekday[std::chrono::last]} : Date{in_month / weekday[week]}) + time;
        }
    };

    /// Skips the name of an offset: three or more letters, or any text in angle brackets.
    static bool take_name(std::string_view& rest) noexcept {
        if (!take_prefix(rest, "<")) return take_while(rest, is_letter).size() >= 3;
        return !take_while(rest, [](char c) { return c != '>'; }).empty() && take_prefix(rest, ">");
    }

    static std::optional<unsigned> take_number(std::string_view& rest, unsigned least, unsigned most) noexcept {
        const auto number = parse_number<unsigned>(take_while(rest, is_digit));
        return number && *number >= least && *number <= most ? number : std::nullopt;
    }

    /// Reads `[±]h[:mm[:ss]]`.
    static std::optional<std::chrono::seconds> take_time(std::string_view& rest, unsigned most_hours) noexcept {
        const bool negative = take_prefix(rest, "-");
        if (!negative) take_prefix(rest, "+");
        const auto hours = take_number(rest, 0, most_hours);
        const auto minutes = take_prefix(rest, ":") ? take_number(rest, 0, 59) : 0;
        const auto seconds = take_prefix(rest, ":") ? take_number(rest, 0, 59) : 0;
        if (!hours || !minutes || !seconds) return std::nullopt;
        return (negative ? -1 : 1) * std::chrono::seconds{3600 * *hours + 60 * *minutes + *seconds};
    }

    /// Reads `,Mm.w.d`, `,Jn` or `,n`, and then an optional `/time`.
    static std::optional<Switch> take_switch(std::string_view& rest) noexcept {
        if (!take_prefix(rest, ",")) return std::nullopt;
        Switch when;
        std::optional<unsigned> day;
        if (take_prefix(rest, "M")) {
            const auto month = take_number(rest, 1, 12);
            const auto week = take_prefix(rest, ".") ? take_number(rest, 1, 5) : std::nullopt;
            if (!month || !week || !take_prefix(rest, ".")) return std::nullopt;
            when = {.kind = Switch::Kind::by_weekday, .month = *month, .week = *week};
            day = take_number(rest, 0, 6);
        } else {
            if (take_prefix(rest, "J")) when.kind = Switch::Kind::without_leap_day;
            day = take_number(rest, when.kind == Switch::Kind::from_zero ? 0 : 1, 365);
        }
        const auto time = take_prefix(rest, "/") ? take_time(rest, max_switch_hours) : when.time;
        if (!day || !time) return std::nullopt;
        when.day = *day;
        when.time = *time;
        return when;
    }

    std::chrono::seconds standard_{};  // Both offsets are local time minus UTC, so plus is east here.
    std::chrono::seconds summer_{};
    Switch start_;
    Switch end_;
};

}  // namespace loadcast::detail
