"""Checks that the Spark job gives the same numbers as the command line, even if an executor is killed midway.

Usage: spark.py SPARK_RUN LOADCAST
"""

import contextlib
import io
import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

RUN, LOADCAST = (str(Path(argument).absolute()) for argument in sys.argv[1:])
ZONE = "Europe/Berlin"
LOOPBACK = {"0100007F", "0000000000000000FFFF00000100007F", "00000000000000000000000001000000"}


def made_up_fleet(count):
    """Five weeks across a clock change, with gaps, a day of future weather, and four odd series."""
    random = np.random.default_rng(1)
    times = pd.date_range("2025-03-03", periods=36 * 24, freq="h", tz=ZONE, unit="us")
    heat = 8 + np.cumsum(random.normal(0, 0.4, len(times)))
    meters = {}
    for number in range(count):
        load = 5 + np.sin(times.hour.to_numpy() / 3.8 + number) - 0.1 * heat + random.normal(0, 0.3, len(times))
        load[-24:] = np.nan
        meter = pd.DataFrame({"series": f"m{number}", "time": times, "load": load, "temperature": heat})
        meters[number] = meter.drop(random.integers(1, 800, 5))
    meters[1] = meters[1].assign(load=np.nan)
    meters[2] = pd.concat([meters[2], meters[2][:1].assign(load=99.0)])
    meters[3] = meters[3].dropna()
    meters[4] = meters[4][-100:]
    return pd.concat(meters.values())


def by_command_line(fleet, folder, options):
    fleet.assign(time=fleet.time.dt.strftime("%Y-%m-%dT%H:%M%z")).to_csv(folder / "fleet.csv", index=False)
    done = subprocess.run([LOADCAST, "forecast", folder / "fleet.csv", *options], capture_output=True, text=True)
    assert done.returncode == 1 and "2 of" in done.stderr, done.stderr
    return pd.read_csv(io.StringIO(done.stdout), float_precision="round_trip")


def read_proc(pid, name):
    with contextlib.suppress(OSError):
        return Path(f"/proc/{pid}/{name}").read_text(errors="replace")
    return ""


def descendants(pid):
    parents = {}
    for other in filter(str.isdigit, os.listdir("/proc")):
        if stat := read_proc(other, "stat"):
            parents[int(other)] = int(stat.rpartition(")")[2].split()[1])
    found = [pid]
    for known in found:
        found += [child for child, parent in parents.items() if parent == known]
    return found[1:]


def listening_addresses(pids):
    sockets = set()
    for pid in pids:
        for link in Path(f"/proc/{pid}/fd").glob("*"):
            with contextlib.suppress(OSError):
                sockets.add(os.readlink(link))
    rows = [line.split() for table in ("tcp", "tcp6") for line in read_proc("self", "net/" + table).splitlines()[1:]]
    return {row[1].partition(":")[0] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in sockets}


def kill_a_busy_executor(job):
    """Waits until two of the job's own executors have loaded the library, and kills one of them."""
    while job.poll() is None:
        own = descendants(job.pid)
        executors = [pid for pid in own if "CoarseGrainedExecutorBackend" in read_proc(pid, "cmdline")]
        busy = [e for e in executors if any("libloadcast_c" in read_proc(p, "maps") for p in descendants(e))]
        if len(busy) == 2:
            addresses = listening_addresses(own)
            time.sleep(1)
            os.kill(busy[0], signal.SIGKILL)
            assert addresses and addresses <= LOOPBACK, addresses
            return
        time.sleep(0.2)
    raise AssertionError("the job ended before two executors were at work")


def in_order(table):
    times = pd.to_datetime(table.time, utc=True).dt.as_unit("s")
    return table.assign(time=times).sort_values(["series", "time"], ignore_index=True)


def check(count, options, kill):
    options = [*options, "--zone", ZONE, "--horizon", "24"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        fleet = made_up_fleet(count)
        fleet.sample(frac=1, random_state=1).to_parquet(folder / "in.parquet", index=False)
        with (
            (folder / "log").open("w") as log,
            subprocess.Popen([RUN, "in.parquet", "out", "failed", *options], cwd=folder, stderr=log) as job,
        ):
            if kill:
                kill_a_busy_executor(job)
        said = (folder / "log").read_text()
        assert job.returncode == 0, said
        assert ("ExecutorLostFailure" in said) == kill, said

        expected = in_order(by_command_line(fleet, folder, options))
        assert len(expected) == 24 * (count - 2)
        got = in_order(pd.read_parquet(folder / "out"))
        pd.testing.assert_frame_equal(got.drop(columns="notes"), expected, check_exact=True)
        assert got.notes[got.series == "m3"].str.contains("no future temperature").all()
        failed = pd.read_parquet(folder / "failed").set_index("series").cause
        assert sorted(failed.index) == ["m1", "m2"] and "no reading" in failed["m1"] and "differ" in failed["m2"]
        print(f"{count} series, {' '.join(options)}{', an executor killed' if kill else ''}: the same bits")


check(300, ["--model", "meter"], kill=False)
check(40, ["--model", "auto", "--quantiles", "0.1,0.9"], kill=True)
