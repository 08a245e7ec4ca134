"""Times the table reader beside pandas on a tidy file of ten million rows.

Usage: reading.py TIME_READ SCRATCH_FOLDER
"""

import math
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROWS = 10_000_000


def write(path: Path, with_temperature: bool) -> None:
    import numpy as np

    random = np.random.default_rng(1)
    with path.open("w") as out:
        out.write("time,load,temperature\n" if with_temperature else "time,load\n")
        for first in range(0, ROWS, 100_000):
            stamps = np.datetime64("2005-01-01T00:00:00") + 60 * np.arange(first, first + 100_000)
            columns = [np.datetime_as_string(stamps), random.uniform(50, 2000, len(stamps)).round(3).astype(str)]
            if with_temperature:
                columns.append(random.uniform(-10, 35, len(stamps)).round(1).astype(str))
            out.writelines(",".join(row) + "\n" for row in zip(*(c.tolist() for c in columns), strict=True))


def time_pandas(path: Path) -> None:
    import pandas as pd

    start = time.perf_counter()
    frame = pd.read_csv(path, parse_dates=["time"])
    print(time.perf_counter() - start, frame.load.sum(), pd.__version__)


def words_of(*command: str | Path) -> list[str]:
    """Each part runs in a process of its own, because a child's peak memory starts from its parent's."""
    return subprocess.check_output(command, text=True).split()


def main(program: str, folder: str) -> None:
    path = Path(folder, "tidy.csv")
    for columns in (1, 2):
        words_of(sys.executable, __file__, "--write", path, str(columns))
        runs = [(words_of(program, path), words_of(sys.executable, __file__, "--pandas", path)) for _ in range(3)]
        path.unlink()
        ours, theirs = runs[0]
        if int(ours[1]) != ROWS or not math.isclose(float(ours[2]), float(theirs[1])):
            sys.exit("the two readers disagree")
        own_time, peer_time = (statistics.median(float(run[side][0]) for run in runs) for side in (0, 1))
        print(
            f"{columns} column(s): loadcast {own_time:.2f} s, pandas {theirs[2]} {peer_time:.2f} s, "
            f"{peer_time / own_time:.1f} times as fast; "
            f"peak memory {int(ours[3]) / (8 * ROWS * columns):.2f} times the series"
        )


if __name__ == "__main__":
    if sys.argv[1] == "--write":
        write(Path(sys.argv[2]), sys.argv[3] == "2")
    elif sys.argv[1] == "--pandas":
        time_pandas(Path(sys.argv[2]))
    else:
        main(*sys.argv[1:])
