"""Writes roorkee_features.csv with pandas, and its scores, from Weka and pandas, as features.json."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import pandas as pd

HERE = Path(__file__).resolve().parent
TABLE = HERE / "roorkee_features.csv"


def write_table() -> None:
    days = pd.read_csv(HERE.parents[2] / "examples/data/roorkee_2003.csv", parse_dates=["time"])
    load = days.load
    table = pd.DataFrame(
        {f"load_lag{k}": load.shift(k) for k in (1, 2, 3, 4, 5, 7)}
        | {f"load_mean{k}": load.shift(1).rolling(k).mean() for k in range(2, 6)}
        | {f"load_change{k}": load.shift(k) - load.shift(k + 1) for k in range(1, 4)}
    )
    table.assign(
        temperature=days.temperature,
        temperature_lag1=days.temperature.shift(1),
        humidity=days.humidity,
        rainfall=days.rainfall,
        weekend=(days.time.dt.dayofweek >= 5) * 1,
        holiday=days.holiday,
        load=load,
    ).dropna().to_csv(TABLE, index=False, float_format="%.10g")


def relieff(table: pd.DataFrame, neighbours: int) -> list[float]:
    attributes = "".join(f"@attribute {name} numeric\n" for name in table)
    jar = os.environ.get("WEKA_JAR", "/usr/share/java/weka.jar")
    with tempfile.TemporaryDirectory() as folder:
        arff = Path(folder, "features.arff")
        arff.write_text(f"@relation features\n{attributes}@data\n{table.to_csv(header=False, index=False)}")
        command = ["java", "-cp", jar, str(HERE / "ReliefScores.java"), str(arff), str(neighbours)]
        return [float(score) for score in subprocess.check_output(command, text=True).split()]


def main() -> None:
    write_table()
    table = pd.read_csv(TABLE, float_precision="round_trip")
    scores = {"names": list(table)[:-1], "pearson": list(table.corr().load)[:-1]}
    scores |= {f"relieff_k{k}": relieff(table, k) for k in (10, 30)}
    (HERE / "features.json").write_text(json.dumps(scores, indent=1) + "\n")


if __name__ == "__main__":
    main()
