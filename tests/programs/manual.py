"""Runs the commands in the manual, and compares their output with what the pages show.

In a ```console block, a line that starts with "$ " is a command, and the lines after it are its output. A line "..."
stands for any lines. Each page runs in an empty folder of its own, in which `examples` and `loadcast` lead to the
project and `build` to its programs. The command line is on the PATH.
"""

import argparse
import math
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DECIMAL = re.compile(r"(-?\d+\.\d+|(?<= )\d{3,}(?=[ ,]|$))")


def commands_of(page):
    """Each command, with any lines that a backslash continues, and the lines of its output."""
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE):
        for step in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, *shown = step.splitlines()
            yield command, shown


def same_number(shown, printed):
    """Networks train with the processor's widest vector instructions, so a fit differs a little between machines."""
    last_digit = 10 ** -len(shown.partition(".")[2])
    return math.isclose(float(shown), float(printed), rel_tol=0.01, abs_tol=1.5 * last_digit)


def same_line(shown, printed):
    left, right = (DECIMAL.split(" ".join(line.split())) for line in (shown, printed))
    return left[::2] == right[::2] and all(map(same_number, left[1::2], right[1::2]))


def matches(shown, printed):
    if not shown:
        return not printed
    if shown[0] == "...":
        return len(shown) == 1 or any(matches(shown[1:], printed[skipped:]) for skipped in range(len(printed) + 1))
    return bool(printed) and same_line(shown[0], printed[0]) and matches(shown[1:], printed[1:])


def run_page(page, programs, folder):
    """Runs the commands of a page in a folder, and yields a report of each one that goes otherwise than shown."""
    for name, target in {"examples": ROOT / "examples", "loadcast": ROOT, "build": programs}.items():
        (folder / name).symlink_to(target)
    environment = {**os.environ, "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}
    for command, shown in commands_of(page):
        run = subprocess.run(
            ["bash", "-c", command],
            cwd=folder,
            env=environment,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        fails_as_shown = (run.returncode != 0) == any(line.startswith("loadcast: error") for line in shown)
        if not (fails_as_shown and matches(shown, run.stdout.splitlines())):
            yield f"{page}: `{command}` ended with code {run.returncode} and printed:\n{run.stdout[:3000]}"


def configure_tutorial(project, folder):
    """The build compiles the tutorials' programs. This checks the CMake project that a reader would copy."""
    for file in project.iterdir():
        (folder / file.name).symlink_to(file)
    (folder / "loadcast").symlink_to(ROOT)
    run = subprocess.run(["cmake", "-S", folder, "-B", folder / "build"], capture_output=True, text=True)
    if run.returncode != 0:
        yield f"{project}: {run.stderr}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="the folder of the built programs")
    parser.add_argument("page", type=Path, nargs="?", help="one page, in place of the whole manual")
    parser.add_argument("--folder", type=Path, help="an empty folder in which that page's files are to be kept")
    arguments = parser.parse_args()
    pages = [arguments.page] if arguments.page else [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
    faults = []
    for page in pages:
        with tempfile.TemporaryDirectory() as folder:
            faults += run_page(page, arguments.programs.resolve(), arguments.folder or Path(folder))
    for project in [] if arguments.page else ROOT.glob("examples/tutorials/*/"):
        with tempfile.TemporaryDirectory() as folder:
            faults += configure_tutorial(project, Path(folder))
    count = sum(len(list(commands_of(page))) for page in pages)
    print(*faults, f"{count} commands on {len(pages)} pages, {len(faults)} otherwise than shown", sep="\n")
    return 1 if faults or count == 0 else 0


if __name__ == "__main__":
    sys.exit(main())
