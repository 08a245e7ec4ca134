"""Runs backtests of the command line and of its peers on the public sets, and prints Markdown tables."""

import json
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from scores import FITS


@dataclass(frozen=True)
class Case:
    name: str
    first: str
    last: str
    series: str = ""

    @property
    def days(self) -> int:
        return int((pd.Timestamp(self.last) - pd.Timestamp(self.first)).days) + 1

    def day(self, index: int) -> str:
        return str((pd.Timestamp(self.first) + pd.Timedelta(days=index)).date())


SETS = [
    Case("isone", "2006-01-01", "2006-12-31"),
    Case("vic_elec", "2014-01-01", "2014-12-31"),
    Case("gefcom2014l", "2011-01-01", "2011-12-31"),
    Case("gefcom2012_total", "2007-01-01", "2007-12-31"),
    Case("delhi", "2012-03-01", "2013-02-28"),
]


@dataclass(frozen=True)
class Runner:
    loadcast: Path
    data: Path
    peer_python: Path
    kept_scores: Path

    def ours(self, case: Case, *options: str, file: str = "", fits: int = FITS) -> pd.DataFrame:
        """Every forecast of a backtest that has a reading."""
        with tempfile.NamedTemporaryFile(suffix=".csv") as out:
            command = [str(self.loadcast), "backtest", file or f"{case.name}.csv", "--forecasts", out.name, *options]
            command += ["--from", case.first, "--to", case.last, "--refit", f"{math.ceil(case.days / fits)}d"]
            command += ["--where", f"series={case.series}"] if case.series else []
            done = subprocess.run(command, cwd=self.data, capture_output=True, text=True)
            if done.returncode != 0 or "skipped" in done.stderr:
                sys.exit(done.stderr)
            return pd.read_csv(out.name).dropna(subset="actual")

    def peer(self, name: str, case: Case, *options: str) -> dict[str, float]:
        arguments = [name, f"{case.name}.csv", case.first, case.last, *options]
        arguments += ["--series", case.series] if case.series else []
        return self.kept("scores.py", arguments, sys.executable if name == "xgboost" else str(self.peer_python))

    def kept(self, script: str, arguments: list[str], python: str) -> dict[str, float]:
        """The scores that a script prints. It runs only if they are not on file."""
        kept = self.kept_scores / "_".join(arguments)
        if not kept.exists():
            command = [python, str(Path(__file__).resolve().with_name(script)), *arguments]
            scores = subprocess.check_output(command, cwd=self.data, text=True)
            kept.parent.mkdir(parents=True, exist_ok=True)
            kept.write_text(scores)
        return dict(json.loads(kept.read_text()))


def mape(rows: pd.DataFrame) -> float:
    positive = rows[rows.actual > 0]
    return float(100 * (positive.forecast / positive.actual - 1).abs().mean())


def print_table(titles: list[str], rows: list[list[str | float]], with_mean: bool = True) -> None:
    """The last row has the geometric mean of each column whose title starts with "Ratio"."""
    if with_mean:
        columns = zip(titles, zip(*rows, strict=True), strict=True)
        means = [statistics.geometric_mean(cells) if title.startswith("Ratio") else "" for title, cells in columns]
        rows = [*rows, ["Geometric mean", *means[1:]]]
    print("|", " | ".join(titles), "|\n|" + "---|" * len(titles))
    for row in rows:
        print("|", " | ".join(cell if isinstance(cell, str) else f"{cell:.3f}" for cell in row), "|")
    print(flush=True)


def against(ours: float, peer: float) -> list[str | float]:
    return [ours, peer, ours / peer]
