"""Running each analysis of the registry, and joining their tables."""

from pathlib import Path

from rpa.analyses.declaring import Analysis
from rpa.analyses.registry import ANALYSES
from rpa.analyses.report.published import add_published
from rpa.analyses.starting import Scenarios, begin, named, with_options
from rpa.core.findings import Findings
from rpa.core.progress import task
from rpa.core.tables import Row
from rpa.species.species import BASE, Species
from rpa.wording import Message


def report(
    species: Species,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """Every analysis that applies. `.save(folder)` writes the HTML and Word reports.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default each analysis's usual ones.
        runs: How many to simulate for the MVP.
        seed: The random seed.

    Returns:
        The tables of every analysis, and published. `.part(name)` gives one analysis's.

    Example:
        >>> rpa.report(rpa.load("black_redhorse")).save("redhorse")  # doctest: +SKIP
    """
    species = with_options(species, "mvp", runs=runs, seed=seed)
    asked = named(species, scenario)
    found = begin("report", species, scenario=asked)
    sections = [analysis for analysis in ANALYSES.values() if analysis.in_report]
    parts: dict[str, Findings] = {}
    with task(Message("words.reporting", file=Path(species.file.name).name), len(sections)) as step:
        for analysis in sections:
            options = _options(analysis, found, species, asked)
            if options is not None:
                parts[analysis.name] = analysis.function(species, **options)
            step()
    found.run["parts"] = {name: _joined(found, name, part) for name, part in parts.items()}
    if not asked:
        with species.located(BASE):
            add_published(found, species, parts)
    return found


def _options(analysis: Analysis, found: Findings, species: Species, asked: list[str]) -> Row | None:
    """None where the analysis does not apply."""
    own = analysis.hook("run", "report_options")
    options: Row | None = own(found, species, asked) if own else {"scenario": asked}
    return options


def _joined(found: Findings, command: str, part: Findings) -> Row:
    """Adds a part's tables and notes, and returns its entry in the record."""
    names = {}
    for table, rows in part.tables.items():
        if rows:
            names[table] = f"{command}_{table}" if table in found.tables else table
            found.tables[names[table]] = rows
    found.note(*part.notes)
    return {"tables": names, "options": part.run["options"]}
