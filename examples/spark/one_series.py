"""One series's rows, forecast through the C interface. Nothing here needs Spark."""

import functools
from dataclasses import dataclass

import loadcast
import numpy as np
import pandas as pd

DAY = 86400


@dataclass(frozen=True)
class Settings:
    model: str
    horizon: int | None
    zone: str
    inputs: list[str]
    quantiles: list[float]

    @property
    def outputs(self) -> list[str]:
        return ["forecast", *(f"q{level}" for level in self.quantiles)]


@functools.cache
def library(path: str) -> loadcast.Library:
    return loadcast.Library(path)


def label(seconds: int) -> str:
    return f"{np.datetime64(int(seconds), 's')}Z"


def on_grid(rows: pd.DataFrame, zone: str) -> tuple[pd.DataFrame, int, int]:
    """The values with a row for each slot, the start and the step. The step is the commonest distance between times."""
    if rows.time.isna().any():
        raise ValueError("a row has no time")
    times = rows.groupby("time")
    values = times.first()
    if (clashes := (times.nunique() > 1).any(axis=1) if len(values) < len(rows) else pd.Series()).any():
        raise ValueError(f"the rows for {label(clashes.idxmax())} differ; remove one")
    if len(values) < 2:
        raise ValueError("it takes two different times to tell the step")
    moments = values.index.to_numpy(np.int64)
    # Steps of whole days follow the local calendar.
    local = pd.to_datetime(moments, unit="s", utc=True).tz_convert(zone).tz_localize(None).as_unit("s").asi8
    clock = local if not ((local - local[0]) % DAY).any() and np.diff(local).all() else moments
    distances, counts = np.unique(np.diff(clock), return_counts=True)
    step = int(distances[counts.argmax()])
    slots, rest = np.divmod(clock - clock[0], step)
    if rest.any():
        raise ValueError(f"{label(moments[(rest != 0).argmax()])} is off the step of {step} s")
    if slots[-1] > 10 * len(slots) + 1_000_000:
        raise ValueError(f"{len(slots)} rows are spread over {slots[-1]} steps; is a year mistyped?")
    return values.set_axis(slots).reindex(range(slots[-1] + 1)), int(moments[0]), step


def forecast(rows: pd.DataFrame, library_path: str, settings: Settings) -> pd.DataFrame:
    """`rows` have `time` in seconds since 1970, `load` and the inputs. Those after the last reading are the future."""
    values, start, step = on_grid(rows[["time", "load", *settings.inputs]], settings.zone)
    last = values.load.last_valid_index()
    if last is None:
        raise ValueError("there is no reading")
    past, future = values.loc[:last], values.loc[last + 1 :]
    horizon = settings.horizon or (-(-DAY // step) if step < DAY else 7)
    inputs, notes = list(settings.inputs), []
    if "temperature" in inputs and future.temperature[:horizon].isna().all():
        inputs.remove("temperature")
        notes.append("no future temperature was given, so the fit goes without")

    covariates = {name: past[name].tolist() for name in inputs}
    model = library(library_path).fit(settings.model, past.load.tolist(), start, step, settings.zone, covariates)
    curves = model.predict(horizon, settings.quantiles, **{name: future[name].tolist() for name in inputs})
    times = [model.time(lead) for lead in range(horizon)]
    columns = dict(zip(settings.outputs, curves, strict=True))
    return pd.DataFrame({"time": times, **columns, "notes": "; ".join(notes + model.notes()) or None})
