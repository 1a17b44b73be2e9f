"""Each strategy, simulated from the target and from a tenth of it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpa.analyses.recovery.strategies import Strategy, strategies_of
from rpa.analyses.recovery.tables import QUANTILES, RECOVERY, TRAJECTORIES
from rpa.analyses.starting import Scenarios, assess_each, named, with_options
from rpa.biology.criteria import LAST_PAIR
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Purpose, footing_of, made_stable
from rpa.footing.planner import Planner
from rpa.footing.telling import failure_note, record_footing
from rpa.footing.usual import stable_scenarios
from rpa.simulation.growth import measured_growth
from rpa.simulation.plan import for_good
from rpa.simulation.running import Keep, growth_of, run
from rpa.species.species import BASE, Species
from rpa.viability.losses import TIE
from rpa.viability.study import Viability, questions
from rpa.wording import Message

DEPLETED, RISK_YEARS, RECOVERED_RUNS = 0.1, 100, 0.95
MOST_SIZES, YEARS_SHOWN = 25_000_000, 100
NO_TIMES = dict.fromkeys(("years_to_extinction", "extinction_risk", "years_to_recovery"))


class Setting(NamedTuple):
    target: float | None
    threshold: float
    catastrophe: float


def recovery(
    species: Species,
    *,
    scenario: Scenarios = None,
    adults: float | None = None,
    strategies: Mapping[str, Mapping[str, float]] | None = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """Compare recovery strategies, each of which raises groups of rates by a share.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default the file as it stands.
        adults: A given target, in place of the simulated MVP.
        strategies: For each name, the rise in each group of rates: 0.2 is 20%.
        runs: How many to simulate.
        seed: The random seed.

    Returns:
        The tables recovery, trajectories and footing. The status quo comes first.

    Example:
        >>> fish = rpa.load("mountain_sucker")
        >>> result = rpa.recovery(fish, strategies={"help": {"survival.all": 0.28}}, runs=100)
        >>> round(result.rows("recovery", strategy="help")[0]["geometric_mean"], 2)
        0.98
    """
    species = with_options(
        species, "recovery", adults=adults, strategies=strategies, runs=runs, seed=seed
    )
    names = named(species, scenario) or usual_scenarios(species)
    return assess_each("recovery", species, names, assess)


def usual_scenarios(species: Species) -> list[str]:
    return species.base.recovery.scenarios or [BASE]


def assess(found: Findings, species: Species, name: str) -> None:
    settings = species.spec(name).recovery
    if settings.runs * settings.years > MOST_SIZES:
        values = {"runs": settings.runs, "years": settings.years}
        problem = Message("recovery.errors.too_many", **values, most=MOST_SIZES // settings.years)
        raise SpeciesError("recovery.runs", problem)
    footing = footing_of(species.scenario(name), Purpose.PROJECTION)
    strategies, planner = strategies_of(footing), Planner(footing)
    setting = _setting(found, species, planner)
    for strategy in strategies:
        if strategy.passes_certain_survival(footing):
            found.note(Message("recovery.notes.strategy_capped", strategy=strategy.name))
        outcome = _simulated(found, planner, strategy, setting) if setting.target else NO_TIMES
        growth = outcome.get("growth")
        found.add(
            RECOVERY,
            outcome,
            setting._asdict(),
            scenario=name,
            strategy=strategy.name,
            geometric_mean=measured_growth(footing.model, "geometric_mean", strategy.changes),
            growth=growth or measured_growth(footing.model, "stochastic", strategy.changes),
            years=settings.years,
            unit=footing.spec.simulation.count,
            catastrophe_per=footing.spec.catastrophes.per,
            within_scope=strategy.within_scope(footing) if strategy.changes else None,
            contains_others=any(map(strategy.contains, strategies)),
        )
    record_footing(found, footing)
    found.note(Message("recovery.notes.recovery_times", years=settings.years))
    if planner.curve:
        found.note(Message("recovery.notes.recovery_with_density"))


def _setting(found: Findings, species: Species, planner: Planner) -> Setting:
    spec, own = planner.spec, planner.spec.recovery
    threshold = own.threshold or spec.mvp.threshold[0]
    catastrophe = spec.mvp.catastrophe[0] if own.catastrophe is None else own.catastrophe
    target: float | None
    if not planner.can_be_simulated:
        target = None
        found.note(failure_note(planner))
    elif own.adults:
        target = own.adults / (planner.start @ planner.model.adults)
    else:
        target = _mvp(found, species, planner, threshold, catastrophe)
    return Setting(target, threshold, catastrophe)


def _mvp(
    found: Findings, species: Species, planner: Planner, threshold: float, chance: float
) -> int | None:
    """That of this scenario once it is stable; for the base, that of the file's stable one."""
    name = planner.footing.scenario.name
    source = stable_scenarios(species)[0] if name == BASE else name
    asked = species.spec(source).mvp
    if threshold not in asked.threshold or chance not in asked.catastrophe:
        species = species.changed({"mvp.threshold": threshold, "mvp.catastrophe": chance})
    study = Viability.of(made_stable(species.scenario(source)), alone=True)
    question = next(questions(asked))._replace(threshold=threshold, catastrophe=chance)
    target = study.mvp(question).mvp
    key = "recovery.notes.recovery_target" if target else "mvp.notes.no_mvp"
    found.note(Message(key, scenario=source, risk=question.risk, years=question.years))
    if target and study.footing.curve and not planner.curve:
        found.note(Message("recovery.warnings.target_rebounds", scenario=name))
    found.note(*study.target_notes())
    return target


