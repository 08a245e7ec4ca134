#!/usr/bin/python3
"""The mini-batch loop beside PyTorch and scikit-learn, in turns. Usage: trainers.py LOADCAST_BENCHMARKS

All train 64-96-48-1 in float32 on batches of 256 shuffled rows. scikit-learn has no SiLU, Huber loss or AdamW, so it
gets ReLU, the squared loss and Adam, which cost less.
"""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import numpy as np
import torch
from sklearn.neural_network import MLPRegressor

ROWS, BATCH, TURNS = 35_064, 256, 7
SIZES = (64, 96, 48, 1)


def pytorch_epoch(x: np.ndarray, y: np.ndarray) -> Callable[[], object]:
    inputs, targets = torch.from_numpy(x), torch.from_numpy(y)[:, None]
    layers = [part for a, b in zip(SIZES, SIZES[1:], strict=False) for part in (torch.nn.Linear(a, b), torch.nn.SiLU())]
    network = torch.nn.Sequential(*layers[:-1])
    optimiser = torch.optim.AdamW(network.parameters(), lr=0.006, weight_decay=0.15)

    def epoch() -> None:
        for rows in torch.randperm(ROWS).split(BATCH):
            optimiser.zero_grad(set_to_none=True)
            torch.nn.functional.huber_loss(network(inputs[rows]), targets[rows], delta=0.1).backward()
            optimiser.step()

    return epoch


def scikit_learn_epoch(x: np.ndarray, y: np.ndarray) -> Callable[[], object]:
    network = MLPRegressor(SIZES[1:-1], batch_size=BATCH, learning_rate_init=0.006, random_state=1)
    return lambda: network.partial_fit(x, y)


def nanoseconds_a_row(epoch: Callable[[], object]) -> float:
    start = time.process_time()
    epoch()
    return 1e9 * (time.process_time() - start) / ROWS


def ours(program: str) -> dict[str, dict[str, float]]:
    options = ["--benchmark_filter=^minibatch_on/", "--benchmark_min_time=1", "--benchmark_format=json"]
    return {run["label"]: run for run in json.loads(subprocess.check_output([program, *options]))["benchmarks"]}


def main() -> None:
    random = np.random.default_rng(7)
    x = random.uniform(-1, 1, (ROWS, SIZES[0])).astype(np.float32)
    y = (np.sin(2 * x[:, 0]) / 2 + x[:, 1] * x[:, 2] / 4 + random.uniform(-0.1, 0.1, ROWS)).astype(np.float32)
    peers = {"PyTorch": pytorch_epoch(x, y), "scikit-learn": scikit_learn_epoch(x, y)}
    turns = [(ours(sys.argv[1]), {name: nanoseconds_a_row(run) for name, run in peers.items()}) for _ in range(TURNS)]

    print("| Path | ns a row | Peak, 10⁹ a second | Share of peak | In the best epoch |\n|---|---|---|---|---|")
    for path in turns[0][0]:
        runs = [own[path] for own, _ in turns]
        row, share = (statistics.median(run[name] for run in runs) for name in ("per_row", "of_peak"))
        peak = max(run["peak"] for run in runs)
        best = max(run["best_of_peak"] * run["peak"] for run in runs) / peak
        print(f"| {path} | {1e9 * row:,.0f} | {peak / 1e9:.1f} | {share:.0%} | {best:.0%} |")
    for name in peers:
        print(f"| {name} | {statistics.median(other[name] for _, other in turns):,.0f} | | | |")


if __name__ == "__main__":
    main()
