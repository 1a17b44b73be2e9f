"""Rewrites what is generated in the docs. Name some pages to rewrite only those."""

import shutil
import sys
import tempfile
from pathlib import Path

from documenting import commands, editors, keys, studies, tables
from documenting.examples import with_examples_run

from rpa.wording import speaking

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
FILES = {
    DOCS / "species.schema.json": editors.schema,
    ROOT / "src/rpa/__init__.pyi": editors.stub,
}
GENERATED = "<!-- Generated from here on by make docs. -->\n"
ENDINGS = {
    DOCS / "validation.md": studies.comparison,
    DOCS / "reference/keys.md": keys.reference,
    DOCS / "reference/commands.md": commands.reference,
    DOCS / "reference/tables.md": tables.reference,
}
# Each is taken from the outputs of the page that shows it.
FIGURES = {
    "risk_curve.png": "bull_trout/mvp/risk_curve.png",
    "share_sweep.png": "bull_trout/sweep/sweep.png",
    "dace_growth.png": "simulated_dace/fit/fit_growth.png",
    "darter_outlook.png": "darter_reintroduction/project/outlook.png",
    "river_network.png": "simulated_river/project/network.png",
}


def refreshed(page: Path, folder: Path, figures: bool = False) -> str:
    written, marked, _ = page.read_text(encoding="utf-8").partition(GENERATED)
    keep = _keep_figure if figures and "figures/" in written else None
    with speaking("en"):
        ending = marked and GENERATED + ENDINGS[page]()
        return with_examples_run(written, folder, keep) + ending


def rewrite(page: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        page.write_text(refreshed(page, Path(folder), figures=True), encoding="utf-8")


def _keep_figure(name: str) -> None:
    shutil.copy(Path("outputs", FIGURES[name]), DOCS / "figures" / name)


if __name__ == "__main__":
    for path, text in FILES.items():
        path.write_text(text(), encoding="utf-8")
    for each in [Path(name).resolve() for name in sys.argv[1:]] or PAGES:
        rewrite(each)
