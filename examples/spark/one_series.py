"""Forecasts the rows of one series through the C interface. job.py calls this, but nothing here needs Spark."""

import functools
import math
from dataclasses import dataclass

import loadcast
import numpy as np
import pandas as pd

DAY = 86400  # In seconds.

# A series may span this many steps for each of its rows, plus a fixed allowance. The limit is a judgement: it lets long
# gaps through, but stops one mistyped year from filling the memory.
MAX_STEPS_PER_ROW = 10
MAX_EXTRA_STEPS = 1_000_000


@dataclass(frozen=True)
class Settings:
    """The options of the job that apply to each series."""

    model: str
    horizon: int | None
    zone: str
    inputs: list[str]
    quantiles: list[float]

    @property
    def outputs(self) -> list[str]:
        """The names of the columns that hold the forecast and its quantiles."""
        return ["forecast", *(f"q{level}" for level in self.quantiles)]


@functools.cache
def library(path: str) -> loadcast.Library:
    """Loads the shared library, once in each process."""
    return loadcast.Library(path)


def label(seconds: int) -> str:
    """A Unix time as a timestamp in UTC, for messages."""
    return f"{np.datetime64(int(seconds), 's')}Z"


def on_grid(rows: pd.DataFrame, zone: str) -> tuple[pd.DataFrame, int, int]:
    """Puts the rows on a regular grid, and returns them with the start and the step in seconds.

    The step is the most common distance between timestamps. An interval that has no row gets one filled with NaN.
    """
    if rows.time.isna().any():
        raise ValueError("a row has no timestamp; fill in its time or remove the row")
    times = rows.groupby("time")
    values = times.first()
    if len(values) < len(rows):
        clashes = (times.nunique() > 1).any(axis=1)
        if clashes.any():
            raise ValueError(f"several rows have the time {label(clashes.idxmax())}, and their values differ; keep one")
    if len(values) < 2:
        raise ValueError("the series has only one timestamp, so its step is unknown; give at least two")
    moments = values.index.to_numpy(np.int64)
    # Steps of whole days follow the local calendar.
    local = pd.to_datetime(moments, unit="s", utc=True).tz_convert(zone).tz_localize(None).as_unit("s").asi8
    in_whole_days = not ((local - local[0]) % DAY).any() and np.diff(local).all()
    clock = local if in_whole_days else moments
    distances, counts = np.unique(np.diff(clock), return_counts=True)
    step = int(distances[counts.argmax()])
    slots, rest = np.divmod(clock - clock[0], step)
    if rest.any():
        stray = label(moments[(rest != 0).argmax()])
        raise ValueError(f"the timestamp {stray} is not on the series's grid of {step} s; correct or remove that row")
    if slots[-1] > MAX_STEPS_PER_ROW * len(slots) + MAX_EXTRA_STEPS:
        raise ValueError(f"{len(slots)} rows are spread over {slots[-1]} steps; check for a mistyped year")
    return values.set_axis(slots).reindex(range(slots[-1] + 1)), int(moments[0]), step


def forecast(rows: pd.DataFrame, library_path: str, settings: Settings) -> pd.DataFrame:
    """Fits a model to one series, and returns a row for each step of its forecast.

    `rows` has the columns `time` (in seconds since 1970), `load` and the inputs. The rows after the last reading give
    the future inputs. Bad data raises ValueError or loadcast.Error.
    """
    values, start, step = on_grid(rows[["time", "load", *settings.inputs]], settings.zone)
    last = values.load.last_valid_index()
    if last is None:
        raise ValueError("the series has no reading: its load is null in every row")
    past, future = values.loc[:last], values.loc[last + 1 :]
    horizon = settings.horizon or (math.ceil(DAY / step) if step < DAY else 7)
    inputs, notes = list(settings.inputs), []
    if "temperature" in inputs and future.temperature[:horizon].isna().all():
        inputs.remove("temperature")
        notes.append("no future temperature was given, so the model is fitted without temperature")

    covariates = {name: past[name].tolist() for name in inputs}
    model = library(library_path).fit(settings.model, past.load.tolist(), start, step, settings.zone, covariates)
    curves = model.predict(horizon, settings.quantiles, **{name: future[name].tolist() for name in inputs})
    times = [model.time(lead) for lead in range(horizon)]
    columns = dict(zip(settings.outputs, curves, strict=True))
    return pd.DataFrame({"time": times, **columns, "notes": "; ".join(notes + model.notes()) or None})
