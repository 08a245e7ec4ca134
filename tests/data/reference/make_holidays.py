"""Writes holidays.json from PyPI's `holidays`: for each calendar, its dates as YYYYMMDD."""

import json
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
LAST_YEAR = 2035


def dates(country: str, subdivision: str | None, first_year: int) -> list[int]:
    years = range(first_year, LAST_YEAR + 1)
    days = sorted(holidays.country_holidays(country, subdiv=subdivision, years=years))
    if country == "IN":  # Only the days that are holidays on the same date in every year.
        days = [day for day in days if sum((d.month, d.day) == (day.month, day.day) for d in days) == len(years)]
    return [int(day.strftime("%Y%m%d")) for day in days]


def main() -> None:
    lines = (f'"{code}": {json.dumps(dates(country, part, year))}' for code, country, part, year in CALENDARS)
    Path(__file__).with_name("holidays.json").write_text('{"cases": {\n' + ",\n".join(lines) + "\n}}\n")


if __name__ == "__main__":
    main()
