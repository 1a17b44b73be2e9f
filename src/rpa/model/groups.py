"""The names of vital rates and of groups of them, such as survival.2 and fecundity.all."""

from rpa.core.errors import SpeciesError, brief, suggest
from rpa.model.rates import Group, Rate, Rates
from rpa.schema.spec import Biology
from rpa.schema.values import ages_in
from rpa.wording import Message

FIELDS = {"survival": "survival", "fecundity": "eggs", "maturity": "maturity", "advance": "advance"}
ALL_MATURE = 0.9999


class RateNames:
    """`single` has each rate of the model; `groups` the stages' sums and the file's own."""

    def __init__(self, biology: Biology, central: Rates) -> None:
        self.cycle = central.cycle
        self.single: dict[str, Group] = {}
        self.groups: dict[str, Group] = {}
        self.stages: dict[str, Group] = {}  # the survival of each stage, and of all
        for word, field in FIELDS.items():
            self._add(word, field, [c for c in self._all() if _matters(central, field, c)])
        breeders = [c for c in self._all() if central.births[c][0]]
        self.single["spawning_interval"] = tuple(Rate("interval", c) for c in breeders)
        for name, parts in biology.groups.items():
            if name in self.single or name in self.groups:
                raise SpeciesError(
                    f"groups.{name}", Message("model.errors.group_name_taken", name=name)
                )
            found = [member for part in parts for member in self.find(part, f"groups.{name}")]
            self.groups[name] = tuple(dict.fromkeys(found))

    @property
    def every(self) -> dict[str, Group]:
        return {n: rate for n, rate in self.single.items() if n not in self.groups} | self.groups

    def kind(self, name: str) -> str:
        """stage for the survival of one stage; else group, or rate."""
        if name in [f"survival.{stage}" for stage in self.cycle.stages]:
            return "stage"
        return "group" if name in self.groups else "rate"

    def find(self, name: str, key: str) -> Group:
        """A rate, a group or a range of ages; `key` is where the file asked for it."""
        if name in self.every:
            return self.every[name]
        word, _, ages = name.partition(".")
        wanted = {f"{word}.{age}" for age in ages_in(ages) or ()}
        found: list[Rate] = []
        for rate, members in self.single.items():
            without_form, _, _ = rate.partition("_")
            if without_form in wanted:
                found += members
        if not found:
            problem = Message("model.errors.no_such_rate", key=key, name=brief(name))
            raise SpeciesError(key, problem, suggest(name, self.groups | self.single))
        return tuple(found)

    def _all(self) -> range:
        return range(len(self.cycle.classes))

    def _add(self, word: str, field: str, members: list[int]) -> None:
        cycle = self.cycle
        forms = dict.fromkeys(f"_{c.branch}" if c.branch else "" for c in cycle.classes)
        sums: dict[str, list[int]] = {stage + form: [] for stage in cycle.stages for form in forms}
        named_classes: dict[str, list[Rate]] = {}
        for c in members:
            fish = cycle.classes[c]
            suffix = f"_{fish.branch}" if fish.branch else ""
            # Survival is named by the age reached.
            named_by_age = field == "survival" and cycle.by_age
            label = f"{fish.step + 1}{suffix}" if named_by_age else fish.name
            self.single[f"{word}.{label}"] = (Rate(field, c),)
            stage = cycle.survival_stage(c) if field == "survival" else fish.stage
            if stage:
                for name in {stage, stage + suffix}:
                    sums[name].append(c)
            if cycle.ages and fish.within not in cycle.stages:
                named_classes.setdefault(f"{word}.{fish.within}{suffix}", []).append(Rate(field, c))
        # Under exact timing, the file's classes are groups of ages.
        self.groups |= {name: tuple(rates) for name, rates in named_classes.items()}
        if field not in ("survival", "eggs"):
            return
        for name, classes in (sums | {"all": members}).items():
            if not classes:
                continue
            self.groups[f"{word}.{name}"] = tuple(Rate(field, c) for c in classes)
            if field == "survival" and name in [*cycle.stages, "all"]:
                self.stages[name] = self.groups[f"{word}.{name}"]


def _matters(central: Rates, field: str, c: int) -> bool:
    """Whether a class has this rate as something that could change."""
    if field == "survival":
        return bool(central.survival[c][0] > 0)
    if field == "advance":
        return bool(0 < central.advance[c][0] < 1)
    breeds = bool(central.births[c][0] > 0)
    if field == "eggs":
        return breeds
    return breeds and bool(central.maturity[c][0] < ALL_MATURE)
