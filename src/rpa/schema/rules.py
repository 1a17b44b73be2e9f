"""What the blocks of a species file must agree on, beyond each being valid on its own."""

from collections.abc import Iterator
from typing import Any

from rpa.core.errors import SpeciesError, brief, suggest
from rpa.schema.spec import FORM_BLOCKS, Spec
from rpa.schema.values import ages_in, each_age

Problems = Iterator[SpeciesError]
FORMULAS = ("lorenzen", "power", "logistic", "at_age", "at_length")


def problems(spec: Spec) -> Problems:
    structure = [*_stages(spec), *_forms(spec)]
    yield from structure
    yield from _scenarios(spec)
    for form in [] if structure else spec.forms or [None]:
        yield from _blocks(spec, form)
    aims_at_max = spec.calibrate and spec.calibrate.target == "max"
    crowded_from_max = spec.density.regulation and not _has_max_survival(spec)
    if (aims_at_max or crowded_from_max) and not spec.max_growth:
        key = "density" if spec.density.regulation else "calibrate"
        fix = "Add max_growth: {rate: 1.6} or {grams_at_maturity: 50}"
        fix += ", or density.max_survival." if spec.density.regulation else "."
        yield SpeciesError(key, f"{key} needs the fastest growth rate, which is not given.", fix)


def steps(spec: Spec) -> list[str]:
    """The ages, or the classes, that a fish passes through."""
    cycle = spec.life_cycle
    return list(cycle.durations or map(str, range((cycle.max_age or 0) + 1)))


def members(spec: Spec, stage: str) -> list[str]:
    listed = spec.life_cycle.stages[stage]
    if spec.life_cycle.durations:
        return listed
    return [str(age) for entry in listed for age in ages_in(entry) or [entry]]


def _has_max_survival(spec: Spec) -> bool:
    return bool(spec.density.max_survival or spec.density.recruits)


def _stages(spec: Spec) -> Problems:
    cycle, known = spec.life_cycle, steps(spec)
    what = "class" if cycle.durations else "age"
    seen: set[str] = set()
    for stage in cycle.stages:
        key, own = f"life_cycle.stages.{stage}", members(spec, stage)
        if stage in ("all", "total") or ages_in(stage) or (stage in known and own != [stage]):
            yield SpeciesError(key, f"the stage name {stage} is taken.", "Rename the stage.")
        if strays := [step for step in own if step not in known]:
            fix = suggest(strays[0], known) if cycle.durations else f"Use 0 to {cycle.max_age}."
            problem = f"{key} lists {what} {brief(strays[0])}, which the life cycle does not have."
            yield SpeciesError(key, problem, fix)
        elif twice := [step for step in own if step in seen]:
            yield SpeciesError(key, f"{what} {twice[0]} is in two stages.", "Keep it in one.")
        seen.update(own)
    counted = known[1:] if cycle.census == "pre_breeding" and not cycle.durations else known
    if missing := [step for step in counted if step not in seen]:
        problem = f"{what} {missing[0]} is in no stage of life_cycle.stages."
        yield SpeciesError("life_cycle.stages", problem, "Add it to one.")
    if cycle.durations:
        key = "life_cycle.durations"
        if cycle.durations[known[0]] != 1:
            fix = "Give the first year of life a class of its own."
            yield SpeciesError(key, f"the first class, {known[0]}, must last 1 year.", fix)
        if "life" in list(cycle.durations.values())[:-1]:
            yield SpeciesError(key, "only the last class can last for life.", "Give it years.")
        if "longevity" in cycle.durations.values() and not cycle.longevity:
            fix = "Add life_cycle.longevity: a number of years, or froese_binohlan."
            yield SpeciesError(key, "a class lasts until longevity, which is not given.", fix)
        if isinstance(spec.variation.mortality_cv, dict):
            key = "variation.mortality_cv"
            yield SpeciesError(key, f"{key} is by age, but there are no ages.", "Give one value.")
    elif isinstance(spec.variation.mortality_cv, dict):
        yield from _ages("variation.mortality_cv", spec.variation.mortality_cv, 1, len(known) - 1)


def _forms(spec: Spec) -> Problems:
    if not spec.forms:
        return
    cycle, later = spec.life_cycle, steps(spec)[1:]
    given = [form.share for form in spec.forms.values() if form.share is not None]
    rest = len(spec.forms) - len(given)
    if rest > 1 or sum(given) > 1 + 1e-9 or (not rest and sum(given) < 1 - 1e-9):
        fix = "Make them add up to 1, or leave out one form's share so that it takes the rest."
        yield SpeciesError("forms", f"the forms' shares add up to {sum(given):g}.", fix)
    if cycle.branch_at not in later:
        problem = "life_cycle.branch_at must name the age or class at which the forms part."
        yield SpeciesError("life_cycle.branch_at", problem, suggest(cycle.branch_at or "", later))
    elif cycle.durations:
        shared = later[: later.index(cycle.branch_at)]
        if any(isinstance(cycle.durations[step], str) for step in shared):
            problem = "classes before the branch must last a fixed number of years."
            yield SpeciesError("life_cycle.durations", problem, "Move branch_at earlier.")


