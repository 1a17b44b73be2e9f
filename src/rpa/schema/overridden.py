"""Keys that a file gives, but that another key overrides or leaves nothing to act on."""

from collections.abc import Iterator
from typing import Any

from rpa.schema.rules import FORMULAS, members, steps
from rpa.schema.spec import FORM_BLOCKS, Spec
from rpa.schema.values import Distribution, each_age
from rpa.wording import Message


def overridden(spec: Spec) -> list[Message]:
    checks = (_life_cycle, _blocks, _eggs, _first_year, _variation, _calibration, _settings)
    return [message for check in checks for message in check(spec)]


def first_year_replaced(spec: Spec) -> Message | None:
    """Where crowding is in force."""
    density, first = spec.density, steps(spec)[0]
    if not (density.max_survival or density.recruits):
        return None
    names = [first, *(stage for stage, own in spec.life_cycle.stages.items() if first in own)]
    for form in spec.shares():
        key, block = spec.block(form, "survival")
        by_age = each_age(block.by_age) | each_age(block.mortality_by_age)
        if 1 in by_age or any(name in (block.by_stage or {}) for name in names):
            winner = f"density.{'max_survival' if density.max_survival else 'recruits'}"
            return Message("schema.notes.first_year_replaced", key=key, winner=winner)
    return None


def _loses(key: str, winner: str) -> Message:
    return Message("schema.warnings.loses", key=key, winner=winner)


def _idle(key: str, needs: str) -> Message:
    return Message("schema.warnings.idle", key=key, needs=needs)


def _life_cycle(spec: Spec) -> Iterator[Message]:
    cycle = spec.life_cycle
    if cycle.longevity and "longevity" not in (cycle.durations or {}).values():
        yield Message("schema.warnings.unused_longevity")
    if cycle.branch_at and not spec.forms:
        yield _idle("life_cycle.branch_at", "forms")
    if cycle.timing == "exact" and not cycle.durations:
        yield Message("schema.notes.already_exact")
    elif cycle.timing == "exact" and (apart := _apart_by_age(spec)):
        yield Message("schema.notes.ages_vary_apart", keys=apart)


def _apart_by_age(spec: Spec) -> list[str]:
    """A class has one draw a year, but its ages each have their own unless they are tied."""
    variation, keys = spec.variation, []
    if not variation.correlation.survival and (
        variation.mortality_cv or _has_spread(spec, "survival", tabled_only=True)
    ):
        keys.append("variation.correlation.survival")
    if not variation.correlation.fecundity and _has_spread(spec, "fecundity", tabled_only=True):
        keys.append("variation.correlation.fecundity")
    return keys


def _blocks(spec: Spec) -> Iterator[Message]:
    for name in FORM_BLOCKS:
        if (
            getattr(spec, name)
            and spec.forms
            and all(getattr(f, name) for f in spec.forms.values())
        ):
            yield _loses(name, f"forms.*.{name}")
    in_use = dict(spec.block(form, name) for form in spec.shares() for name in FORM_BLOCKS)
    for key, block in in_use.items():
        by_age = each_age(getattr(block, "by_age", None))
        if both := sorted(
            by_age.keys() & each_age(getattr(block, "mortality_by_age", None)).keys()
        ):
            values = {"key": f"{key}.mortality_by_age", "winner": f"{key}.by_age", "ages": both}
            yield Message("schema.warnings.loses_at_ages", **values)
        for formula in FORMULAS:
            if getattr(block, formula, None) and _tabled_throughout(spec, key, block):
                yield _loses(f"{key}.{formula}", f"{key}.{'by_age' if by_age else 'by_stage'}")


def _tabled_throughout(spec: Spec, key: str, block: Any) -> bool:
    """Whether tables give every age or class that the block's formula would."""
    cycle = spec.life_cycle
    if key.endswith("maturity") and "maturity" in (cycle.durations or {}).values():
        return False  # it ends a class
    served = set(steps(spec)[0 if cycle.durations and key.endswith("survival") else 1 :])
    if key == "fecundity" and not spec.forms:
        served = _may_be_mature(spec) or served
    elif key == "maturity" and not spec.forms and not _levels_off(spec):
        served = _from_age_at_maturity(spec) or served
    return served <= _tabled(spec, block)


