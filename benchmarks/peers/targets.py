"""The tables for buildings, homes and solar sites, and the summary of all the goals for accuracy."""

import statistics
import subprocess
import sys
from pathlib import Path

import pandas as pd
from edge_scores import scores
from pooled import pooled_rows
from runner import Case, Runner, against, mape, print_table

HOUSEHOLDS = Case("households", "2013-09-16", "2013-11-24")
FLEETS = [Case("buildings", "2019-09-30", "2019-12-22"), HOUSEHOLDS, Case("solar_homes", "2017-03-06", "2017-05-28")]
EDGE_SETS = [*FLEETS, Case("solar_substation", "2019-06-03", "2019-09-01")]

Scores = dict[Case, dict[str, float]]


def own_scores(run: Runner, case: Case, *options: str) -> dict[str, float]:
    rows = run.ours(case, "--quantiles", "0.05,0.5,0.95", *options, fits=1)
    return scores(rows.rename(columns={"actual": "load"}).assign(series=rows.get("series", "")))


def ratio(own: Scores, peer: Scores, score: str) -> float:
    return statistics.geometric_mean(own[case][score] / peer[case][score] for case in own)


def edge_table(own: Scores, peer: Scores) -> None:
    rows = [
        [
            f"`{case.name}`",
            *against(own[case]["mae"], peer[case]["mae"]),
            *against(own[case]["pinball"], peer[case]["pinball"]),
            *(f"{own[case][tail]:.1f}" for tail in ("below", "above")),
        ]
        for case in own
    ]
    print_table(["Set", "MAE", "LightGBM", "Ratio", "Pinball loss", "LightGBM", "Ratio", "Below", "Above"], rows)


def fit_time_ratio(run: Runner) -> str:
    script = str(Path(__file__).resolve().with_name("fit_cost.py"))
    command = [sys.executable, script, str(run.loadcast), str(run.data / "gefcom2014l.csv"), "2011-01-01"]
    lines = subprocess.check_output(command, text=True).splitlines()
    return next(line for line in lines if "with quantiles" in line).split()[-1]


def targets(run: Runner, system_forecasts: dict[Case, pd.DataFrame]) -> None:
    python = str(run.peer_python)
    peer = {case: run.kept("edge_peer.py", [f"{case.name}.csv", case.first, case.last], python) for case in EDGE_SETS}
    auto, meter = ({case: own_scores(run, case, "--model", name) for case in EDGE_SETS} for name in ("auto", "meter"))
    edge_table(auto, peer)
    edge_table(meter, peer)

    system = [mape(own) / run.peer("stacked", case)["mape"] for case, own in system_forecasts.items()]
    tails = [own[tail] for own in auto.values() for tail in ("below", "above")]
    mean = own_scores(run, HOUSEHOLDS, "--point", "mean")
    rows: list[list[str | float]] = [
        [
            "`auto`, five system sets, MAPE over the stacked peer's",
            f"{statistics.geometric_mean(system):.3f}, at worst {max(system):.3f}",
        ],
        [
            "`auto`, four edge sets, MAE and pinball loss over LightGBM's",
            f"{ratio(auto, peer, 'mae'):.3f} and {ratio(auto, peer, 'pinball'):.3f}",
        ],
        ["`auto`, each edge set, readings below q0.05 and above q0.95", f"{min(tails):.1f} to {max(tails):.1f} %"],
        ["`--point mean` on `households`: energy; MAE of the sum", f"{mean['energy']:.1f} %; {mean['sum_mae']:.1f}"],
        ["`meter`, edge sets, MAE over LightGBM's", ratio(meter, peer, "mae")],
        *pooled_rows(run, {case: peer[case] for case in FLEETS}),
        ["An `auto` fit with intervals, over XGBoost's time", fit_time_ratio(run)],
    ]
    print_table(["Measure (geometric mean over the sets)", "Result"], rows, with_mean=False)
