"""The strategies to compare, and whether a comparison of them is fair."""

from dataclasses import dataclass
from functools import cached_property

from rpa.footing.footing import Footing
from rpa.model.rates import Group, Rate
from rpa.model.sensitivity import plausible_scope
from rpa.wording import Message, Words

USUAL_RISE = 0.2
SCOPE_ERROR = 1.05  # a plausible scope is itself estimated from draws


@dataclass(frozen=True)
class Strategy:
    name: Words
    changes: tuple[tuple[Group, float], ...]  # each group of rates, and its factor

    @cached_property
    def factors(self) -> dict[Rate, float]:
        factors: dict[Rate, float] = {}
        for group, factor in self.changes:
            for rate in group:
                factors[rate] = factors.get(rate, 1.0) * factor
        return factors

    def contains(self, other: "Strategy") -> bool:
        """Whether it changes all the other's rates by at least as much, and others too."""
        if not other.factors or not other.factors.keys() < self.factors.keys():
            return False
        return all(abs(self.factors[r] - 1) >= abs(by - 1) for r, by in other.factors.items())

    def passes_certain_survival(self, footing: Footing) -> bool:
        survival = footing.model.central.survival
        raised = [survival[r.at][0] * by for r, by in self.factors.items() if r.field == "survival"]
        return max(raised, default=0) > 1

    def within_scope(self, footing: Footing) -> bool | None:
        """None where a rate has no spread to judge by."""
        if self.passes_certain_survival(footing):
            return False
        model = footing.model
        drawn = model.drawn(footing.spec.harm.runs)
        scopes = [(by - 1, plausible_scope(model, drawn, group)) for group, by in self.changes]
        if any(scope and rise > scope * SCOPE_ERROR for rise, scope in scopes):
            return False
        return True if all(scope for _, scope in scopes) else None


def strategies_of(footing: Footing) -> list[Strategy]:
    names, asked = footing.model.names, footing.spec.recovery.strategies
    if not asked:
        rates = [*(f"survival.{stage}" for stage in names.stages), "fecundity.all"]
        asked = {f"{rate} +{USUAL_RISE:.0%}": {rate: USUAL_RISE} for rate in rates}
    strategies = [Strategy(Message("words.status_quo"), ())]
    for name, rises in asked.items():
        key = f"recovery.strategies.{name}"
        changes = tuple((names.find(rate, key), 1 + rise) for rate, rise in rises.items())
        strategies.append(Strategy(name, changes))
    return strategies
