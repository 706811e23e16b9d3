"""Runs each example, and saves one figure of its report in docs/figures, as the report's own button would."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "experiments"

# A pattern for "section / title". An example that isn't listed shows its report's first figure.
CHOSEN = {
@CHOSEN@
}

SAVE = """<script>
URL.createObjectURL = (blob) => {
  blob.text().then((svg) => (document.documentElement.textContent = "SAVED " + encodeURIComponent(svg) + " "));
  return "#";
};
HTMLAnchorElement.prototype.click = () => {};
const name = (figure) =>
  figure.closest("section").querySelector("h2").textContent + " / " + figure.querySelector(".chart").ariaLabel;
const figure = [...document.querySelectorAll("figure")].find((one) => /%s/.test(name(one)));
[...figure.querySelectorAll("button")].find((button) => button.textContent === "Save as SVG").click();
</script>"""


def saved_figure(report: Path, pattern: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "page.html")
        page.write_text(report.read_text("utf-8") + SAVE % pattern.replace("/", r"\/"), "utf-8")
        options = ["--headless", "--no-sandbox", "--disable-background-networking", "--virtual-time-budget=60000"]
        command = ["chromium", *options, f"--user-data-dir={folder}/profile", "--dump-dom", page.as_uri()]
        printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    found = re.search(r"SAVED (%3Csvg\S+)", printed)
    if not found:
        sys.exit(f"{report} has no figure that matches {pattern}")
    return unquote(found[1]) + "\n"


def main(wanted: list[str]) -> None:
    for manifest in sorted(EXAMPLES.glob("**/*.yaml")):
        name = "-".join(manifest.relative_to(EXAMPLES).with_suffix("").parts)
        if name in wanted or not wanted:
            results = ROOT / "results" / name
            subprocess.run([ROOT / "moments", "run", manifest, "--out", results], check=True)
            figure = saved_figure(results / "report.html", CHOSEN.get(name, "."))
            (ROOT / "docs" / "figures" / f"{name}.svg").write_text(figure, "utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
