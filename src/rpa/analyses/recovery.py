"""Recovery strategies compared: by growth, time to extinction, risk and time to recovery."""

from collections.abc import Mapping
from functools import partial

import numpy as np

from rpa.analyses.common import (
    Scenarios,
    begin,
    chosen,
    failure_note,
    simulation_model,
    simulation_notes,
    stable_scenarios,
    with_options,
)
from rpa.analyses.viability.scaled import TIE
from rpa.analyses.viability.study import Viability, stabilised
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.engine.projection import growth
from rpa.model import lotka
from rpa.model.model import Model
from rpa.model.pool import Pool
from rpa.model.rates import Rates
from rpa.model.simulation import Simulation
from rpa.result import Result
from rpa.species.loading import BASE, Species
from rpa.wording import say

DEPLETED, RISK_YEARS, MOST_SIZES = 0.1, 100, 25_000_000
# A tenth of the target may be below the threshold already, so only true extinction ends a climb.
LAST_PAIR = 2.0
FAN = {
    "lower": 0.025,
    "lower_quartile": 0.25,
    "median": 0.5,
    "upper_quartile": 0.75,
    "upper": 0.975,
}


def recovery(
    species: Species,
    *,
    scenario: Scenarios = None,
    adults: float | None = None,
    strategies: Mapping[str, Mapping[str, float]] | None = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Result:
    """Each strategy raises groups of rates by a share; the status quo comes first."""
    species = with_options(
        species, "recovery", adults=adults, strategies=strategies, runs=runs, seed=seed
    )
    names = chosen(species, scenario, species.base.recovery.scenarios)
    result = begin("recovery", species, scenario=names)
    for name in names:
        with species.located(name):
            add_recovery(result, species, name)
    return result


def add_recovery(result: Result, species: Species, name: str) -> None:
    spec = species.spec(name)
    settings = spec.recovery
    if settings.runs * settings.years > MOST_SIZES:
        problem = f"{settings.runs:,} runs of {settings.years} years are too many to keep."
        raise SpeciesError(
            "recovery.runs", problem, f"Use at most {MOST_SIZES // settings.years:,}."
        )
    model = simulation_model(spec, spec.calibrate)
    strategies = _strategies(model)
    simulation = Simulation(model)
    threshold = settings.threshold or spec.mvp.threshold[0]
    catastrophe = spec.mvp.catastrophe[0] if settings.catastrophe is None else settings.catastrophe
    result.note(*simulation_notes(model, name))
    if simulation.failure:
        target = None
        result.note(failure_note(simulation, name))
    elif settings.adults:
        target = settings.adults / (simulation.start @ model.adults)
    else:
        target = _target(result, species, name, threshold, catastrophe)

    years = np.arange(1, settings.years + 1)
    for strategy, factors in strategies.items():
        change = partial(Rates.scaled_each, factors=factors)
        row = {"scenario": name, "strategy": strategy}
        raised = [
            model.central.survival[c][0] * by
            for (rate, c), by in factors.items()
            if rate == "survival"
        ]
        if max(raised, default=0) > 1:
            result.note(say("recovery.notes.strategy_capped", strategy=strategy))
        geometric = lotka.geometric_mean(lotka.growth_rate(change(simulation.pool.rates)))
        times = dict.fromkeys(("years_to_extinction", "extinction_risk", "years_to_recovery"))
        stochastic = None
        if target:
            run = partial(
                simulation.run, settings.runs, years, [simulation.yearly(catastrophe)], size=target,
                change=change, keep_sizes=True,
            )  # fmt: skip
            paths = run()
            lost = paths.lowest[0] * target <= threshold * TIE
            linear = simulation.scales and not simulation.curve
            stochastic = growth(paths) if linear else None
            sizes = paths.sizes[0] * DEPLETED if linear else run(start_share=DEPLETED).sizes[0]
            sizes = _until_lost(sizes * target, DEPLETED * target, min(threshold, LAST_PAIR))
            times = {
                "years_to_extinction": _first_year(lost, 0.5),
                "extinction_risk": lost[RISK_YEARS - 1].mean(),
                "years_to_recovery": _first_year(
                    np.logical_or.accumulate(sizes[1:] >= target), 0.95
                ),
            }
            shown = np.arange(0, settings.years + 1, max(1, settings.years // 100))
            for year, fan in zip(
                shown, np.quantile(sizes[shown], list(FAN.values()), axis=1).T, strict=True
            ):
                result.add("trajectories", **row, year=year, **dict(zip(FAN, fan, strict=True)))
        result.add(
            "recovery", **row, geometric_mean=geometric,
            growth=stochastic or Pool(model, change).stochastic_growth(), **times, target=target,
            threshold=threshold, catastrophe=catastrophe, years=settings.years,
            unit=spec.simulation.count, catastrophe_per=spec.catastrophes.per,
        )  # fmt: skip
    result.note(say("recovery.notes.recovery_times", years=settings.years))
    if simulation.curve:
        result.note(say("recovery.notes.recovery_with_density"))


def _strategies(model: Model) -> dict[str, dict[tuple[str, int], float]]:
    rates = [*(f"survival.{stage}" for stage in model.names.stages), "fecundity.all"]
    asked = model.spec.recovery.strategies or {f"{rate} +20%": {rate: 0.2} for rate in rates}
    strategies: dict[str, dict[tuple[str, int], float]] = {say("words.status_quo"): {}}
    for name, rises in asked.items():
        factors = strategies.setdefault(name, {})
        for rate, rise in rises.items():
            for member in model.names.find(rate, f"recovery.strategies.{name}"):
                factors[member] = factors.get(member, 1.0) * (1 + rise)
    return strategies


def _target(
    result: Result, species: Species, name: str, threshold: float, chance: float
) -> int | None:
    """The MVP of this scenario once it is stable; for the base, that of the file's stable one."""
    source = stable_scenarios(species)[0] if name == BASE else name
    spec = species.spec(source)
    if threshold not in spec.mvp.threshold or chance not in spec.mvp.catastrophe:
        asked = spec.mvp.model_copy(update={"threshold": [threshold], "catastrophe": [chance]})
        spec = spec.model_copy(update={"mvp": asked})
    study = Viability.of(species, stabilised(spec))
    target = study.mvp(threshold, chance, spec.mvp.years[0], spec.mvp.risk[0]).mvp
    key = "recovery.notes.recovery_target" if target else "mvp.notes.no_mvp"
    result.note(say(key, scenario=source, risk=spec.mvp.risk[0], years=spec.mvp.years[0]))
    if study.loosely_stable:
        result.note(
            say("mvp.warnings.target_loosely_stable", measure=say(f"words.{study.measure}"))
        )
    return target


def _until_lost(sizes: Array, start: float, threshold: float) -> Array:
    """With year 0 first. A run that reaches the threshold stays at nothing."""
    sizes = np.vstack([np.full(sizes.shape[1], start), sizes])
    sizes[np.logical_or.accumulate(sizes <= threshold * TIE)] = 0.0
    return sizes


def _first_year(reached: Array, share: float) -> int | None:
    years = np.flatnonzero(reached.mean(axis=1) >= share)
    return int(years[0]) + 1 if len(years) else None
