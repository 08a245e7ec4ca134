"""The day-ahead MAPE and the fit time of every named model on one hourly load, as a Markdown table.

Usage: every_model.py LOADCAST ISONE_FILE
"""

import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

FIRST_YEAR, TEST_YEAR = "2004", "2006"


def run(*command: str) -> tuple[str, float]:
    """What a command prints, and its CPU seconds."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, text=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != 0 or "skipped" in done.stderr:
        sys.exit(done.stderr)
    return done.stdout, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(loadcast: str, path: str) -> None:
    header, *lines = Path(path).read_text().splitlines(keepends=True)
    names = re.findall(r"^  ([a-z-]+)", run(loadcast, "models")[0], re.MULTILINE)
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        whole, history = Path(folder, "whole.csv"), Path(folder, "history.csv")
        whole.write_text(header + "".join(line for line in lines if FIRST_YEAR <= line[:4] <= TEST_YEAR))
        history.write_text(header + "".join(line for line in lines if FIRST_YEAR <= line[:4] < TEST_YEAR))
        days = ["--from", f"{TEST_YEAR}-01-01", "--to", f"{TEST_YEAR}-12-31", "--refit", "92d"]
        for name in names:
            titles, scores = map(
                str.split, run(loadcast, "backtest", str(whole), "--model", name, *days)[0].splitlines()
            )
            seconds = run(loadcast, "fit", str(history), "--model", name)[1]
            rows.append((float(scores[titles.index("mape")]), name, seconds))
    print("| Model | MAPE | Seconds to fit |\n|---|---|---|")
    for mape, name, seconds in sorted(rows):
        print(f"| `{name}` | {mape:.2f} | {seconds:.2g} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
