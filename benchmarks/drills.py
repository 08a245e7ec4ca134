#!/usr/bin/env python3
"""Operating drills: a saved model is resumed every morning while its feed goes wrong in one way.

Usage: drills.py PROGRAM FILE DAY... [--zone ZONE] [--model M] [--only NAME...]
Example: drills.py build/bin/loadcast isone.csv 2006-01-17 2006-05-02 2006-07-18

FILE is a tidy series with temperature. The model is fitted on the 400 days before each DAY. Each drill runs twice, on
the spoiled feed and on the feed as an operator would have repaired it. It holds if the spoiled run is nearly as good,
warns with the right code and not an unrelated one, and never forecasts below zero.
Errors and band widths are in percent of the mean load.
"""

import argparse
import csv
import io
import math
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

SLACK = 0.3  # percentage points allowed beyond a drill's factor
QUIET_DAYS = 60
MOST_FALSE_ALARMS = 0.05  # share of the mornings of a sound feed that may bring a warning


@dataclass(frozen=True)
class Row:
    time: str
    day: int  # 0 is the first day after the fit
    hour: float
    load: float | None
    temperature: float | None
    holiday: str


Change = Callable[[Row, int], Row]  # a row as the file of a given morning has it


def unchanged(row: Row, _today: int) -> Row:
    return row


def load_times(factor: float | None, where: Callable[[Row, int], bool]) -> Change:
    """Scales the chosen loads, or empties them."""

    def change(row: Row, today: int) -> Row:
        if row.load is None or not where(row, today):
            return row
        return replace(row, load=None if factor is None else factor * row.load)

    return change


def temperature_as(value: Callable[[float], float | None], where: Callable[[Row, int], bool]) -> Change:
    def change(row: Row, today: int) -> Row:
        if row.temperature is None or not where(row, today):
            return row
        return replace(row, temperature=value(row.temperature))

    return change


@dataclass(frozen=True)
class Drill:
    name: str
    code: str  # the warning that it must bring; a bar separates alternatives
    scored: range
    spoiled: Change
    repaired: Change = unchanged
    factor: float = 1.25  # how much worse than the repaired run it may be
    measure: str = "error"  # or "band"; "equal" forecasts; a "wider" band; or "none" where only the warning counts
    real: bool = False  # the change is real, so forecasts are scored against the changed load


def load_fault(
    name: str, code: str, scored: range, factor: float, where: Callable[[Row, int], bool], measure: str = "error"
) -> Drill:
    return Drill(name, code, scored, load_times(factor, where), load_times(None, where), measure=measure)


def revision(name: str, factor: float | None, where: Callable[[Row, int], bool]) -> Drill:
    """Once the true readings are in, the forecasts are those of a feed that never went wrong."""
    return Drill(name, "load-revised", range(4, 7), load_times(factor, where), measure="equal")


def forecast_fault(
    name: str, scored: range, value: Callable[[float], float], where: Callable[[Row, int], bool]
) -> Drill:
    return Drill(name, "bad-weather", scored, temperature_as(value, where), temperature_as(lambda _: None, where))


def sensor_fault(name: str, scored: range, value: float, where: Callable[[Row, int], bool]) -> Drill:
    """The repair is the weather forecast of an earlier morning, which in these drills was exact."""
    return Drill(name, "bad-weather", scored, temperature_as(lambda _: value, where))


def lasting_change(name: str, factor: float) -> Drill:
    return Drill(
        name,
        "level-shift",
        range(4, 9),
        load_times(factor, lambda r, _: (r.day, r.hour) >= (1, 11)),
        factor=1.5,
        real=True,
    )


def is_shed(row: Row, _today: int) -> bool:
    """Two hours of load shedding, on two days in three."""
    dice = random.Random(row.day)
    start = dice.randrange(6, 21)
    return row.day >= 0 and dice.random() < 2 / 3 and start <= row.hour < start + 2


