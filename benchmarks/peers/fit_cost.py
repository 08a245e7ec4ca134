#!/usr/bin/python3
"""CPU time of one AutoLoad fit beside one XGBoost fit, on the four years before a day.

Usage: fit_cost.py LOADCAST FILE DAY

AutoLoad's time is that of the whole `forecast` command, from reading the file to printing the day.
XGBoost's leaves out reading the file and building its features.
"""

import subprocess
import sys
import tempfile
import time

import numpy as np
import pandas as pd
from day_ahead import Table, boosted, known_features, load_features


def xgboost_seconds(table: Table, future: np.ndarray) -> float:
    load = table.data.load.to_numpy(float)
    features = np.c_[load_features(table), known_features(table)]
    train = ~future & np.isfinite(load) & np.isfinite(features).all(axis=1)
    start = time.process_time()
    boosted(features, load, train, future)
    return time.process_time() - start


def loadcast_cost(program: str, table: Table, future: np.ndarray) -> tuple[float, float]:
    """CPU seconds and peak megabytes. GNU time measures them, because a child of Python starts at Python's peak."""
    with tempfile.NamedTemporaryFile(suffix=".csv") as file:
        table.data.assign(load=table.data.load.mask(future)).to_csv(file.name, index=False)
        command = ["time", "--format=%U %S %M", program, "forecast", file.name]
        done = subprocess.run(command, check=True, capture_output=True, text=True)
    user, system, kilobytes = map(float, done.stderr.splitlines()[-1].split())
    return user + system, kilobytes / 1000


def main() -> None:
    program, path, day = sys.argv[1], sys.argv[2], pd.Timestamp(sys.argv[3])
    table = Table(path, day, day)
    future = (table.local >= day).to_numpy()
    seconds, megabytes = loadcast_cost(program, table, future)
    peer = xgboost_seconds(table, future)
    print(f"rows {(~future).sum()}")
    print(f"loadcast {seconds:.1f} s, {megabytes:.0f} MB")
    print(f"xgboost {peer:.1f} s, {peer / seconds:.1f} times as long")


if __name__ == "__main__":
    main()
