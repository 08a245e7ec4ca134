#!/usr/bin/python3
"""AutoLoad beside its peers on public load, as Markdown tables.

Usage: accuracy.py LOADCAST DATA_FOLDER PEER_PYTHON SCORES_FOLDER
"""

import math
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from runner import SETS, Case, Runner, against, mape, print_table
from scores import DECILES, FITS, pinball_loss
from stations import stations
from targets import targets

FORECAST_WEATHER = Case("bigdeal_ldc1", "2018-01-01", "2018-10-31")
SUBSTATIONS = [Case("openstef_substations", "2020-12-28", "2021-01-24", f"pid{n}") for n in (287, 307, 435, 438)]


def day_ahead(run: Runner, forecasts: dict[Case, pd.DataFrame]) -> None:
    rows = [
        [
            f"`{case.name}`",
            *against(mape(own), run.peer("stacked", case)["mape"]),
            *against(mape(own), run.peer("xgboost", case)["mape"])[1:],
            *(run.peer(name, case)["mape"] for name in ("lightgbm", "mstl")),
        ]
        for case, own in forecasts.items()
    ]
    print_table(["Set", "`AutoLoad`", "Stacked", "Ratio", "XGBoost", "Ratio", "LightGBM", "MSTL"], rows)


def quantiles(run: Runner, forecasts: dict[Case, pd.DataFrame]) -> None:
    rows: list[list[str | float]] = []
    for case, own in forecasts.items():
        covered = 100 * own.actual.between(own["q0.05"], own["q0.95"])
        by_hour = covered.groupby(own.time.str[11:13]).mean()
        loss = pinball_loss(own.actual.to_numpy(), own[[f"q{level}" for level in DECILES]].to_numpy())
        peer = run.peer("lightgbm", case)["pinball"]
        hours = f"{by_hour.min():.1f} to {by_hour.max():.1f}"
        rows.append([f"`{case.name}`", f"{covered.mean():.1f}", hours, f"{loss:.5g}", f"{peer:.5g}", loss / peer])
    print_table(["Set", "Coverage", "By hour", "Pinball loss", "LightGBM", "Ratio"], rows)


def earlier_origins(run: Runner) -> None:
    rows: list[list[str | float]] = [[f"`{case.name}`"] for case in SETS]
    for gap, hours in (("14h", "14"), ("6d", "144")):
        for row, case in zip(rows, SETS, strict=True):
            row += against(mape(run.ours(case, "--gap", gap)), run.peer("xgboost", case, "--gap-hours", hours)["mape"])
    print_table(["Set", "From 10:00", "XGBoost", "Ratio", "Seventh day", "XGBoost", "Ratio"], rows)


def other_protocols(run: Runner) -> None:
    total = SETS[3]
    hourly = mape(run.ours(total, "--horizon", "1", "--every", "1"))
    future = ("--future", f"{FORECAST_WEATHER.name}_weather_forecast.csv")
    expected = mape(run.ours(FORECAST_WEATHER, *future))
    rows = [
        [f"An hour ahead, `{total.name}`", *against(hourly, run.peer("xgboost", total, "--step-ahead")["mape"])],
        [
            f"Forecast weather, `{FORECAST_WEATHER.name}`",
            *against(expected, run.peer("xgboost", FORECAST_WEATHER, *future)["mape"]),
        ],
    ]
    print_table(["Test", "`AutoLoad`", "XGBoost", "Ratio"], rows, with_mean=False)


def substations(run: Runner) -> None:
    rows = []
    for case in SUBSTATIONS:
        own = run.ours(case)
        rows.append([case.series, *against((own.forecast - own.actual).abs().mean(), run.peer("xgboost", case)["mae"])])
    print_table(["Substation", "`AutoLoad`", "XGBoost", "Ratio"], rows)


def jumps(run: Runner, forecasts: dict[Case, pd.DataFrame]) -> None:
    """The load rises by a fifth for good, 30 days after each fit. Errors are over those of the same days without."""
    rows: list[list[str | float]] = []
    for case, usual in forecasts.items():
        data = pd.read_csv(run.data / f"{case.name}.csv")
        errors = []
        for fit in range(0, case.days, math.ceil(case.days / FITS)):
            with tempfile.NamedTemporaryFile(suffix=".csv") as file:
                raised = data.load.where(data.time < case.day(fit + 30), 1.2 * data.load)
                data.assign(load=raised).to_csv(file.name, index=False)
                jumped = run.ours(Case(case.name, case.day(fit), case.day(fit + 43)), file=file.name, fits=1)
            days = [case.day(fit + 30 + k) for k in range(14)]
            errors.append([[mape(own[own.time.str.startswith(day)]) for day in days] for own in (jumped, usual)])
        with_jump, without = np.mean(errors, axis=0)
        spans = (slice(1, 2), slice(3, 4), slice(6, 7), slice(7, 14))
        rows.append([f"`{case.name}`", *(f"{with_jump[span].sum() / without[span].sum():.2f}" for span in spans)])
    print_table(["Set", "Day 2", "Day 4", "Day 7", "Days 8 to 14"], rows, with_mean=False)


def main() -> None:
    run = Runner(*(Path(argument).absolute() for argument in sys.argv[1:]))
    levels = ",".join(str(level) for level in (0.05, *DECILES, 0.95))
    forecasts = {case: run.ours(case, "--quantiles", levels) for case in SETS}
    day_ahead(run, forecasts)
    targets(run, forecasts)
    earlier_origins(run)
    other_protocols(run)
    substations(run)
    quantiles(run, forecasts)
    jumps(run, forecasts)
    stations(run.loadcast, run.data)


if __name__ == "__main__":
    main()