def drills(rows: list[Row]) -> list[Drill]:
    seen = [r.temperature for r in rows if r.day < 0 and r.temperature is not None]
    soon = [r.temperature for r in rows if r.day == 9 and r.temperature is not None]
    beyond = min(max(seen) + 6 - max(soon), min(seen) - 6 - min(soon), key=abs)
    per_hour = sum(r.day == 1 for r in rows) // 24
    earlier = {r.time: before.load for before, r in zip(rows, rows[3 * per_hour :], strict=False)}

    def extreme(row: Row, _today: int) -> Row:
        share = min(max((row.day + row.hour / 24) / 9, 0), 1)
        return row if row.temperature is None else replace(row, temperature=row.temperature + share * beyond)

    def slipped(row: Row, _today: int) -> Row:
        return replace(row, load=earlier[row.time]) if row.day >= 1 else row

    return [
        # An export fills the rest of its last day with zeros. The next one has the true values.
        load_fault(
            "padded-tail", "bad-load", range(4, 20), 0, lambda r, today: r.day == today - 1 >= 0 and r.hour >= 14
        ),
        # Two days come as estimates and are corrected later; two days come late.
        revision("corrected", 0.8, lambda r, today: r.day in (1, 2) and today < 4),
        revision("late", None, lambda r, today: 1 <= r.day + r.hour / 24 < 2.9 and today < 4),
        load_fault("outage-at-origin", "bad-load", range(2, 3), 0.3, lambda r, _: r.day == 1 and r.hour >= 22),
        load_fault("load-shedding", "bad-load", range(7, 28), 0.6, is_shed),
        load_fault("dead-meter", "no-recent-load", range(22, 29), 0, lambda r, _: 1 <= r.day < 21),
        load_fault("bands-after-outage", "bad-load", range(8, 28), 0, lambda r, _: 1 <= r.day < 4, measure="band"),
        lasting_change("watts-to-kilowatts", 0.001),
        lasting_change("ten-times", 10),
        lasting_change("feeder-switched", 0.7),
        Drill("clock-slipped", "accuracy-drop|bad-load", range(1, 6), slipped, measure="none"),
        forecast_fault(
            "fahrenheit-forecast", range(2, 5), lambda t: 32 + 1.8 * t, lambda r, today: r.day >= today >= 2
        ),
        forecast_fault(
            "wild-forecast", range(2, 5), lambda _: 85, lambda r, today: r.day == today >= 2 and r.hour == 12
        ),
        sensor_fault("wild-observation", range(2, 6), -127, lambda r, today: r.day == 1 < today and r.hour >= 20),
        sensor_fault("stuck-thermometer", range(3, 12), soon[0], lambda r, today: 1 <= r.day < today),
        Drill("unseen-weather", "unseen-weather", range(9, 11), extreme, measure="wider"),
    ]


@dataclass
class Tally:
    """Sums over the scored days of every start."""

    load: float = 0
    error: float = 0
    band: float = 0
    lowest: float = 0
    made: list[tuple[float, ...]] = field(default_factory=list)  # each forecast with its quantiles
    warnings: list[set[str]] = field(default_factory=list)  # the codes of each morning

    def percent(self, measure: str) -> float:
        if measure == "wider":
            return 100 * self.band / sum(forecast for forecast, *_ in self.made)
        return 100 * (self.band if measure == "band" else self.error) / self.load


class Operator:
    """Fits a model up to one day, and replays the mornings after it."""

    def __init__(self, arguments: argparse.Namespace, start: date, folder: Path) -> None:
        self.rows = read_rows(arguments.file, start)
        self.feed, self.notes, self.fitted, self.live = (
            folder / f"{start}.{end}" for end in ("csv", "notes", "fitted", "live")
        )
        self.command = [arguments.program, "forecast", str(self.feed), "--quantiles", "0.05,0.95"]
        self.command += ["--zone", arguments.zone] if arguments.zone else []
        if "--notes" in subprocess.check_output([arguments.program, "forecast", "--help"], text=True):
            self.command += ["--notes", str(self.notes)]
        self.forecast([r for r in self.rows if r.day <= 2], 0, "--model", arguments.model, "--save", str(self.fitted))

    def forecast(self, rows: list[Row], today: int, *options: str) -> dict[str, dict[str, str]]:
        with self.feed.open("w", newline="") as file:
            csv.writer(file).writerows(
                [("time", "load", "temperature", "holiday")]
                + [(r.time, r.load if r.day < today else None, r.temperature, r.holiday) for r in rows]
            )
        last = max(r.day for r in rows if r.day < today and r.load is not None)
        self.notes.write_text("")
        printed = subprocess.run(
            [*self.command, "--horizon", f"{today - last + 1}d", *options], capture_output=True, text=True, check=True
        )
        return {line["time"]: line for line in csv.DictReader(io.StringIO(printed.stdout))}

    def replay(self, change: Change, scored: range, real: bool, tally: Tally) -> None:
        shutil.copy(self.fitted, self.live)
        for today in range(1, scored.stop):
            rows = [change(r, today) for r in self.rows if -7 <= r.day <= today + 2]
            made = self.forecast(rows, today, "--resume", str(self.live), "--save", str(self.live))
            tally.warnings.append(
                {n["code"] for n in csv.DictReader(io.StringIO(self.notes.read_text())) if n["severity"] == "warning"}
            )
            tally.lowest = min(tally.lowest, *(float(line["forecast"]) for line in made.values()))
            for row in rows if real else self.rows:
                if row.day == today and today in scored and row.load is not None:
                    forecast, low, high = (float(made[row.time][name]) for name in ("forecast", "q0.05", "q0.95"))
                    tally.made.append((forecast, low, high))
                    tally.load += abs(row.load)
                    tally.error += abs(forecast - row.load)
                    tally.band += high - low


