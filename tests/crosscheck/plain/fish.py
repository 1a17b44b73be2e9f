"""Two ways to keep count: as real numbers, or as whole fish. Arrays are by run and class."""

import numpy as np


class Fractions:
    def kept(self, fish, share):
        return fish * share

    def born(self, expected):
        return expected

    def rounded(self, fish):
        return fish

    def spread(self, number, shares):
        return number[:, None] * shares

    def taken(self, fish, number):
        present = fish.sum(axis=1, keepdims=True)
        return fish * (number / np.maximum(present, number))


class WholeFish:
    def __init__(self, rng):
        self.rng = rng

    def kept(self, fish, share):
        return self.rng.binomial(np.rint(fish).astype(int), share).astype(float)

    def born(self, expected):
        return self.rng.poisson(expected).astype(float)

    def rounded(self, fish):
        """Rounding the running sum from the oldest class keeps the totals."""
        from_oldest = np.rint(np.cumsum(fish[:, ::-1], axis=1))
        return np.diff(from_oldest, axis=1, prepend=0)[:, ::-1]

    def spread(self, number, shares):
        return self.rng.multinomial(number.astype(int), shares).astype(float)

    def taken(self, fish, number):
        fish, taken = fish.astype(int), np.zeros(fish.shape)
        others = fish.sum(axis=1)
        wanted = np.minimum(number, others)
        for i in range(fish.shape[1]):
            others = others - fish[:, i]
            taken[:, i] = caught = self.rng.hypergeometric(fish[:, i], others, wanted)
            wanted = wanted - caught
        return taken
