"""Good and bad years: correlated normal scores, and catastrophes."""

import numpy as np

# The share killed is 0.5 + 0.5 Beta(0.762, 1.5) in the Eastern Sand Darter study.
SEVERITY = (0.762, 1.5)


def between_classes(stated, size):
    gap = np.abs(np.subtract.outer(np.arange(size), np.arange(size)))
    if isinstance(stated, dict):
        return float(stated["neighbours"]) ** gap
    return np.where(gap == 0, 1.0, stated)


def square_root(matrix):
    """Unlike a Cholesky factor, it exists under full correlation."""
    values, vectors = np.linalg.eigh(matrix)
    assert values.min() > -1e-9, "no scores can have these correlations"
    return vectors * np.sqrt(values.clip(0)) @ vectors.T


def tied(scores, correlation):
    """Independent scores, shaped (..., 2, class), as those of survival and those of eggs."""
    size = scores.shape[-1]
    survival = between_classes(correlation.get("survival", 0), size)
    if "first_year" in correlation:
        survival[0, 1:] = survival[1:, 0] = correlation["first_year"]
    eggs = between_classes(correlation.get("fecundity", 0), size)
    return scores[..., 0, :] @ square_root(survival), scores[..., 1, :] @ square_root(eggs)


def through_years(rng, shape, correlation):
    """Standard normal scores, year after year without end."""
    memory = correlation.get("years", 0)
    scores = rng.standard_normal(shape)
    while True:
        yield scores
        scores = memory * scores + np.sqrt(1 - memory**2) * rng.standard_normal(shape)


def across_sites(rng, sites, shape, correlation, between_sites):
    """Each year, a list of each site's scores."""
    if between_sites == 1:
        for shared in through_years(rng, shape, correlation):
            yield [shared] * sites
    for shared, *own in through_years(rng, (1 + sites, *shape), correlation):
        yield [np.sqrt(between_sites) * shared + np.sqrt(1 - between_sites) * z for z in own]


def yearly_chance(chance, catastrophes, generation_time):
    generation_time = catastrophes.get("generation_time", generation_time)
    return {
        "generation": 1 - (1 - chance) ** (1 / generation_time),
        "generation_divided": chance / generation_time,
        "year": chance,
    }[catastrophes.get("per", "generation")]


def share_killed(rng, sites, runs, chance, catastrophes, shared):
    """One year's losses, by site and run; 0 where there is no catastrophe."""

    def severity(shape):
        size = catastrophes.get("size", 0.5)
        return 0.5 + 0.5 * rng.beta(*SEVERITY, shape) if size == "beta" else size

    together = rng.random(runs) < shared * chance
    alone = rng.random((sites, runs)) < chance * (1 - shared) / (1 - shared * chance)
    return np.where(together, severity(runs), np.where(alone, severity((sites, runs)), 0))
