"""Checks the layout of each command's report in headless Chromium, at the widths of a phone and of a desktop.

Usage: reports.py LOADCAST
"""

import html
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

LOADCAST = Path(sys.argv[1]).absolute()
SAMPLE = Path(__file__).resolve().parents[2] / "examples/data/england_wales_2000.csv"
NAME = "<img src=x>&'a"
COMMANDS = ["forecast --model meter", "backtest --model meter naive --from 2000-08-01 --to 2000-08-27"]
COMMANDS += ["fit --model weather-mlp", "inspect", "rank"]

# A report allows no script of its own, so an outer page loads the reports in frames and measures them with this one.
MEASURE = """<script>onload = () => document.body.textContent = JSON.stringify(Array.from(frames).map(frame => {
  const page = frame.document, all = selector => [...page.querySelectorAll(selector)];
  const boxes = plot => [...plot.querySelectorAll('text')].map(label => label.getBoundingClientRect())
    .filter(box => box.width > 0);
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  return {
    page: frame.name, heading: page.querySelector('h2').textContent, charts: all('.plot').length,
    foreign: all('img, script, link, [src], [href]').length,
    blank: all('.plot').filter(plot => plot.querySelector('path:last-of-type').getBBox().width < 1).length,
    sideways: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    clipped: all('.plot').flatMap(boxes).filter(box => box.left < 0 || box.height < 11).length,
    overlaps: all('.plot').map(boxes).filter(own => own.some(a => own.some(b => a != b && overlap(a, b)))).length};
}))</script>"""

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    rows = SAMPLE.read_text().splitlines()[1:]
    lines = [f"{NAME},{row},{15 + index % 48 / 6}" for index, row in enumerate(rows)]
    (folder / "a.csv").write_text("\n".join(["series,time,Load [MW],temperature", *lines]))
    frames = ""
    for command in COMMANDS:
        page = folder / (command.split()[0] + ".html")
        run = [LOADCAST, command.split()[0], "a.csv", *command.split()[1:], "--report", page]
        subprocess.run(run, cwd=folder, check=True, capture_output=True)
        source = html.escape(page.read_text())
        frames += "".join(f'<iframe name="{page.stem} {w}" width={w} srcdoc="{source}"></iframe>' for w in (360, 1100))
    (folder / "all.html").write_text(f"<!DOCTYPE html><meta charset=utf-8><body>{frames}{MEASURE}")
    browser = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", f"--user-data-dir={folder}/profile"]
    browser += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND", "--dump-dom"]
    shown = subprocess.run([*browser, (folder / "all.html").as_uri()], capture_output=True, text=True, timeout=300)

found = re.search(r"<body>(\[.*\])", shown.stdout)
assert found, shown.stderr
pages = json.loads(html.unescape(found[1]))
assert len(pages) == 2 * len(COMMANDS)
for page in pages:
    assert page["heading"] == NAME and page["charts"] >= 2, page
    assert not any(page[fault] for fault in ("foreign", "blank", "sideways", "clipped", "overlaps")), page
print(f"{sum(page['charts'] for page in pages)} charts on {len(pages)} pages")
