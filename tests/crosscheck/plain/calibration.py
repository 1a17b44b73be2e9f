"""The three measures of λ, the lever that meets a target, and the strength of crowding."""

from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy import optimize, stats

from .life import Life, read_life, spectral_radius
from .weather import through_years, tied

SETTLING_YEARS, MEASURED_YEARS, PAIRS = 40, 160, 100
CURVES = {
    "beverton_holt": lambda x: 1 / (1 + x),
    "ricker": lambda x: np.exp(-x),
    "ceiling": lambda x: 1 / np.maximum(x, 1),
}


@dataclass(frozen=True)
class Model:
    """`drift` is the standard error of log λ, and `offset` that of log b."""

    life: Life
    m0_factor: float = 1.0
    curve: str | None = None
    b: float = 0.0
    drift: float = 0.0
    offset: float = 0.0


def counted(life, file):
    """What one fish of each class adds to the count."""
    unit = file.get("simulation", {}).get("count", "adults")
    weights = np.zeros(life.size)
    if unit == "past_first_year":
        weights[1:] = 1
    else:
        weights[life.classes("adult")] = life.female_share if unit == "adult_females" else 1
    return weights


def long_weather(life, correlation, rng):
    """Scores by year and run. Each run has its mirror image, which cancels most of the error."""
    years = through_years(rng, (PAIRS, 2, life.size), correlation)
    scores = np.array(list(islice(years, SETTLING_YEARS + MEASURED_YEARS)))
    return tied(np.concatenate([scores, -scores], axis=1), correlation)


def mean_and_error(by_run):
    pairs = by_run.reshape(2, -1).mean(axis=0)
    return pairs.mean(), stats.sem(pairs)


def stochastic_log_growth(life, scores):
    matrices = life.matrix(*life.drawn(*scores))
    fish, gains = np.ones(matrices.shape[1:-1]), []
    for matrix in matrices:
        fish = np.einsum("rij,rj->ri", matrix, fish)
        gains.append(np.log(fish.sum(axis=1)))
        fish /= fish.sum(axis=1, keepdims=True)
    return mean_and_error(np.mean(gains[SETTLING_YEARS:], axis=0))


def log_growth_by(measure, life, correlation, rng):
    """A function from a life cycle to its log λ and the error of that, on fixed scores."""
    if measure == "deterministic":
        return lambda life: (np.log(life.growth()), 0.0)
    if measure == "stochastic":
        scores = long_weather(life, correlation, rng)
        return lambda life: stochastic_log_growth(life, scores)
    draws = rng.standard_normal((1000, 2, life.size))
    scores = tied(np.concatenate([draws, -draws]), correlation)
    return lambda life: mean_and_error(np.log(spectral_radius(life.matrix(*life.drawn(*scores)))))


def solved(life, lever, target, log_growth=lambda life: (np.log(life.growth()), 0.0)):
    def pulled(log_factor):
        if lever == "m0":
            return life.with_mortality_times(np.exp(log_factor))
        return life.with_first_year(life.survival[0].centre * np.exp(log_factor))

    root = optimize.newton(lambda x: log_growth(pulled(x))[0] - np.log(target), 0, x1=0.1, tol=1e-8)
    m0_factor = np.exp(root) if lever == "m0" else 1.0
    return Model(pulled(root), m0_factor, drift=log_growth(pulled(root))[1])


def crowding_strength(life, curve, weights, scores):
    """With b / K = 1, the geometric mean count is the b at which that mean would be K."""
    survival, eggs = life.drawn(*scores)
    fish, counts = np.tile(at_equilibrium(life, curve), (survival.shape[1], 1)), []
    for transitions, laid in zip(life.transitions(survival), life.laid(eggs), strict=True):
        spawned = (laid[:, 1:] * fish[:, 1:]).sum(axis=1)
        fish[:, 0] = spawned * CURVES[curve](spawned)
        fish = np.einsum("rij,rj->ri", transitions, fish)
        counts.append(np.log(fish @ weights))
    log_b, error = mean_and_error(np.mean(counts[SETTLING_YEARS:], axis=0))
    return np.exp(log_b), error


def at_replacement(life):
    """The stable distribution at λ = 1, for each egg."""
    survival, _ = solved(life, "first_year_survival", 1).life.central()
    return np.linalg.solve(np.eye(life.size) - life.transitions(survival), np.eye(life.size)[0])


def at_equilibrium(life, curve):
    """With b / K = 1 and central rates, the fish whose crowded eggs just replace them."""
    needed = solved(life, "first_year_survival", 1).life.survival[0].centre
    eggs = optimize.brentq(lambda x: life.survival[0].centre * CURVES[curve](x) - needed, 0, 1e6)
    return eggs * at_replacement(life)


def calibrated(file, rng, default=None):
    """`default` is the calibration of a file that has neither its own nor density dependence."""
    life, density = read_life(file), file.get("density", {})
    crowded = "curve" in density or "max_survival" in density
    correlation = file.get("variation", {}).get("correlation", {})
    calibrate = file.get("calibrate", None if crowded else default) or {"lever": "none"}
    lever, target = calibrate.get("lever", "first_year_survival"), calibrate.get("target", 1)

    if not crowded or target < 1:
        if lever == "none":
            return Model(life)
        measure = calibrate.get("measure", file.get("simulation", {}).get("measure", "stochastic"))
        return solved(life, lever, target, log_growth_by(measure, life, correlation, rng))

    model = Model(life)
    if lever == "m0" and target == 1:
        measure = calibrate.get("measure", "deterministic")
        model = solved(life, "m0", 1, log_growth_by(measure, life, correlation, rng))
    if "max_survival" in density:
        life = model.life.with_first_year(density["max_survival"])
    else:
        life = solved(model.life, "first_year_survival", file["max_growth"]["rate"]).life
    curve = density.get("curve", "beverton_holt")
    scores = long_weather(life, correlation, rng)
    b, error = crowding_strength(life, curve, counted(life, file), scores)
    return Model(life, model.m0_factor, curve, b, drift=model.drift, offset=error)
