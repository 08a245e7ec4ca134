"""Checks that the frozen programs use every public name and header.

It needs Debian's python3-clang-16.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from clang.cindex import AccessSpecifier, Cursor, CursorKind, Index

LIBRARY = Path("include/loadcast")
HEADERS = {header for header in LIBRARY.glob("*/*.hpp") if header.parent.name != "compiled"}
FROZEN = Path("tests/api")

CursorKind(604)  # A concept, which the bindings do not know yet.
TYPES = {CursorKind.STRUCT_DECL, CursorKind.CLASS_DECL, CursorKind.CLASS_TEMPLATE, CursorKind.ENUM_DECL}
NAMELESS = {CursorKind.CONSTRUCTOR, CursorKind.DESTRUCTOR, CursorKind.TEMPLATE_TYPE_PARAMETER, CursorKind.FRIEND_DECL}


def is_name(cursor: Cursor) -> bool:
    """Operators, constructors and deduction guides have no name to look for."""
    hidden = cursor.access_specifier in (AccessSpecifier.PRIVATE, AccessSpecifier.PROTECTED)
    named = re.fullmatch(r"\w+", cursor.spelling) and cursor.kind not in NAMELESS
    declared_only = cursor.kind in TYPES and not cursor.is_definition()
    return bool(named) and cursor.kind.is_declaration() and not hidden and not declared_only


def members_of(cursor: Cursor) -> Iterator[Cursor]:
    for member in filter(is_name, cursor.get_children() if cursor.kind in TYPES else []):
        yield member
        yield from members_of(member)


def public_names() -> Iterator[Cursor]:
    flags = ["-xc++", "-std=c++20", "-Iinclude", "-isystem/usr/include/eigen3", "-w"]
    unit = Index.create().parse(str(LIBRARY / "loadcast.hpp"), flags)
    for diagnostic in unit.diagnostics:
        sys.exit(str(diagnostic))
    reached = {Path(include.include.name) for include in unit.get_includes()}
    for header in HEADERS - reached:
        sys.exit(f"loadcast.hpp does not lead to {header}")
    for space in unit.cursor.get_children():
        if space.spelling == "loadcast":
            own = (name for name in space.get_children() if name.semantic_parent.kind == CursorKind.NAMESPACE)
            yield from (name for name in own if name.kind != CursorKind.NAMESPACE and is_name(name))


def faults_in(names: list[Cursor]) -> Iterator[str]:
    programs = "".join(path.read_text() for path in FROZEN.glob("*/*.[ch]pp"))
    words = set(re.findall(r"\w+", re.sub(r'//.*|"(?:[^"\\]|\\.)*"', "", programs)))
    for name in names:
        header = Path(name.location.file.name)
        if "detail" in header.parts:
            yield f"{header}: {name.spelling} is public, so it belongs outside detail/"
        if unused := [part.spelling for part in (name, *members_of(name)) if part.spelling not in words]:
            yield f"{header}: of {name.spelling}, no program in {FROZEN} uses {', '.join(unused)}"
    public = {Path(name.location.file.name) for name in names} | {LIBRARY / "support/version.hpp"}
    for header in sorted(HEADERS):
        if header not in public:
            yield f"{header} has no public name, so it belongs in detail/"
        if f"<{header.relative_to('include')}>" not in programs:
            yield f"no program in {FROZEN} includes {header}"


def main() -> int:
    faults = list(faults_in(list(public_names())))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
