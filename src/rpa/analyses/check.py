"""The resolved species: every class and rate that the analyses will use."""

from typing import Any

from rpa.analyses.common import Scenarios, begin, chosen, matrix_model
from rpa.core.errors import SpeciesError
from rpa.model import lotka
from rpa.model.model import Model
from rpa.result import Result
from rpa.species.loading import Species
from rpa.wording import say

MARKS = ("source", "inferred", "assumed")


def check(species: Species, *, scenario: Scenarios = None) -> Result:
    """Builds and calibrates each scenario's model, and lists its rates and their sources."""
    names = chosen(species, scenario, species.scenarios)
    result = begin("check", species, scenario=names)
    for name in names:
        with species.located(name):
            model = matrix_model(species.spec(name))
            own = species.base.scenarios.get(name)
            result.add(
                "scenarios", scenario=name, **{"lambda": model.growth},
                generation_time=lotka.generation_time(model.central),
                first_year_survival=model.central.survival[0][0], m0_factor=model.levers.m0,
                census=model.spec.life_cycle.census, description=own and own.description,
            )  # fmt: skip
            add_life_history(result, model, name)
    _add_sources(result, species.base.written(), "")
    for mark in MARKS[1:]:
        if blocks := [row["block"] for row in result.rows("sources") if row[mark]]:
            result.note(say(f"check.notes.{mark}_inputs", blocks=", ".join(blocks)))
    return result


def add_life_history(result: Result, model: Model, name: str) -> None:
    rates, classes, centre = model.central, model.cycle.classes, model.centre
    for c, fish in enumerate(classes):
        try:
            length = centre.mean(fish, lambda form, step: form.body.class_length(step, None))[0]
        except SpeciesError:  # a length is shown where there is one; nothing here needs it
            length = None
        result.add(
            "life_history", scenario=name, **{"class": fish.name}, stage=fish.stage,
            parent=classes[fish.parent].name if c else None, form=fish.branch,
            age=centre.mean(fish, lambda form, step: form.body.spans[step][0])[0],
            duration=rates.years[c][0], length=length, survival=rates.survival[c][0],
            enter=rates.enter[c][0] if c else None, stay=rates.stay[c][0],
            maturity=rates.maturity[c][0], eggs=rates.eggs[c][0], daughters=rates.births[c][0],
        )  # fmt: skip


def _add_sources(result: Result, node: Any, key: str) -> None:
    if not isinstance(node, dict):
        return
    if any(isinstance(node.get(mark), str) for mark in MARKS):
        result.add("sources", block=key[1:] or "species", **{m: node.get(m) for m in MARKS})
    for name, value in node.items():
        _add_sources(result, value, key if name == "set" else f"{key}.{name}")
