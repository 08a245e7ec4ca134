"""The command line on many series. Its times include reading and printing; those of the peer do not.

Usage: fleet.py LOADCAST DATA_FOLDER SCRATCH_FOLDER [PART...]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float
    megabytes: float


@dataclass(frozen=True)
class Bench:
    loadcast: str
    data: Path
    scratch: Path

    def forecast(self, file: Path, *options: str) -> Cost:
        """Leaves the forecasts in out.csv."""
        timed = ["/usr/bin/time", "--format=%e %U %S %M", self.loadcast, "forecast", str(file), *options]
        with (self.scratch / "out.csv").open("w") as out:
            said = subprocess.run(timed, stdout=out, stderr=subprocess.PIPE, text=True, check=True).stderr
        wall, user, system, kilobytes = map(float, said.splitlines()[-1].split())
        return Cost(wall, user + system, kilobytes / 1024)

    def meters(self, count: int, days: int = 28, per_day: int = 24, weather: bool = False) -> Path:
        """Made-up households, of 100 kinds. With weather, each ends in a day of it without load."""
        random = np.random.default_rng(1)
        slots = np.arange((days + weather) * per_day)
        times = np.datetime_as_string(np.datetime64("2025-01-06T00:00") + slots * 1440 // per_day)
        heat = (5 + np.cumsum(random.normal(0, 0.3, len(slots)))).round(1)
        ends = [f",{degrees}\n" if weather else "\n" for degrees in heat]
        kinds = []
        for kind in range(100):
            load = (1.2 + np.sin(2 * np.pi * slots / per_day + kind)) * random.gamma(3, 0.1, len(slots))
            cells = [f"{value:.3f}" for value in load[: days * per_day]] + [""] * weather * per_day
            kinds.append("".join(f"@,{t},{cell}{end}" for t, cell, end in zip(times, cells, ends, strict=True)))
        path = self.scratch / "meters.csv"
        with path.open("w") as out:
            out.write("series,time,load,temperature\n" if weather else "series,time,load\n")
            out.writelines(kinds[meter % 100].replace("@", f"m{meter}") for meter in range(count))
        os.sync()  # Or the writing would go on during the run.
        return path


def smape(actual: np.ndarray, forecast: np.ndarray) -> float:
    return float(np.mean(200 * np.abs(actual - forecast) / (np.abs(actual) + np.abs(forecast))))


def m4(bench: Bench) -> None:
    from statsforecast.models import MSTL

    train, test = bench.data / "m4_hourly_train.csv", pd.read_csv(bench.data / "m4_hourly_test.csv")
    histories = [rows.load.to_numpy(float) for _, rows in pd.read_csv(train).groupby("series", sort=False)]
    print("| Model | sMAPE | Series a CPU second |\n|---|---|---|")
    for model, runs in (("auto", 1), ("meter", 5), ("pooled", 5)):
        cpu = statistics.median(bench.forecast(train, "--model", model, "--horizon", "48").cpu for _ in range(runs))
        both = test.merge(pd.read_csv(bench.scratch / "out.csv"), on=["series", "time"], how="left")
        print(
            f"| `{model}` | {smape(both.load.to_numpy(), both.forecast.to_numpy()):.3f} | {len(histories) / cpu:.1f} |"
        )
    for periods in ([24], [24, 168]):
        MSTL(periods).forecast(histories[0], 48)
        start = time.process_time()
        forecasts = np.concatenate([MSTL(periods).forecast(history, 48)["mean"] for history in histories])
        rate = len(histories) / (time.process_time() - start)
        print(f"| MSTL {periods} | {smape(test.load.to_numpy(), forecasts):.3f} | {rate:.1f} |", flush=True)


def threads(bench: Bench) -> None:
    for model, count in (("meter", 10_000), ("auto", 100)):
        file = bench.meters(count)
        pairs = [[bench.forecast(file, "--model", model, "--threads", n).wall for n in "12"] for _ in range(5)]
        ratios = sorted(one / two for one, two in pairs)
        print(f"{model}: two threads give {ratios[2]:.2f} times one ({ratios[0]:.2f} to {ratios[-1]:.2f})", flush=True)


def growth(bench: Bench) -> None:
    """The small fleet runs before and after the large one, so that both meet the machine in much the same state."""
    counts = 10_000, 100_000, 10_000
    for model in "meter", "pooled":
        costs = [bench.forecast(bench.meters(count), "--model", model, "--threads", "2") for count in counts]
        for count, cost in zip(counts, costs, strict=True):
            print(f"{model}, {count} series: {cost.wall:.1f} s, {cost.cpu:.1f} s of CPU, {cost.megabytes:.1f} MB")
        print(f"time grows {2 * costs[1].wall / (costs[0].wall + costs[2].wall):.1f} times", flush=True)


def cost(bench: Bench) -> None:
    print("| Eight weeks with temperature | Milliseconds a series |\n|---|---|")
    for model, per_day, count in (("meter", 24, 2000), ("meter", 96, 500), ("auto", 24, 20), ("auto", 96, 10)):
        cpu = bench.forecast(bench.meters(count, 56, per_day, weather=True), "--model", model).cpu
        print(f"| `{model}`, {per_day} readings a day | {1000 * cpu / count:.3g} |", flush=True)


def main(loadcast: str, data: str, scratch: str, *chosen: str) -> None:
    parts = {part.__name__: part for part in (m4, threads, growth, cost)}
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        for name in chosen or parts:
            parts[name](Bench(loadcast, Path(data), Path(folder)))
            print()


if __name__ == "__main__":
    main(*sys.argv[1:])
