"""One description for ages, stages and branches: a tree of classes that starts at the egg."""

from dataclasses import dataclass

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


@dataclass(frozen=True)
class LifeCycle:
    """The census decides only whether the eggs, class 0, are counted."""

    classes: list[FishClass]
    stages: list[str]
    by_age: bool
    pre_breeding: bool

    @classmethod
    def of(cls, biology: Biology) -> "LifeCycle":
        cycle, names, shares = biology.life_cycle, steps(biology), biology.shares()
        stage_of = {step: stage for stage in cycle.stages for step in members(biology, stage)}
        fork = names.index(cycle.branch_at or "") if len(shares) > 1 else len(names)
        classes = [
            FishClass(name, step, stage_of.get(name), max(step - 1, 0), 1.0, shares, None)
            for step, name in enumerate(names[:fork])
        ]
        for form, share in shares.items():
            parent, entering = fork - 1, share
            for step in range(fork, len(names)):
                name, stage = f"{names[step]}_{form}", stage_of.get(names[step])
                classes.append(FishClass(name, step, stage, parent, entering, {form: 1.0}, form))
                parent, entering = len(classes) - 1, 1.0
        return cls(classes, list(cycle.stages), not cycle.durations, cycle.census == "pre_breeding")

    @property
    def censused(self) -> range:
        return range(int(self.pre_breeding), len(self.classes))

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
