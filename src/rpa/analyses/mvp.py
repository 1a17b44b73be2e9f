"""The minimum viable population: the fewest fish whose risk of extinction is acceptable."""

from collections.abc import Iterator
from itertools import product

from rpa.analyses.common import Numbers, Scenarios, begin, chosen, stable_scenarios, with_options
from rpa.analyses.viability.curves import logistic_curve, power_curve
from rpa.analyses.viability.populations import add_populations
from rpa.analyses.viability.study import Viability
from rpa.model import lotka
from rpa.result import Result, Row
from rpa.schema.settings import QUESTION
from rpa.schema.spec import Spec
from rpa.species.loading import Species
from rpa.wording import say


def mvp(
    species: Species,
    *,
    scenario: Scenarios = None,
    threshold: Numbers = None,
    catastrophe: Numbers = None,
    risk: Numbers = None,
    years: Numbers = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Result:
    """The MVP for each combination asked, with numbers by stage, risk curves and populations."""
    species = with_options(
        species, "mvp", threshold=threshold, catastrophe=catastrophe, risk=risk, years=years,
        runs=runs, seed=seed,
    )  # fmt: skip
    names = chosen(species, scenario, stable_scenarios(species))
    result = begin("mvp", species, scenario=names)
    for name in names:
        with species.located(name):
            _add_details(result, species.spec(name), add_mvp(result, species, name), name)
    return result


def questions(spec: Spec) -> Iterator[Row]:
    for values in product(*(getattr(spec.mvp, name) for name in QUESTION)):
        yield dict(zip(QUESTION, values, strict=True))


def add_mvp(result: Result, species: Species, name: str) -> Viability:
    """The main table alone."""
    spec = species.spec(name)
    study = Viability.of(species, spec)
    stable = study if study.calibrated and study.calibration.target == 1 else None
    if study.loosely_stable:
        stable = study.truly_stable()
    failed = study.simulation.failure
    for question in questions(spec):
        found = study.mvp(**question)
        result.add(
            "mvp", scenario=name, **question, **found._asdict(),
            growth=None if failed else study.curve(question["catastrophe"]).growth_at(found.mvp),
            mvp_if_stable=stable and stable.mvp(**question).mvp,
            unit=spec.simulation.count, runs=spec.mvp.runs,
        )  # fmt: skip
    rows = result.rows("mvp", scenario=name)
    result.note(*study.notes(name, [row["mvp"] for row in rows]))
    if study.loosely_stable:
        measure = say(f"words.{study.measure}")
        result.note(say("mvp.warnings.loosely_stable", measure=measure, **rows[0]))
    elif not stable and not study.simulation.curve:
        result.note(say("mvp.notes.not_stable", **rows[0]))
    return study


def _add_details(result: Result, spec: Spec, study: Viability, name: str) -> None:
    model, simulation = study.model, study.simulation
    regulated = simulation.curve and not simulation.failure
    result.add(
        "model", scenario=name, curve=simulation.curve, b=simulation.b if regulated else None,
        first_year_survival=model.central.survival[0][0], m0_factor=model.levers.m0,
        **{"lambda": model.growth}, generation_time=lotka.generation_time(model.central),
        uncrowded_growth=simulation.uncrowded_growth if simulation.curve else None,
        catastrophe_per=spec.catastrophes.per, loosely_stable=study.loosely_stable,
        failure=simulation.failure,
    )  # fmt: skip
    if simulation.failure:
        return
    for row in result.rows("mvp", scenario=name):
        case = {key: row[key] for key in ("scenario", *QUESTION)}
        threshold, years, size = row["threshold"], row["years"], row["mvp"]
        curve = study.curve(row["catastrophe"])
        points = curve.curve(threshold, years)
        if row["risk"] == spec.mvp.risk[0]:
            for point in points:
                result.add(
                    "risk_curve", **case | {"risk": point.risk}, size=point.size, runs=point.runs
                )
        if fitted := power_curve(points, row["risk"]):
            result.add("power_curve", **case, **fitted)
        if (regulated or not simulation.scales) and (fitted := logistic_curve(points, row["risk"])):
            result.add("logistic_curve", **case, **fitted)
        add_populations(result, spec, study, case, size)
        if size is None:
            continue
        for stage in model.cycle.stages:
            if classes := model.cycle.in_stage(stage):
                result.add(
                    "stages", **case, stage=stage, number=size * simulation.start[classes].sum()
                )
        risks = [0.0, *curve.over_time(size, threshold)]
        for year, lost in zip([0, *study.checkpoints], risks, strict=True):
            if year <= years:
                result.add("risk_over_time", **case, size=size, year=year, extinction_risk=lost)
