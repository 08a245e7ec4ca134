"""Checks that the Spark job gives the same numbers and notes as the command line, even if an executor is killed midway.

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
    """Five weeks across a clock change, with gaps, a day of future weather, and seven odd series."""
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
    meters[5] = meters[5].assign(load=meters[5].load.mask(meters[5].time.between(times[-34], times[-25]), 0))
    meters[6] = meters[6].assign(load=meters[6].load * np.where(meters[6].time < times[-96], 1000, 1))
    meters[7] = meters[7].assign(load=meters[7].load.where(meters[7].time < times[-120]))
    return pd.concat(meters.values())


def by_command_line(fleet, folder, options, failures):
    fleet.assign(time=fleet.time.dt.strftime("%Y-%m-%dT%H:%M%z")).to_csv(folder / "fleet.csv", index=False)
    command = [LOADCAST, "forecast", folder / "fleet.csv", "--notes", folder / "notes.csv", *options]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1 and f"{failures} of" in done.stderr, done.stderr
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
    columns = [name for name in ("series", "time", "code", "message") if name in table]
    return table.assign(time=times).fillna({"series": ""}).sort_values(columns, ignore_index=True)


def run_job(folder, options, kill=False):
    """Runs the job on in.parquet, and returns what it printed."""
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen([RUN, "in.parquet", "out", "failed", *options], cwd=folder, stdout=log, stderr=log) as job,
    ):
        if kill:
            kill_a_busy_executor(job)
    said = (folder / "log").read_text()
    assert job.returncode == 0, said
    assert ("ExecutorLostFailure" in said) == kill, said
    return said


def compare_forecasts(folder, expected):
    """Checks the job's forecasts against the command line's, and returns them."""
    got = in_order(pd.read_parquet(folder / "out"))
    pd.testing.assert_frame_equal(got.drop(columns="notes"), in_order(expected), check_exact=True)
    return got


def compare_notes(folder):
    """Checks the job's notes against the command line's, and returns them."""
    got, expected = in_order(pd.read_parquet(folder / "notes")), in_order(pd.read_csv(folder / "notes.csv"))
    assert list(got.columns) == ["series", "code", "severity", "time", "message"]
    # Only the command line tells how it has read its file, and only its advice on missing weather names --future.
    expected = expected[(expected.code != "input") | expected.time.notna()].reset_index(drop=True)
    expected["message"] = expected.message.mask(expected.message.str.contains("--future"), got.message)
    pd.testing.assert_frame_equal(got, expected)
    return got


def causes_in(folder):
    return pd.read_parquet(folder / "failed").set_index("series").cause.to_dict()


def check_fleet(folder, count, options, kill):
    options = [*options, "--zone", ZONE, "--horizon", "24"]
    fleet = made_up_fleet(count)
    fleet.sample(frac=1, random_state=1).to_parquet(folder / "in.parquet", index=False)
    said = run_job(folder, [*options, "--notes", "notes"], kill)
    expected = by_command_line(fleet, folder, options, failures=2)
    assert len(expected) == 24 * (count - 2)
    got = compare_forecasts(folder, expected)
    assert got.notes[got.series == "m3"].str.contains("no future temperature").all()
    notes = compare_notes(folder)
    for series, code in ("m3", "missing-weather"), ("m5", "bad-load"), ("m6", "level-shift"), ("", "no-recent-load"):
        assert code in notes.code[notes.series == series].tolist(), (series, code)
    assert "series had a warning; see notes" in said, said
    failed = causes_in(folder)
    assert sorted(failed) == ["m1", "m2"] and "no reading" in failed["m1"] and "differ" in failed["m2"]
    return f"{count} series, {' '.join(options)}{', an executor killed' if kill else ''}"


def check_origin(folder):
    """The timestamps are in nanoseconds, and the zone is one that pandas does not know."""
    options = ["--model", "meter", "--zone", "UTC-3", "--horizon", "12", "--origin", "2025-04-06T06:30"]
    options += ["--holidays", "SA", "--weekend", "fri"]
    fleet = made_up_fleet(9)
    fleet = fleet.assign(time=fleet.time.dt.as_unit("ns"))
    fleet.to_parquet(folder / "in.parquet", index=False)
    run_job(folder, [*options, "--notes", "notes"])
    got = compare_forecasts(folder, by_command_line(fleet, folder, options, failures=2))
    assert got.groupby("series").time.min().tolist() == [pd.Timestamp("2025-04-06T09:00Z")] * 7
    notes = compare_notes(folder)
    assert "no-recent-load" in notes.code[notes.series == "m7"].tolist()
    return " ".join(options)


def local_fleet():
    """Half-hours in local time, without UTC offsets, whose forecasts repeat the last day, with its clock change."""
    random = np.random.default_rng(2)

    def meter(name, times):
        return pd.DataFrame({"series": name, "time": times, "load": random.uniform(5, 6, len(times))})

    autumn = pd.date_range("2025-10-20", "2025-10-26T12:00", freq="30min", tz=ZONE).tz_localize(None)
    spring = pd.date_range("2025-03-24", "2025-03-30T12:00", freq="30min")
    skipped = (spring.day == 30) & (spring.hour == 2)
    meters = [
        meter("ascending", autumn),
        meter("descending", autumn)[::-1],
        meter("hour once", autumn.unique()),
        meter("shuffled", autumn).sample(frac=1, random_state=1),
        meter("skipped hour empty", spring).assign(load=lambda rows: rows.load.mask(skipped)),
        meter("skipped hour filled", spring),
    ]
    return pd.concat(meters, ignore_index=True)


def check_local_times(folder, kind, zone):
    options = ["--model", "ma(1)[24h]", "--zone", zone, "--horizon", "48"]
    fleet = local_fleet()
    table = fleet.assign(time=fleet.time.astype(kind))
    # The first file ends within the hour that comes twice.
    cut = (fleet.time == "2025-10-26T02:30").idxmax() + 1
    (folder / "in.parquet").mkdir()
    table[:cut].to_parquet(folder / "in.parquet/part-0.parquet", index=False)
    table[cut:].to_parquet(folder / "in.parquet/part-1.parquet", index=False)
    run_job(folder, options)
    got = compare_forecasts(folder, by_command_line(fleet, folder, options, failures=2))
    # The forecast is the load of 24 hours before, so both passes of the hour must come back in their order.
    assert got.forecast[got.series == "ascending"].tolist() == fleet.load[fleet.series == "ascending"][-48:].tolist()
    failed = causes_in(folder)
    assert sorted(failed) == ["shuffled", "skipped hour filled"], failed
    assert "cannot be told apart" in failed["shuffled"] and "2025-03-30T02:00" in failed["skipped hour filled"]
    return f"local times as {kind} in {zone}"


CHECKS = [
    (check_fleet, 300, ["--model", "meter"], False),
    (check_fleet, 40, ["--model", "auto", "--quantiles", "0.1,0.9"], True),
    (check_fleet, 40, ["--model", "pooled", "--point", "mean", "--quantiles", "0.1,0.9"], False),
    (check_origin,),
    (check_local_times, "datetime64[ns]", ZONE),
    (check_local_times, "datetime64[us]", "CET-1CEST,M3.5.0,M10.5.0/3"),
    (check_local_times, "str", ZONE),
]
for check, *arguments in CHECKS:
    with tempfile.TemporaryDirectory() as name:
        print(f"{check(Path(name), *arguments)}: the same bits", flush=True)
