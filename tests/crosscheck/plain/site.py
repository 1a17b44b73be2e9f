"""One population in all its runs, and its year's step."""

import numpy as np
from scipy import stats

from .calibration import CURVES, at_replacement, counted
from .life import with_own_changes


def starting_sizes(population, runs, rng):
    size = population["size"]
    if "lower" not in population:
        return np.full(runs, float(size))
    scores = rng.standard_normal(runs) / stats.norm.ppf(0.5 + population.get("level", 0.95) / 2)
    ends = np.where(scores < 0, population["lower"], population["upper"])
    return size * (ends / size) ** np.abs(scores)


class Site:
    def __init__(self, file, model, population, sizes, arithmetic):
        self.model, self.arithmetic = model, arithmetic
        self.life = life = with_own_changes(model.life, population.get("set", {}))
        self.weights = counted(life, file)
        self.allee = file.get("density", {}).get("allee")
        self.instead = file.get("catastrophes", {}).get("timing") == "instead"
        self.capacity = population.get("capacity", population["size"] if model.curve else None)
        self.at_replacement = at_replacement(life)

        shares = self.at_replacement if model.curve else life.stable()
        self.fish = arithmetic.rounded(np.outer(sizes, shares / (shares @ self.weights)))
        self.fish[:, 0] = self.spawned(self.fish, life.central()[1]) if life.post_breeding else 0

    def count(self):
        return self.fish @ self.weights

    def mating(self, fish):
        """The Allee effect's factor on eggs."""
        mature = fish @ self.life.maturity
        return mature**2 / (self.allee**2 + mature**2) if self.allee else np.ones(len(fish))

    def spawned(self, fish, eggs):
        return (fish * self.life.laid(eggs)).sum(axis=1) * self.mating(fish)

    def stepped(self, survival, eggs, factors):
        """The fish a year older, before any catastrophe and with no new eggs."""
        life, model, arithmetic = self.life, self.model, self.arithmetic
        moving_on = life.moving_on(survival)
        young = self.fish[:, 0] if life.post_breeding else self.spawned(self.fish, eggs)
        survival = survival * factors.survival
        if model.curve:
            crowding = model.b * young / (self.capacity * factors.capacity)
            survival[:, 0] *= CURVES[model.curve](crowding)
        survival = np.minimum(survival, 1)

        alive = arithmetic.kept(self.fish[:, 1:], survival[:, 1:])
        moving = alive if life.durations.max() == 1 else arithmetic.kept(alive, moving_on[:, 1:])
        fish = np.zeros(self.fish.shape)
        fish[:, 1:] = alive - moving
        fish[:, 2:] += moving[:, :-1]
        fish[:, 1] += arithmetic.born(young * survival[:, 0])

        if self.capacity and not model.curve:
            ceiling = self.capacity * factors.capacity
            fish = arithmetic.kept(
                fish, ceiling / np.maximum(fish @ self.weights, ceiling)[:, None]
            )
        return fish

    def live_a_year(self, scores, factors, killed):
        survival, eggs = self.life.drawn(*scores)
        eggs = eggs * factors.eggs
        fish = self.stepped(survival, eggs, factors)
        struck = killed > 0
        if self.instead:
            fish[struck] = self.fish[struck]
        fish[struck, 1:] = self.arithmetic.kept(fish[struck, 1:], 1 - killed[struck, None])

        if self.life.post_breeding:
            young = self.spawned(fish, eggs)
            if self.instead:
                # The eggs in hand are struck too, and only the survivors count as mates.
                fewer_mates = self.mating(fish) / np.maximum(self.mating(self.fish), 1e-300)
                young = np.where(struck, self.fish[:, 0] * (1 - killed) * fewer_mates, young)
            fish[:, 0] = young
        self.fish = fish
