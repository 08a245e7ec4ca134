#!/usr/bin/python3
"""An epoch of `gru` and `cnn` beside PyTorch, and the day-ahead MAPE of the sequence networks, as Markdown tables.

Usage: sequence_networks.py PROGRAMS_FOLDER DATA_FOLDER SCORES_FOLDER

PyTorch trains the same networks as time_sequences.cpp, in float32 on one thread. It gets the same savings: one run of
the encoder for each sequence, and strided convolutions that compute only the steps on which the last one depends.
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import torch
from accuracy import SETS, Runner, mape, print_table
from torch import Tensor, nn

SEQUENCES, TARGETS, OTHER_INPUTS, CHANNELS, TURNS = 1408, 24, 64, 2, 3
# The kind, steps, units and batch size: first those of the named models, and then larger ones, which suit PyTorch more.
SHAPES = (("gru", 48, 16, 16), ("cnn", 168, 16, 16), ("gru", 48, 64, 64), ("cnn", 168, 64, 64))
MODELS = ("gru", "cnn", "elman", "jordan", "recursive-net")


class Network(nn.Module):
    def __init__(self, kind: str, steps: int, units: int) -> None:
        super().__init__()
        depth = steps.bit_length() - 1 if kind == "cnn" else 0
        self.layers = nn.ModuleList(nn.Conv1d(units if i else CHANNELS, units, 3, stride=2) for i in range(depth))
        self.gru = nn.GRU(CHANNELS, units, batch_first=True) if kind == "gru" else None
        self.from_encoder = nn.Linear(units, 64)
        self.from_others = nn.Linear(OTHER_INPUTS, 64, bias=False)
        self.rest = nn.Sequential(nn.SiLU(), nn.Linear(64, 32), nn.SiLU(), nn.Linear(32, 1))

    def encode(self, x: Tensor) -> Tensor:
        if self.gru is not None:
            return self.gru(x)[1][0]
        h = x.transpose(1, 2)
        for i, layer in enumerate(self.layers):
            odd = h.shape[2] % 2
            change = layer(nn.functional.pad(h, (1 + odd, 0))).tanh()
            h = h[:, :, 1 - odd :: 2] + change if i else change
        return h[:, :, -1]

    def forward(self, x: Tensor, others: Tensor) -> Tensor:
        return self.rest(self.from_encoder(self.encode(x))[:, None] + self.from_others(others))[:, :, 0]


def pytorch_epoch(kind: str, steps: int, units: int, batch_size: int) -> Callable[[], float]:
    x, others = torch.randn(SEQUENCES, steps, CHANNELS), torch.randn(SEQUENCES, TARGETS, OTHER_INPUTS)
    y = others[:, :, 0] + x[:, -1, -1:]
    network = Network(kind, steps, units)
    optimiser = torch.optim.AdamW(network.parameters(), lr=0.003, weight_decay=0.3)

    def seconds() -> float:
        start = time.process_time()
        for rows in torch.randperm(SEQUENCES).split(batch_size):
            optimiser.zero_grad(set_to_none=True)
            nn.functional.huber_loss(network(x[rows], others[rows]), y[rows], delta=0.05).backward()
            optimiser.step()
        return time.process_time() - start

    seconds()  # The first epoch also prepares PyTorch's kernels.
    return seconds


def speed(program: Path) -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    rows: list[list[str | float]] = []
    for shape in SHAPES:
        peer = pytorch_epoch(*shape)
        turns = [(float(subprocess.check_output([program, *map(str, shape)])), peer()) for _ in range(TURNS)]
        own, other = (statistics.median(times) for times in zip(*turns, strict=True))
        times = [f"{1e3 * seconds:,.0f} ms" for seconds in (own, other)]
        rows.append([f"`{shape[0]}`", *map(str, shape[1:]), *times, f"{other / own:.1f}"])
    titles = ["Kind", "Steps", "Units", "Batch size", "loadcast", f"PyTorch {torch.__version__}", "Times as fast"]
    print_table(titles, rows, with_mean=False)


def accuracy(runner: Runner) -> None:
    rows: list[list[str | float]] = []
    for case in SETS[:2]:
        xgboost = runner.peer("xgboost", case)["mape"]
        vanilla = mape(runner.ours(case, "--model", "vanilla"))
        for model in (*MODELS, "mlp"):
            own = mape(runner.ours(case, "--model", model))
            rows.append([f"`{case.name}`", f"`{model}`", own, own / xgboost, own / vanilla])
    print_table(["Set", "Model", "MAPE", "Ratio to XGBoost", "Ratio to `vanilla`"], rows, with_mean=False)


def main() -> None:
    programs, data, scores = (Path(argument).resolve() for argument in sys.argv[1:])
    speed(programs / "time_sequences")
    accuracy(Runner(programs / "loadcast", data, Path(), scores))


if __name__ == "__main__":
    main()
