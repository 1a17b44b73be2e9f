"""The plain NumPy and SciPy ways of doing the same work. Tests use them as references too."""

import math

import numpy as np
from scipy.optimize import curve_fit


def dense_matrices(rates):
    """Every draw of a post-breeding life cycle as a full matrix."""
    size = len(rates.cycle.classes)
    matrices = np.zeros((rates.draws, size, size))
    for c, fish in enumerate(rates.cycle.classes[1:], 1):
        matrices[:, c, fish.parent] = rates.enter[c]
        matrices[:, c, c] = rates.stay[c]
        matrices[:, 0] += np.reshape(rates.births[c], (-1, 1)) * matrices[:, c]
    return matrices


def dense_lowest(matrices, start, counted, picks, spared):
    """Each run's lowest count, given each year's matrices and the share that catastrophes spare."""
    fish, lowest = np.tile(start, (picks.shape[1], 1)), np.ones(picks.shape[1])
    for picked, factor in zip(picks, spared, strict=True):
        fish = np.einsum("rij,rj->ri", matrices[picked], fish) * factor[:, None]
        lowest = np.minimum(lowest, fish @ counted)
    return lowest


def dense_network(plan):
    """Each site's count by year and run, from one matrix for the whole network in each.

    Sites pick their years apart and there are no catastrophes, which only makes it quicker.
    """
    random, sites, runs = np.random.default_rng(1), len(plan.sites), plan.runs
    matrices = dense_matrices(plan.sites[0].model.drawn(2000))
    size = matrices.shape[1]
    blocks = [slice(at * size, (at + 1) * size) for at in range(sites)]
    dispersal = np.eye(sites * size)
    for route in plan.links.routes:
        leaving = np.diag(route.share * np.array(route.classes))
        dispersal[blocks[route.source], blocks[route.source]] -= leaving
        dispersal[blocks[route.destination], blocks[route.source]] += leaving * route.survival
    start = np.concatenate([np.multiply(site.start, site.size) for site in plan.sites])
    fish, whole = np.tile(start, (runs, 1)), np.zeros((runs, sites * size, sites * size))
    counts = np.empty((plan.years, runs, sites))
    for year in range(plan.years):
        for block in blocks:
            whole[:, block, block] = matrices[random.integers(len(matrices), size=runs)]
        fish = np.einsum("rij,rj->ri", whole, fish) @ dispersal.T
        counts[year] = fish.reshape(runs, sites, size) @ plan.sites[0].counted
    return counts


def eig_elasticities(matrices):
    """The elasticities of each matrix's cells, from one decomposition for each side."""
    found = np.empty_like(matrices)
    for at, matrix in enumerate(matrices):
        roots, right = np.linalg.eig(matrix)
        left_roots, left = np.linalg.eig(matrix.T)
        w, v = right[:, roots.real.argmax()].real, left[:, left_roots.real.argmax()].real
        found[at] = np.outer(v, w) / (v @ w) * matrix / roots.real.max()
    return found


def curve_fit_bootstrap(age, length, resamples, start):
    random = np.random.default_rng(1)

    def curve(t, linf, k, t0):
        return linf * (1 - np.exp(-k * (t - t0)))

    picks = random.integers(len(age), size=(resamples, len(age)))
    return np.array([curve_fit(curve, age[pick], length[pick], start)[0] for pick in picks])


def darter_risk(capacity, b, runs, years=100):
    """The Eastern Sand Darter model, written straight from its description."""
    random = np.random.default_rng(1)
    alive = 0.386 ** np.arange(4)
    fish = np.tile(np.rint(capacity * alive / alive.sum()).astype(np.int64)[:, None], runs)
    lost = np.zeros(runs, bool)
    for _ in range(years):
        mature = 0.911 * fish[0] + fish[1:].sum(axis=0)
        eggs = mature * 107.25 * np.exp(0.05 * random.normal(size=runs))
        eggs *= mature**2 / (50**2 + mature**2)
        noise = random.normal(size=runs)
        first_year = 0.01766 ** (1 + 0.1 * noise) / (1 + b * eggs / capacity)
        later = np.minimum(0.386 ** (1 + 0.2 * noise), 1)
        stepped = np.vstack([random.poisson(eggs * first_year), random.binomial(fish[:3], later)])
        struck = np.flatnonzero(random.random(runs) < 0.052)
        spared = 0.5 - 0.5 * random.beta(0.762, 1.5, len(struck))
        stepped[:, struck] = random.binomial(fish[:, struck], spared)
        fish = stepped
        lost |= fish.sum(axis=0) < 2
    return lost.mean()


def darter_bisection(b, runs, risk, precision, low=2.0, high=2.0**30):
    """Over the same sizes as the product searches, until K is known to ± precision."""
    while math.log(high / low) > 2 * precision:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if darter_risk(middle, b, runs) > risk else (low, middle)
    return math.sqrt(low * high)
