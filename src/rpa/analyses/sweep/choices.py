"""How far the MVP moves with the modeller's choices, one at a time."""

from typing import Any

from rpa.analyses.sweep.tables import CHOICES
from rpa.analyses.sweep.unknowns import without_unknowns
from rpa.analyses.sweep.workers import Outcome, Task, Workers, failure
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.footing.footing import Purpose, footing_of, made_stable
from rpa.model.model import Model
from rpa.schema.spec import Spec
from rpa.species.species import Species
from rpa.viability.study import Viability, questions
from rpa.wording import Message

MEASURES = ("deterministic", "geometric_mean", "stochastic")


def add_choices(found: Findings, species: Species, name: str, workers: Workers) -> None:
    certain = without_unknowns(species, name)
    spec = certain.base
    certain = certain.changed(
        {f"mvp.{key}": value for key, value in next(questions(spec.mvp))._asdict().items()}
    )
    options = _options(spec)

    def task(changes: dict[str, Any]) -> Task | Outcome:
        try:
            return Task(least_viable, certain.changed(changes))
        except InputError as error:
            return failure(error)

    outcomes = workers.map(map(task, options.values()), len(options), Message("words.choosing"))
    stated = outcomes[0].get("mvp")
    for (choice, option), outcome in zip(options, outcomes, strict=True):
        mvp = outcome.get("mvp")
        found.add(
            CHOICES,
            scenario=name,
            choice=Message(f"words.choice_{choice}"),
            option=Message(f"words.{option}"),
            mvp=mvp,
            lower=outcome.get("lower"),
            upper=outcome.get("upper"),
            ratio=mvp / stated if mvp and stated else None,
            error=outcome.get("error"),
        )
    if not (spec.density.regulation or spec.max_growth):
        found.note(Message("sweep.notes.no_density_choice"))


def least_viable(species: Species) -> Outcome:
    spec = species.base
    with species.located("base"):
        study = Viability(footing_of(made_stable(species.scenario("base")), Purpose.VIABILITY))
        viable = study.mvp(next(questions(spec.mvp)))
    reason = None if viable.mvp else study.notes([None])[-1]
    return viable._asdict() | {"error": reason}


def _options(spec: Spec) -> dict[tuple[str, str], dict[str, Any]]:
    options: dict[tuple[str, str], dict[str, Any]] = {("none", "as_stated"): {}}
    if not spec.density.regulation:
        own = (spec.calibrate and spec.calibrate.measure) or spec.simulation.measure
        options |= {("measure", m): {"calibrate.measure": m} for m in MEASURES if m != own}
    options["catastrophes", "no_catastrophes"] = {"mvp.catastrophe": 0}
    options["catastrophes", "rarer_catastrophes"] = {
        "mvp.catastrophe": spec.mvp.catastrophe[0] * 2 / 3
    }
    size: Any = 0.5 if spec.catastrophes.size == "beta" else "beta"
    options["catastrophes", "fixed_size" if size == 0.5 else "beta_size"] = {
        "catastrophes.size": size
    }
    correlation = spec.variation.correlation
    within = 0 if correlation.survival else 1
    options["correlation", "ages_together" if within else "ages_apart"] = {
        "variation.correlation.survival": within,
        "variation.correlation.fecundity": within,
    }
    # Correlated years need a fresh draw for each, so they get a smaller pool and fewer runs.
    fewer = {"simulation.pool": 10_000, "mvp.runs": min(spec.mvp.runs, 2 * spec.uncertainty.runs)}
    serial = (
        {"variation.correlation.years": 0}
        if correlation.years
        else {"variation.correlation.years": 0.5} | fewer
    )
    options["correlation", "years_apart" if correlation.years else "years_together"] = serial
    if spec.density.regulation:
        survival = Model.of(spec.biology).first_year_survival
        options["density", "no_density"] = {
            "density": {"allee": spec.density.allee}
        } | _own_first_year(spec, survival)
    elif spec.max_growth:
        options["density", "with_density"] = {"density.curve": "beverton_holt"}
    return options


def _own_first_year(spec: Spec, survival: float) -> dict[str, Any]:
    """Without its density block, a file may be left with no first-year survival to calibrate."""
    block, classes = spec.survival, list(spec.life_cycle.durations or ["1"])
    if block is None or block.lorenzen:
        return {}
    table = "by_stage" if spec.life_cycle.durations else "by_age"
    given = {*(getattr(block, table) or {}), *(block.mortality_by_age or {})}
    return (
        {}
        if any(key.split("-")[0] == classes[0] for key in given)
        else {f"survival.{table}.{classes[0]}": survival}
    )
