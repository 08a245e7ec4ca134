"""Tests the MQTT service against real brokers, which it starts on the loopback address.

Usage: mqtt.py PROGRAM [UNITTEST_ARGUMENTS...]

A broker delivers messages in the order in which it got them. So a test sends a message whose effect it can see, waits
for that, and then knows that all earlier ones have been dealt with.
"""

import json
import random
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from datetime import datetime
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "examples" / "mqtt"))
from broker import PATIENCE, Broker, wait_for
from feed import SITES, split

PROGRAM = sys.argv.pop(1)
REPLAY = ("--clock", "topic", "--max-ahead", "20d")


def seconds(text):
    return int(datetime.fromisoformat(text).timestamp())


class Service:
    """One installation of the service, with its own topics and its own state. It can be started again and again."""

    def __init__(self, test, name, *options):
        self.broker, self.name, self.options = test.broker, name, options
        self.state = test.folder / name
        self.log = test.folder / f"{name}.log"
        self.process = None
        test.addCleanup(self.kill)

    def command(self, *more):
        fixed = ["--prefix", self.name, "--state", self.state, "--publish-gap", "0"]
        return [PROGRAM, *self.broker.address(), *fixed, *self.options, *more]

    def start(self, *more, until="connected to"):
        with self.log.open("w") as log:
            self.process = subprocess.Popen(self.command(*more), stderr=log)
        self.wait_for_log(until)
        return self

    def refusal(self, *more):
        """The exit code and the log of a start that must fail."""
        run = subprocess.run(self.command(*more), capture_output=True, text=True, timeout=PATIENCE)
        return run.returncode, run.stderr

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def wait(self, condition, what):
        def while_running():
            assert self.process.poll() is None, f"the service ended before {what}:\n{self.log.read_text()}"
            return condition()

        return wait_for(while_running, what)

    def wait_for_log(self, text, count=1):
        self.wait(lambda: self.log.read_text(errors="replace").count(text) >= count, f"'{text}' in the log")

    def send(self, *messages):
        for topic, body in messages:
            self.broker.publish(f"{self.name}/{topic}", body)

    def latest(self, topic, is_wanted=bool):
        def wanted():
            body = self.broker.retained(f"{self.name}/{topic}")
            return body if body and is_wanted(body) else None

        return self.wait(wanted, f"a message on {topic}")

    def forecast_from(self, now):
        return self.latest("forecast", lambda forecast: forecast.get("issued", "").startswith(now))

    def forecast_after(self, messages):
        """Sends messages, of which the last moves the clock, and returns the forecast from then."""
        self.send(*messages)
        return self.forecast_from(messages[-1][1]["time"])


