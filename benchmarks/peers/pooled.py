"""The scores and the speed of the model `pooled`."""

import resource
import statistics
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

import pandas as pd
from edge_scores import scores
from fleet import smape
from runner import Case, Runner, against, print_table

NEW_METER_DAYS = 3


def forecast(run: Runner, file: Path, *options: str) -> tuple[pd.DataFrame, float]:
    """The output of the command `forecast`, and its CPU time in seconds."""
    with tempfile.NamedTemporaryFile(suffix=".csv") as out:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([run.loadcast, "forecast", file, *options], stdout=out, stderr=subprocess.DEVNULL, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return pd.read_csv(out.name), after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def m4_hourly(run: Runner, model: str, runs: int) -> tuple[float, float]:
    """The sMAPE, and the median CPU time."""
    options = "--model", model, "--horizon", "48"
    made = [forecast(run, run.data / "m4_hourly_train.csv", *options) for _ in range(runs)]
    both = pd.read_csv(run.data / "m4_hourly_test.csv").merge(made[0][0], on=["series", "time"], how="left")
    return smape(both.load.to_numpy(), both.forecast.to_numpy()), statistics.median(cpu for _, cpu in made)


def new_meters(run: Runner, case: Case) -> list[str | float]:
    """The MAE of every other series as a new meter, on every fifth test day: by a pool of the rest, and by `meter`."""
    rows = pd.read_csv(run.data / f"{case.name}.csv")
    is_new = rows.series.isin(rows.series.unique()[::2])
    made: dict[str, list[pd.DataFrame]] = {"--resume": [], "--model": []}
    with tempfile.TemporaryDirectory() as folder:
        file, models = Path(folder) / "load.csv", f"{folder}/models/"
        rows[~is_new & (rows.time < case.day(1))].to_csv(file, index=False)
        forecast(run, file, "--model", "pooled", "--origin", case.first, "--save", models)
        for day in range(0, case.days, 5):
            days = rows[is_new & (rows.time >= case.day(day - NEW_METER_DAYS)) & (rows.time < case.day(day + 1))]
            has_readings = days.load.where(days.time < case.day(day)).notna().groupby(days.series).transform("any")
            days[has_readings].to_csv(file, index=False)
            for flag, value in ("--resume", models), ("--model", "meter"):
                made[flag].append(days.merge(forecast(run, file, flag, value, "--origin", case.day(day))[0]))
    return [f"`{case.name}`", *against(*(scores(pd.concat(parts))["mae"] for parts in made.values()))]


def pooled_rows(run: Runner, lightgbm: Mapping[Case, Mapping[str, float]]) -> list[list[str | float]]:
    """Prints the tables of `pooled`, and returns its two rows of the summary. `lightgbm` has the peer's scores."""
    rows: list[list[str | float]] = []
    ratios = []
    for case, peer in lightgbm.items():
        made = run.ours(case, "--model", "pooled", "--quantiles", "0.05,0.5,0.95", fits=1)
        own = scores(made.rename(columns={"actual": "load"}))
        ratios.append(own["mae"] / peer["mae"])
        errors = [*against(own["mae"], peer["mae"]), *against(own["pinball"], peer["pinball"])]
        rows.append([f"`{case.name}`", *errors, f"{own['below']:.1f}", f"{own['above']:.1f}"])
    print_table(["Set", "MAE", "LightGBM", "Ratio", "Pinball loss", "LightGBM", "Ratio", "Below", "Above"], rows)
    print_table(["New meters", "MAE of `pooled`", "`meter`", "Ratio"], [new_meters(run, case) for case in lightgbm])

    error, cpu = m4_hourly(run, "pooled", runs=5)
    speed = m4_hourly(run, "auto", runs=1)[1] / cpu
    return [
        [
            "`pooled`, edge sets with many series, MAE over LightGBM's",
            f"{statistics.geometric_mean(ratios):.3f}, at {speed:.0f} times `auto`'s series a second",
        ],
        ["`pooled`, M4 Hourly, sMAPE", error],
    ]
