"""A mosquitto broker on a free port of the loopback address, for the demonstration and the tests."""

import json
import os
import pwd
import shutil
import socket
import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

HOST = "127.0.0.1"
PATIENCE = 120  # The seconds after which a wait has failed. A busy computer needs a few.
Result = TypeVar("Result")


def wait_for(condition: Callable[[], Result | None], what: str) -> Result:
    """Returns the first true result of `condition`."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.02)
    return result


class Broker:
    """It keeps its files in `folder`. `settings` are lines of mosquitto.conf, and `login` is for its clients."""

    def __init__(
        self, folder: Path, settings: Sequence[str] = ("allow_anonymous true",), login: Sequence[str] = ()
    ) -> None:
        self.folder = folder
        self.settings = settings
        self.login = login
        self.log = folder / "broker.log"
        # Another program may take the port before the broker does.
        for _ in range(5):
            with socket.socket() as probe:
                probe.bind((HOST, 0))
                self.port: int = probe.getsockname()[1]
            if self.start():
                return
        raise RuntimeError(f"the broker does not start:\n{self.log.read_text()}")

    def start(self) -> bool:
        """Starts the broker, and returns whether it runs."""
        lines = [
            f"user {pwd.getpwuid(os.geteuid()).pw_name}",
            "persistence true",
            f"persistence_location {self.folder}/",
            "max_queued_messages 0",
            "set_tcp_nodelay true",
            f"listener {self.port} {HOST}",
            *self.settings,
        ]
        configuration = self.folder / "mosquitto.conf"
        configuration.write_text("\n".join(lines) + "\n")
        with self.log.open("w") as log:
            program = shutil.which("mosquitto") or "/usr/sbin/mosquitto"
            self.process = subprocess.Popen([program, "-c", configuration], stderr=log, start_new_session=True)
        wait_for(lambda: " running" in self.log.read_text() or self.process.poll() is not None, "the broker")
        return self.process.poll() is None

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def address(self) -> list[str]:
        """The options that lead the service, mosquitto_pub and mosquitto_sub to this broker."""
        return ["--host", HOST, "--port", str(self.port)]

    def publish(self, topic: str, body: object, *flags: str) -> None:
        """Sends bytes as they are, and anything else as JSON. It returns when the broker has the message."""
        payload = body if isinstance(body, bytes) else json.dumps(body).encode()
        command = ["mosquitto_pub", *self.address(), *self.login, "--nodelay", "-q", "1", "-t", topic, *flags]
        subprocess.run([*command, "-s" if payload else "-n"], input=payload, check=True, timeout=PATIENCE)

    def retained(self, topic: str) -> dict[str, Any]:
        """The latest JSON object on a topic, or an empty one if none comes within a second."""
        command = ["mosquitto_sub", *self.address(), *self.login, "--nodelay", "-t", topic, "-C", "1", "-W", "1"]
        return json.loads(subprocess.run(command, capture_output=True, timeout=PATIENCE).stdout or "{}")
