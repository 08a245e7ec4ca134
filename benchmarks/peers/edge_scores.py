"""Scores for forecasts of buildings, homes and net load, all in percent.

mae, rmse, pinball  the mean over series of that error over the series' mean absolute load
sum_mae             the same for the MAE of the sum of all series
energy              100 plus the bias over the absolute load: forecast over actual energy, where the load is positive
below, above        the readings below the quantile 0.05, and above 0.95
"""

import sys

import numpy as np
import pandas as pd

LEVELS = {"q0.05": 0.05, "q0.5": 0.5, "q0.95": 0.95}


def scores(rows: pd.DataFrame) -> dict[str, float]:
    rows = rows.dropna(subset="load")
    if rows.forecast.isna().any():
        sys.exit(f"no forecast for {rows.forecast.isna().sum()} readings")
    error = rows.forecast - rows.load
    relative = error / rows.load.abs().groupby(rows.series).transform("mean")
    result = {
        "mae": relative.abs().groupby(rows.series).mean().mean(),
        "rmse": np.sqrt((relative**2).groupby(rows.series).mean()).mean(),
        "sum_mae": error.groupby(rows.time).sum().abs().mean() / rows.load.groupby(rows.time).sum().abs().mean(),
        "energy": 1 + error.sum() / rows.load.abs().sum(),
    }
    if "q0.5" in rows:
        loss: pd.Series = sum(
            (rows.load - rows[name]) * (level - (rows.load < rows[name])) for name, level in LEVELS.items()
        )
        result["pinball"] = (loss.groupby(rows.series).sum() / rows.load.abs().groupby(rows.series).sum()).mean() / 3
        result |= {"below": (rows.load < rows["q0.05"]).mean(), "above": (rows.load > rows["q0.95"]).mean()}
    return {name: 100 * value for name, value in result.items()}
