"""Checks that each C++ block in the README and the manual is an excerpt of a program that the tests compile."""

import re
import sys
from pathlib import Path


def squeezed(code: str) -> str:
    return " ".join(code.split())


def main() -> int:
    programs = [squeezed(path.read_text()) for path in Path("examples").rglob("*.cpp")]
    strays = [
        f"{page}: no example contains the block that starts with {block.splitlines()[0]!r}"
        for page in [Path("README.md"), *Path("docs").glob("*.md")]
        for block in re.findall(r"```cpp\n(.*?)```", page.read_text(), re.DOTALL)
        if not any(squeezed(block) in program for program in programs)
    ]
    for stray in strays:
        print(stray)
    return 1 if strays else 0


if __name__ == "__main__":
    sys.exit(main())
