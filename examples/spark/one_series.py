"""Forecasts the rows of one series through the C interface. job.py calls this, but nothing here needs Spark.

The steps are those of the command line's `forecast`, so that the two give the same numbers and the same notes.
"""

import functools
import math
import re
from dataclasses import dataclass

import loadcast
import pandas as pd
from time_grid import DAY, Grid, Zone, on_grid

# By default, a live model keeps 16 days of future inputs, and at most this many steps of them.
DEFAULT_DAYS_AHEAD = 16
MAX_DEFAULT_AHEAD = DEFAULT_DAYS_AHEAD * 1440
# It refuses an origin that is further than this after its last reading.
MAX_GAP = 400 * DAY


@dataclass(frozen=True)
class Settings:
    """The options of the job that apply to each series."""

    model: str
    horizon: int | None
    zone: str
    inputs: list[str]
    quantiles: list[float]
    origin: int | None = None  # In seconds since 1970.
    holidays: str | None = None
    weekend: str | None = None

    @property
    def outputs(self) -> list[str]:
        """The names of the columns that hold the forecast and its quantiles."""
        return ["forecast", *(f"q{level}" for level in self.quantiles)]


@functools.cache
def library(path: str) -> loadcast.Library:
    """Loads the shared library, once in each process."""
    return loadcast.Library(path)


@functools.cache
def pool_from(library_path: str, data: bytes) -> loadcast.Pool:
    """Loads a pool, once in each process."""
    return library(library_path).pool_from_bytes(data)


def live_options(model: str, step: int, horizon: int, future_rows: int) -> loadcast.Options:
    """Only `auto`, `meter` and `pooled` are screened. There is room for the future rows that the model may read."""
    kind = re.split(r"[(\[]", model.lower().replace(" ", ""))[0]
    options = loadcast.Options(no_screen=kind not in ("auto", "meter", "pooled"))
    needed = min(future_rows, horizon + math.ceil(8 * DAY / step))  # A model may read the week after its target.
    if needed > min(math.ceil(DEFAULT_DAYS_AHEAD * DAY / step), MAX_DEFAULT_AHEAD):
        options.ahead = (needed, loadcast.STEPS)
    return options


def with_calendar(series: loadcast.Series, settings: Settings) -> loadcast.Series:
    """Gives a series the holidays and the weekend of the job."""
    if settings.holidays is not None:
        series.add_holidays(settings.holidays)
    if settings.weekend is not None:
        series.set_weekend(settings.weekend)
    return series


def series_of(rows: pd.DataFrame, start: int, grid: Grid, settings: Settings) -> loadcast.Series:
    """Hands rows of a grid to the library. The first of them is for the time `start`."""
    covariates = {name: rows[name].tolist() for name in rows.columns if name != "load"}
    series = grid.zone.library.series(rows.load.tolist(), start, grid.step, grid.zone.name, covariates)
    return with_calendar(series, settings)


@dataclass(frozen=True)
class Prepared:
    """The rows of one series, split at its last reading before the origin."""

    history: loadcast.Series
    later: loadcast.Series
    horizon: int
    options: loadcast.Options
    notes: list[loadcast.Notice]


def prepared(rows: pd.DataFrame, library_path: str, settings: Settings) -> Prepared:
    """Puts the rows of a series on its grid. Bad data raises ValueError or loadcast.Error.

    `rows` are as readings.py selects them. Those from the origin on give the future inputs, and their load is ignored.
    """
    grid = on_grid(rows.drop(columns="series"), Zone(library(library_path), settings.zone))
    values = grid.values
    if values.load.isna().all():
        raise ValueError("the series has no reading: its load is null in every row")
    first = values.load.last_valid_index() + 1 if settings.origin is None else grid.index_of(settings.origin)
    values = values.assign(load=values.load.where(values.index < first))
    if values.load.isna().all():
        raise ValueError("the series has no reading before --origin; give a later origin")
    readings = values.load.last_valid_index() + 1

    horizon = settings.horizon or (math.ceil(DAY / grid.step) if grid.step < DAY else 7)
    notes = []
    if "temperature" in values and values.temperature.iloc[first : first + horizon].isna().all():
        values = values.drop(columns="temperature")
        message = "no future temperature was given, so the model is fitted without temperature"
        notes.append(loadcast.Notice("missing-weather", "info", None, message))

    if settings.holidays is not None:  # The flags run a week past the horizon, since a model may read those days.
        end = min(first, len(values) + math.ceil(MAX_GAP / grid.step)) + horizon + math.ceil(7 * DAY / grid.step)
        values = values.reindex(range(max(len(values), end)))

    history = series_of(values[:readings], grid.start, grid, settings)
    future = series_of(values[readings:], history.time(readings), grid, settings)
    if settings.holidays is not None and any(map(math.isnan, history.values("holiday") + future.values("holiday"))):
        message = (
            f"the calendar {settings.holidays} is not complete for all years of this series, so some holidays may "
            "count as ordinary days; mark those in the column holiday"
        )
        notes.append(loadcast.Notice("input", "info", None, message))
    options = live_options(settings.model, grid.step, horizon, len(values) - first)
    return Prepared(history, future, horizon, options, notes)


def forecast(
    rows: pd.DataFrame, library_path: str, settings: Settings, pool: bytes | None = None
) -> tuple[pd.DataFrame, list[loadcast.Notice]]:
    """Fits a model to one series, or takes it from a pool. Returns a row for each step of its forecast, and the notes.

    The rows and the errors are those of `prepared`.
    """
    series = prepared(rows, library_path, settings)
    if pool:
        live = pool_from(library_path, pool).fit_live(series.history, series.options)
    else:
        live = library(library_path).fit_live(settings.model, series.history, series.options)
    live.update(series.later, settings.origin)
    curves, remarks = live.forecast(series.horizon, settings.quantiles)
    notes = series.notes + [loadcast.Notice("model", "info", None, message) for message in live.notes()] + remarks
    times = [live.time(lead) for lead in range(series.horizon)]
    return pd.DataFrame({"time": times, **dict(zip(settings.outputs, curves, strict=True))}), notes
