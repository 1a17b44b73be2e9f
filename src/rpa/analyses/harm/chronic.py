"""The lasting change in a group of rates that brings λ to a target: first-order, and exact."""

import numpy as np

from rpa.analyses.check.run import growth_cells
from rpa.analyses.harm.exact import Exact, exact_changes, exact_intervals, maximum_scope
from rpa.analyses.harm.tables import CHRONIC, EFFORT, SUMMARY
from rpa.analyses.harm.transient import window
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import STABLE, Footing, trend_of
from rpa.model import lotka
from rpa.model.rates import Group
from rpa.model.sensitivity import (
    DECLINING,
    central_elasticities,
    drawn_elasticities,
    interval,
    plausible_scope,
)
from rpa.simulation.growth import measured_growth
from rpa.wording import Message

LARGEST_RISE = 10.0  # past which the end of an interval says only that there is no useful limit


def add_summary(found: Findings, footing: Footing) -> str:
    """Returns the trend."""
    model, trend, stochastic = footing.model, trend_of(footing.growth), None
    own = footing.spec.calibrate
    if (
        not footing.calibration
        and not (own and own.measure)
        and footing.measure == "deterministic"
        and model.varies
    ):
        stochastic = measured_growth(model, "stochastic")
        if trend_of(stochastic) != trend:
            trend = "unclear"
    growth = lotka.growth_rate(model.drawn(footing.spec.harm.runs), model.growth)
    found.add(
        SUMMARY,
        growth_cells(footing),
        trend=trend,
        share_declining=(growth < DECLINING).mean(),
        window=window(footing),
        sparse=footing.curve is not None,
        stochastic_lambda=stochastic,
    )
    return trend


def add_chronic(found: Findings, footing: Footing, trend: str) -> None:
    name, model, settings = footing.scenario.name, footing.model, footing.spec.harm
    for rate, row in _changes(footing, 1.0).items():
        advice = _advice(trend, row)
        found.add(CHRONIC, row, scenario=name, rate=rate, trend=trend, advice=advice)
    for target in settings.targets:
        if target <= footing.growth + STABLE:
            if target != 1:
                found.note(Message("harm.notes.target_met", scenario=name, target=target))
            continue
        drawn = model.drawn(settings.runs)
        for rate, row in _changes(footing, target).items():
            group, effort = model.names.every[rate], row.pop("harm")
            scope = maximum_scope(model.central, group)
            if scope is not None and (row["exact"] or 0) > scope:
                found.note(Message("harm.notes.past_the_scope"))
            found.add(
                EFFORT,
                row,
                scenario=name,
                target=target,
                rate=rate,
                effort=effort,
                maximum_scope=scope,
                plausible_scope=plausible_scope(model, drawn, group),
            )


def _changes(footing: Footing, target: float) -> dict[str, Row]:
    model, names = footing.model, footing.model.names
    groups = {rate: g for rate, g in names.every.items() if not rate.startswith("advance.")}
    met = abs(footing.growth - target) <= STABLE
    gap = np.float64(0.0 if met else target / footing.growth - 1)
    central = central_elasticities(model)
    growth, drawn = drawn_elasticities(model, footing.spec.harm.runs)
    rows = {}
    for rate, exact in _exact_cells(footing, groups, target, met).items():
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            first_order = gap / central[rate]
            lower, upper = interval(gap / drawn[rate])
            own_lower, own_upper = interval((target / growth - 1) / drawn[rate])
        rows[rate] = exact | {
            "harm": first_order,
            "lower": lower,
            "upper": upper,
            "own_lower": own_lower,
            "own_upper": own_upper,
            "kind": names.kind(rate),
        }
    return rows


def _exact_cells(
    footing: Footing, groups: dict[str, Group], target: float, met: bool
) -> dict[str, Row]:
    solved, intervals = [Exact(0.0)] * len(groups), {}
    if not met:
        solved = exact_changes(footing, list(groups.values()), target)
        sums = footing.model.names.groups
        if footing.model.varies:
            intervals = dict(
                zip(sums, exact_intervals(footing, [*sums.values()], target), strict=True)
            )
    cells = {}
    for rate, exact in zip(groups, solved, strict=True):
        lower, upper = None, None
        if rate in intervals and exact.change is not None:
            lower, upper = intervals[rate]
            lower, upper = max(lower, -1.0), upper if upper <= LARGEST_RISE else None
        cells[rate] = {
            "exact": exact.change,
            "exact_lower": lower,
            "exact_upper": upper,
            "lambda_at_limit": exact.growth_at_limit,
        }
    return cells


def _advice(trend: str, row: Row) -> Message:
    if trend in ("stable", "unclear"):
        return Message(f"harm.advice.{trend}")
    if row["exact"] is None:
        return Message(f"harm.advice.{trend}_unreachable", growth=row["lambda_at_limit"])
    return Message(f"harm.advice.{trend}_exact", exact=row["exact"])
