"""The risk to each named population, and to each group of them."""

from rpa.analyses.viability.study import Viability
from rpa.biology import persistence
from rpa.result import Result, Row
from rpa.schema.spec import Spec
from rpa.wording import say


def add_populations(
    result: Result, spec: Spec, study: Viability, case: Row, mvp: int | None
) -> None:
    if not spec.populations:
        return
    curve, years, fastest = study.curve(case["catastrophe"]), case["years"], study.model.max_growth

    def risk(size: float | None) -> float | None:
        return size and curve.risk(size, case["threshold"], years)

    groups: dict[str, list[float]] = {}
    for name, population in spec.populations.items():
        own = curve.risk(population.size, case["threshold"], years)
        groups.setdefault(population.group, []).append(own)
        best_case = mvp and fastest and persistence.years_to_reach(mvp, population.size, fastest)
        result.add(
            "populations", **case, population=name, size=population.size, extinction_risk=own,
            risk_at_lower=risk(population.lower), risk_at_upper=risk(population.upper),
            threatened=own >= persistence.THREATENED_RISK if years == 100 else None,
            years_to_mvp=best_case,
        )  # fmt: skip
        if own * curve.runs < 10:
            result.note(say("mvp.notes.risk_below_resolution", risk=10 / curve.runs))
    extirpation = persistence.extirpation_chance(
        study.simulation.yearly(case["catastrophe"]), years
    )
    for group, risks in groups.items():
        result.add(
            "persistence", **case, group=group, populations=len(risks),
            persistence=persistence.any_persists(risks), extirpation=extirpation,
            with_extirpation=persistence.any_persists(risks, extirpation),
        )  # fmt: skip
    result.note(say("mvp.notes.populations" if fastest else "mvp.notes.populations_no_max_growth"))
    if study.simulation.curve:
        result.note(say("mvp.notes.populations_at_capacity"))
