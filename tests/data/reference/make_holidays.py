"""Writes holidays.json and world_holidays.json from PyPI's `holidays`.

The first has the dates of the calendars that have rules, as YYYYMMDD. The second has checksums for all calendars.
"""

import json
import unicodedata
import warnings
from collections.abc import Iterable
from datetime import date
from pathlib import Path

import holidays

# The code, and the package's country, subdivision and first year.
CALENDARS = [
    ("US", "US", None, 2000),
    ("GB", "GB", "ENG", 2000),
    ("DE", "DE", None, 2000),
    ("FR", "FR", None, 2000),
    ("NL", "NL", None, 2000),
    ("AU-VIC", "AU", "VIC", 2009),
    ("IN", "IN", None, 2001),
]
LAST_YEAR = 2050


def dates(country: str, subdivision: str | None, first_year: int) -> list[int]:
    years = range(first_year, LAST_YEAR + 1)
    days = sorted(holidays.country_holidays(country, subdiv=subdivision, years=years))
    return [int(day.strftime("%Y%m%d")) for day in days]


def checksum(days: Iterable[date]) -> int:
    total = 0
    for day in sorted(day for day in days if 2000 <= day.year <= LAST_YEAR):
        total = (total * 31 + int(day.strftime("%Y%m%d"))) % 1_000_000_007
    return total


def summary(country: str, subdivision: str | None) -> list[int]:
    """The checksums of the holidays and of the make-up workdays, and then the weekend, with Monday as 1."""
    days = holidays.country_holidays(country, subdiv=subdivision, years=range(2000, LAST_YEAR + 1))
    weekend = [day for day in range(1, 8) if days.is_weekend(date.fromisocalendar(LAST_YEAR, 30, day))]
    return [checksum(days), checksum(days.weekend_workdays - set(days)), *weekend]


def write(name: str, cases: dict[str, list[int]]) -> None:
    lines = (f'"{code}": {json.dumps(numbers)}' for code, numbers in cases.items())
    Path(__file__).with_name(name).write_text('{"cases": {\n' + ",\n".join(lines) + "\n}}\n")


def main() -> None:
    warnings.simplefilter("ignore")  # The package warns of the years for which it lacks India's festivals.
    write("holidays.json", {code: dates(country, part, year) for code, country, part, year in CALENDARS})
    world = {}
    for country, parts in holidays.list_supported_countries(include_aliases=False).items():
        world[country] = summary(country, None)
        for part in parts:
            plain = unicodedata.normalize("NFKD", part).encode("ascii", "ignore").decode()
            world[f"{country}-{plain}"] = summary(country, part)
    write("world_holidays.json", world)


if __name__ == "__main__":
    main()
