"""Times `loadcast inspect` on each form of file at two sizes, and on a workbook beside pandas.read_excel.

Usage: file_forms.py LOADCAST
"""

import gzip
import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path

START = datetime(2010, 1, 1, tzinfo=UTC)


def readings(count: int, minutes: float) -> Iterator[tuple[datetime, float]]:
    dice = random.Random(1)
    return ((START + timedelta(minutes=i * minutes), round(dice.uniform(50, 2000), 3)) for i in range(count))


def write_workbook(path: Path, count: int) -> None:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["time", "load"])
    for moment, load in readings(count, 1):
        sheet.append([moment.replace(tzinfo=None), load])
    book.save(path)


def write_log(path: Path, count: int) -> None:
    with gzip.open(path, "wt") as out:
        out.write("time,Power\n")
        out.writelines(f"{moment + timedelta(seconds=int(load) % 50)},{load}\n" for moment, load in readings(count, 1))


def write_days(path: Path, count: int) -> None:
    rows = [f"{moment},{load}\n" for moment, load in readings(count, 5)]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for first in range(0, count, 288):
            archive.writestr(f"{first}.csv", "time,load\n" + "".join(rows[first : first + 288]))


def write_nem12(path: Path, count: int) -> None:
    rows = list(readings(count, 5))
    days = (rows[first : first + 288] for first in range(0, count, 288))
    records = (f"300,{day[0][0]:%Y%m%d},{','.join(str(load) for _, load in day)},A,,,,\n" for day in days)
    path.write_text("200,NMI0000001,E1,1,E1,N1,M1,kWh,5,\n" + "".join(records))


def write_green_button(path: Path, count: int) -> None:
    each = (
        f"<IntervalReading><timePeriod><duration>900</duration><start>{moment.timestamp():.0f}</start></timePeriod>"
        f"<value>{load:.0f}</value></IntervalReading>\n"
        for moment, load in readings(count, 15)
    )
    block = f"<IntervalBlock>{''.join(each)}</IntervalBlock>"
    path.write_text(f'<?xml version="1.0"?><feed><entry><content>{block}</content></entry></feed>')


# The writer of each form, its usual number of readings, and its options.
FORMS = {
    "workbook.xlsx": (write_workbook, 52_560, []),
    "log.csv.gz": (write_log, 525_600, ["--step", "15min"]),
    "days.zip": (write_days, 105_120, []),
    "nem12.csv": (write_nem12, 105_120, []),
    "green_button.xml": (write_green_button, 35_040, []),
}


def cost_of(*command: str | Path) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of a command."""
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def main(program: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, (_, usual, options) in FORMS.items():
            path = Path(folder, name)
            for count in (usual, 10 * usual):
                # A child's peak memory starts from its parent's, so another process writes the file.
                subprocess.run([sys.executable, __file__, "--write", path, str(count)], check=True)
                seconds, megabytes = min(cost_of(program, "inspect", path, *options) for _ in range(3))
                print(f"{name}, {count} readings: {seconds:.3f} s, {megabytes:.0f} MB", flush=True)
            if path.suffix == ".xlsx":
                peer = float(subprocess.check_output([sys.executable, __file__, "--pandas", path]))
                print(f"pandas.read_excel: {peer:.1f} s, which is {peer / seconds:.1f} times as long", flush=True)


def time_pandas(path: str) -> None:
    import pandas as pd

    start = time.process_time()
    pd.read_excel(path)
    print(time.process_time() - start)


if __name__ == "__main__":
    if sys.argv[1] == "--write":
        FORMS[Path(sys.argv[2]).name][0](Path(sys.argv[2]), int(sys.argv[3]))
    elif sys.argv[1] == "--pandas":
        time_pandas(sys.argv[2])
    else:
        main(sys.argv[1])
