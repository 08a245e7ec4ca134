"""Writes include/loadcast/time/detail/holiday_table.hpp from PyPI's `holidays`.

    pip install holidays && python3 cmake/make_holiday_table.py

The encoding is described in include/loadcast/time/detail/listed_calendars.hpp, which reads it. Afterwards run
tests/data/reference/make_holidays.py, which asks the package for the dates that the tests expect.
"""

import re
import statistics
import unicodedata
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from importlib import metadata
from pathlib import Path

import holidays
from holidays.registry import COUNTRIES

TABLE = Path(__file__).parent.parent / "include/loadcast/time/detail/holiday_table.hpp"
YEARS = range(2000, 2051)
PLACES_IN_YEAR = 2 * 12 * 31  # One for each holiday, and then one for each make-up workday.
BASES_TRIED = 8  # Trying more makes the table hardly smaller.
LINE_WIDTH = 120

# The package gives no sign where its lists of lunar festivals end. A year counts as incomplete if it and all later ones
# have less than this share of the usual number of holidays. The share is a judgement.
COMPLETE_SHARE = 0.7


@dataclass
class Calendar:
    code: str
    name: str
    weekend: int  # A bit for each day, from Sunday.
    complete: range  # The years of which the package knows all holidays.
    years: list[int]  # For each year, a bit for each place.


def in_ascii(text: str) -> str:
    plain = text.translate(str.maketrans({"ø": "o", "Ø": "O", "ı": "i", "ł": "l", "đ": "d", "\u2019": "'"}))
    return unicodedata.normalize("NFKD", plain).encode("ascii", "ignore").decode()


def complete_years(source: holidays.HolidayBase, warned: set[int]) -> range:
    counts = {year: sum(day.year == year for day in source) for year in YEARS}
    years = [year for year in YEARS if source.start_year <= year <= source.end_year and year not in warned]
    usual = statistics.median(counts[year] for year in years if year <= 2025)
    while counts[years[-1]] < COMPLETE_SHARE * usual:
        years.pop()
    return range(years[0], years[-1] + 1)


def calendar_of(country: str, subdivision: str | None, name: str) -> Calendar:
    source = holidays.country_holidays(country, subdiv=subdivision)
    warned = set()
    for year in YEARS:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            source.get(date(year, 1, 1))  # This works out the whole year, and warns if the package lacks its festivals.
        if any(warning.category is UserWarning for warning in caught):
            warned.add(year)
    source.expand = False
    years = [0] * len(YEARS)
    for first_month, days in ((0, set(source)), (12, source.weekend_workdays - set(source))):
        for day in days:
            if day.year in YEARS:
                years[day.year - YEARS[0]] |= 1 << ((first_month + day.month - 1) * 31 + day.day - 1)
    last_week = (date(YEARS[-1], 12, day) for day in range(1, 8))
    weekend = sum(1 << day.isoweekday() % 7 for day in last_week if source.is_weekend(day))
    code = country if subdivision is None else f"{country}-{in_ascii(subdivision).upper().replace(' ', '-')}"
    return Calendar(code, in_ascii(name), weekend, complete_years(source, warned), years)


def all_calendars() -> Iterator[Calendar]:
    for class_name, country, *_ in sorted(COUNTRIES.values(), key=lambda names: names[1]):
        name = re.sub(r"(?<=.)(?=[A-Z][a-z])", " ", class_name)
        yield calendar_of(country, None, re.sub(r" (And|Of|The)\b", lambda word: word[0].lower(), name))
        source = holidays.country_holidays(country)
        aliases = source.get_subdivision_aliases()
        for subdivision in sorted(source.subdivisions):
            yield calendar_of(country, subdivision, max(aliases.get(subdivision) or [subdivision], key=len))


def encoded(years: list[int]) -> str:
    """Writes each year as its difference from the earlier year that is most like it."""
    text = ""
    for index, own in enumerate(years):
        choices = [*((own ^ years[index - back], back) for back in range(1, index + 1)), (own, 0)]
        difference, back = min(choices, key=lambda choice: choice[0].bit_count())
        text += chr(ord("(") + back)
        while difference:
            month, day = divmod((difference & -difference).bit_length() - 1, 31)
            text += chr(ord("a") + month) + chr(ord("^") + day)
            difference &= difference - 1
    return text.rstrip(")")


def with_bases(calendars: list[Calendar]) -> Iterator[tuple[Calendar, int, str]]:
    """Gives each calendar the earlier one from which it differs in the shortest text, or -1, and that text."""
    changes = [
        sum((a ^ b) << (i * PLACES_IN_YEAR) for i, (a, b) in enumerate(zip([0, *one.years], one.years, strict=False)))
        for one in calendars
    ]
    for index, own in enumerate(calendars):
        likely = sorted(((changes[index] ^ changes[base]).bit_count(), base) for base in range(index))[:BASES_TRIED]
        texts = {-1: encoded(own.years)}
        for _, base in likely:
            texts[base] = encoded([a ^ b for a, b in zip(own.years, calendars[base].years, strict=True)])
        base, text = min(texts.items(), key=lambda choice: len(choice[1]))
        yield own, base, text


def row(calendar: Calendar, base: int, text: str) -> str:
    start = f'{{"{calendar.code}", "{calendar.name}", {calendar.weekend}, {calendar.complete[0]}, '
    start += f"{calendar.complete[-1]}, {base},"
    width = LINE_WIDTH - 5
    parts = [text[at : at + width] for at in range(0, len(text), width)] or [""]
    literals = "\n ".join('"' + re.sub(r"(?<=\?)\?", r"\\?", part) + '"' for part in parts)  # "??" starts a trigraph.
    return start + (" " if len(start) + len(literals) + 3 <= LINE_WIDTH else "\n ") + literals + "},\n"


def main() -> None:
    package = metadata.distribution("holidays")
    licence = "".join(
        f"// {line}".rstrip() + "\n" for line in (package.read_text("licenses/LICENSE") or "").splitlines()
    )
    assert "Permission is hereby granted" in licence
    rows = "".join(row(*entry) for entry in with_bases(list(all_calendars())))
    TABLE.write_text(f"""#pragma once

/// @file
/// The public holidays of the world. cmake/make_holiday_table.py writes this file, and listed_calendars.hpp reads it.

// The dates are those of the Python package `holidays` {package.version}, whose licence follows.
//
{licence}
namespace loadcast::detail::calendars {{

inline constexpr int first_listed_year = {YEARS[0]};
inline constexpr int last_listed_year = {YEARS[-1]};

/// One calendar of the table.
struct Listed {{
    const char* code;
    const char* name;  ///< The name of the country, or of the subdivision within its country.
    unsigned weekend;  ///< A bit for each day, from Sunday.
    int first_year;    ///< The first year of which all holidays are known.
    int last_year;     ///< The last such year.
    int base;          ///< The index of the earlier calendar from which `days` gives the differences, or -1.
    const char* days;
}};

// clang-format off
inline constexpr Listed listed[] = {{  // NOLINT(modernize-avoid-c-arrays): the compiler counts the rows.
{rows}}};
// clang-format on

}}  // namespace loadcast::detail::calendars
""")


if __name__ == "__main__":
    main()
