"""What fishing does to a stock with a recruitment curve: its ages, its yield and its eggs."""

import math
from dataclasses import replace

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import kolmogorov

from rpa.analyses.common import Scenarios, begin, chosen, simulation_model, with_options
from rpa.core.errors import InputError, SpeciesError
from rpa.fitting.depletion import removal
from rpa.model import density
from rpa.model.model import Model
from rpa.model.stock import Stock
from rpa.model.vital import VitalRates
from rpa.result import Result
from rpa.schema.spec import Spec
from rpa.schema.values import central, each_age
from rpa.species.loading import Species
from rpa.wording import say

RISE = 0.01


def harvest(species: Species, *, scenario: Scenarios = None) -> Result:
    """Yield, age structure and sensitivities at equilibrium, with no randomness."""
    species = with_options(species, "harvest")
    ready = [name for name in species.scenarios if species.spec(name).density.regulation]
    names = chosen(species, scenario, species.base.harvest.scenarios, ready)
    result = begin("harvest", species, scenario=names)
    for name in names:
        with species.located(name):
            add_harvest(result, species, name)
    return result


def unmet_need(spec: Spec) -> SpeciesError | None:
    """Why harvest cannot be run on this species, if it cannot."""
    given = spec.density
    if spec.life_cycle.durations or len(spec.shares()) > 1:
        problem = "harvest needs age classes and a single growth form."
        return SpeciesError("life_cycle", problem, "Describe the species with max_age.")
    if not given.regulation:
        problem = "harvest needs a recruitment curve, and there is none."
        return SpeciesError("density", problem, "Add density.max_survival, or density.curve.")
    if not (given.beta or given.spawners or given.removals):
        problem = "harvest needs the size of the stock."
        return SpeciesError("density", problem, "Add density.spawners, beta or removals.")
    if not spec.weight:
        return SpeciesError(
            "weight", "harvest needs weights.", "Add weight: {power: {a: …, b: …}}."
        )
    return None


def unfished_stock(spec: Spec) -> tuple[Model, Stock]:
    if problem := unmet_need(spec):
        raise problem
    model, given = simulation_model(spec, None), spec.density
    grams = [
        model.centre.mean(fish, VitalRates.grams)[0] if mature[0] else 0.0
        for fish, mature in zip(model.cycle.classes, model.central.maturity, strict=True)
    ]
    later = (
        math.exp(-given.recruits.mortality * (1 - given.recruits.age)) if given.recruits else 1.0
    )
    stock = Stock(model.central, given.regulation or "", given.beta or 1.0, np.array(grams), later)
    if given.beta or stock.state == "collapses":
        return model, stock
    try:
        spawners = given.spawners or removal(np.array(given.removals))[0]
    except InputError as error:
        raise SpeciesError("density.removals", error.problem, error.fix) from None
    return model, replace(stock, beta=stock.spawners.sum() / spawners)  # numbers scale with 1/β


def add_harvest(result: Result, species: Species, name: str) -> None:
    spec = species.spec(name)
    model, stock = unfished_stock(spec)
    settings, exists = spec.harvest, stock.state != "collapses"
    grid = sorted({*np.round(np.linspace(0, settings.max_f, 111), 10).tolist(), *settings.f})
    stocks = [stock.fished(f) for f in grid]
    for fished in stocks:
        known = exists and fished.state != "cycles"
        result.add(
            "yield", scenario=name, f=fished.f, spawners=fished.spawners.sum() if known else None,
            first_year_kg=fished.catch_kg(stock.spawners) if stock.state == "steady" else None,
            sustained_kg=fished.catch_kg(fished.spawners) if known else None, spr=fished.spr,
            state=fished.state,
        )  # fmt: skip
        if fished.f in settings.f and fished.state == "steady":
            for age in np.flatnonzero(fished.spawning):
                number, total = fished.spawners[age], fished.spawners.sum()
                result.add(
                    "ages", scenario=name, f=fished.f, age=age, number=number, share=number / total
                )
    result.note(say("harvest.notes.spawn_first"))
    if stocks[-1].spr > 0.95:
        result.note(say("harvest.warnings.fishing_is_free", scenario=name))
    for state in ("collapses", "cycles"):
        if fs := [fished.f for fished in stocks if fished.state == state]:
            result.note(
                say(f"harvest.notes.stock_{state}", scenario=name, first=fs[0], last=fs[-1])
            )
    rows = [row for row in result.rows("yield", scenario=name) if row["f"] <= settings.max_f]
    f_max, largest = _largest(stock, [r["f"] for r in rows], [r["sustained_kg"] for r in rows])
    result.add(
        "summary", scenario=name, curve=stock.curve, state=stock.state,
        beta=stock.beta if exists else None, unfished_spawners=rows[0]["spawners"], f_max=f_max,
        largest_kg=largest, max_f=settings.max_f,
    )  # fmt: skip
    if stock.state == "steady":
        _add_sensitivities(result, model, stock, name)
    _add_tests(result, spec, stock, name)


