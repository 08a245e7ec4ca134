"""Checks the includes among the library's folders against the table of layers in docs/architecture.md.

It also checks that each public header shields itself from the macros of <windows.h> and Qt.
"""

import graphlib
import re
import sys
from pathlib import Path

LIBRARY = Path("include/loadcast")


def hides_macros(header: Path) -> bool:
    code = [line for line in header.read_text().splitlines() if line and not line.startswith(("//", "#pragma once"))]
    return [code[0], code[-1]] == [f"#include <loadcast/support/detail/{x}_macros.hpp>" for x in ("hide", "restore")]


def main() -> int:
    rows = re.findall(r"^\| ((?:`\w+/`(?:, )?)+) \|", Path("docs/architecture.md").read_text(), re.MULTILINE)
    depth = {folder: index for index, row in enumerate(rows) for folder in re.findall(r"\w+", row)}
    uses: dict[str, set[str]] = {}
    faults = []
    for header in sorted(LIBRARY.glob("*/**/*.[ch]pp")):
        own = header.relative_to(LIBRARY).parts[0]
        if header.parent.name == own != "compiled" and header.name != "version.hpp" and not hides_macros(header):
            faults.append(f"{header} must start with hide_macros.hpp and end with restore_macros.hpp")
        if own not in depth:
            faults.append(f"{header}: its folder is in no layer")
        for other in set(re.findall(r"#include <loadcast/(\w+)[/.]", header.read_text())) - {own}:
            uses.setdefault(own, set()).add(other)
            if depth.get(other, -1) < depth.get(own, 0):
                faults.append(f"{header} includes from {other}, which lies above it")
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        faults.append("these folders include in a circle: " + ", ".join(error.args[1]))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
