"""The lasting change in a group of rates that brings λ to a target: first-order, and exact."""

import numpy as np

from rpa.analyses.common import is_sparse
from rpa.analyses.elasticity import central_elasticities, drawn_elasticities, interval
from rpa.core.arrays import Array
from rpa.model import lotka
from rpa.model.model import Model
from rpa.model.rates import LIMITS, Group, Rates
from rpa.result import Result, Row
from rpa.wording import say

STABLE = 2e-4  # as near to 1 as a calibration promises
WIDEST = 30.0  # the log of the largest factor tried


def trend(growth: float) -> str:
    return "stable" if abs(growth - 1) <= STABLE else "growing" if growth > 1 else "declining"


def add_chronic(result: Result, model: Model, name: str) -> None:
    settings, state = model.spec.harm, trend(model.growth)
    groups = {rate: g for rate, g in model.names.every.items() if not rate.startswith("advance.")}
    central = central_elasticities(model)
    growth, drawn = drawn_elasticities(model, settings.runs)
    result.add(
        "summary", scenario=name, **{"lambda": model.growth}, trend=state,
        share_declining=(growth < 1 - 1e-9).mean(), window=window(model),
        sparse=is_sparse(model.spec),
    )  # fmt: skip

    def changes(target: float) -> dict[str, Row]:
        exact, rows = exact_changes(model, list(groups.values()), target), {}
        for rate, solved in zip(groups, exact, strict=True):
            with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
                gap = np.float64(target / model.growth - 1)
                first_order = gap / central[rate]
                lower, upper = _bounds(gap / drawn[rate])
                own_lower, own_upper = _bounds((target / growth - 1) / drawn[rate])
            rows[rate] = {
                "harm": first_order, "lower": lower, "upper": upper, "exact": solved,
                "own_lower": own_lower, "own_upper": own_upper,
            }  # fmt: skip
        return rows

    for rate, row in changes(1.0).items():
        if state == "stable":
            row |= {"harm": 0.0, "lower": 0.0, "upper": 0.0, "exact": 0.0}
        verdict = f"words.{state}_{'unreachable' if row['exact'] is None else 'exact'}"
        result.add(
            "chronic", scenario=name, rate=rate, **row, trend=state,
            kind=model.names.kind(rate),
            advice=say(verdict, exact=row["exact"]),
        )  # fmt: skip
    rates = model.drawn(settings.runs)
    for target in [target for target in settings.targets if target > model.growth + STABLE]:
        for rate, row in changes(target).items():
            highest = _room(model.central, groups[rate])[1]
            result.add(
                "effort", scenario=name, target=target, rate=rate, effort=row.pop("harm"), **row,
                maximum_scope=highest - 1, plausible_scope=_plausible(model, rates, groups[rate]),
                kind=model.names.kind(rate),
            )  # fmt: skip


def window(model: Model) -> int:
    generations = 3 * (lotka.generation_time(model.central) or np.inf)
    return model.spec.harm.window or int(min(10, generations + 1e-9))


def exact_changes(model: Model, groups: list[Group], target: float) -> list[float | None]:
    """Bisection for all the groups at once, each as one draw. γ follows survival."""
    central = model.central
    members: dict[tuple[str, int], Array] = {}
    for at, group in enumerate(groups):
        for member in group:
            members.setdefault(member, np.zeros(len(groups), bool))[at] = True

    def crossed(log_factors: Array) -> Array:
        factors = {m: np.where(mask, np.exp(log_factors), 1.0) for m, mask in members.items()}
        return lotka.grows_faster(central.scaled_each(factors), target) != (model.growth > target)

    with np.errstate(divide="ignore"):
        lowest, highest = np.clip(np.log([_room(central, g) for g in groups]), -WIDEST, WIDEST).T
    near: Array = np.zeros(len(groups))
    far: Array = np.asarray(np.where(crossed(lowest), lowest, highest))
    reachable = crossed(far)
    for _ in range(56):
        middle = (near + far) / 2
        past = crossed(middle)
        near, far = np.where(past, near, middle), np.where(past, middle, far)
    return [float(np.expm1(x)) if found else None for x, found in zip(far, reachable, strict=True)]


def _room(central: Rates, group: Group) -> tuple[float, float]:
    """The least and the greatest factor that leave every rate of the group possible."""
    ends = np.array([LIMITS[name] for name, _ in group]) / np.array(central.of(group))
    return ends[:, 0].max(), ends[:, 1].min()


def _plausible(model: Model, drawn: Rates, group: Group) -> float | None:
    """The smallest rise from a central value to its 97.5% point; undefined if nothing varies."""
    if drawn.draws == 1 or any(name == "interval" for name, _ in group):
        return None
    pairs = zip(drawn.of(group), model.central.of(group), strict=True)
    return min(interval(row)[1] / centre[0] - 1 for row, centre in pairs)


def _bounds(values: Array) -> tuple[float | None, float | None]:
    return interval(values) if np.isfinite(values).any() else (None, None)
