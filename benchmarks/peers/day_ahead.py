#!/usr/bin/python3
"""Day-ahead MAPE of the models a load forecaster would otherwise pick.

Usage: day_ahead.py FILE FIRST_DAY LAST_DAY   (Debian: python3-pandas python3-xgboost python3-sklearn)

Each local midnight is an origin, the horizon is that local day, and the weather is the observed one.
Models train on up to four years before the first day and are refitted four times over the test period.
"""

import sys

import numpy as np
import pandas as pd
import xgboost

HISTORY_YEARS = 4
FITS = 4


class Table:
    """A tidy load file with the index arithmetic that keeps load features behind each origin."""

    def __init__(self, path: str, first: pd.Timestamp, last: pd.Timestamp) -> None:
        data = pd.read_csv(path)
        local = pd.to_datetime(data.time.str[:19])
        keep = (local >= first - pd.DateOffset(years=HISTORY_YEARS)) & (local < last + pd.Timedelta(days=1))
        self.data = data[keep].reset_index(drop=True)
        self.local = local[keep].reset_index(drop=True)
        self.day = self.local.dt.normalize()
        step = (self.local[1] - self.local[0]).seconds
        self.per_day = 86400 // step
        self.per_hour = self.per_day // 24
        self.row = np.arange(len(self.data))
        self.origin = pd.Series(self.row).groupby(self.day).transform("min").to_numpy()
        self.slot = ((self.local - self.day).dt.seconds // step).to_numpy()

    def at(self, values: pd.Series, rows: np.ndarray) -> np.ndarray:
        return np.where(rows < 0, np.nan, values.to_numpy(float)[np.clip(rows, 0, len(values) - 1)])

    def days_ago(self, values: pd.Series, days: int) -> np.ndarray:
        return self.at(values, np.minimum(self.row - days * self.per_day, self.origin - 1))

    def at_origin(self, values: pd.Series, hours_before: int = 0) -> np.ndarray:
        return self.at(values, self.origin - 1 - hours_before * self.per_hour)

    def filled(self, column: str) -> pd.Series:
        return self.data[column].interpolate(limit_direction="both")


def load_features(t: Table) -> np.ndarray:
    """Past load; the last column is the four-week mean."""
    load = t.data.load.ffill()
    day = load.rolling(t.per_day)
    return np.column_stack(
        [t.days_ago(load, k) for k in (1, 2, 3, 7, 14)]
        + [t.at_origin(load, k) for k in (0, 1, 2, 4, 6, 168)]
        + [np.mean([t.days_ago(load, k) for k in range(1, 8)], axis=0)]
        + [t.at_origin(s) for s in (day.mean(), day.max(), day.min())]
        + [t.at_origin(load.rolling(k * t.per_day, min_periods=t.per_day).mean()) for k in (7, 28)]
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
        + [t.days_ago(smooth[0], k) for k in (1, 2, 7)]
        + [t.at_origin(temperature.rolling(k * t.per_day).mean()) for k in (1, 7)]
        + [t.at_origin(smooth[0]), t.days_ago(temperature, 1)]
        + [t.at(holiday, t.row - k * t.per_day) for k in (-1, 0, 1, 2, 7)]
        + others
        + [t.days_ago(c, 1) for c in others]
        + [t.slot, t.local.dt.dayofweek, year_day]
        + [wave(2 * np.pi * k * year_day / 365.25) for k in (1, 2, 3) for wave in (np.sin, np.cos)]
    )


def vanilla_features(t: Table) -> np.ndarray:
    """Hong's benchmark: trend, month, weekday by hour, and a cubic in temperature by month and by hour."""
    temperature = t.filled("temperature")
    z = ((temperature - temperature.mean()) / temperature.std()).to_numpy()[:, None]
    month, slot = np.eye(12)[t.local.dt.month - 1], np.eye(t.per_day)[t.slot]
    week = np.eye(7 * t.per_day)[t.local.dt.dayofweek * t.per_day + t.slot]
    return np.column_stack([t.row / len(t.row), month, week] + [g * z**k for g in (month, slot) for k in (1, 2, 3)])


def trees(x: np.ndarray, y: np.ndarray) -> xgboost.XGBRegressor:
    model = xgboost.XGBRegressor(
        n_estimators=1000,
        learning_rate=0.04,
        max_depth=6,
        subsample=0.8,
        colsample_bytree=0.8,
        min_child_weight=10,
        tree_method="hist",
        n_jobs=1,
    )
    return model.fit(x, y)


def boosted(x: np.ndarray, y: np.ndarray, train: np.ndarray, test: np.ndarray) -> np.ndarray:
    return trees(x[train], y[train]).predict(x[test])


def main() -> None:
    path, first, last = sys.argv[1], pd.Timestamp(sys.argv[2]), pd.Timestamp(sys.argv[3])
    t = Table(path, first, last)
    load = t.data.load.to_numpy(float)
    past, known, vanilla = load_features(t), known_features(t), vanilla_features(t)
    level = past[:, -1]
    raw, relative = np.c_[past, known], np.c_[past / level[:, None], known]
    usable = np.isfinite(load) & np.isfinite(raw).all(axis=1)
    tested = (t.local >= first).to_numpy()
    scored = tested & (load > 0)

    forecasts = {name: np.full(len(load), np.nan) for name in ("vanilla", "xgboost_raw", "xgboost_relative")}
    for origins in np.array_split(np.unique(t.origin[tested]), FITS):
        train, test = usable & (t.row < origins[0]), np.isin(t.origin, origins)
        x = vanilla[train]
        forecasts["vanilla"][test] = vanilla[test] @ np.linalg.solve(
            x.T @ x + 1e-6 * np.eye(x.shape[1]), x.T @ load[train]
        )
        forecasts["xgboost_raw"][test] = boosted(raw, load, train, test)
        forecasts["xgboost_relative"][test] = boosted(relative, load / level, train, test) * level[test]
    forecasts["last_week"] = t.days_ago(t.data.load.ffill(), 7)

    for name, forecast in forecasts.items():
        print(f"{name} {100 * np.nanmean(np.abs(forecast[scored] / load[scored] - 1)):.3f}")


if __name__ == "__main__":
    main()