def _largest(
    stock: Stock, fs: list[float], kg: list[float | None]
) -> tuple[float | None, float | None]:
    """The F of the largest sustained yield, unless that lies at the edge of what is known."""
    best = int(np.argmax([value or 0.0 for value in kg]))
    if not 0 < best < len(kg) - 1 or None in kg[best - 1 : best + 2]:
        return None, kg[best] or None
    found = minimize_scalar(
        lambda f: -stock.fished(f).catch_kg(stock.fished(f).spawners),
        bounds=(fs[best - 1], fs[best + 1]), method="bounded",
    )  # fmt: skip
    return found.x, -found.fun


def _add_sensitivities(result: Result, model: Model, stock: Stock, name: str) -> None:
    rates, ages, up = stock.rates, range(len(stock.grams)), 1 + RISE
    harder = {("survival", c): rates.survival[c] ** RISE for c in ages}
    harder["survival", 0] = np.array([stock.later_survival**RISE])
    _, block = model.spec.block(next(iter(model.spec.shares())), "fecundity")
    changes = {
        "alpha": dict.fromkeys(density.FIRST_YEAR, up),
        "mortality": harder,
        "mortality_from_age_2": {member: harder[member] for member in list(harder)[2:]},
        "early_maturity": {("maturity", c): up for c in ages if rates.maturity[c][0] < 1},
        "a" if block.power else "eggs": {("eggs", c): up for c in ages},
    }
    if block.power:
        # Eggs are a x^b, so raising b multiplies them by (eggs / a) to the power of the rise.
        tabled, a = each_age(block.by_age), central(block.power.a)
        changes["b"] = {("eggs", c): (rates.eggs[c] / a) ** RISE for c in ages if c not in tabled}
    stocks = {key: replace(stock, rates=rates.scaled_each(changes[key])) for key in changes}  # type: ignore[arg-type]
    stocks["mortality"] = replace(stocks["mortality"], later_survival=stock.later_survival**up)
    stocks = {"alpha": stocks["alpha"], "beta": replace(stock, beta=stock.beta * up)} | stocks
    for output, before in stock.outputs().items():
        for parameter, changed in stocks.items():
            change = changed.outputs()[output] / before - 1
            result.add(
                "sensitivity",
                scenario=name,
                output=output,
                parameter=parameter,
                sensitivity=change / RISE,
            )


def _add_tests(result: Result, spec: Spec, stock: Stock, name: str) -> None:
    for sample, observed in spec.harvest.observed.items():
        fished, counts = stock.fished(observed.f), np.zeros(len(stock.grams))
        for age, count in each_age(observed.by_age).items():
            counts[min(age, len(counts) - 1)] += count  # older fish join the last age
        if not counts.any():
            key = f"harvest.observed.{sample}"
            raise SpeciesError(key, f"{key} has no fish.", "Give counts by age.")
        if fished.state != "steady":
            continue
        seen, expected = counts / counts.sum(), fished.spawners / fished.spawners.sum()
        distance, used = np.abs(np.cumsum(seen - expected)).max(), (seen + expected) > 0
        varied = np.ptp(seen[used]) > 0 and np.ptp(expected[used]) > 0
        result.add(
            "age_test", scenario=name, sample=sample, f=observed.f, n=counts.sum(), ks_d=distance,
            p=kolmogorov(distance * math.sqrt(counts.sum())),
            r2=np.corrcoef(seen[used], expected[used])[0, 1] ** 2 if varied else None,
        )  # fmt: skip
        for age in np.flatnonzero(used).tolist():
            result.add(
                "observed_ages",
                scenario=name,
                sample=sample,
                age=age,
                observed=seen[age],
                share=expected[age],
            )
        result.note(say("harvest.notes.ks_test"))
