"""A stock's equilibrium at each fishing mortality, with no randomness."""

import math

import numpy as np

from rpa.analyses.harvest.observed import add_age_tests
from rpa.analyses.harvest.sensitivity import add_sensitivities
from rpa.analyses.harvest.tables import AGES, SUMMARY, YIELD
from rpa.analyses.starting import Scenarios, assess_each, named, with_options
from rpa.core.errors import InputError, SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.telling import record_footing
from rpa.model import lotka
from rpa.model.stock import Stock
from rpa.model.vital import VitalRates
from rpa.schema.spec import Spec
from rpa.species.species import BASE, Species
from rpa.wording import Message

POINTS = 111  # of F
HARMLESS_SPR = 0.95


def harvest(species: Species, *, scenario: Scenarios = None) -> Findings:
    """Yield, age structure and sensitivities against fishing mortality.

    Args:
        species: From `rpa.load`. It needs a recruitment curve, a stock size and weights.
        scenario: One name or several; by default those with a recruitment curve.

    Returns:
        The tables yield, ages, summary, sensitivity, age_test, observed_ages and footing.

    Example:
        >>> result = rpa.harvest(rpa.load("white_sucker"), scenario="ricker")
        >>> round(result.tables["summary"][0]["unfished_spawners"], -2)
        19100.0
    """
    species = with_options(species, "harvest")
    names = named(species, scenario) or usual_scenarios(species)
    return assess_each("harvest", species, names, assess)


def usual_scenarios(species: Species) -> list[str]:
    ready = [name for name in species.scenarios if species.spec(name).density.regulation]
    return species.base.harvest.scenarios or ready or [BASE]


def report_options(report: Findings, species: Species, asked: list[str]) -> Row | None:
    fished = [name for name in asked or species.scenarios if not _unmet_need(species.spec(name))]
    if not fished:
        return None
    return {"scenario": fished if asked or not species.base.harvest.scenarios else []}


def assess(found: Findings, species: Species, name: str) -> None:
    spec = species.spec(name)
    if problem := _unmet_need(spec):
        raise problem
    footing = footing_of(species.scenario(name), Purpose.EQUILIBRIUM)
    stock, settings = _unfished_stock(footing), spec.harvest
    grid = {*np.round(np.linspace(0, settings.max_f, POINTS), 10).tolist(), *settings.f}
    stocks = [stock.fished(f) for f in sorted(grid)]
    for fished in stocks:
        _add_yield(found, name, stock, fished, listed=fished.f in settings.f)
    _note_states(found, name, stocks)
    rows = [row for row in found.rows(YIELD, scenario=name) if row["f"] <= settings.max_f]
    f_max, largest = _largest(stock, rows)
    found.add(
        SUMMARY,
        scenario=name,
        curve=stock.curve,
        state=stock.state,
        beta=None if stock.state == "collapses" else stock.beta,
        unfished_spawners=rows[0]["spawners"],
        f_max=f_max,
        largest_kg=largest,
        max_f=settings.max_f,
        f_collapse=next((row["f"] for row in rows if row["state"] == "collapses"), None),
    )
    if stock.state == "steady":
        add_sensitivities(found, footing, stock)
    add_age_tests(found, footing, stock)
    record_footing(found, footing)
    if _size_hides_changes(footing):
        found.note(Message("harvest.warnings.size_held", scenario=name))


def _size_hides_changes(footing: Footing) -> bool:
    """Crowding is solved anew for the stated stock, whatever a scenario does to its rates."""
    other = footing.scenario.kept or footing.scenario.before
    if not other or _unmet_need(other.spec) or footing.spec.density.beta:
        return False
    if other.spec.density != footing.spec.density:  # another curve, for the same stock
        return False
    before = footing_of(other, Purpose.EQUILIBRIUM).model
    return not math.isclose(
        lotka.lifetime_eggs(before.central), lotka.lifetime_eggs(footing.model.central)
    )