def _simulated(found: Findings, planner: Planner, strategy: Strategy, setting: Setting) -> Row:
    assert setting.target
    settings, target = planner.spec.recovery, setting.target
    events = [for_good("", group, factor, settings.years) for group, factor in strategy.changes]
    years = range(1, settings.years + 1)
    plan = planner.plan(settings.runs, years, [setting.catastrophe], target, events)
    paths = run(plan, Keep.RATIOS)
    lost = paths.lowest[0] * target <= setting.threshold * TIE

    linear, start = planner.scales and not planner.curve, DEPLETED * target
    depleted = replace(plan, sites=(replace(plan.sites[0], size=start),))
    (ratios,) = paths.ratios if linear else run(depleted, Keep.RATIOS).ratios
    # A tenth of the target may be below the threshold already: only extinction ends a climb.
    sizes = _until_lost(ratios * start, start, min(setting.threshold, LAST_PAIR))
    shown = np.arange(0, settings.years + 1, max(1, settings.years // YEARS_SHOWN))
    fans = np.quantile(sizes[shown], list(QUANTILES.values()), axis=1).T
    case = {"scenario": planner.footing.scenario.name, "strategy": strategy.name}
    for year, fan in zip(shown, fans, strict=True):
        found.add(TRAJECTORIES, case, dict(zip(QUANTILES, fan, strict=True)), year=year)
    recovered = np.logical_or.accumulate(sizes[1:] >= target)
    return {
        "growth": growth_of(paths) if linear and planner.model.lines == 1 else None,
        "years_to_extinction": _first_year(lost, 0.5),
        "extinction_risk": lost[RISK_YEARS - 1].mean(),
        "years_to_recovery": _first_year(recovered, RECOVERED_RUNS),
    }


def _until_lost(sizes: Array, start: float, threshold: float) -> Array:
    """With year 0 first. A run that reaches the threshold stays at nothing."""
    sizes = np.vstack([np.full(sizes.shape[1], start), sizes])
    sizes[np.logical_or.accumulate(sizes <= threshold * TIE)] = 0.0
    return sizes


def _first_year(reached: Array, share: float) -> int | None:
    years = np.flatnonzero(reached.mean(axis=1) >= share)
    return int(years[0]) + 1 if len(years) else None
