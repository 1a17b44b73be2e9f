"""One description for ages, stages and branches: a tree of classes that starts at the egg."""

from dataclasses import dataclass

from rpa.model.body import Body
from rpa.model.draws import Central
from rpa.schema.rules import members, steps
from rpa.schema.spec import Biology


@dataclass(frozen=True)
class FishClass:
    name: str
    step: int  # its place on the way from the egg: its age, where classes are ages
    stage: str | None
    parent: int
    share: float  # of the fish that leave the parent
    forms: dict[str | None, float]  # the growth forms in it, by weight
    branch: str | None  # its form, where forms live apart
    within: str  # the class that the file names; under exact timing, several ages share one


@dataclass(frozen=True)
class LifeCycle:
    """The census decides only whether the eggs, class 0, are counted."""

    classes: list[FishClass]
    stages: list[str]
    by_age: bool
    pre_breeding: bool
    ages: dict[str | None, list[str]]  # under exact timing: the class of each age, by form

    @classmethod
    def of(cls, biology: Biology) -> "LifeCycle":
        cycle, shares = biology.life_cycle, biology.shares()
        ages = {}
        if cycle.durations and cycle.timing == "exact":
            ages = {form: Body(biology, form, Central()).whole_ages() for form in shares}
        paths = ages or dict.fromkeys(shares, steps(biology))
        stage_of = {name: stage for stage in cycle.stages for name in members(biology, stage)}

        def fish(
            step: int, within: str, parent: int, share: float, branch: str | None
        ) -> FishClass:
            name = str(step) if ages else within
            forms: dict[str | None, float] = {branch: 1.0} if branch else shares
            full_name = f"{name}_{branch}" if branch else name
            return FishClass(
                full_name, step, stage_of.get(within), parent, share, forms, branch, within
            )

        trunk = next(iter(paths.values()))
        fork = trunk.index(cycle.branch_at or "") if len(shares) > 1 else len(trunk)
        classes = [fish(step, trunk[step], max(step - 1, 0), 1.0, None) for step in range(fork)]
        for form, path in paths.items():
            parent, entering = fork - 1, shares[form]
            for step in range(fork, len(path)):
                classes.append(fish(step, path[step], parent, entering, form))
                parent, entering = len(classes) - 1, 1.0
        by_age = bool(ages) or not cycle.durations
        return cls(classes, list(cycle.stages), by_age, cycle.census == "pre_breeding", ages)

    @property
    def censused(self) -> range:
        return range(int(self.pre_breeding), len(self.classes))

    @property
    def shape(self) -> tuple[tuple[str, int], ...]:
        """What two populations must have in common for fish to pass between them."""
        return tuple((fish.name, fish.parent) for fish in self.classes)

    def in_stage(self, stage: str) -> list[int]:
        return [c for c in self.censused if self.classes[c].stage == stage]

    def survival_stage(self, c: int) -> str | None:
        """The stage that the survival of class c belongs to.

        Before breeding, a class has just lived its year; so where no stage holds age 0, a stage's
        survival is that which led into its classes.
        """
        if self.classes[0].stage is not None:
            return self.classes[c].stage
        return next((child.stage for child in self.classes[1:] if child.parent == c), None)
