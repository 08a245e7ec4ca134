"""Puts the rows of one series on a regular grid of times. The library converts the zones, as for the command line."""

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
class Zone:
    """A time zone, by any name that the library takes. Times and local times are in seconds since 1970."""

    library: loadcast.Library
    name: str

    def to_local(self, times: np.ndarray) -> np.ndarray:
        """The local times of times."""
        return np.array(self.library.to_local(self.name, times.tolist()), np.int64)

    def from_local(self, local: np.ndarray) -> np.ndarray:
        """Two rows, with the first and the last occurrence of each local time."""
        return np.array(self.library.from_local(self.name, local.tolist()), np.int64)


@dataclass(frozen=True)
class Grid:
    """The values of a series, with a row for each interval from the time `start` on."""

    values: pd.DataFrame
    start: int
    step: int
    zone: Zone

    def index_of(self, time: int) -> int:
        """The index of the interval that holds a time. Steps of whole days follow the local calendar."""
        ends = np.array([self.start, time])
        first, last = ends if self.step % DAY else self.zone.to_local(ends)
        return int(last - first) // self.step


def label(seconds: int, suffix: str = "Z") -> str:
    """A time as a timestamp, for messages. A local time has no suffix."""
    return f"{np.datetime64(int(seconds), 's')}{suffix}"


def in_second_pass(rows: pd.DataFrame, repeated: np.ndarray) -> np.ndarray:
    """Tells which of the `repeated` rows, which lie in an hour that comes twice, belong to its second pass.

    The rule is that of the command line: the pass changes where the local times turn back, which needs rows that are
    mainly in ascending or in descending order.
    """
    moves = np.sign(np.diff(rows.time))
    forward, backward = (moves > 0).sum(), (moves < 0).sum()
    hour = rows[repeated]
    if min(forward, backward) > 3 + max(forward, backward) // 3:
        clashes = (hour.groupby("time").nunique() > 1).any(axis=1)
        if clashes.any():
            raise ValueError(
                f"the local time {label(clashes.idxmax(), '')} comes twice when the clocks go back, and the rows are "
                "not in time order, so the two hours cannot be told apart; write the rows in the order in which they "
                "were measured, or give the timestamps a zone"
            )
        return np.zeros(len(hour), bool)
    descending = backward > forward
    progress, days = -hour.time if descending else hour.time, hour.time // DAY
    turned = progress <= progress.groupby(days).cummax().groupby(days).shift()
    return turned.to_numpy() != descending


def from_local_rows(rows: pd.DataFrame, zone: Zone) -> pd.DataFrame:
    """Converts the local times of rows, which are in the order of the table. The local times stay as a column."""
    local = rows.time.to_numpy()
    times, last = zone.from_local(local)
    if not (local % DAY).any():  # A date exists once, even if the clocks change at midnight.
        return rows.assign(time=times, _local=local)
    if (repeated := times != last).any():
        times[repeated] = np.where(in_second_pass(rows, repeated), last[repeated], times[repeated])
    skipped = zone.to_local(times) != local
    if (wrong := skipped & (rows.load.fillna(0) != 0).to_numpy()).any():
        raise ValueError(
            f"the local time {label(local[wrong.argmax()], '')} has a load, but the clocks of {zone.name} skip it when "
            "they go forward; if the table ignores daylight saving time, give its fixed offset, as in --zone +01:00"
        )
    return rows.assign(time=times, _local=local)[~skipped]


def with_both_times(rows: pd.DataFrame, zone: Zone) -> pd.DataFrame:
    """Gives each row its `time` in UTC and its `_local` time, and removes the columns `_file` and `_row`."""
    if rows.time.isna().any():
        raise ValueError("a row has no timestamp; fill in its time or remove the row")
    is_local = rows["_row"].notna()
    rows = rows.astype({"time": np.int64})
    parts = []
    if is_local.any():
        parts.append(
            from_local_rows(rows[is_local].sort_values(["_file", "_row"]).drop(columns=["_file", "_row"]), zone)
        )
    if not is_local.all():
        zoned = rows[~is_local].drop(columns=["_file", "_row"])
        parts.append(zoned.assign(_local=zone.to_local(zoned.time.to_numpy())))
    return pd.concat(parts)


def on_grid(rows: pd.DataFrame, zone: Zone) -> Grid:
    """Puts rows, which are as readings.py selects them, on a regular grid.

    The step is the most common distance between timestamps. An interval that has no row gets one filled with NaN.
    """
    rows = with_both_times(rows, zone)
    times = rows.groupby("time")
    values = times.first()
    if len(values) < len(rows):
        clashes = (times.nunique() > 1).any(axis=1)
        if clashes.any():
            raise ValueError(f"several rows have the time {label(clashes.idxmax())}, and their values differ; keep one")
    if len(values) < 2:
        raise ValueError("the series has only one timestamp, so its step is unknown; give at least two")
    moments, local = values.index.to_numpy(np.int64), values.pop("_local").to_numpy(np.int64)
    # Steps of whole days follow the local calendar.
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
    return Grid(values.set_axis(slots).reindex(range(slots[-1] + 1)), int(moments[0]), step, zone)
