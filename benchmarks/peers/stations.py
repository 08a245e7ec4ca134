#!/usr/bin/python3
"""The gain from weighing the 11 stations of GEFCom2012, over their plain mean, on its 20 zones, as a Markdown table.

Usage: stations.py LOADCAST DATA_FOLDER [MODEL...]
"""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

MODELS = ["auto(point)", "meter", "ridge"]
# Four fits over the year, as in the other tables. `meter` has no input for the season, and is refitted monthly.
REFITS = {"meter": "30d"}


def errors(loadcast: Path, model: str, *files: str) -> list[float]:
    """The day-ahead MAE of each zone in 2007."""
    days = ["--from", "2007-01-01", "--to", "2007-12-31", "--refit", REFITS.get(model, "92d")]
    done = subprocess.run([loadcast, "backtest", *files, *days, "--model", model], capture_output=True, text=True)
    if done.returncode != 0 or "skipped" in done.stderr:
        sys.exit(done.stderr)
    titles, *rows = (line.split() for line in done.stdout.splitlines())
    return [float(row[titles.index("mae")]) for row in rows]


def stations(loadcast: Path, data: Path, models: list[str] = MODELS) -> None:
    zones = data / "gefcom2012_zones.csv"  # Its temperature is the plain mean of the stations.
    print("| Model | Plain mean | Weighed | Ratio | Best zone | Worst zone |\n" + "|---" * 6 + "|")
    with tempfile.NamedTemporaryFile(suffix=".csv") as loads:
        pd.read_csv(zones, dtype=str).drop(columns="temperature").to_csv(loads.name, index=False)
        for model in models:
            plain = errors(loadcast, model, str(zones))
            weighed = errors(loadcast, model, loads.name, "--weather", str(data / "gefcom2012_stations.csv"))
            ratios = [own / base for own, base in zip(weighed, plain, strict=True)]
            cells = [f"{statistics.mean(maes):,.0f}" for maes in (plain, weighed)]
            cells += [f"{ratio:.3f}" for ratio in (statistics.geometric_mean(ratios), min(ratios), max(ratios))]
            print(f"| `{model}` |", " | ".join(cells), "|", flush=True)
    print()


if __name__ == "__main__":
    stations(Path(sys.argv[1]).absolute(), Path(sys.argv[2]), sys.argv[3:] or MODELS)
