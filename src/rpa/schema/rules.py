"""What the blocks of a species file must agree on, beyond each being valid on its own."""

from collections.abc import Iterator
from typing import Any

from rpa.core.errors import SpeciesError, brief, suggest
from rpa.schema.settings import AnalysisSettings
from rpa.schema.spec import FORM_BLOCKS, Biology, Spec
from rpa.schema.values import OLDEST, ages_in, each_age
from rpa.wording import Message

Problems = Iterator[SpeciesError]
FORMULAS = ("lorenzen", "power", "logistic", "at_age", "at_length")
AGE_TABLES = ("by_age", "mortality_by_age", "spawning_share")
ROUNDING = 1e-9
MOST_AGES_LISTED = 10


def problems(spec: Spec) -> Problems:
    structure = [*_stages(spec), *_durations(spec), *_mortality_cv(spec), *_forms(spec)]
    yield from structure
    yield from _scenarios(spec)
    if not structure:  # the blocks can only be checked against a sound life cycle
        for form in spec.forms or [None]:
            yield from _blocks(spec, form)
    yield from _fastest_growth(spec)


def steps(spec: Biology) -> list[str]:
    """The ages, or the classes, that a fish passes through."""
    cycle = spec.life_cycle
    return list(cycle.durations or map(str, range((cycle.max_age or 0) + 1)))


def members(spec: Biology, stage: str) -> list[str]:
    listed = spec.life_cycle.stages[stage]
    if spec.life_cycle.durations:
        return listed
    return [str(age) for entry in listed for age in ages_in(entry) or [entry]]


def _has_max_survival(spec: Spec) -> bool:
    return bool(spec.density.max_survival or spec.density.recruits)


def _fastest_growth(spec: Spec) -> Problems:
    aims_at_max = spec.calibrate is not None and spec.calibrate.target == "max"
    crowded_from_max = spec.density.regulation and not _has_max_survival(spec)
    if spec.max_growth or not (aims_at_max or crowded_from_max):
        return
    if spec.density.regulation:
        yield SpeciesError("density", Message("schema.errors.density_needs_max_growth"))
    else:
        yield SpeciesError("calibrate", Message("schema.errors.calibrate_needs_max_growth"))


def _stages(spec: Spec) -> Problems:
    cycle, known = spec.life_cycle, steps(spec)
    by_class = bool(cycle.durations)
    seen: set[str] = set()
    for stage in cycle.stages:
        key, own = f"life_cycle.stages.{stage}", members(spec, stage)
        if stage in ("all", "total") or ages_in(stage) or (stage in known and own != [stage]):
            yield SpeciesError(key, Message("schema.errors.stage_name_taken", stage=stage))
        strays = [step for step in own if step not in known]
        twice = [step for step in own if step in seen]
        if strays and by_class:
            problem = Message("schema.errors.stray_class", key=key, step=brief(strays[0]))
            yield SpeciesError(key, problem, suggest(strays[0], known))
        elif strays:
            yield SpeciesError(
                key,
                Message(
                    "schema.errors.stray_age", key=key, step=brief(strays[0]), last=cycle.max_age
                ),
            )
        elif twice:
            template = (
                "schema.errors.class_in_two_stages"
                if by_class
                else "schema.errors.age_in_two_stages"
            )
            yield SpeciesError(key, Message(template, step=twice[0]))
        seen.update(own)
    # A pre-breeding census never meets fish of age 0.
    counted = known[1:] if cycle.census == "pre_breeding" and not by_class else known
    if missing := [step for step in counted if step not in seen]:
        template = (
            "schema.errors.class_in_no_stage" if by_class else "schema.errors.age_in_no_stage"
        )
        yield SpeciesError("life_cycle.stages", Message(template, step=missing[0]))


def _durations(spec: Spec) -> Problems:
    cycle, key = spec.life_cycle, "life_cycle.durations"
    if not cycle.durations:
        return
    first = next(iter(cycle.durations))
    *earlier, _ = cycle.durations.values()
    if cycle.durations[first] != 1:
        yield SpeciesError(key, Message("schema.errors.long_first_class", name=first))
    if "life" in earlier:
        yield SpeciesError(key, Message("schema.errors.life_before_last"))
    if "longevity" in cycle.durations.values() and not cycle.longevity:
        yield SpeciesError(key, Message("schema.errors.no_longevity"))


def _mortality_cv(spec: Spec) -> Problems:
    table, key = spec.variation.mortality_cv, "variation.mortality_cv"
    if not isinstance(table, dict):
        return
    if spec.life_cycle.durations and spec.life_cycle.timing == "exact":
        yield from _ages(key, table, 1, OLDEST)
    elif spec.life_cycle.max_age is None:
        yield SpeciesError(key, Message("schema.errors.by_age_without_ages", key=key))
    else:
        yield from _ages(key, table, 1, spec.life_cycle.max_age)


