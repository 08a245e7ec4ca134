"""Draws the manual's pictures again from the reports that the tutorials write: draw_pictures.py BIN_FOLDER

Run tests/run first, which builds the programs. This needs Chromium.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parent

# For each picture: the tutorial, the report that it writes, and how the caption of the chart starts.
PICTURES = {
    "forecast.png": ("first_forecast.md", "forecast.html", "The last readings"),
    "tutorials/backtest.png": ("choosing_a_model.md", "backtest.html", "Error by hour"),
    "tutorials/embedded_model.png": ("embedded_model.md", "site.html", "The last readings"),
    "tutorials/own_forecaster.png": ("own_forecaster.md", "profile.html", "The last readings"),
}


def chart_alone(report: str, caption: str) -> str:
    """The report's page with nothing on it but one chart, at full width."""
    head = report[: report.index("<body>")]
    chart = re.findall(rf"<figure[^>]*>(<figcaption>{caption}.*?</figure>)", report, re.DOTALL)[0]
    return f"{head}<body style='padding:0 16px;overflow:hidden'><figure class='wide'>{chart}</body></html>"


def main() -> None:
    for picture, (tutorial, report, caption) in PICTURES.items():
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            manual = [sys.executable, str(DOCS.parent / "tests/programs/manual.py"), sys.argv[1]]
            subprocess.run([*manual, DOCS / "tutorials" / tutorial, "--folder", folder], check=True)
            page = folder / "chart.html"
            page.write_text(chart_alone((folder / report).read_text(), caption))
            browser = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", f"--user-data-dir={folder}/profile"]
            browser += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
            browser += ["--window-size=900,470", f"--screenshot={DOCS / picture}"]
            subprocess.run([*browser, page.as_uri()], check=True, capture_output=True)


if __name__ == "__main__":
    main()
