"""Building each scenario's model, and listing its rates and their sources."""

from collections.abc import Iterator
from typing import Any

from rpa.analyses.check.plan import add_plans
from rpa.analyses.check.reading import add_stored_readings
from rpa.analyses.check.tables import LIFE_HISTORY, SCENARIOS, SOURCES
from rpa.analyses.starting import Scenarios, assess_each, named, with_options
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.telling import record_footing
from rpa.model.life_cycle import FishClass
from rpa.model.model import Model
from rpa.species.species import Species
from rpa.wording import Message

MARKS = ("source", "inferred", "assumed")


def check(species: Species, *, scenario: Scenarios = None) -> Findings:
    """Build and calibrate each scenario's model, and show what the analyses will use.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default all.

    Returns:
        The tables scenarios, life_history, sources, plan, footing and, with data files, reading.

    Example:
        >>> result = rpa.check(rpa.load("black_redhorse"), scenario="stable")
        >>> len(result.tables["life_history"])
        17
    """
    species = with_options(species, "check")
    found = assess_each("check", species, named(species, scenario) or species.scenarios, assess)
    for row in _marked_blocks(species.base.written(), ""):
        found.add(SOURCES, row)
    add_stored_readings(found, species)
    for mark in ("inferred", "assumed"):
        if blocks := [row["block"] for row in found.rows(SOURCES) if row[mark]]:
            found.note(Message(f"check.notes.{mark}_inputs", blocks=blocks))
    return found


def assess(found: Findings, species: Species, name: str) -> None:
    footing = footing_of(species.scenario(name), Purpose.MATRIX)
    model, own = footing.model, species.base.scenarios.get(name)
    found.add(
        SCENARIOS,
        growth_cells(footing),
        generation_time=model.generation_time,
        first_year_survival=model.first_year_survival,
        m0_factor=model.levers.m0,
        census=model.biology.life_cycle.census,
        description=own.description if own else None,
    )
    add_life_history(found, model, name)
    record_footing(found, footing)
    add_plans(found, species, name)


def growth_cells(footing: Footing) -> Row:
    """A scenario's growth, as every table gives it."""
    return {
        "scenario": footing.scenario.name,
        "lambda": footing.growth,
        "measure": footing.measure,
        "central_lambda": footing.model.growth,
    }


def add_life_history(found: Findings, model: Model, name: str) -> None:
    rates, classes = model.central, model.cycle.classes
    for c, fish in enumerate(classes):
        found.add(
            LIFE_HISTORY,
            {"class": fish.name},
            scenario=name,
            stage=fish.stage,
            parent=classes[fish.parent].name if c else None,
            form=fish.branch,
            age=model.centre.mean(fish, lambda form, step: form.body.spans[step].age).item(),
            duration=rates.years[c],
            length=_length(model, fish),
            survival=rates.survival[c],
            enter=rates.enter[c] if c else None,
            stay=rates.stay[c],
            maturity=rates.maturity[c],
            eggs=rates.eggs[c],
            daughters=rates.births[c],
        )


def _length(model: Model, fish: FishClass) -> float | None:
    try:
        length = model.centre.mean(fish, lambda form, step: form.body.class_length(step, None))
    except SpeciesError:  # a length is shown where there is one; nothing here needs it
        return None
    return float(length[0])


def _marked_blocks(node: Any, key: str) -> Iterator[Row]:
    if not isinstance(node, dict):
        return
    if any(isinstance(node.get(mark), str) for mark in MARKS):
        yield {"block": key.lstrip(".") or "species"} | {mark: node.get(mark) for mark in MARKS}
    for name, value in node.items():
        yield from _marked_blocks(value, key if name == "set" else f"{key}.{name}")