def _tabled(spec: Spec, block: Any) -> set[str]:
    if spec.life_cycle.durations:
        stages = spec.life_cycle.stages
        return {name for entry in block.by_stage or {} for name in stages.get(entry, [entry])}
    return set(map(str, each_age(block.by_age)))


def _may_be_mature(spec: Spec) -> set[str]:
    """Empty where the file alone cannot tell."""
    block = spec.maturity
    if not _states_maturity(spec):
        return set(members(spec, "adult")) if "adult" in spec.life_cycle.stages else set()
    if not _has_formula(block):
        return _tabled(spec, block)
    later = _from_age_at_maturity(spec)
    return later and later | _tabled(spec, block)


def _states_maturity(spec: Spec) -> bool:
    block = spec.maturity
    return bool(block and (block.by_age or block.by_stage or _has_formula(block)))


def _has_formula(block: Any) -> bool:
    return any(getattr(block, formula, None) for formula in FORMULAS)


def _from_age_at_maturity(spec: Spec) -> set[str]:
    age = spec.maturity.at_age if spec.maturity else None
    if spec.life_cycle.durations or age is None or isinstance(age, Distribution):
        return set()
    return {step for step in steps(spec) if int(step) >= age}


def _levels_off(spec: Spec) -> bool:
    """Mortality from the oldest age rests on the age at maturity."""
    _, block = spec.block(None, "survival")
    return bool(block and block.lorenzen and block.lorenzen.oldest_age)


def _eggs(spec: Spec) -> Iterator[Message]:
    """Eggs that are listed at an age when no fish is mature."""
    block = spec.fecundity
    if spec.forms or not block or not (_states_maturity(spec) or block.power):
        return
    mature = _may_be_mature(spec)
    listed = [age for age, eggs in each_age(block.by_age).items() if eggs]
    if mature and (unlaid := sorted(age for age in listed if str(age) not in mature)):
        winner = "maturity" if _states_maturity(spec) else "life_cycle.stages.adult"
        values = {"key": "fecundity.by_age", "winner": winner, "ages": unlaid}
        yield Message("schema.warnings.loses_at_ages", **values)


def _first_year(spec: Spec) -> Iterator[Message]:
    density, variation = spec.density, spec.variation
    if density.max_survival and density.recruits:
        yield _loses("density.recruits.alpha", "density.max_survival")
    cv = variation.mortality_cv
    if variation.first_year_sdlog is not None:
        if isinstance(cv, dict) and each_age(cv).get(1):
            values = {"key": "variation.mortality_cv", "winner": "variation.first_year_sdlog"}
            yield Message("schema.warnings.loses_at_ages", **values, ages=[1])
        elif cv and not isinstance(cv, dict):
            yield Message("schema.notes.first_year_noise")


def _variation(spec: Spec) -> Iterator[Message]:
    variation, correlation = spec.variation, spec.variation.correlation
    noisy = bool(variation.mortality_cv or variation.first_year_sdlog)
    if noisy and _has_spread(spec, "survival"):
        yield Message("schema.notes.noise_twice")
    if correlation.survival and not (noisy or _has_spread(spec, "survival")):
        yield Message("schema.warnings.nothing_to_correlate", rates="survival")
    if correlation.fecundity and not _has_spread(spec, "fecundity"):
        yield Message("schema.warnings.nothing_to_correlate", rates="fecundity")


def _calibration(spec: Spec) -> Iterator[Message]:
    own = spec.calibrate
    if own and own.lever == "none" and own.target != 1 and not own.keep:
        yield _loses("calibrate.target", "calibrate.lever: none")


def _settings(spec: Spec) -> Iterator[Message]:
    if spec.catastrophes.generation_time and spec.catastrophes.per == "year":
        yield _loses("catastrophes.generation_time", "catastrophes.per: year")


def _has_spread(spec: Spec, name: str, tabled_only: bool = False) -> bool:
    """Whether a block's table, or the level of its formula, varies from year to year."""
    rates: list[Any] = []
    for form in spec.shares():
        _, block = spec.block(form, name)
        rates += (block.by_age or block.by_stage or {}).values()
        if tabled_only:
            continue
        if name == "survival" and block.lorenzen:
            rates += dict(block.lorenzen).values()
        if name == "fecundity" and block.power:
            rates.append(block.power.a)
    return any(isinstance(rate, Distribution) for rate in rates)
