#!/usr/bin/python3
"""Reads each file of a folder as its expected.tsv says, and compares: sample_files.py LOADCAST FOLDER

The table has the right readings of each file, which were worked out apart from loadcast. The exit code is 77 if the
folder is absent.
"""

import csv
import io
import math
import shlex
import subprocess
import sys
from pathlib import Path


def faults_of(program, folder, case):
    files = sorted(str(path.relative_to(folder)) for path in folder.glob(case["file"]))
    done = subprocess.run(
        [program, "inspect", *files, "--tidy", *shlex.split(case["options"])],
        cwd=folder,
        capture_output=True,
        text=True,
    )
    if case["intervals"] == "refused":
        return (
            []
            if done.returncode == 1 and case["load_sum"] in done.stderr
            else [f"exit {done.returncode} without {case['load_sum']}: {done.stderr}"]
        )
    if done.returncode != 0:
        return [done.stderr]
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    got = {
        "intervals": len(rows),
        "missing": sum(row["load"] == "" for row in rows),
        "load_sum": sum(float(row["load"] or 0) for row in rows),
        "temperature_sum": sum(float(row.get("temperature") or 0) for row in rows),
    }
    faults = [
        f"{name} is {value}, not {case[name]}"
        for name, value in got.items()
        if case.get(name) and not math.isclose(value, float(case[name]), rel_tol=1e-6)
    ]
    for name, row in (("first_start", rows[0]), ("last_start", rows[-1])):
        if not row["time"].startswith(case.get(name) or ""):
            faults.append(f"{name} is {row['time']}, not {case[name]}")
    return faults


def main():
    program, folder = (Path(argument).resolve() for argument in sys.argv[1:])
    if not folder.is_dir():
        print(f"skipped: there is no folder {folder}")
        return 77
    with (folder / "expected.tsv").open(encoding="utf-8") as table:
        cases = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
    held = 0
    for case in cases:
        faults = faults_of(program, folder, case)
        held += not faults
        for fault in faults:
            print(case["file"], case["options"], "-", fault.strip())
    print(f"{held} of {len(cases)} hold")
    return 0 if held == len(cases) > 0 else 1


if __name__ == "__main__":
    sys.exit(main())
