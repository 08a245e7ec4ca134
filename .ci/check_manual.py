"""Checks the text of the README and the manual.

Each block of C++, and each block of CMake in a tutorial, is an excerpt of an example that the tests build. Each link
leads to a file and a heading that exist, and the index lists every page. tests/programs/manual.py checks the output.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

INDEX = Path("docs/README.md")
PAGES = [Path("README.md"), *sorted(Path("docs").rglob("*.md"))]


def squeezed(code: str) -> str:
    return " ".join(code.split())


def prose_of(page: Path) -> str:
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.DOTALL | re.MULTILINE)


def stray_quotes(page: Path, examples: list[str]) -> Iterator[str]:
    languages = "cpp|cmake" if page.parent.name == "tutorials" else "cpp"
    for block in re.findall(rf"```(?:{languages})\n(.*?)```", page.read_text(), re.DOTALL):
        if not any(squeezed(block) in example for example in examples):
            yield f"{page}: no example contains the block that starts with {block.splitlines()[0]!r}"


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(page: Path) -> Iterator[tuple[Path, str]]:
    without_code = re.sub(r"`[^`]*`", "", prose_of(page))
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", without_code):
        yield (page.parent / file if file else page).resolve(), anchor


def broken_links(page: Path) -> Iterator[str]:
    for target, anchor in links_of(page):
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            yield f"{page}: the link to {target.name}#{anchor} leads nowhere"


def main() -> int:
    sources = [*Path("examples").rglob("*.[ch]pp"), *Path("examples").rglob("CMakeLists.txt")]
    examples = [squeezed(path.read_text()) for path in sources]
    faults = [fault for page in PAGES for fault in (*stray_quotes(page, examples), *broken_links(page))]
    listed = {INDEX.resolve(), *(target for target, _ in links_of(INDEX))}
    faults += [f"{INDEX} does not list {page}" for page in PAGES[1:] if page.resolve() not in listed]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
