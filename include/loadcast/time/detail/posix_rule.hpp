#pragma once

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

/// A TZ string such as `CET-1CEST,M3.5.0,M10.5.0/3`, with the extensions of RFC 8536.
class PosixRule {
public:
    [[nodiscard]] static std::optional<PosixRule> parse(std::string_view rest) {
        PosixRule rule;
        const auto west = take_name(rest) ? take_time(rest, 23) : std::nullopt;
        if (!west) return std::nullopt;
        rule.standard_ = rule.summer_ = -*west;
        if (rest.empty()) return rule;
        if (!take_name(rest)) return std::nullopt;
        const auto summer = rest.empty() || rest.front() == ',' ? *west - std::chrono::hours{1} : take_time(rest, 23);
        if (rest.empty()) rest = ",M3.2.0,M11.1.0";  // The default of the C libraries.
        const auto start = take_switch(rest);
        const auto end = take_switch(rest);
        if (!summer || !start || !end || !rest.empty() || abs(*summer) >= std::chrono::days{1}) return std::nullopt;
        rule.summer_ = -*summer;
        rule.start_ = *start;
        rule.end_ = *end;
        return rule;
    }

    /// The zone that starts at `first`, follows `changes`, and then this rule for ever.
    [[nodiscard]] Zone after(std::chrono::seconds first, std::vector<Zone::Change> changes, std::string name) const {
        using namespace std::chrono;
        if (standard_ == summer_) return Zone{first, std::move(changes), std::move(name)};
        const Instant known = changes.empty() ? sys_days{1900y / 1 / 1} : changes.back().at;
        const year from = year_month_day{floor<days>(known)}.year();
        std::vector<Zone::Change> ruled;
        for (year y = from; y <= from + years{403}; ++y) {
            ruled.push_back({Instant{start_.in(y).time_since_epoch() - standard_}, summer_});
            ruled.push_back({Instant{end_.in(y).time_since_epoch() - summer_}, standard_});
        }
        sort_by(ruled, &Zone::Change::at);
        for (const Zone::Change& change : ruled) {
            if (change.at <= known) continue;
            if (!changes.empty() && changes.back().at == change.at) changes.pop_back();  // Summer time all year.
            changes.push_back(change);
        }
        return Zone{first, std::move(changes), std::move(name), sys_days{(from + years{2}) / 1 / 1}};
    }

    [[nodiscard]] std::chrono::seconds standard_offset() const noexcept { return standard_; }

private:
    /// When in a year the clocks change.
    struct Switch {
        enum class Kind { by_weekday, without_leap_day, from_zero };
        Kind kind = Kind::from_zero;
        unsigned day = 0;  ///< Of the year; or of the week, from Sunday.
        unsigned month = 0;
        unsigned week = 0;  ///< 5 is the last.
        std::chrono::seconds time = std::chrono::hours{2};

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

    static bool take_name(std::string_view& rest) noexcept {
        if (!take_prefix(rest, "<")) return take_while(rest, is_letter).size() >= 3;
        return !take_while(rest, [](char c) { return c != '>'; }).empty() && take_prefix(rest, ">");
    }

    static std::optional<unsigned> take_number(std::string_view& rest, unsigned least, unsigned most) noexcept {
        const auto number = parse_number<unsigned>(take_while(rest, is_digit));
        return number && *number >= least && *number <= most ? number : std::nullopt;
    }

    /// `[±]h[:mm[:ss]]`
    static std::optional<std::chrono::seconds> take_time(std::string_view& rest, unsigned most_hours) noexcept {
        const bool negative = take_prefix(rest, "-");
        if (!negative) take_prefix(rest, "+");
        const auto hours = take_number(rest, 0, most_hours);
        const auto minutes = take_prefix(rest, ":") ? take_number(rest, 0, 59) : 0;
        const auto seconds = take_prefix(rest, ":") ? take_number(rest, 0, 59) : 0;
        if (!hours || !minutes || !seconds) return std::nullopt;
        return (negative ? -1 : 1) * std::chrono::seconds{3600 * *hours + 60 * *minutes + *seconds};
    }

    /// `,Mm.w.d`, `,Jn` or `,n`, and then optionally `/time`.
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
        const auto time = take_prefix(rest, "/") ? take_time(rest, 167) : when.time;
        if (!day || !time) return std::nullopt;
        when.day = *day;
        when.time = *time;
        return when;
    }

    std::chrono::seconds standard_{};
    std::chrono::seconds summer_{};
    Switch start_;
    Switch end_;
};

}  // namespace loadcast::detail
