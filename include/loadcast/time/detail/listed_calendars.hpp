#pragma once

/// @file
/// Reads the calendars of holiday_table.hpp, and suggests codes that are near an unknown one.
///
/// The text of a calendar has one entry for each year from `first_listed_year` on. An entry starts with a character
/// from
/// `(` to `Z`, which says how many years back the year lies that it copies; `(` copies none. Each pair of characters
/// after that switches one day on or off. The first is the month, from `a` for holidays and from `m` for make-up
/// workdays. The second is the day of the month, from `^`. Where the text ends early, each year copies the one before.
/// At last, the days of the calendar's base are switched too.

#include <algorithm>
#include <array>
#include <bitset>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/time/detail/holiday_table.hpp>
#include <loadcast/time/holidays.hpp>

namespace loadcast::detail::calendars {

inline constexpr std::size_t listed_years = last_listed_year - first_listed_year + 1;
inline constexpr std::size_t places_in_month = 31;

/// For each year, a bit for each day of twelve months of holidays, and of twelve months of make-up workdays.
using ListedDays = std::array<std::bitset<24 * places_in_month>, listed_years>;

/// The days in which a calendar differs from its base.
inline ListedDays decoded(std::string_view text) {
    ListedDays years;
    for (std::size_t i = 0; i < listed_years; ++i) {
        const std::size_t back = text.empty() ? 1 : to_size(text[0] - '(');
        if (back > 0) years[i] = years[i - back];
        for (text = text.substr(text.empty() ? 0 : 1); !text.empty() && text[0] >= 'a'; text.remove_prefix(2))
            years[i].flip(to_size(text[0] - 'a') * places_in_month + to_size(text[1] - '^'));
    }
    return years;
}

inline HolidayCalendar calendar_of(const Listed& entry) {
    ListedDays years = decoded(entry.days);
    for (int base = entry.base; base >= 0; base = listed[base].base) {
        const ListedDays more = decoded(listed[base].days);
        for (std::size_t i = 0; i < listed_years; ++i) years[i] ^= more[i];
    }
    HolidayCalendar calendar{.weekend = {{}}, .first_year = entry.first_year, .last_year = entry.last_year};
    for (unsigned day = 0; day < 7; ++day) {
        if ((entry.weekend >> day & 1U) != 0) calendar.weekend.days.emplace_back(day);
    }
    std::chrono::year year{first_listed_year};
    for (const auto& places : years) {
        for (std::size_t place = 0; place < places.size(); ++place) {
            if (!places[place]) continue;
            const int month = static_cast<int>(place / places_in_month);
            const int day = static_cast<int>(place % places_in_month);
            (month < 12 ? calendar.added : calendar.workdays).emplace_back(year / (month % 12 + 1) / (day + 1));
        }
        ++year;
    }
    return calendar;
}

/// A code or a name as it is compared: in lower case, without accents, and with hyphens between its words.
inline std::string comparable(std::string_view given) {
    std::string plain = folded(trim(given));
    std::ranges::replace_if(
        plain, [](char c) { return c == ' ' || c == '_'; }, '-');
    return plain;
}

/// Finds a calendar by its code, or returns null.
inline const Listed* find_listed(std::string_view code) {
    const std::string wanted = comparable(code);
    for (const Listed& entry : listed) {
        if (lower_case(entry.code) == wanted) return &entry;
    }
    return nullptr;
}

/// Whether two texts differ at most by one character that is wrong, added or missing, or by two that are swapped.
inline bool is_one_slip_apart(std::string_view a, std::string_view b) noexcept {
    for (; !a.empty() && !b.empty() && a.front() == b.front(); b.remove_prefix(1)) a.remove_prefix(1);
    for (; !a.empty() && !b.empty() && a.back() == b.back(); b.remove_suffix(1)) a.remove_suffix(1);
    return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

/// How far a calendar is from what the user wrote, from 0 for the nearest, or `unrelated`.
inline constexpr int unrelated = 4;
inline int distance_to(const Listed& entry, const std::string& given) {
    const std::string code = lower_case(entry.code);
    const std::string name = comparable(entry.name);
    const std::string country = code.substr(0, 2);
    const bool is_country = code == country;
    const bool in_country = !is_country && given.starts_with(country + '-');
    const std::string_view place = std::string_view{given}.substr(in_country ? 3 : 0);
    if (place == name) return 0;
    if (place.size() >= 3 && (name.starts_with(place) || is_one_slip_apart(place, name))) return 1;
    if (is_country ? given.size() == 3 && given.starts_with(code) : code.substr(3) == given) return 1;
    if ((is_country || in_country) && code[0] == given[0] && is_one_slip_apart(code, given)) return 2;
    return in_country ? 3 : unrelated;
}

/// The calendars that are nearest to an unknown code, as in "DE-BY (Bayern), DE-BW (Baden-Wurttemberg)". The text is
/// empty if none is near.
inline std::string near_codes(std::string_view code) {
    constexpr std::size_t most = 8;  // A judgement: about two lines of a message.
    const std::string given = comparable(code);
    int least = unrelated;
    std::vector<std::string> nearest;
    for (const Listed& entry : listed) {
        const int distance = distance_to(entry, given);
        if (distance < least) nearest.clear();
        least = std::min(least, distance);
        if (distance == least && distance < unrelated && nearest.size() < most)
            nearest.push_back(text(entry.code, " (", entry.name, ")"));
    }
    return join(nearest);
}

}  // namespace loadcast::detail::calendars
