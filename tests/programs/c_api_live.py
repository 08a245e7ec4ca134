"""Tests the live functions of the C interface through ctypes. The expected results are those of the command line.

Usage: c_api_live.py LIBRARY LOADCAST
"""

import csv
import ctypes as c
import io
import math
import random
import re
import subprocess
import sys
import tempfile
import threading
import unittest
from datetime import UTC, datetime
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "examples/c_api"))
import loadcast  # noqa: E402
from loadcast import DAYS, Notice, Options, Override  # noqa: E402

library = loadcast.Library(sys.argv.pop(1))
LOADCAST = str(Path(sys.argv.pop(1)).absolute())
INVALID_ARGUMENT, BAD_DATA, MISSING_COVARIATE, BAD_TIME, UNSUPPORTED, IO = 1, 2, 4, 5, 7, 10
ZONE, START, HOUR, DAY = "Europe/Berlin", 1736118000, 3600, 86400  # The start is 2025-01-06 00:00 in that zone.
FITTED = 70 * 24  # The rows of the first fit.

noise = random.Random(1)
HEAT = [8 + 4 * math.sin(row / 3.82) + 3 * math.sin(row / 41) + noise.gauss(0, 0.2) for row in range(2 * FITTED)]
LOAD = [
    100 + 20 * math.sin(row * math.pi / 12) - 8 * (row // 24 % 7 > 4) - 1.5 * heat + noise.gauss(0, 1)
    for row, heat in enumerate(HEAT)
]


def at(row):
    return START + row * HOUR


def stamp(time):
    return datetime.fromtimestamp(time, UTC).isoformat()


def seconds(text):
    return int(datetime.fromisoformat(text).timestamp()) if text else None


def export(load, first=0):
    """The rows of these readings from row `first` on, and two more days of weather."""
    return [*load[first:], *[math.nan] * 48], HEAT[first : len(load) + 48]


def series_of(load, first=0):
    values, heat = export(load, first)
    return library.series(values, at(first), HOUR, ZONE, {"temperature": heat})


def fitted(name="meter", **options):
    return library.fit_live(name, series_of(LOAD[:FITTED]), Options(**options))


def columns(rows, *names):
    return [[float(row[name]) for row in rows] for name in names]


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.saved = str(self.folder / "saved.model")

    def command_line(self, load, *options):
        """The rows and the notes of `loadcast forecast`, without the notes on its input file and on the fit."""
        cells = [["" if math.isnan(x) else repr(x) for x in row] for row in zip(*export(load), strict=True)]
        lines = [",".join([stamp(at(row)), *both]) for row, both in enumerate(cells)]
        (self.folder / "load.csv").write_text("\n".join(["time,load,temperature", *lines, ""]))
        command = [LOADCAST, "forecast", "load.csv", "--zone", ZONE, "--horizon", "24", "--notes", "notes", *options]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)
        notes = csv.DictReader(io.StringIO((self.folder / "notes").read_text()))
        notices = [Notice(x["code"], x["severity"], seconds(x["time"]), x["message"]) for x in notes]
        kept = [x for x in notices if x.time is not None or x.code not in ("input", "model")]
        return list(csv.DictReader(io.StringIO(done.stdout))), kept

    def assert_same(self, live, expected, levels=()):
        """Checks the times, the bits and the notes of a forecast against the command line's, and returns the codes."""
        rows, expected_notes = expected
        curves, notes = live.forecast(24, levels)
        self.assertEqual([live.time(lead) for lead in range(24)], [seconds(row["time"]) for row in rows])
        self.assertEqual(curves, columns(rows, "forecast", *(f"q{level}" for level in levels)))
        self.assertEqual(notes, expected_notes)
        return [note.code for note in notes]

    def refused(self, code, text, work):
        """Checks that `work` fails with this code, and with a message that matches `text`."""
        with self.assertRaisesRegex(loadcast.Error, text) as caught:
            work()
        self.assertEqual(caught.exception.code, code)