def _forms(spec: Spec) -> Problems:
    if not spec.forms:
        return
    cycle, later = spec.life_cycle, steps(spec)[1:]
    given = [form.share for form in spec.forms.values() if form.share is not None]
    total, left_out = sum(given), len(spec.forms) - len(given)
    if left_out > 1 or total > 1 + ROUNDING or (left_out == 0 and total < 1 - ROUNDING):
        yield SpeciesError("forms", Message("schema.errors.shares_not_1", total=total))
    if cycle.branch_at not in later:
        fix = suggest(cycle.branch_at or "", later)
        yield SpeciesError("life_cycle.branch_at", Message("schema.errors.no_branch"), fix)
    elif cycle.durations:
        shared = later[: later.index(cycle.branch_at)]
        if any(isinstance(cycle.durations[step], str) for step in shared):
            yield SpeciesError(
                "life_cycle.durations", Message("schema.errors.unfixed_before_branch")
            )


def _scenarios(spec: Spec) -> Problems:
    known = ["base"]
    for name, scenario in spec.scenarios.items():
        key = f"scenarios.{name}"
        if name == "base":
            yield SpeciesError(key, Message("schema.errors.scenario_named_base"))
        if scenario.like and scenario.like not in known:
            problem = Message("schema.errors.like_unknown", key=key, name=scenario.like)
            yield SpeciesError(f"{key}.like", problem, suggest(scenario.like, known))
        known.append(name)
    if spec.calibrate and spec.calibrate.keep and spec.calibrate.keep not in known:
        kept = spec.calibrate.keep
        problem = Message("schema.errors.not_a_scenario", key="calibrate.keep", name=kept)
        yield SpeciesError("calibrate.keep", problem, suggest(kept, known))
    for analysis, settings in spec:
        if not isinstance(settings, AnalysisSettings):
            continue
        for name in settings.scenarios or []:
            if name not in known:
                key = f"{analysis}.scenarios"
                problem = Message("schema.errors.not_a_scenario", key=key, name=name)
                yield SpeciesError(key, problem, suggest(name, known))


def _blocks(spec: Spec, form: str | None) -> Problems:
    blocks = {name: spec.block(form, name) for name in FORM_BLOCKS}
    blocks["weight"] = ("weight", spec.weight)
    for name, (key, block) in blocks.items():
        if block is None:
            if name in ("survival", "fecundity"):
                yield SpeciesError(key, Message("schema.errors.missing_block", key=key, name=name))
            continue
        if block.length not in (None, "total") and not getattr(spec.lengths, block.length):
            _, growth = blocks["growth"]
            if growth and growth.length != block.length:
                problem = Message("schema.errors.other_length", key=key, measure=block.length)
                yield SpeciesError(f"{key}.length", problem)
        if spec.life_cycle.durations:
            yield from _stage_table(spec, key, block)
        else:
            yield from _age_table(spec, name, key, block)


def _has_formula(block: Any) -> bool:
    return any(getattr(block, formula, None) for formula in FORMULAS)


def _stage_table(spec: Spec, key: str, block: Any) -> Problems:
    for table in AGE_TABLES:
        if getattr(block, table, None):
            yield SpeciesError(
                f"{key}.{table}", Message("schema.errors.needs_ages", key=f"{key}.{table}")
            )
    known = [*steps(spec), *spec.life_cycle.stages]
    for entry in getattr(block, "by_stage", None) or {}:
        if entry not in known:
            problem = Message("schema.errors.unknown_stage", key=key, name=entry)
            yield SpeciesError(f"{key}.by_stage.{entry}", problem, suggest(entry, known))


def _age_table(spec: Spec, name: str, key: str, block: Any) -> Problems:
    last = spec.life_cycle.max_age or 0
    if getattr(block, "by_stage", None):
        yield SpeciesError(f"{key}.by_stage", Message("schema.errors.needs_durations", key=key))
        return
    given: set[int] = set()
    for table in AGE_TABLES:
        entries = getattr(block, table, None) or {}
        if name in ("growth", "weight"):  # sizes run from hatching to the end of the last year
            yield from _ages(f"{key}.{table}", entries, 0, last + 1)
        else:
            yield from _ages(f"{key}.{table}", entries, 1, last)
        if table != "spawning_share":
            given.update(each_age(entries))
    if _has_formula(block) or getattr(block, "von_bertalanffy", None):
        return
    if not given and name == "maturity":
        return
    first = min(given, default=1)
    if name == "survival":
        first = 2 if _has_max_survival(spec) else 1
    if missing := sorted(set(range(first, last + 1)) - given):
        table = "mortality_by_age" if getattr(block, "mortality_by_age", None) else "by_age"
        key = f"{key}.{table}"
        yield SpeciesError(
            key,
            Message(
                "schema.errors.missing_ages", key=key, ages=missing[:MOST_AGES_LISTED], last=last
            ),
        )


def _ages(key: str, table: dict[str, Any], first: int, last: int) -> Problems:
    for entry in table:
        ages = ages_in(entry) or range(0)
        if ages[0] < first or ages[-1] > last:
            fix = Message("schema.fixes.use_ages", first=first, last=last)
            if ages[0] == 0 and "survival" in key:
                fix = Message("schema.fixes.age_reached")
            problem = Message("schema.errors.age_outside", key=key, ages=entry)
            yield SpeciesError(f"{key}.{entry}", problem, fix, unknown=True)
