#!/usr/bin/python3
"""An AutoLoad update and 24-hour forecast, beside XGBoost's inplace_predict on 24 rows whose features are ready.

Usage: live_cost.py TIME_LIVE FILE
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import numpy as np
import pandas as pd
from features import Table, known_features, load_features, read
from scores import xgboost_trees


def xgboost_timer(path: str) -> Callable[[], float]:
    """A function that gives the mean microseconds over the days of a year."""
    first = pd.Timestamp("2009-01-01")
    table = Table(read(path, first, pd.Timestamp("2009-12-31")))
    load = table.data.load.to_numpy(float)
    features = np.c_[load_features(table), known_features(table)].astype(np.float32)
    future = (table.local >= first).to_numpy()
    train = ~future & np.isfinite(load) & np.isfinite(features).all(axis=1)
    booster = xgboost_trees(features[train], load[train]).get_booster()
    days = [np.ascontiguousarray(day) for day in np.split(features[future], 365)]

    def one_pass() -> float:
        start = time.perf_counter()
        for day in days:
            booster.inplace_predict(day)
        return 1e6 * (time.perf_counter() - start) / len(days)

    return one_pass


def main() -> None:
    """The two take turns, a year each, so that both meet the machine in the same state."""
    program, path = sys.argv[1:]
    peer = xgboost_timer(path)
    pairs = []
    with subprocess.Popen([program, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as ours:
        assert ours.stdin and ours.stdout
        print(ours.stdout.readline().strip(), "xgboost")
        for line in ours.stdout:
            pairs.append((float(line.split()[1]), peer()))
            print(f"{line.strip()} {pairs[-1][1]:.0f}", flush=True)
            print(file=ours.stdin, flush=True)
    own, other, ratio = (statistics.median(column) for column in zip(*((a, b, a / b) for a, b in pairs), strict=True))
    print(f"medians: loadcast {own:.0f} us, xgboost {other:.0f} us, ratio {ratio:.3f}")
    sys.exit(ours.returncode)


if __name__ == "__main__":
    main()
