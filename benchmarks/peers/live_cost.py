#!/usr/bin/python3
"""An AutoLoad update and 24-hour forecast, beside XGBoost's inplace_predict on 24 rows whose features are ready.

Usage: live_cost.py TIME_LIVE FILE
"""

import statistics
import subprocess
import sys
import time

import numpy as np
import pandas as pd
from features import Table, known_features, load_features, read
from scores import xgboost_trees


def xgboost_microseconds(path: str) -> float:
    """The mean over the days of a year, as the median of five passes."""
    first = pd.Timestamp("2009-01-01")
    table = Table(read(path, first, pd.Timestamp("2009-12-31")))
    load = table.data.load.to_numpy(float)
    features = np.c_[load_features(table), known_features(table)].astype(np.float32)
    future = (table.local >= first).to_numpy()
    train = ~future & np.isfinite(load) & np.isfinite(features).all(axis=1)
    booster = xgboost_trees(features[train], load[train]).get_booster()
    days = [np.ascontiguousarray(day) for day in np.split(features[future], 365)]
    passes = []
    for _ in range(5):
        start = time.perf_counter()
        for day in days:
            booster.inplace_predict(day)
        passes.append(1e6 * (time.perf_counter() - start) / len(days))
    return statistics.median(passes)


def main() -> None:
    program, path = sys.argv[1:]
    peer = xgboost_microseconds(path)
    table = subprocess.check_output([program, path], text=True)
    ours = statistics.median(float(line.split()[1]) for line in table.splitlines()[1:])
    print(f"{table}loadcast {ours:.0f} us, xgboost {peer:.0f} us, ratio {ours / peer:.3f}")


if __name__ == "__main__":
    main()
