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
from features import Table, known_features, load_features, read
from scores import xgboost_trees


def xgboost_seconds(table: Table, future: np.ndarray) -> float:
    load = table.data.load.to_numpy(float)
    features = np.c_[load_features(table), known_features(table)]
    train = ~future & np.isfinite(load) & np.isfinite(features).all(axis=1)
    start = time.process_time()
    xgboost_trees(features[train], load[train])
    return time.process_time() - start


def loadcast_cost(program: str, table: Table, future: np.ndarray, options: list[str]) -> tuple[float, float]:
    """CPU seconds and peak megabytes. GNU time measures them, because a child of Python starts at Python's peak."""
    with tempfile.NamedTemporaryFile(suffix=".csv") as file:
        table.data.assign(load=table.data.load.mask(future)).to_csv(file.name, index=False)
        command = ["time", "--format=%U %S %M", program, "forecast", file.name, *options]
        done = subprocess.run(command, check=True, capture_output=True, text=True)
    user, system, kilobytes = map(float, done.stderr.splitlines()[-1].split())
    return user + system, kilobytes / 1000


def main() -> None:
    program, path, day = sys.argv[1], sys.argv[2], pd.Timestamp(sys.argv[3])
    table = Table(read(path, day, day))
    future = (table.local >= day).to_numpy()
    peer = xgboost_seconds(table, future)
    print(f"rows {(~future).sum()}, xgboost {peer:.1f} s")
    for name, options in (("with quantiles", ["--quantiles", "0.05,0.95"]), ("without", [])):
        seconds, megabytes = loadcast_cost(program, table, future, options)
        print(f"loadcast {name} {seconds:.1f} s, {megabytes:.0f} MB, ratio {seconds / peer:.2f}")


if __name__ == "__main__":
    main()
