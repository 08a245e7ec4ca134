#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <concepts>
#include <variant>
#include <vector>

#include <loadcast/support/detail/sort_by.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// Easter Sunday in the Gregorian calendar, by Lichtenberg's (1997) form of Gauss's rule.
constexpr Date easter(std::chrono::year year) noexcept {
    const int y = int{year};
    const int century = y / 100;
    const int leap_days_dropped = (3 * century + 3) / 4;
    const int seed = (19 * (y % 19) + 15 + leap_days_dropped - (8 * century + 13) / 25) % 30;
    const int full_moon = 21 + seed - (seed + y % 19 / 11) / 29;
    const Date day{Date{year / 3 / 1} + std::chrono::days{full_moon}};  // The day after the full moon.
    return day + (std::chrono::Sunday - std::chrono::weekday{day});
}

/// A day counted from Easter Sunday: Good Friday is −2.
struct FromEaster {
    int days = 0;
};

/// Which day is free when a holiday falls on the weekend.
enum class Observance {
    none,
    nearest_workday,  ///< Friday for Saturday and Monday for Sunday, as in the United States.
    next_workday,     ///< The next that is not a holiday already, as in Britain.
};

/// A yearly holiday: `{July / 4}`, `{November / Thursday[4]}`, `{May / Monday[last]}` or `{FromEaster{1}}`.
struct HolidayRule {
    std::variant<std::chrono::month_day, std::chrono::month_weekday, std::chrono::month_weekday_last, FromEaster> day;
    Observance observance = Observance::none;
    int first_year = 1;  ///< The years in which it is kept, both included.
    int last_year = 9999;
    int every = 1;  ///< In years, counted from the first.
};

/// The holidays of a place, as local dates. A holiday on the weekend and the day observed for it both count.
struct HolidayCalendar {
    std::vector<HolidayRule> rules{};
    std::vector<Date> added{};    ///< Single days.
    std::vector<Date> removed{};  ///< Days that a rule gives but that were moved or dropped.
    bool bridge_days = false;     ///< Whether a lone workday between a holiday and another day of rest counts too.
    Weekend weekend{};

    /// The holidays from `first` to `last`, both included, in order.
    [[nodiscard]] std::vector<Date> between(Date first, Date last) const {
        using namespace std::chrono;
        detail::require_valid(weekend);
        detail::require(weekend.days.size() < 7, "a holiday calendar needs a week with a workday");
        std::vector<Date> all = added;
        // An observed day can lie in another year than its holiday.
        for (year y = year_month_day{first}.year() - years{1}; y <= year_month_day{last}.year() + years{1}; ++y)
            add_year(y, all);
        detail::sort_by(all, std::identity{});
        if (bridge_days) add_bridges(all);
        std::erase_if(all, [&](Date date) { return date < first || date > last; });
        all.erase(std::unique(all.begin(), all.end()), all.end());
        return all;
    }

    [[nodiscard]] bool contains(Date date) const { return !between(date, date).empty(); }

private:
    static constexpr std::chrono::days one_day{1};

    void add_year(std::chrono::year year, std::vector<Date>& all) const {
        std::vector<Date> own;
        std::vector<std::pair<Date, Observance>> on_weekends;
        for (const HolidayRule& rule : rules) {
            detail::require(rule.every > 0, "a holiday must recur every year or every few years, not every ",
                            rule.every);
            if (int{year} < rule.first_year || int{year} > rule.last_year ||
                (int{year} - rule.first_year) % rule.every != 0)
                continue;
            std::visit(
                [&]<class Day>(const Day& day) {
                    Date date;
                    if constexpr (std::same_as<Day, FromEaster>) {
                        date = easter(year) + std::chrono::days{day.days};
                    } else {
                        detail::require(day.ok(), "a holiday rule names a day that never exists");
                        if (!(year / day).ok()) return;  // 29 February, or a fifth Monday.
                        date = Date{year / day};
                    }
                    if (std::ranges::count(removed, date) > 0) return;
                    own.push_back(date);
                    if (weekend.contains(date) && rule.observance != Observance::none)
                        on_weekends.emplace_back(date, rule.observance);
                },
                rule.day);
        }
        for (const auto& [date, observance] : on_weekends) own.push_back(observed_day(date, observance, own));
        all.insert(all.end(), own.begin(), own.end());
    }

    [[nodiscard]] Date observed_day(Date date, Observance observance, const std::vector<Date>& taken) const {
        for (std::chrono::days distance = one_day;; ++distance) {
            const Date later = date + distance;
            if (!weekend.contains(later) &&
                (observance == Observance::nearest_workday || std::ranges::count(taken, later) == 0))
                return later;
            if (observance == Observance::nearest_workday && !weekend.contains(date - distance)) return date - distance;
        }
    }

    void add_bridges(std::vector<Date>& all) const {
        const std::vector<Date> holidays = all;
        const auto rests = [&](Date date) {
            return weekend.contains(date) || std::ranges::binary_search(holidays, date);
        };
        for (const Date holiday : holidays) {
            for (const std::chrono::days side : {-one_day, one_day}) {
                if (!rests(holiday + side) && rests(holiday + 2 * side)) all.push_back(holiday + side);
            }
        }
        detail::sort_by(all, std::identity{});
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