class Results(Case):
    def test_a_fit_on_a_history_that_ends_in_zeros(self):
        load = [*LOAD[: FITTED - 9], *[0.0] * 9]
        live = library.fit_live("meter(conformal)", series_of(load))
        expected = self.command_line(load, "--model", "meter", "--quantiles", "0.1,0.9")
        self.assertIn("bad-load", self.assert_same(live, expected, [0.1, 0.9]))
        health = live.health()
        self.assertEqual(health["warnings"], [note for note in expected[1] if note.severity == "warning"])
        self.assertEqual([health[x] for x in ("last_good", "age_seconds", "set_aside")], [at(FITTED - 9), 9 * HOUR, 9])

    def test_without_the_screen(self):
        load = [*LOAD[: FITTED - 9], *[0.0] * 9]
        live = library.fit_live("naive", series_of(load), Options(no_screen=1))
        self.assert_same(live, self.command_line(load, "--model", "naive"))
        self.assertEqual(live.forecast(1)[0], [[0]])

    def test_single_values_in_any_order_equal_an_export(self):
        live, end = fitted(), FITTED + 72
        live.save(self.saved)
        for row in random.Random(2).sample(range(FITTED, end), 72):
            live.set_load(at(row), 1)
            live.set_load(at(row), LOAD[row])
            live.set_observed("temperature", at(row) + 60, HEAT[row])
        live.set_expected("temperature", at(end), at(end), HEAT[end : end + 48])
        live.catch_up(at(end))
        self.assert_same(live, self.command_line(LOAD[:end], "--resume", self.saved))

    def test_the_command_line_s_file_takes_a_change_of_unit_and_an_origin(self):
        self.command_line(LOAD[:FITTED], "--model", "meter", "--save", self.saved)
        load = [*LOAD[:FITTED], *(x / 1000 for x in LOAD[FITTED : FITTED + 96])]
        live, now = library.load_live(self.saved), at(len(load) + 5) + 600
        live.update(series_of(load), now)
        expected = self.command_line(load, "--resume", self.saved, "--origin", stamp(now))
        self.assertIn("level-shift", self.assert_same(live, expected))
        self.assertEqual(live.now(), now)
        self.assertAlmostEqual(live.health()["level"], 0.001, places=4)

    def test_a_plain_model_resumes(self):
        values, heat = export(LOAD[:FITTED])
        model = library.fit("meter", values, START, HOUR, ZONE, {"temperature": heat})
        model.save(self.saved)
        load = [*LOAD[: FITTED + 30], 5000.0]
        expected = self.command_line(load, "--resume", self.saved)
        for live in model.live(), library.load_live(self.saved):
            live.update(series_of(load))
            self.assertIn("bad-load", self.assert_same(live, expected))

    def test_a_file_of_release_1_0_gives_the_forecast_of_its_model(self):
        path = str(ROOT / "tests/data/models/v1/holt-winters.model")
        live, model = library.load_live(path), library.load(path)
        self.assertEqual((live.name(), live.time(), live.needs()), (model.name(), model.time(), model.needs()))
        self.assertEqual(live.forecast(5)[0], model.predict(5))

    def test_each_override(self):
        base = fitted()
        base.save(self.saved)
        end = FITTED + 48
        load = [*LOAD[: end - 6], *(3 * x for x in LOAD[end - 6 : end])]
        for flag, kind, first, until, value in [
            ("--exclude", loadcast.EXCLUDE, end - 30, end, 0),
            ("--accept", loadcast.ACCEPT, end - 6, end, 0),
            ("--retract", loadcast.RETRACT, end - 12, end - 6, 0),
            ("--estimated", loadcast.ESTIMATED, end - 12, end, 0),
            ("--extra-holiday", loadcast.HOLIDAY, end, end + 24, 0),
            ("--shutdown", loadcast.SHUTDOWN, end + 3, end + 9, 0.25),
            ("--confirm-shift", loadcast.CONFIRM_SHIFT, end - 6, end - 5, 3),
            ("--reject-shift", loadcast.REJECT_SHIFT, end - 6, end - 5, 0),
            ("--cancel", loadcast.CANCEL, end, end + 24, 0),
        ]:
            with self.subTest(flag):
                live, decision = base.copy(), Override(kind, at(first), at(until), value)
                live.apply(decision)
                live.update(series_of(load))
                live.apply(decision)
                live.catch_up(live.now())
                period = f"{stamp(at(first))}..{stamp(at(until - 1))}" + (f"={value}" if value else "")
                self.assert_same(live, self.command_line(load, "--resume", self.saved, flag, period))

    def test_overrides_before_the_fit(self):
        decisions = [Override(loadcast.EXCLUDE, at(1600), at(1650)), Override(loadcast.SHUTDOWN, at(FITTED + 2))]
        live = library.fit_live("meter", series_of(LOAD[:FITTED]), overrides=decisions)
        flags = "--exclude", f"{stamp(at(1600))}..{stamp(at(1649))}", "--shutdown", stamp(at(FITTED + 2))
        self.assertIn(
            "operator-action", self.assert_same(live, self.command_line(LOAD[:FITTED], "--model", "meter", *flags))
        )

    def test_a_holiday_without_an_end_is_its_local_day(self):
        flags = [float(row // 24 % 9 == 0) for row in range(FITTED)]
        history = library.series([50 - 20 * x for x in flags], START, HOUR, ZONE, {"holiday": flags})
        live = library.fit_live("regression", history, Options(no_screen=1))
        live.apply(Override(loadcast.HOLIDAY, at(FITTED + 30)))
        live.catch_up(live.now())
        self.assertEqual([round(x) for x in live.forecast(72)[0][0]], [50] * 24 + [30] * 24 + [50] * 24)

    def test_a_refit_on_another_thread_after_a_load(self):
        fitted(refit_every=(14, DAYS)).save(self.saved)
        live, load = library.load_live(self.saved), LOAD[: FITTED + 21 * 24]
        self.assertFalse(live.refit_due())
        live.update(series_of(load))
        self.assertTrue(live.refit_due())
        at_once, job = live.copy(), live.start_refit()
        thread = threading.Thread(target=job.run)
        thread.start()
        live.forecast(24)
        thread.join()
        self.assertTrue(live.finish_refit(job) and at_once.refit())
        expected = self.command_line(load, "--resume", self.saved)
        for refitted in live, at_once:
            self.assertIn("refit", self.assert_same(refitted, expected))
        history = job.history()
        self.assertEqual(live.health()["fitted_until"], history.time(len(history.values())))

    def test_the_command_line_s_model_is_refitted(self):
        self.command_line(LOAD[:FITTED], "--model", "meter", "--refit", "14d", "--save", self.saved)
        live, load = library.load_live(self.saved), LOAD[: FITTED + 21 * 24]
        live.update(series_of(load))
        self.assertTrue(live.refit())
        self.assert_same(live, self.command_line(load, "--resume", self.saved))

    def test_samples_of_each_kind(self):
        # The means and sums of these samples, at 0, 15 and 60 minutes, are worked out by hand.
        for kind, samples, load in [
            (loadcast.POWER, [80, 120, 90], 110),
            (loadcast.ENERGY, [20, 70, 30], 90),
            (loadcast.REGISTER, [1000, 1020, 1095], 95),
        ]:
            live = fitted("naive", no_screen=1, samples=kind, samples_irregular=1)
            for minutes, value in zip([0, 15, 60], samples, strict=True):
                live.set_sample(at(FITTED) + 60 * minutes, value)
            live.catch_up(at(FITTED + 1))
            self.assertAlmostEqual(live.forecast(1)[0][0][0], load)

    def test_weather_at_another_step_and_a_what_if(self):
        live = fitted("ridge")
        what_if = live.forecast(2, temperature=[9.0] * 48)[0]
        self.assertNotEqual(live.forecast(2)[0], what_if)
        live.set_expected_series("temperature", live.now(), library.series([9] * 16, live.now(), 3 * HOUR, ZONE))
        live.catch_up(live.now())
        self.assertEqual(live.forecast(2)[0], what_if)
        live.set_observed_series("temperature", library.series([8, 9], live.now(), HOUR // 2, ZONE))
        live.catch_up(at(FITTED + 1))
        recent = live.recent()
        self.assertEqual(recent.values("temperature")[(at(FITTED) - recent.time()) // HOUR], 8.5)
        self.assertEqual(recent.values("absent"), [])

    def test_peaks_and_explanations_of_both_kinds_of_model(self):
        self.command_line(LOAD[:FITTED], "--model", "auto", "--peaks", "--save", self.saved)
        days, _ = self.command_line(LOAD[:FITTED], "--resume", self.saved, "--peaks")
        rows, _ = self.command_line(LOAD[:FITTED], "--resume", self.saved, "--explain")
        values, heat = export(LOAD[:FITTED])
        model, live = (
            library.fit("auto", values, START, HOUR, ZONE, {"temperature": heat}),
            library.load_live(self.saved),
        )
        for peaks in live.peaks(24, [0.05, 0.95]), model.peaks(24, [0.05, 0.95], temperature=HEAT[FITTED:]):
            self.assertEqual(
                [(x.date, x.time, f"{x.chance:.2f}", x.value, *x.quantiles, x.whole_day) for x in peaks],
                [
                    (
                        x["date"],
                        seconds(x["time"]),
                        x["chance"],
                        *(float(x[y]) for y in ("peak", "q0.05", "q0.95")),
                        True,
                    )
                    for x in days
                ],
            )
        self.assertEqual([peak.whole_day for peak in live.peaks(30)], [True, False])
        parts = "recent_load", "calendar", "weather", "other_inputs"
        for why in live.explain(24), model.explain(24, series_of(LOAD[:FITTED])):
            self.assertEqual([getattr(why, part) for part in parts], columns(rows, *parts))
            weights = [
                "; ".join(f"{x[lead]:.3f} {name}" for name, x in why.members if x[lead] > 0) for lead in range(24)
            ]
            self.assertTrue(why.members)
            self.assertEqual(weights, [row["weights"] for row in rows])


class Arguments(Case):
    def test_options_come_back_as_they_were_set(self):
        lengths = {"revise_within": (0, DAYS), "refit_every": (200, loadcast.STEPS), "refit_history": (90, DAYS)}
        samples = {
            "samples": loadcast.ENERGY,
            "sample_max_hold": 900,
            "sample_min_present": 0.5,
            "samples_irregular": 1,
        }
        options = Options(**lengths, **samples, ahead=(3 * DAY, loadcast.SECONDS), no_screen=1, samples_kept=99)
        live = fitted()
        live.set_options(options)
        self.assertEqual(bytes(live.options()), bytes(options))

    def test_structures_of_a_newer_header(self):
        def newer(old):
            class Newer(c.Structure):
                _fields_ = [("known", type(old)), ("added", c.c_int64)]

            made = Newer(old, 0)
            made.known.struct_size = c.sizeof(Newer)
            return made

        live, options = fitted(), newer(Options(samples_kept=77))
        live.call("set_options", c.byref(options))
        options.added = 1
        self.refused(UNSUPPORTED, "does not know", lambda: live.call("set_options", c.byref(options)))
        live.call("get_options", c.byref(options))
        self.assertEqual(
            (options.known.struct_size, options.known.samples_kept, options.added), (c.sizeof(options), 77, 0)
        )

        first = newer(Override(loadcast.SHUTDOWN, at(FITTED)))
        both = (type(first) * 2)(first, first)
        both[1].known.start = at(FITTED + 2)
        history, two = series_of(LOAD[:FITTED]), c.c_size_t(2)
        live = loadcast.Live(library, library.create("live_fit", b"meter", history.handle, None, both, two, two))
        self.assertEqual([value == 0 for value in live.forecast(4)[0][0]], [True, False, True, False])

    def test_a_workspace_grows_and_outlives_its_model(self):
        live = fitted(refit_every=(1, DAYS))
        self.assertFalse(live.finish_refit(live.start_refit()))
        request = loadcast.Request(500, loadcast.doubles([0] * 500))
        with library.temporary("workspace", "live_workspace_create", live.handle, c.c_size_t(1), c.c_size_t(0)) as room:
            live.call("forecast", c.byref(request), room)
            curves, notes = live.forecast(500)
            del live
            kept = [loadcast.notice_of(x.contents) for x in loadcast.listed(library.function("workspace_notice"), room)]
        self.assertEqual(([request.values[:500]], kept), (curves, notes))
        self.assertIn("refit-failed", [note.code for note in kept])

    def test_bad_arguments_are_errors_and_change_nothing(self):
        live, now, unsized = fitted(), at(FITTED), Options()
        unsized.struct_size = 0
        live.save(self.saved)
        for code, text, work in [
            (BAD_TIME, "in seconds", lambda: live.set_load(1000 * now, 1)),
            (BAD_TIME, "in seconds", lambda: live.catch_up(loadcast.NO_TIME)),
            (BAD_TIME, "in seconds", lambda: live.update(series_of(LOAD[:FITTED]), 1000 * now)),
            (BAD_TIME, "is not on the", lambda: live.set_load(now + 1, 1)),
            (BAD_TIME, "is not on the", lambda: live.set_expected("temperature", now, now + 1, [1])),
            (BAD_TIME, "ahead", lambda: live.set_load(now + 99 * DAY, 1)),
            (BAD_TIME, "400 days", lambda: live.catch_up(now + 500 * DAY)),
            (BAD_TIME, "step of 15min", lambda: live.update(library.series([1, 2], now, 900, ZONE))),
            (BAD_DATA, "infinite", lambda: live.set_load(now, math.inf)),
            (
                BAD_DATA,
                "cut short",
                lambda: library.create("live_from_bytes", Path(self.saved).read_bytes(), c.c_size_t(99)),
            ),
            (MISSING_COVARIATE, "temprature", lambda: live.set_observed("temprature", now, 1)),
            (UNSUPPORTED, "samples", lambda: live.set_sample(now, 1)),
            (UNSUPPORTED, "conformal", lambda: live.peaks(24)),
            (IO, "no such file", lambda: library.load_live(self.saved + "-absent")),
            (INVALID_ARGUMENT, "struct_size of options is 0", lambda: live.set_options(unsized)),
            (INVALID_ARGUMENT, "unit of the option ahead", lambda: live.set_options(Options(ahead=(3, 0)))),
            (INVALID_ARGUMENT, "count of the option ahead", lambda: live.set_options(Options(ahead=(2**62, DAYS)))),
            (INVALID_ARGUMENT, "option samples is 4", lambda: live.set_options(Options(samples=4))),
            (INVALID_ARGUMENT, "min_present", lambda: live.set_options(Options(samples=1, sample_min_present=2))),
            (INVALID_ARGUMENT, "kind of an override is 0", lambda: live.apply(Override(0, now))),
            (INVALID_ARGUMENT, "in seconds", lambda: live.apply(Override(loadcast.HOLIDAY, 1000 * now))),
            (INVALID_ARGUMENT, "start before it ends", lambda: live.apply(Override(loadcast.EXCLUDE, now, now))),
            (INVALID_ARGUMENT, "refit_every", live.refit),
            (INVALID_ARGUMENT, "prophet", lambda: live.set_forecaster("prophet")),
            (INVALID_ARGUMENT, "horizon", lambda: live.explain(0)),
            (INVALID_ARGUMENT, "horizon", lambda: live.peaks(-1)),
            (INVALID_ARGUMENT, "no time zone", lambda: library.to_local("Mars/Olympus", [0])),
            (INVALID_ARGUMENT, "in seconds", lambda: library.from_local(ZONE, [1000 * now])),
        ]:
            with self.subTest(text):
                self.refused(code, text, work)
        live.save(self.saved + "-after")
        self.assertEqual(Path(self.saved + "-after").read_bytes(), Path(self.saved).read_bytes())

    def test_every_function_takes_null_for_every_pointer(self):
        header = (ROOT / "examples/c_api/loadcast.h").read_text()
        declarations = re.findall(r"^LOADCAST_API .*?\bloadcast_(\w+)\(([^)]*)\)", header, re.MULTILINE)
        self.assertEqual(len(declarations), header.count("\nLOADCAST_API"))
        live, numbers = fitted(), {"double": c.c_double(1), "int64_t": c.c_int64(at(FITTED)), "size_t": c.c_size_t(1)}
        for name, text in declarations:
            kinds = [parameter.split()[-2] for parameter in text.split(",")]
            arguments = [numbers.get(kind) for kind in kinds]
            with self.subTest(name):
                if kinds[-1] != "loadcast_error*":
                    result = library.function(name)(*arguments)
                    self.assertTrue(name.endswith("_free") or not result)
                    continue
                self.refused(INVALID_ARGUMENT, "NULL", lambda x=name, rest=arguments: library.call(x, *rest[:-1]))
                if kinds[0] == "loadcast_live*" and None in arguments[1:-1] and name != "live_refit":
                    rest = live.handle, *arguments[1:-1]
                    self.refused(INVALID_ARGUMENT, "NULL", lambda x=name, rest=rest: library.call(x, *rest))


unittest.main()
