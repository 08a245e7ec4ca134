"""Starts a broker and the service, replays sample data to them, and prints what the service publishes."""

import argparse
import contextlib
import json
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from broker import Broker, wait_for
from feed import SITES, Message, split


def replay(broker: Broker, messages: list[Message]) -> None:
    """Sends the messages of one interval, and prints the forecast that follows."""
    for topic, body in messages:
        broker.publish(f"loadcast/{topic}", body)
    now = messages[-1][1]["time"]
    wait_for(lambda: broker.retained("loadcast/health").get("time", "").startswith(now), f"the forecast from {now}")
    print("loadcast/forecast", json.dumps(broker.retained("loadcast/forecast")), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="examples/mqtt/run", description=__doc__)
    parser.add_argument("program", help=argparse.SUPPRESS)
    parser.add_argument("--site", choices=SITES, default="roorkee", help="the sample data; default: roorkee")
    parser.add_argument("--count", type=int, default=14, help="how many intervals to replay, up to 200; default: 14")
    parser.add_argument("--pause", type=float, default=0.5, help="the seconds between two of them; default: 0.5")
    options = parser.parse_args()
    if not 1 <= options.count <= 200 or not options.pause >= 0:
        parser.error("--count must be from 1 to 200, and --pause must not be negative")
    site = SITES[options.site]
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))

    with contextlib.ExitStack() as cleanup:
        folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
        feed = split(site, options.count, folder / "history.csv")
        broker = Broker(folder)
        cleanup.callback(broker.kill)
        print(f"To watch all messages: mosquitto_sub {' '.join(broker.address())} -v -t 'loadcast/#'", file=sys.stderr)

        command = [options.program, *broker.address(), "--state", folder / "state", "--history", folder / "history.csv"]
        command += ["--zone", site.zone, "--horizon", str(site.horizon), "--quantiles", "0.05,0.95"]
        command += ["--max-ahead", "1"]  # A weather forecast comes just before the clock moves to its time of issue.
        service = cleanup.enter_context(subprocess.Popen([*command, "--clock", "topic", "--publish-gap", "0"]))
        cleanup.callback(service.terminate)
        wait_for(lambda: service.poll() is not None or broker.retained("loadcast/status"), "the service")
        if service.poll() is not None:
            sys.exit(1)

        for messages in feed:
            time.sleep(options.pause)
            replay(broker, messages)
        print("loadcast/health", json.dumps(broker.retained("loadcast/health")), flush=True)


if __name__ == "__main__":
    with contextlib.suppress(KeyboardInterrupt):
        main()
