#!/usr/bin/python3
"""Boosted trees beside LightGBM on the same tables, and the day-ahead MAPE of `boosted`, as Markdown tables.

Usage: boosted_trees.py PROGRAMS_FOLDER DATA_FOLDER

Both are fitted once to the years before the test days, with the load relative to its four-week mean. Times are CPU
seconds on one thread, and include the binning of the inputs.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import lightgbm
import numpy as np
import pandas as pd
from accuracy import SETS, Case, Runner, mape, print_table
from features import Table, known_features, load_features, read

SEEDS = (1, 2, 3)  # The test loss of either library varies by some percent with the seed, so the figures are means.
# These are the settings of time_trees.cpp. With 64 leaves, only the depth limits a tree.
TREES, HUBER_THRESHOLD, LEVEL = 1000, 0.1, 0.9
SETTINGS = {
    "learning_rate": 0.04, "max_depth": 6, "num_leaves": 64, "min_data_in_leaf": 20, "max_bin": 255,
    "bagging_fraction": 0.8, "bagging_freq": 1, "feature_fraction": 0.8, "num_threads": 1, "verbose": -1,
}  # fmt: skip


def rows_of(case: Case, data: Path) -> tuple[np.ndarray, int]:
    """The complete rows, each with its target last, and how many of them lie before the test days."""
    first = pd.Timestamp(case.first)
    table = Table(read(str(data / f"{case.name}.csv"), first, pd.Timestamp(case.last)))
    past = load_features(table)
    level = past[:, -1]
    rows = np.c_[past / level[:, None], known_features(table), table.data.load.to_numpy(float) / level]
    complete = np.isfinite(rows).all(axis=1)
    return rows[complete], int((complete & (table.local < first)).sum())


def mean_loss(name: str, errors: np.ndarray, threshold: float) -> float:
    if name == "pinball":
        return float(np.maximum(-LEVEL * errors, (1 - LEVEL) * errors).mean())
    clipped = np.clip(errors, -threshold, threshold) if name == "huber" else errors
    return float((clipped * (errors - clipped / 2)).mean())


def ours(program: Path, rows: np.ndarray, *arguments: object) -> tuple[np.ndarray, float]:
    """The predictions and the seconds of time_trees, which takes these arguments after the file and its width."""
    with tempfile.TemporaryDirectory() as folder:
        file = f"{folder}/rows"
        rows.tofile(file)
        seconds = subprocess.check_output([program, file, *map(str, (rows.shape[1] - 1, *arguments))])
        return np.fromfile(f"{file}.out"), float(seconds)


def compare(program: Path, rows: np.ndarray, training: int, loss: str) -> list[str | float]:
    x, y = np.ascontiguousarray(rows[:, :-1]), rows[:, -1]
    lower, upper = np.quantile(y[:training], [0.25, 0.75])
    threshold = HUBER_THRESHOLD * float(upper - lower) / 1.349
    objective = {"squared": "l2", "huber": "huber", "pinball": "quantile"}[loss]
    settings = SETTINGS | {"objective": objective, "alpha": threshold if loss == "huber" else LEVEL}
    runs = []
    for seed in SEEDS:
        start = time.process_time()
        peer = lightgbm.train(settings | {"seed": seed}, lightgbm.Dataset(x[:training], y[:training]), TREES)
        peer_seconds = time.process_time() - start
        own, seconds = ours(program, rows, training, loss, 1, seed)
        both = own, np.asarray(peer.predict(x[training:], num_threads=1))
        runs.append([*(mean_loss(loss, values - y[training:], threshold) for values in both), seconds, peer_seconds])
    if own.tobytes() != ours(program, rows, training, loss, 2, SEEDS[-1])[0].tobytes():
        sys.exit("two threads gave other predictions than one")
    own_loss, peer_loss, seconds, peer_seconds = np.mean(runs, axis=0)
    return [own_loss / peer_loss, f"{seconds:.1f} s", f"{peer_seconds:.1f} s", seconds / peer_seconds]


def main() -> None:
    programs, data = (Path(argument).resolve() for argument in sys.argv[1:])
    lines: list[list[str | float]] = []
    for case in SETS[:2]:
        rows, training = rows_of(case, data)
        for loss in ("squared", "huber", "pinball"):
            size = f"{training:,} × {rows.shape[1] - 1}"
            lines.append([f"`{case.name}`", size, loss, *compare(programs / "time_trees", rows, training, loss)])
    print_table(["Set", "Table", "Loss", "Ratio of test loss", "loadcast", "LightGBM", "Ratio of time"], lines)

    runner = Runner(programs / "loadcast", data, Path(), Path())
    cases = SETS[:4]  # The last set has gaps in its weather, and `boosted` makes no forecast for those days.
    scores: list[list[str | float]] = [[f"`{c.name}`", mape(runner.ours(c, "--model", "boosted"))] for c in cases]
    print_table(["Set", "MAPE of `boosted`"], scores, with_mean=False)


if __name__ == "__main__":
    main()
