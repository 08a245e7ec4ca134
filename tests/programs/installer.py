"""The run scripts say what they will install, and ask on a terminal. apt-get and sudo are stand-ins that keep a log."""

import os
import pty
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMMAND = ["bash", "-c", f"source '{ROOT}/cmake/build.sh' && need no-such-package </dev/null"]


class Installer(unittest.TestCase):
    def setUp(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.log = folder / "log"
        for name in ("apt-get", "sudo"):
            (folder / name).write_text(f'#!/bin/sh\necho "$@" >>"{self.log}"\n')
            (folder / name).chmod(0o755)
        self.environment = {**os.environ, "PATH": f"{folder}:{os.environ['PATH']}"}

    def answer(self, reply):
        """Runs the command on a terminal, and returns its exit code."""
        child, terminal = pty.fork()
        if child == 0:
            os.execvpe(COMMAND[0], COMMAND, self.environment)
        said = b""
        while b"[y/N]" not in said:
            said += os.read(terminal, 1000)
        self.assertIn(b"apt-get install --no-install-recommends no-such-package", said)
        self.assertFalse(self.log.exists())
        os.write(terminal, reply)
        status = os.waitpid(child, 0)[1]
        os.close(terminal)
        return os.waitstatus_to_exitcode(status)

    def test_yes_installs(self):
        self.assertEqual(self.answer(b"y\n"), 0)
        self.assertIn("no-such-package", self.log.read_text())

    def test_no_answer_installs_nothing(self):
        self.assertEqual(self.answer(b"\n"), 1)
        self.assertFalse(self.log.exists())

    def test_without_a_terminal_it_says_so_and_goes_on(self):
        done = subprocess.run(COMMAND, env=self.environment, capture_output=True, text=True, check=True)
        self.assertIn("no-such-package", done.stderr)
        self.assertIn("no-such-package", self.log.read_text())


if __name__ == "__main__":
    unittest.main()
