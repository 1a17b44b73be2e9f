"""How far the MVP moves with the modeller's choices, one at a time."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from rpa.analyses.sweep.tables import CHOICES
from rpa.analyses.sweep.workers import Outcome, Task, Workers, failure
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.footing.footing import Purpose, footing_of
from rpa.model.model import Model
from rpa.schema.spec import Spec
from rpa.species.species import BASE, Species
from rpa.viability.study import Viability, questions
from rpa.wording import Message

MEASURES = ("deterministic", "geometric_mean", "stochastic")
SERIAL_POOL = 10_000


class Choice(NamedTuple):
    topic: str
    option: str
    changes: dict[str, Any]


def add_choices(found: Findings, species: Species, name: str, workers: Workers) -> None:
    spec = species.spec(name)
    question = {f"mvp.{key}": value for key, value in next(questions(spec.mvp))._asdict().items()}
    choices = [Choice("none", "as_stated", {}), *_measures(spec), *_catastrophes(spec)]
    choices += [*_correlations(spec), *_density(spec)]

    def task(choice: Choice) -> Task | Outcome:
        try:
            return Task(least_viable, species.flattened(name, question | choice.changes), (name,))
        except InputError as error:
            return failure(error)

    outcomes = workers.map(map(task, choices), len(choices), Message("words.choosing"))
    stated = outcomes[0].get("mvp")
    for choice, outcome in zip(choices, outcomes, strict=True):
        mvp = outcome.get("mvp")
        found.add(
            CHOICES,
            {column: outcome.get(column) for column in ("mvp", "lower", "upper", "error")},
            scenario=name,
            choice=Message(f"words.choice_{choice.topic}"),
            option=Message(f"words.{choice.option}"),
            ratio=mvp / stated if mvp and stated else None,
        )
    if not (spec.density.regulation or spec.max_growth):
        found.note(Message("sweep.notes.no_density_choice"))


def least_viable(species: Species, name: str) -> Outcome:
    with species.located(BASE):
        scenario = replace(species.scenario(BASE), name=name)
        study = Viability(footing_of(scenario, Purpose.VIABILITY))
        viable = study.mvp(next(questions(study.settings)))
    return viable._asdict() | {"error": None if viable.mvp else study.notes([None])[-1]}


def _measures(spec: Spec) -> Iterator[Choice]:
    own = spec.calibrate
    if spec.density.regulation or (own and (own.keep or own.lever == "none")):
        return
    for measure in MEASURES:
        if measure != ((own and own.measure) or spec.simulation.measure):
            yield Choice("measure", measure, {"calibrate.measure": measure})


def _catastrophes(spec: Spec) -> Iterator[Choice]:
    yield Choice("catastrophes", "no_catastrophes", {"mvp.catastrophe": 0})
    rarer = spec.mvp.catastrophe[0] * 2 / 3
    yield Choice("catastrophes", "rarer_catastrophes", {"mvp.catastrophe": rarer})
    if spec.catastrophes.size == "beta":
        yield Choice("catastrophes", "fixed_size", {"catastrophes.size": 0.5})
    else:
        yield Choice("catastrophes", "beta_size", {"catastrophes.size": "beta"})


def _correlations(spec: Spec) -> Iterator[Choice]:
    correlation = spec.variation.correlation
    tie = 0 if correlation.survival else 1
    ages = {"survival": tie, "fecundity": tie, "years": correlation.years}
    yield Choice(
        "correlation", "ages_together" if tie else "ages_apart", {"variation.correlation": ages}
    )
    if correlation.years:
        yield Choice("correlation", "years_apart", {"variation.correlation.years": 0})
        return
    # Correlated years need a fresh draw for each, so they get a smaller pool and fewer runs.
    serial = {
        "variation.correlation.years": 0.5,
        "simulation.pool": SERIAL_POOL,
        "mvp.runs": min(spec.mvp.runs, 2 * spec.uncertainty.runs),
    }
    yield Choice("correlation", "years_together", serial)


def _density(spec: Spec) -> Iterator[Choice]:
    if spec.density.regulation:
        without = {"density": {"allee": spec.density.allee}}
        yield Choice("density", "no_density", without | _own_first_year(spec))
    elif spec.max_growth:
        yield Choice("density", "with_density", {"density.curve": "beverton_holt"})


def _own_first_year(spec: Spec) -> dict[str, Any]:
    """Without its density block, a file may be left with no first-year survival to calibrate."""
    block, first = spec.survival, next(iter(spec.life_cycle.durations or ["1"]))
    if block is None or block.lorenzen:
        return {}
    table = "by_stage" if spec.life_cycle.durations else "by_age"
    given = {*(getattr(block, table) or {}), *(block.mortality_by_age or {})}
    if any(key.split("-")[0] == first for key in given):
        return {}
    return {f"survival.{table}.{first}": Model.of(spec.biology).first_year_survival}