def _scenarios(spec: Spec) -> Problems:
    known = ["base"]
    for name, scenario in spec.scenarios.items():
        key = f"scenarios.{name}"
        if name == "base":
            yield SpeciesError(key, "base is the name of the file as it stands.", "Rename it.")
        if scenario.like and scenario.like not in known:
            problem = f"{key}.like is {scenario.like}, which is not an earlier scenario."
            yield SpeciesError(f"{key}.like", problem, suggest(scenario.like, known))
        known.append(name)
    for analysis in ("elasticity", "harm", "mvp", "mapv", "recovery", "harvest"):
        for name in getattr(spec, analysis).scenarios or []:
            if name not in known:
                key = f"{analysis}.scenarios"
                yield SpeciesError(
                    key, f"{key} lists {name}, not a scenario.", suggest(name, known)
                )


def _blocks(spec: Spec, form: str | None) -> Problems:
    blocks = {name: spec.block(form, name) for name in FORM_BLOCKS}
    blocks["weight"] = ("weight", spec.weight)
    for name, (key, block) in blocks.items():
        if block is None:
            if name in ("survival", "fecundity"):
                yield SpeciesError(key, f"{key} is missing.", f"Add a {name} block.")
            continue
        if block.length not in (None, "total") and not getattr(spec.lengths, block.length):
            growth = blocks["growth"][1]
            if growth and growth.length != block.length:
                fix = f"Add lengths.{block.length}: {{slope: …}}, from total length."
                yield SpeciesError(f"{key}.length", f"{key} takes another length than growth.", fix)
        if spec.life_cycle.durations:
            yield from _stage_table(spec, key, block)
        else:
            yield from _age_table(spec, name, key, block)


def _has_formula(block: Any) -> bool:
    return any(getattr(block, formula, None) for formula in FORMULAS)


def _stage_table(spec: Spec, key: str, block: Any) -> Problems:
    for table in ("by_age", "mortality_by_age", "spawning_share"):
        if getattr(block, table, None):
            problem = f"{key}.{table} needs age classes, but this life cycle has durations."
            yield SpeciesError(f"{key}.{table}", problem, "Use by_stage or a formula.")
    known = [*steps(spec), *spec.life_cycle.stages]
    for entry in getattr(block, "by_stage", None) or {}:
        if entry not in known:
            problem = f"{key}.by_stage has {entry}, which is no class or stage."
            yield SpeciesError(f"{key}.by_stage.{entry}", problem, suggest(entry, known))


def _age_table(spec: Spec, name: str, key: str, block: Any) -> Problems:
    last = spec.life_cycle.max_age or 0
    if getattr(block, "by_stage", None):
        problem = f"{key}.by_stage needs life_cycle.durations, but this life cycle has ages."
        yield SpeciesError(f"{key}.by_stage", problem, "Use by_age.")
        return
    given: set[int] = set()
    for table in ("by_age", "mortality_by_age", "spawning_share"):
        entries = getattr(block, table, None) or {}
        sizes = name in ("growth", "weight")
        yield from _ages(f"{key}.{table}", entries, 0 if sizes else 1, last + sizes)
        given.update(each_age(entries) if table != "spawning_share" else ())
    if _has_formula(block) or getattr(block, "von_bertalanffy", None):
        return
    if not given and name == "maturity":
        return
    first = min(given, default=1)
    if name == "survival":
        first = 2 if _has_max_survival(spec) else 1
    if missing := sorted(set(range(first, last + 1)) - given):
        table = f"{key}.{'mortality_' if getattr(block, 'mortality_by_age', None) else ''}by_age"
        problem = f"{table} is missing age {', '.join(map(str, missing[:10]))}."
        yield SpeciesError(table, problem, f"Give a value for each age up to max_age, {last}.")


def _ages(key: str, table: dict[str, Any], first: int, last: int) -> Problems:
    for entry in table:
        ages = ages_in(entry) or range(0)
        if ages[0] < first or ages[-1] > last:
            fix = f"Use ages {first} to {last}, or change max_age."
            if ages[0] == 0 and "survival" in key:
                fix = "Survival is listed by the age reached: the first year's is age 1."
            problem = f"{key} has age {entry}, outside the life cycle."
            yield SpeciesError(f"{key}.{entry}", problem, fix, unknown=True)