def _unmet_need(spec: Spec) -> SpeciesError | None:
    """Why harvest cannot be run on this species, if it cannot."""
    given = spec.density
    cycle = spec.life_cycle
    exact = cycle.timing == "exact" and "life" not in (cycle.durations or {}).values()
    if (cycle.durations and not exact) or len(spec.shares()) > 1:
        return SpeciesError("life_cycle", Message("harvest.errors.needs_ages"))
    if not given.regulation:
        return SpeciesError("density", Message("harvest.errors.needs_curve"))
    if not (given.beta or given.spawners or given.removals):
        return SpeciesError("density", Message("harvest.errors.needs_size"))
    if not spec.weight:
        return SpeciesError("weight", Message("harvest.errors.needs_weights"))
    return None


def _unfished_stock(footing: Footing) -> Stock:
    model, given = footing.model, footing.spec.density
    grams = [
        model.centre.mean(fish, VitalRates.grams)[0] if mature[0] else 0.0
        for fish, mature in zip(model.cycle.classes, model.central.maturity, strict=True)
    ]
    later_survival = 1.0
    if given.recruits:
        later_survival = math.exp(-given.recruits.mortality * (1 - given.recruits.age))
    curve, beta = given.regulation or "", given.beta or 1.0
    stock = Stock(model.central, curve, beta, np.array(grams), later_survival, given.allee)
    if given.beta:
        return stock
    spawners = _spawners(footing.spec)
    stock = stock.holding(spawners)
    if stock.state != "collapses" and not math.isclose(
        stock.spawners.sum(), spawners, rel_tol=1e-6
    ):
        problem = Message("harvest.errors.tipping_point", spawners=spawners, allee=given.allee)
        raise SpeciesError("density.allee", problem)
    return stock


def _spawners(spec: Spec) -> float:
    if spec.density.spawners:
        return spec.density.spawners
    from rpa.fitting.depletion import removal

    try:
        spawners, _ = removal(np.array(spec.density.removals))
    except InputError as error:
        problem, fix, _ = error.complaint
        raise SpeciesError("density.removals", problem, fix) from None
    return spawners


def _add_yield(found: Findings, name: str, stock: Stock, fished: Stock, listed: bool) -> None:
    known = stock.state != "collapses" and fished.state != "cycles"
    found.add(
        YIELD,
        scenario=name,
        f=fished.f,
        spawners=fished.spawners.sum() if known else None,
        first_year_kg=fished.catch_kg(stock.spawners) if stock.state == "steady" else None,
        sustained_kg=fished.sustained_kg if known else None,
        spr=fished.spr,
        state=fished.state,
        listed=listed,
    )
    if listed and fished.state == "steady":
        for age in np.flatnonzero(fished.spawning):
            number, total = fished.spawners[age], fished.spawners.sum()
            found.add(AGES, scenario=name, f=fished.f, age=age, number=number, share=number / total)


def _note_states(found: Findings, name: str, stocks: list[Stock]) -> None:
    found.note(Message("harvest.notes.spawn_first"))
    if stocks[-1].spr > HARMLESS_SPR:
        found.note(Message("harvest.warnings.fishing_is_free", scenario=name))
    for state in ("collapses", "cycles"):
        if fs := [fished.f for fished in stocks if fished.state == state]:
            found.note(
                Message(f"harvest.notes.stock_{state}", scenario=name, first=fs[0], last=fs[-1])
            )


def _largest(stock: Stock, rows: list[Row]) -> tuple[float | None, float | None]:
    """The F of the largest sustained yield, unless that lies at the edge of what is known."""
    from scipy.optimize import minimize_scalar

    kg = [row["sustained_kg"] for row in rows]
    best = int(np.argmax([value or 0.0 for value in kg]))
    if not 0 < best < len(kg) - 1 or None in kg[best - 1 : best + 2]:
        return None, kg[best] or None
    bounds = rows[best - 1]["f"], rows[best + 1]["f"]
    peak = minimize_scalar(lambda f: -stock.fished(f).sustained_kg, bounds=bounds, method="bounded")
    return peak.x, -peak.fun
