"""Splits a file of sample data into a history and the messages of a live feed."""

import csv
from dataclasses import dataclass
from pathlib import Path
from typing import Any

DATA = Path(__file__).resolve().parents[1] / "data"
Message = tuple[str, dict[str, Any]]  # The topic without its prefix, and the body.


@dataclass(frozen=True)
class Site:
    file: str
    zone: str
    step: str
    horizon: int  # In steps.


SITES = {
    "roorkee": Site("roorkee_2003.csv", "Asia/Kolkata", "1d", 3),
    "england": Site("england_wales_2000.csv", "Europe/London", "30min", 4),
}


def split(site: Site, count: int, history: Path) -> list[list[Message]]:
    """Writes the older rows to `history`, and returns the messages for each of the next `count` intervals.

    The messages of an interval are sent when it ends, and the last of them moves the clock there. The files hold no
    weather forecasts, so the weather that was later observed stands in for them.
    """
    lines = (DATA / site.file).read_text().splitlines()
    first = len(lines) - count - site.horizon
    history.write_text("\n".join(lines[:first]) + "\n")
    rows = list(csv.DictReader([lines[0], *lines[first:]]))
    names = [name for name in rows[0] if name not in ("time", "load")]
    feed = []
    for index, row in enumerate(rows[:count]):
        coming = rows[index + 1 : index + 1 + site.horizon]
        now = coming[0]["time"]
        messages: list[Message] = [("load", {"time": row["time"], "value": float(row["load"])})]
        for name in names:
            values = [float(later[name]) for later in coming]
            messages.append((f"observed/{name}", {"time": row["time"], "value": float(row[name])}))
            messages.append((f"expected/{name}", {"issued": now, "time": now, "step": site.step, "values": values}))
        feed.append([*messages, ("clock", {"time": now})])
    return feed