def read_rows(path: Path, start: date) -> list[Row]:
    rows = []
    with path.open() as file:
        for line in csv.DictReader(file):
            time = line["time"]
            day = (date.fromisoformat(time[:10]) - start).days
            if -400 <= day <= QUIET_DAYS + 2:
                load, temperature = (float(line[name]) if line[name] else None for name in ("load", "temperature"))
                rows.append(
                    Row(
                        time, day, int(time[11:13]) + int(time[14:16]) / 60, load, temperature, line.get("holiday", "0")
                    )
                )
    return rows


def compare(drill: Drill, spoiled: Tally, repaired: Tally) -> tuple[bool, str]:
    got, best = spoiled.percent(drill.measure), repaired.percent(drill.measure)
    if drill.measure == "none":
        return True, f"error {got:.2f}"
    if drill.measure == "equal":
        equal = all(
            math.isclose(a, b, rel_tol=1e-4)
            for x, y in zip(spoiled.made, repaired.made, strict=True)
            for a, b in zip(x, y, strict=True)
        )
        return equal, f"forecasts {'equal' if equal else 'differ from'} those of a sound feed"
    if drill.measure == "wider":
        return (
            got >= drill.factor * best,
            f"band {got:.2f} of the forecast, usually {best:.2f}, least {drill.factor * best:.2f}",
        )
    limit = drill.factor * best + SLACK
    return got <= limit, f"{drill.measure} {got:.2f}, repaired {best:.2f}, limit {limit:.2f}"


def run_drill(runs: list[tuple[Operator, Drill]]) -> tuple[bool, str]:
    spoiled, repaired, warned, misled = Tally(), Tally(), 0, 0
    for operator, drill in runs:
        before = len(spoiled.warnings)
        operator.replay(drill.spoiled, drill.scored, drill.real, spoiled)
        operator.replay(drill.repaired, drill.scored, False, repaired)
        codes, anyway = (set().union(*tally.warnings[before:]) for tally in (spoiled, repaired))
        unrelated = {"zone-changed", "no-recent-load" if "weather" in drill.code else "bad-weather"}
        warned += not codes.isdisjoint(drill.code.split("|"))
        misled += not unrelated.isdisjoint(codes - anyway)
    holds, figure = compare(drill, spoiled, repaired)
    faults = {"; a forecast below zero": spoiled.lowest < 0, "; an unrelated warning": misled > 0}
    figure = f"{drill.code} in {warned} of {len(runs)}; {figure}" + "".join(
        text for text, found in faults.items() if found
    )
    return holds and warned == len(runs) and not any(faults.values()), figure


def run_sound_feed(operators: list[Operator]) -> tuple[bool, str]:
    tally = Tally()
    for operator in operators:
        operator.replay(unchanged, range(1, QUIET_DAYS + 1), False, tally)
    alarms = sum(map(bool, tally.warnings))
    return alarms <= MOST_FALSE_ALARMS * len(
        tally.warnings
    ), f"warnings on {alarms} of {len(tally.warnings)} mornings; error {tally.percent('error'):.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("file", type=Path)
    parser.add_argument("days", type=date.fromisoformat, nargs="+")
    parser.add_argument("--zone")
    parser.add_argument("--model", default="auto")
    parser.add_argument("--only", nargs="+")
    arguments = parser.parse_args()

    results = {}
    with tempfile.TemporaryDirectory() as folder:
        operators = [Operator(arguments, day, Path(folder)) for day in arguments.days]
        for same in [*zip(*(drills(operator.rows) for operator in operators), strict=True), None]:
            name = same[0].name if same else "sound-feed"
            if arguments.only and name not in arguments.only:
                continue
            try:
                results[name], figure = (
                    run_drill(list(zip(operators, same, strict=True))) if same else run_sound_feed(operators)
                )
            except subprocess.CalledProcessError as error:
                results[name], figure = False, f"exit {error.returncode}: {error.stderr.strip()[-200:]}"
            print(f"{'holds' if results[name] else 'FAILS'} {name}: {figure}", flush=True)
    print(f"{sum(results.values())} of {len(results)} drills hold")
    sys.exit(0 if all(results.values()) else 1)


if __name__ == "__main__":
    main()
