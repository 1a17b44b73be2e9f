"""A life cycle: its classes, their rates, and the matrices that they make."""

from dataclasses import dataclass, replace

import numpy as np

from .rates import read_rate, span


@dataclass(frozen=True)
class Life:
    """Each list has one entry a class. A class's survival is that out of it."""

    post_breeding: bool
    durations: np.ndarray
    names: dict
    survival: list
    eggs: list
    maturity: np.ndarray
    female_share: float
    spawning_interval: float

    @property
    def size(self):
        return len(self.durations)

    def classes(self, name):
        """The classes of a stage, or of ages."""
        return self.names.get(name) or self.holding(span(name))

    def survivals(self, name):
        """The classes whose survival is meant. An age names the survival that leads into it."""
        return self.names.get(name) or self.holding([age - 1 for age in span(name)])

    def holding(self, ages):
        return sorted(set(np.repeat(np.arange(self.size), self.durations)[ages]))

    def with_first_year(self, survival):
        return replace(self, survival=[self.survival[0].moved_to(survival), *self.survival[1:]])

    def with_mortality_times(self, factor):
        return replace(self, survival=[s.moved_to(s.centre**factor) for s in self.survival])

    def central(self):
        return (
            np.array([rate.centre for rate in self.survival]),
            np.array([rate.centre for rate in self.eggs]),
        )

    def drawn(self, survival_scores, egg_scores):
        survival = [rate.at(survival_scores[..., i]) for i, rate in enumerate(self.survival)]
        eggs = [rate.at(egg_scores[..., i]) for i, rate in enumerate(self.eggs)]
        return np.minimum(np.stack(survival, axis=-1), 1), np.stack(eggs, axis=-1)

    def laid(self, eggs):
        """Eggs for each fish of either sex."""
        return eggs * self.female_share * self.maturity / self.spawning_interval

    def moving_on(self, survival):
        """γ: of the fish in a class, the share that are in its last year."""
        share = np.ones(survival.shape)
        for i, years in enumerate(self.durations):
            if years > 1:
                by_year = survival[..., i, None] ** np.arange(years)
                share[..., i] = by_year[..., -1] / by_year.sum(axis=-1)
        return share

    def transitions(self, survival):
        moving_on = self.moving_on(survival)
        matrix = np.zeros((*survival.shape, self.size))
        each = np.arange(self.size)
        matrix[..., each, each] = survival * (1 - moving_on)
        matrix[..., each[1:], each[:-1]] = (survival * moving_on)[..., :-1]
        return matrix

    def matrix(self, survival, eggs):
        """The projection matrix of the census, with class 0 left empty before breeding."""
        matrix, laid = self.transitions(survival), self.laid(eggs)
        if self.post_breeding:
            matrix[..., 0, :] = np.einsum("...i,...ij->...j", laid, matrix)
        else:
            matrix[..., 1, :] += survival[..., :1] * laid
            matrix[..., :, 0] = 0
        return matrix

    def growth(self):
        return spectral_radius(self.matrix(*self.central()))

    def stable(self):
        values, vectors = np.linalg.eig(self.matrix(*self.central()))
        vector = np.abs(vectors[:, values.real.argmax()])
        return vector / vector.sum()

    def generation_time(self):
        """The mean age of the parents of a cohort's offspring."""
        survival, eggs = self.central()
        transitions, cohort, births = self.transitions(survival), np.eye(self.size)[0], []
        for _ in range(500):
            births.append(self.laid(eggs) @ cohort)
            cohort = transitions @ cohort
        return np.average(np.arange(len(births)), weights=births)


def spectral_radius(matrices):
    return np.abs(np.linalg.eigvals(matrices)).max(axis=-1)


def read_classes(cycle):
    """Each class's years, and the classes that each name stands for."""
    if "max_age" in cycle:
        durations = [1] * (cycle["max_age"] + 1)
        names = {stage: span(ages) for stage, ages in cycle["stages"].items()}
    else:
        durations, names = [], {}
        for name, years in cycle["durations"].items():
            parts = [1] * years if cycle.get("timing") == "exact" else [years]
            names[name] = list(range(len(durations), len(durations) + len(parts)))
            durations += parts
        for stage, members in cycle["stages"].items():
            members = [members] if isinstance(members, str) else members
            names[stage] = [i for member in members for i in names[member]]
    return np.array(durations), names | {"all": list(range(len(durations)))}


def by_class(table, classes_of, size, default):
    values = [default] * size
    for name, entry in table.items():
        for i in classes_of(name):
            values[i] = entry
    return values


def table_of(block):
    return block.get("by_age") or block["by_stage"]


def read_life(file):
    cycle, fecundity = file["life_cycle"], file["fecundity"]
    durations, names = read_classes(cycle)
    life = Life(
        post_breeding=cycle["census"] == "post-breeding",
        durations=durations,
        names=names,
        survival=[],
        eggs=[],
        maturity=np.zeros(0),
        female_share=fecundity.get("female_share", 0.5),
        spawning_interval=fecundity.get("spawning_interval", 1),
    )
    survival = by_class(table_of(file["survival"]), life.survivals, life.size, 0)
    eggs = by_class(table_of(fecundity), life.classes, life.size, 0)
    if "maturity" in file:
        maturity = by_class(table_of(file["maturity"]), life.classes, life.size, 0)
    else:
        maturity = [entry != 0 for entry in eggs]
    life = replace(
        life,
        survival=[read_rate(entry, is_share=True) for entry in survival],
        eggs=[read_rate(entry, is_share=False) for entry in eggs],
        maturity=np.array(maturity, dtype=float),
    )
    return with_variation(life, file.get("variation", {}))


def with_variation(life, variation):
    cv = variation.get("mortality_cv", {})
    cvs = by_class(cv if isinstance(cv, dict) else {"all": cv}, life.survivals, life.size, 0)
    survival = [
        replace(rate, noise="mortality", spread=cv) if cv else rate
        for rate, cv in zip(life.survival, cvs, strict=True)
    ]
    if "first_year_sdlog" in variation:
        survival[0] = replace(survival[0], noise="lognormal", spread=variation["first_year_sdlog"])
    return replace(life, survival=survival)


def with_own_changes(life, changes):
    """A population's `set`, of entries in the tables of survival and fecundity."""
    survival, eggs = list(life.survival), list(life.eggs)
    for key, entry in changes.items():
        block, _, name = key.split(".")
        if block == "survival":
            for i in life.survivals(name):
                if survival[i].noise == "mortality":
                    survival[i] = survival[i].moved_to(entry)
                else:
                    survival[i] = read_rate(entry, is_share=True)
        else:
            for i in life.classes(name):
                eggs[i] = read_rate(entry, is_share=False)
    return replace(life, survival=survival, eggs=eggs)
