"""Every analysis that applies to a species, as one result."""

from pathlib import Path

import rpa
from rpa.analyses.common import Scenarios, begin, with_options
from rpa.analyses.harvest import unmet_need
from rpa.analyses.published import add_published
from rpa.analyses.sweep import uncertain_scenarios
from rpa.core.errors import InputError
from rpa.core.progress import task
from rpa.result import Result
from rpa.species.loading import BASE, Species
from rpa.wording import say

ALWAYS = ("check", "fit", "elasticity", "harm", "mvp", "mapv", "recovery")


def report(
    species: Species,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Result:
    """The analyses share their simulations. `.save(folder)` writes the HTML and Word reports."""
    species = with_options(species, "mvp", runs=runs, seed=seed)
    asked = [scenario] if isinstance(scenario, str) else list(scenario or [])
    result = begin("report", species, scenario=asked)
    specs = {name: species.spec(name) for name in asked or species.scenarios}
    fished = [name for name, spec in specs.items() if not unmet_need(spec)]
    uncertain = [name for name in uncertain_scenarios(species) if name in specs]
    commands = [*ALWAYS, *["harvest"] * bool(fished), *["sweep"] * bool(uncertain)]
    options = {command: {"scenario": asked} for command in commands}
    options["harvest"] = {"scenario": fished if asked or not species.base.harvest.scenarios else []}
    options["sweep"] = {"scenario": uncertain, "uncertainty": True}  # type: ignore[dict-item]

    parts: dict[str, Result] = {}
    with task(say("words.reporting", file=Path(species.document.name).name), len(commands)) as step:
        for command in commands:
            try:
                parts[command] = getattr(rpa, command)(species, **options[command])
            except InputError as error:
                if command != "mapv":  # area alone needs more than a valid file must give
                    raise
                result.note(say("mapv.notes.no_area", why=" ".join(error.problem.split())))
            step()

    result.run["parts"] = {}
    for command, part in parts.items():
        names = {
            t: f"{command}_{t}" if t in result.tables else t for t in part.tables if part.tables[t]
        }
        result.tables |= {name: part.tables[table] for table, name in names.items()}
        result.run["parts"][command] = {"tables": names, "options": part.run["options"]}
        result.note(*part.notes)
    if not asked:
        with species.located(BASE):
            add_published(result, species, parts)
    return result
