#pragma once

/// @file
/// Recognises the names of months and weekdays in dates. The words must be in lower case and without accents, as
/// `folded` makes them.

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast::detail {

/// Whether `word` has at least `min_letters` letters and is the start of one of `names`, which spaces separate.
constexpr bool starts_one_of(std::string_view word, std::string_view names, std::size_t min_letters) noexcept {
    while (word.size() >= min_letters && !names.empty()) {
        if (take_while(names, is_letter).starts_with(word)) return true;
        take_prefix(names, " ");
    }
    return false;
}

/// The number, from 1 to 12, of a month's name or abbreviation in English, German, French, Dutch, Spanish or Italian.
/// "jui" is not accepted, because it starts both the French juin and juillet.
constexpr std::optional<int> month_named(std::string_view word) noexcept {
    constexpr std::array<std::string_view, 12> names{"january januar janner janvier januari enero gennaio",
                                                     "february februar fevrier februari febrero febbraio",
                                                     "march marz maerz mrz mars maart mrt marzo",
                                                     "april avril abril aprile",
                                                     "may mai mei mayo maggio",
                                                     "june juni juin junio giugno",
                                                     "july juli juillet julio luglio",
                                                     "august aout augustus agosto",
                                                     "september septembre septiembre settembre",
                                                     "october oktober octobre octubre ottobre",
                                                     "november novembre noviembre",
                                                     "december dezember decembre diciembre dicembre"};
    for (std::size_t month = 0; month < names.size() && word != "jui"; ++month) {
        if (starts_one_of(word, names[month], 3)) return static_cast<int>(month) + 1;
    }
    return std::nullopt;
}

/// Whether a word is the name of a weekday in English, German, French or Dutch, or its first two letters or more.
constexpr bool is_weekday_name(std::string_view word) noexcept {
    return starts_one_of(
        word,
        "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag "
        "samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche maandag dinsdag woensdag donderdag "
        "vrijdag zaterdag zondag",
        2);
}

}  // namespace loadcast::detail
