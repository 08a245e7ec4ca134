"""Times the statistical fits beside R, statsmodels and statsforecast: compare_fits.py TIME_FIT ISONE_CSV [ROW...]."""

import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

HERE = Path(__file__).parent
PYTHON_PEERS = ["statsmodels", "statsforecast"]
PYTHON_LIMIT_SECONDS = 180
ROWS = {
    "sarima7": ("loglik", PYTHON_PEERS),
    "sarima24": ("loglik", PYTHON_PEERS),
    "sarima168": ("loglik", PYTHON_PEERS),
    "auto_sarima": ("aicc", ["statsforecast"]),
    "ets": ("aicc", PYTHON_PEERS),
    "dshw": ("mse", []),
    "tbats": ("aic", []),
}


def write_inputs(isone: str, folder: Path) -> list[str]:
    """The first 1,344 hours and the first 1,796 daily peaks."""
    data = pd.read_csv(isone, usecols=["time", "load"])
    data.head(1344).to_csv(folder / "hours.csv", index=False)
    data.groupby(data.time.str[:10]).load.max().head(1796).to_csv(folder / "peaks.csv")
    return [str(folder / "hours.csv"), str(folder / "peaks.csv")]


def measure(command: list[str], limit: float | None = None) -> tuple[float, str]:
    """CPU seconds and the score. A fit that is stopped counts as half the limit, which is less than it had used."""
    try:
        done = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=limit)
    except subprocess.TimeoutExpired as stopped:
        return stopped.timeout / 2, "stopped"
    seconds, score = map(float, done.stdout.split())
    return seconds, f"{score:.3f}"


def main() -> None:
    time_fit, isone, *chosen = sys.argv[1:]
    print(f"{'row':12} {'by':14} {'seconds':>10} {'ratio':>8}  score")
    with tempfile.TemporaryDirectory() as folder:
        files = write_inputs(isone, Path(folder))
        for row in chosen or ROWS:
            score_name, peers = ROWS[row]
            results = {"R": measure(["Rscript", str(HERE / "statistical_fits.R"), row, *files])}
            for peer in peers:
                command = [sys.executable, str(HERE / "statistical_fits.py"), peer, row, *files]
                results[peer] = measure(command, PYTHON_LIMIT_SECONDS)
            results["loadcast"] = measure([time_fit, row, *files])
            for name, (seconds, score) in results.items():
                ratio = seconds / results["loadcast"][0]
                print(f"{row:12} {name:14} {seconds:10.4f} {ratio:8.1f}  {score_name} {score}", flush=True)


if __name__ == "__main__":
    main()
