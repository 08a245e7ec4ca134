"""The boosted peers' inputs, from any origin."""

import numpy as np
import pandas as pd

HISTORY_YEARS = 4


def read(path: str, first: pd.Timestamp, last: pd.Timestamp, series: str = "") -> pd.DataFrame:
    """A tidy file from some years before the first day to the last."""
    data = pd.read_csv(path)
    if series:
        data = data[data.series == series].drop(columns="series")
    local = pd.to_datetime(data.time.str[:19])
    keep = (local >= first - pd.DateOffset(years=HISTORY_YEARS)) & (local < last + pd.Timedelta(days=1))
    return data[keep].reset_index(drop=True)


class Table:
    """Load with the index arithmetic that keeps load features behind each origin.

    A day is forecast from `gap_hours` before its midnight or, with `step_ahead`, each row from the one before.
    """

    def __init__(self, data: pd.DataFrame, gap_hours: int = 0, step_ahead: bool = False) -> None:
        self.data = data.reset_index(drop=True)
        self.local = pd.to_datetime(self.data.time.str[:19])
        self.day = self.local.dt.normalize()
        step = (self.local[1] - self.local[0]).seconds
        self.per_day = 86400 // step
        self.per_hour = self.per_day // 24
        self.row = np.arange(len(self.data))
        midnight = pd.Series(self.row).groupby(self.day).transform("min").to_numpy()
        self.step_ahead = step_ahead
        self.origin = self.row if step_ahead else midnight - gap_hours * self.per_hour
        self.unknown_days = (self.row - self.origin) // self.per_day if gap_hours else 0 * self.row
        self.slot = ((self.local - self.day).dt.seconds // step).to_numpy()

    def at(self, values: pd.Series, rows: np.ndarray) -> np.ndarray:
        return np.where(rows < 0, np.nan, values.to_numpy(float)[np.clip(rows, 0, len(values) - 1)])

    def days_ago(self, values: pd.Series, days: int | np.ndarray) -> np.ndarray:
        return self.at(values, np.minimum(self.row - days * self.per_day, self.origin - 1))

    def known_days_ago(self, values: pd.Series, days: int) -> np.ndarray:
        """The target's time on the latest day on which it lies before the origin, on the day before that, and so on."""
        return self.days_ago(values, days + self.unknown_days)

    def at_origin(self, values: pd.Series, hours_before: int = 0) -> np.ndarray:
        return self.at(values, self.origin - 1 - hours_before * self.per_hour)

    def filled(self, column: str) -> pd.Series:
        return self.data[column].interpolate(limit_direction="both")


def load_features(t: Table) -> np.ndarray:
    """Past load. The last column is its level: the four-week mean or, a step ahead, the last reading."""
    load = t.data.load.ffill()
    day = load.rolling(t.per_day)
    return np.column_stack(
        [t.known_days_ago(load, k) for k in (1, 2, 3)]
        + [t.days_ago(load, k) for k in (7, 14)]
        + [t.at_origin(load, k) for k in (0, 1, 2, 4, 6, 168)]
        + [np.mean([t.known_days_ago(load, k) for k in range(1, 8)], axis=0)]
        + [t.at_origin(s) for s in (day.mean(), day.max(), day.min())]
        + [t.at_origin(load.rolling(k * t.per_day, min_periods=t.per_day).mean()) for k in (7, 28)]
        + [t.at_origin(load, k) for k in (24, 48, 0) if t.step_ahead]
    )


def known_features(t: Table) -> np.ndarray:
    """Weather and calendar."""
    temperature = t.filled("temperature")
    smooth = [temperature.ewm(halflife=k * t.per_hour).mean() for k in (3, 12, 48)]
    holiday = t.data.get("holiday", pd.Series(0.0, t.data.index))
    others = [t.filled(c) for c in t.data.columns.difference(["time", "load", "temperature", "holiday"])]
    year_day = t.local.dt.dayofyear
    return np.column_stack(
        [temperature.shift(k * t.per_hour) for k in range(4)]
        + smooth
        + [temperature.groupby(t.day).transform(how) for how in ("mean", "max", "min")]
        + [t.known_days_ago(smooth[0], 1), t.known_days_ago(smooth[0], 2), t.days_ago(smooth[0], 7)]
        + [t.at_origin(temperature.rolling(k * t.per_day).mean()) for k in (1, 7)]
        + [t.at_origin(smooth[0]), t.known_days_ago(temperature, 1)]
        + [t.at(holiday, t.row - k * t.per_day) for k in (-1, 0, 1, 2, 7)]
        + others
        + [t.known_days_ago(c, 1) for c in others]
        + [t.slot, t.local.dt.dayofweek, year_day]
        + [wave(2 * np.pi * k * year_day / 365.25) for k in (1, 2, 3) for wave in (np.sin, np.cos)]
    )


def known_with_forecast_weather(t: Table, forecast: pd.DataFrame) -> np.ndarray:
    """The same for day-ahead rows, with the temperature observed up to each origin and forecast from there on."""
    features = known_features(t)
    expected = t.data.time.map(forecast.set_index("time").temperature)
    for origin in np.unique(t.origin[expected.notna()]):
        start = origin - 30 * t.per_day
        part = t.data[start : origin + 2 * t.per_day].copy()
        part.loc[origin:, "temperature"] = expected[origin:]
        rows = np.flatnonzero(t.origin == origin)
        features[rows] = known_features(Table(part))[rows - start]
    return features