class WithBroker(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.broker = self.make_broker()
        self.addCleanup(lambda: self.broker.kill())

    def make_broker(self):
        return Broker(self.folder)

    def site(self, name, count, *options):
        """The options for a first start on sample data, and the messages of each later interval."""
        site, history = SITES[name], self.folder / "history.csv"
        feed = split(site, count, history)
        return ("--history", history, "--zone", site.zone, "--horizon", str(site.horizon), *options), feed

    def naive(self, count, *options):
        """A service whose forecast is the last reading, so that the expected values are those that the test sent."""
        options, feed = self.site("england", count, "--model", "naive", *REPLAY, *options)
        return Service(self, "site", *options), feed


def flat(feed):
    return [message for messages in feed for message in messages]


def load_of(messages):
    return messages[0][1]["value"]


def numbers(forecast):
    return {name: forecast[name] for name in ("times", "values", "quantiles")}


class Disturbances(WithBroker):
    def test_the_last_forecast_is_that_of_an_undisturbed_run(self):
        options, feed = self.site("roorkee", 10, "--quantiles", "0.05,0.95", *REPLAY)
        calm = Service(self, "calm", *options).start()
        shutil.copytree(calm.state, self.folder / "rough")
        expected = calm.forecast_after(flat(feed))
        self.assertEqual(calm.latest("health", lambda health: health["time"] == expected["issued"])["age_seconds"], 0)
        calm.kill()

        # The service is killed with some messages in its saved model and others in its inbox, and misses two days.
        rough = Service(self, "rough", *options, "--save-every", "20").start()
        rough.forecast_after(flat(feed[:2]))
        rough.kill()
        wait_for(lambda: self.broker.retained("rough/status") == {"online": False}, "the last will")
        rough.send(*flat(feed[2:4]))
        rough.start().forecast_from(feed[3][-1][1]["time"])

        # The broker is killed under the running service. It comes back with no memory of the service.
        self.broker.kill()
        rough.wait_for_log("no connection to")
        self.assertTrue(self.broker.start())
        rough.wait_for_log("connected to", 2)
        self.assertIn("the broker has no session", rough.log.read_text())
        rough.forecast_after(feed[4])

        # Both are killed, while the broker has saved messages for the service.
        rough.kill()
        rough.send(*feed[5])
        self.broker.process.send_signal(signal.SIGUSR1)
        wait_for((self.folder / "mosquitto.db").exists, "the broker's save")
        self.broker.kill()
        self.assertTrue(self.broker.start())
        rough.start().forecast_from(feed[5][-1][1]["time"])

        # The rest comes in any order, partly twice, and after a wrong reading. The service is killed in between.
        *rest, last_tick = flat(feed[6:])
        chance = random.Random(1)
        rest += chance.sample(flat(feed[4:9]), 20)
        chance.shuffle(rest)
        rough.send(("load", {**feed[6][0][1], "value": 1}), *rest[:30])
        rough.kill()
        rough.start().send(*rest[30:])
        rough.send(feed[6][-1], feed[7][-1], feed[8][-1])
        self.assertEqual(numbers(rough.forecast_after([last_tick])), numbers(expected))

        # The comparison can fail: a single lost message changes the forecast.
        rough.send(("override", {"kind": "exclude", "from": feed[8][0][1]["time"]}))
        rough.latest("forecast", lambda forecast: forecast["values"] != expected["values"])

    def test_a_message_that_was_not_stored_is_not_acknowledged(self):
        service, feed = self.naive(2)
        service.start().forecast_after(feed[0])
        inbox = service.state / "inbox.jsonl"
        # The disk takes ten more bytes, so the service fails between receiving the reading and storing it.
        limit = inbox.stat().st_size + 10
        resource.prlimit(service.process.pid, resource.RLIMIT_FSIZE, (limit, limit))
        service.send(feed[1][0])
        self.assertEqual(service.process.wait(PATIENCE), 1)
        self.assertEqual(inbox.stat().st_size, limit)
        self.assertEqual(service.start().forecast_after(feed[1][1:])["values"], [load_of(feed[1])] * 4)
        self.assertNotIn("skipped", service.log.read_text())

    def test_a_crash_after_saving_the_model_applies_no_message_twice(self):
        service, feed = self.naive(2)
        # This retracts nothing, since the reading comes later. If it were applied again, it would.
        retraction = ("override", {"kind": "retract", "from": feed[0][0][1]["time"]})
        service.start().forecast_after([retraction, *feed[0]])
        inbox = service.state / "inbox.jsonl"
        before = inbox.read_bytes()
        service.process.terminate()
        self.assertEqual((service.process.wait(PATIENCE), inbox.read_bytes()), (0, b""))
        inbox.write_bytes(before)
        self.assertEqual(service.start().forecast_after(feed[1][1:])["values"], [load_of(feed[0])] * 4)

    def test_the_service_waits_for_a_broker_that_starts_later(self):
        service, feed = self.naive(1)
        self.broker.kill()
        service.start(until="no connection to")
        self.assertTrue(self.broker.start())
        service.wait_for_log("connected to")
        self.assertEqual(service.forecast_after(feed[0])["values"], [load_of(feed[0])] * 4)

    def test_a_damaged_or_busy_state_is_refused(self):
        service, _ = self.naive(1)
        code, log = service.start().refusal()
        self.assertEqual(code, 1)
        self.assertIn("another service is using", log)
        service.kill()
        model = service.state / "live.model"
        damaged = model.read_bytes()[:-9]
        model.write_bytes(damaged)
        code, log = service.refusal()
        self.assertEqual((code, model.read_bytes()), (1, damaged))
        self.assertIn("live.model", log)


class Messages(WithBroker):
    def test_bad_messages_are_logged_and_change_nothing(self):
        options, feed = self.site("roorkee", 2, "--model", "naive", "--clock", "topic", "--max-ahead", "1")
        service = Service(self, "site", *options).start()
        service.forecast_after(feed[0])
        day = feed[1][0][1]["time"]
        reading = {"time": day, "value": 1}
        weather = {"issued": day, "time": day, "step": "1d", "values": [20]}
        bad = [
            ("load", b"", "not valid JSON"),
            ("load", b'{"time": "\xff\n', "not valid JSON"),
            ("load", b'{"time": 0, "value": 1e999}', "not valid JSON"),
            ("load", b"431", "not a JSON object"),
            ("load", b"[" * 30_000 + b"]" * 30_000, "nested more than 8 deep"),
            ("load", json.dumps(reading).encode().ljust(65_537), "it has 65537 bytes"),
            ("load", json.dumps(reading).encode().ljust(5_000_000), "it has 5000000 bytes"),
            ("load", {"time": day}, '"value" is missing'),
            ("load", {**reading, "value": "1"}, '"value" is "1"'),
            ("load", {**reading, "time": f"{day}T00:00"}, "with its UTC offset"),
            ("load", {**reading, "time": f"{day}T00:07:00+05:30"}, "grid"),
            ("load", {**reading, "time": 1_072_000_000_000}, "not milliseconds"),
            ("load", {**reading, "time": 0}, "three years before now"),
            ("load", {**reading, "time": "2004-01-05"}, "--max-ahead after now"),
            ("sample", reading, "--samples"),
            ("observed/temprature", reading, "no covariate of this name"),
            ("expected/temperature", {**weather, "issued": "2090-01-01"}, "--max-ahead after now"),
            ("expected/temperature", {**weather, "time": "2004-06-01"}, "16d after now"),
            ("expected/temperature", {**weather, "step": "0h"}, '"step" is "0h"'),
            ("expected/temperature", {**weather, "values": [20, "x"]}, '"values" is "x"'),
            ("override", {"kind": "close", "from": day}, "one of accept, cancel"),
            ("override", {"kind": "shutdown", "from": day, "untill": day}, '"untill" is unknown'),
            ("override", {"kind": "shutdown", "from": day, "until": "2090-01-01"}, "three years after now"),
            ("override", {"kind": "shutdown", "from": day, "value": -1}, "must be 0 or more"),
            ("refit", {}, "--refit"),
            ("clock", {"time": "2004-06-01"}, "the clock would jump"),
            ("clock", {"time": "2004-06-01"}, "the clock would jump"),
        ]
        stored = (service.state / "inbox.jsonl").read_bytes()
        service.send(*((topic, body) for topic, body, _ in bad))
        health = service.latest("health", lambda health: health["skipped"] == len(bad))
        self.assertIn("the clock would jump", health["last_skipped"])
        lines = service.log.read_text(errors="replace").splitlines()[-len(bad) :]
        for (topic, _, cause), line in zip(bad, lines, strict=True):
            self.assertIn(f"skipped a message on site/{topic}: ", line)
            self.assertIn(cause, line)
        self.assertEqual((service.state / "inbox.jsonl").read_bytes(), stored)

        # A message of just the largest size is taken.
        longest = ("load", json.dumps(feed[1][0][1]).encode().ljust(65_536))
        self.assertEqual(service.forecast_after([longest, feed[1][-1]])["values"], [load_of(feed[1])] * 3)

        # A jump of the clock counts once it is confirmed, and the readings are then old.
        forecast = service.forecast_after([("clock", {"time": "2004-01-10"}), ("clock", {"time": "2004-01-11"})])
        self.assertIn(("no-recent-load", "warning"), [(note["code"], note["severity"]) for note in forecast["notes"]])

    def test_samples_become_a_reading(self):
        service, feed = self.naive(1, "--samples", "power")
        start = seconds(feed[0][0][1]["time"])
        held = [(600, 24_000), (0, 21_000), (1800, 22_000), (600, 24_000)]
        samples = [("sample", {"time": start + offset + 0.25, "value": value}) for offset, value in held]
        # The time-weighted mean of ten minutes at 21,000 and twenty at 24,000.
        self.assertEqual(service.start().forecast_after([*samples, feed[0][-1]])["values"], [23_000] * 4)

    def test_the_latest_weather_forecast_counts(self):
        options, feed = self.site("roorkee", 1, *REPLAY)
        service = Service(self, "site", *options).start()
        first = service.forecast_after(feed[0])
        weather = dict(feed[0])["expected/temperature"]
        warmer = {**weather, "values": [value + 3 for value in weather["values"]]}
        times = [f"{weather['issued']}T0{hour}:00:00+05:30" for hour in (1, 2)]
        older = ("expected/temperature", {**warmer, "issued": feed[0][0][1]["time"]})
        self.assertEqual(service.forecast_after([older, ("clock", {"time": times[0]})])["values"], first["values"])
        newer = ("expected/temperature", {**warmer, "issued": times[0]})
        self.assertNotEqual(service.forecast_after([newer, ("clock", {"time": times[1]})])["values"], first["values"])

    def test_overrides_count_unless_they_are_retained(self):
        service, feed = self.naive(2)
        now, later = (messages[-1][1]["time"] for messages in feed)
        self.broker.publish("site/override", {"kind": "shutdown", "from": now[:10]}, "--retain")
        service.start().wait_for_log("it is retained")
        shutdown = ("override", {"kind": "shutdown", "from": now, "until": later, "value": 0.5})
        forecast, load = service.forecast_after([shutdown, *feed[0]]), load_of(feed[0])
        self.assertEqual(forecast["values"], [load / 2, load, load, load])
        self.assertIn("operator-action", [note["code"] for note in forecast["notes"]])

    def test_refits_come_when_due_and_when_asked_for(self):
        options, feed = self.site("roorkee", 12, "--model", "naive", "--refit", "9d", *REPLAY)
        feed = [[messages[0], messages[-1]] for messages in feed]
        service = Service(self, "site", *options).start()
        service.forecast_after(flat(feed[:9]))
        # A refit leaves out the last week. The new model forecasts as the old one does, so it passes its check.
        service.latest("health", lambda health: health["fitted_until"].startswith(feed[1][-1][1]["time"]))
        service.kill()
        service.send(*flat(feed[9:]), ("refit", {}))
        service.start().latest("health", lambda health: health["fitted_until"].startswith(feed[4][-1][1]["time"]))
        self.assertIn("refit", [note["code"] for note in service.latest("forecast")["notes"]])


class SystemClock(WithBroker):
    def service_with_history_until(self, end):
        history = self.folder / "history.csv"
        hours = range(end - 72 * 3600, end, 3600)
        rows = [f"{time.strftime('%FT%TZ', time.gmtime(hour))},{100 + hour // 3600 % 24}\n" for hour in hours]
        history.write_text("time,load\n" + "".join(rows))
        return Service(self, "site", "--history", history, "--zone", "UTC", "--model", "naive").start()

    def test_forecasts_start_now_whatever_the_messages_say(self):
        started = int(time.time())
        hour = started // 3600 * 3600
        service = self.service_with_history_until(hour - 3600)
        tomorrow = {"time": hour + 86_400, "value": 1}
        service.send(("clock", tomorrow), ("load", tomorrow), ("load", {"time": hour - 3600, "value": 110.5}))
        forecast = service.latest("forecast", lambda forecast: forecast["values"][0] == 110.5)
        self.assertTrue(started <= seconds(forecast["issued"]) <= time.time())
        self.assertEqual(seconds(forecast["times"][0]), seconds(forecast["issued"]) // 3600 * 3600)
        self.assertEqual(service.log.read_text().count("skipped a message"), 2)

    def test_a_model_that_is_years_old_gives_no_forecast_and_says_why(self):
        service = self.service_with_history_until(seconds("2001-01-01T00:00:00+00:00"))
        self.assertEqual(list(service.latest("forecast")), ["failure"])
        self.assertIn("400 days", service.latest("health")["failure"])


class Security(WithBroker):
    def certify(self, name, *options):
        files = ["-keyout", f"{name}.key", "-out", f"{name}.pem", "-subj", f"/CN={name}"]
        key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"]
        subprocess.run(
            ["openssl", "req", "-x509", *key, *files, *options], cwd=self.folder, check=True, capture_output=True
        )

    def make_broker(self, name="broker"):
        folder = self.folder
        if not (folder / "authority.pem").exists():
            signed = ["-CA", "authority.pem", "-CAkey", "authority.key"]
            self.certify("authority")
            self.certify("stranger")
            self.certify("client", *signed)
            self.certify("broker", *signed, "-addext", "subjectAltName=IP:127.0.0.1")
            (folder / "users").write_text("site:right horse\n")
            subprocess.run(["mosquitto_passwd", "-U", folder / "users"], check=True)
            (folder / "right").write_text("right horse\n")
            (folder / "wrong").write_text("wrong horse\n")
        settings = [f"cafile {folder}/authority.pem", f"certfile {folder}/{name}.pem", f"keyfile {folder}/{name}.key"]
        settings += ["require_certificate true", f"password_file {folder}/users"]
        login = [
            "--cafile",
            f"{folder}/authority.pem",
            "--cert",
            f"{folder}/client.pem",
            "--key",
            f"{folder}/client.key",
        ]
        return Broker(folder, settings, [*login, "-u", "site", "-P", "right horse"])

    def login(self, authority="authority", password="right"):
        folder = self.folder
        own = ["--cert-file", folder / "client.pem", "--key-file", folder / "client.key", "--user", "site"]
        return [*own, "--ca-file", folder / f"{authority}.pem", "--password-file", folder / password]

    def test_tls_and_a_password(self):
        service, feed = self.naive(2)
        self.broker.kill()
        service.start(*self.login(), until="no connection to")
        self.assertTrue(self.broker.start())
        service.wait_for_log("connected to")
        self.assertEqual(service.forecast_after(feed[0])["values"], [load_of(feed[0])] * 4)
        self.broker.kill()
        self.assertTrue(self.broker.start())
        service.wait_for_log("connected to", 2)
        self.assertEqual(service.forecast_after(feed[1])["values"], [load_of(feed[1])] * 4)
        self.assertNotIn("horse", service.log.read_text())

    def assert_refused(self, service, options, code, cause):
        result, log = service.refusal(*options)
        self.assertEqual(result, code, log)
        self.assertIn(cause, log)

    def test_refusals(self):
        service, _ = self.naive(1)
        self.assert_refused(service, self.login(password="wrong"), 1, "not authorised")
        self.assert_refused(service, self.login(authority="stranger"), 1, "certificate verify failed")
        self.assert_refused(service, ["--user", "site", "--password-file", self.folder / "right"], 2, "--ca-file")

        # This certificate comes from the right authority, but is not for the broker's address.
        self.broker.kill()
        service.broker = self.broker = self.make_broker("client")
        self.assert_refused(service, self.login(), 1, "host name verification failed")

        run = subprocess.run([PROGRAM, "--state", service.state], capture_output=True, text=True)
        self.assertEqual(run.returncode, 2)
        self.assertIn("--host is required", run.stderr)


class Demonstration(unittest.TestCase):
    def test_it_prints_a_forecast_for_each_interval_and_the_health(self):
        demo = Path(sys.path[0]) / "demo.py"
        command = [sys.executable, "-B", demo, PROGRAM, "--count", "2", "--pause", "0"]
        lines = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
        first, second, health = (json.loads(line.partition(" ")[2]) for line in lines)
        self.assertEqual([first["times"][0][:10], second["times"][0][:10]], ["2003-12-28", "2003-12-29"])
        self.assertEqual((health["skipped"], health["age_seconds"]), (0, 0))


if __name__ == "__main__":
    unittest.main()
