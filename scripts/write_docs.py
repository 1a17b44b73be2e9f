"""Rewrites what is generated in the docs: examples' output, figures, validation and the schema."""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import rpa
from rpa.analyses.registry import ANALYSES
from rpa.analyses.report.published import add_published
from rpa.core.findings import Findings
from rpa.output.report.published import published_view
from rpa.schema.spec import Spec

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
STUB = ROOT / "src" / "rpa" / "__init__.pyi"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
STUDIES = ["mountain_sucker", "black_redhorse", "plains_minnow", "bull_trout", "white_sucker"]
FIGURES = {
    "risk_curve.png": "outputs/bull_trout/mvp/risk_curve.png",
    "share_sweep.png": "outputs/bull_trout/sweep/sweep.png",
}
GENERATED = "<!-- Generated from here on by make docs. -->\n"
TRUE_LISTS = ("uniform", "covariance", "of", "removals", "published")


def with_examples_run(page: str, folder: Path) -> str:
    """Runs a page's examples in order. A command shows as many paragraphs of output as before."""
    shutil.copytree(ROOT / "species", folder / "species", dirs_exist_ok=True)

    def run(*arguments: str) -> str:
        done = subprocess.run(
            [sys.executable, "-X", "utf8", *arguments], cwd=folder, capture_output=True
        )
        assert done.returncode == 0, done.stderr.decode()
        return "\n".join(line.rstrip() for line in done.stdout.decode().splitlines())

    def command(match: re.Match[str]) -> str:
        line, shown = match.groups()
        paragraphs = run("-m", *shlex.split(line)).split("\n\n")[: shown.count("\n\n") + 1]
        return f"$ {line}\n" + ("\n\n".join(paragraphs) + "\n" if shown else "")

    def block(match: re.Match[str]) -> str:
        kind, text = match.groups()
        if kind == "console":
            text = re.sub(r"^\$ (.*)\n((?:[^$\n].*\n|\n)*)", command, text, flags=re.M)
        elif kind == "python":
            run("-c", text)
        elif text.startswith("name:"):
            (folder / "darter.yaml").write_text(text, encoding="utf-8")
        else:  # blocks to add to the page's species file
            whole = (folder / "darter.yaml").read_text(encoding="utf-8") + text
            (folder / "more.yaml").write_text(whole, encoding="utf-8")
            rpa.check(rpa.load(folder / "more.yaml"))
        return f"```{kind}\n{text}```"

    return re.sub(r"```(console|python|yaml)\n(.*?)```", block, page, flags=re.S)


def validation() -> str:
    parts = []
    for name in [*STUDIES, "eastern_sand_darter"]:
        species, result = rpa.load(name), Findings()
        add_published(result, species, {})
        view = published_view(result)
        rule = ["--:" if numeric else "---" for numeric in view.numeric]
        table = "\n".join(f"| {' | '.join(row)} |" for row in [view.headings, rule, *view.rows])
        parts.append(f"\n## {species.name}\n\n{species.base.source}.\n\n{table}\n")
    return "".join(parts)


def schema() -> str:
    def as_read(node: object, name: str = "") -> object:
        """The reader also takes a number as a name, and one value as a list of one."""
        if isinstance(node, list):
            return [as_read(item, name) for item in node]
        if not isinstance(node, dict):
            return node
        own = {
            key.replace("oneOf", "anyOf"): as_read(
                value, name if key in ("anyOf", "items") else key
            )
            for key, value in node.items()
            if key != "title"
        }
        if own.get("type") == "string" and "enum" not in own:
            own["type"] = ["string", "number"]
        if own.get("type") == "array" and name not in TRUE_LISTS:
            return {"anyOf": [own, own["items"]]}
        return own

    header = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "rpa species"}
    return (
        json.dumps(header | as_read(Spec.model_json_schema()), indent=1, ensure_ascii=False) + "\n"
    )


def stub() -> str:
    """The package's names for type checkers, which cannot follow the registry."""
    imports = [f"from {a.package}.run import {name} as _{name}" for name, a in ANALYSES.items()]
    lines = [
        "# Generated from the registry by make docs.",
        *sorted(imports),
        "from rpa.core.errors import InputError as InputError",
        "from rpa.result import Result as Result",
        "from rpa.result import public as _public",
        "from rpa.species.loading import load as load",
        "from rpa.species.species import Species as Species",
        "",
        *(f"{name} = _public(_{name})" for name in ANALYSES),
    ]
    return "\n".join(lines) + "\n"


def refreshed(path: Path, folder: Path) -> str:
    written, marked, _ = path.read_text(encoding="utf-8").partition(GENERATED)
    return with_examples_run(written, folder) + (marked and GENERATED + validation())


def main() -> None:
    STUB.write_text(stub(), encoding="utf-8")
    (DOCS / "species.schema.json").write_text(schema(), encoding="utf-8")
    for path in PAGES:
        with tempfile.TemporaryDirectory() as name:
            path.write_text(text := refreshed(path, Path(name)), encoding="utf-8")
            for figure in [figure for figure in FIGURES if figure in text]:
                shutil.copy(Path(name, FIGURES[figure]), DOCS / figure)


if __name__ == "__main__":
    main()
