"""Lists what has no description in the generated reference: check_reference.py XML_FOLDER

Doxygen 1.9 warns of classes and their members, but passes over headers, folders, enumerators and the C interface.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree


def is_described(item: ElementTree.Element) -> bool:
    descriptions = [*item.findall("briefdescription"), *item.findall("detaileddescription")]
    return any(text.strip() for description in descriptions for text in description.itertext())


def needs_description(item: ElementTree.Element) -> bool:
    """Doxygen invents a namespace for a specialisation in `std`, and names an anonymous enumeration with an @."""
    is_friend_class = item.get("kind") == "friend" and not item.findtext("argsstring")
    anonymous = item.findtext("name", "").startswith("@")
    foreign = item.findtext("compoundname", "").startswith("std")
    return item.get("prot", "public") == "public" and not (is_friend_class or anonymous or foreign)


def undescribed(compound: ElementTree.Element) -> Iterator[str]:
    for item in [compound, *compound.iter("memberdef")]:
        location = item.find("location")
        place = "" if location is None else f"{location.get('file')}:{location.get('line', 1)}"
        parts = [item, *item.findall("enumvalue")] if item.get("prot", "public") == "public" else []
        for part in parts:
            if needs_description(part) and not is_described(part):
                yield f"{place}: {part.findtext('name') or part.findtext('compoundname')} has no description"


def main() -> int:
    pages = sorted(Path(sys.argv[1]).glob("*.xml"))
    compounds = [compound for page in pages for compound in ElementTree.parse(page).findall("compounddef")]
    faults = sorted({fault for compound in compounds for fault in undescribed(compound)})
    for fault in faults if compounds else [f"{sys.argv[1]} holds no reference"]:
        print(fault)
    return 1 if faults or not compounds else 0


if __name__ == "__main__":
    sys.exit(main())
