"""The modes of a length frequency, as a mixture of normal curves."""

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import Bootstrap, Fit, inverse, require, resampled, slopes, summarise
from rpa.wording import Message

MOST_MODES, MOST_BINS, STARTS, FEWEST_PER_MODE = 6, 400, 12, 10
CLEAR_GAIN = 6.0  # in BIC: strong evidence (Kass and Raftery 1995)


def fit_length_frequency(
    length: Array, fish: Array, bootstrap: Bootstrap, modes: int | None = None
) -> Fit:
    """With the given number of modes, or else as many as the data clearly show."""
    n, x = fish.sum(), np.unique(length)
    fewest = modes or 1
    needed = FEWEST_PER_MODE * fewest
    problem = Message(
        "fitting.errors.few_lengths", fish=n, lengths=len(x), modes=fewest, least=needed
    )
    require(n >= needed and len(x) > 3 * fewest, problem)
    which = np.searchsorted(x, length)
    if len(x) > MOST_BINS:
        bins = ((length - x[0]) / np.ptp(x) * MOST_BINS).astype(int)
        _, which = np.unique(bins, return_inverse=True)
    tally = np.bincount(which, fish)
    x = np.bincount(which, fish * length)[tally > 0] / tally[tally > 0]
    tally = tally[tally > 0]
    # A mode narrower than the measuring step would be a spike on one value.
    narrowest = max(float(np.median(np.diff(x))) / 2, np.ptp(x) / 1000)

    best, score = _search(x, tally, fewest, narrowest)
    while not modes and best.shape[1] < min(MOST_MODES, n // FEWEST_PER_MODE, len(x) // 3):
        more, more_score = _search(x, tally, best.shape[1] + 1, narrowest)
        if 2 * (more_score - score) - 3 * np.log(n) < CLEAR_GAIN:
            break
        best, score = more, more_score
    best = best[:, np.argsort(best[0])]
    count = best.shape[1]

    def unpack(p: Values) -> Array:
        return np.array([*p, 1 - sum(p[2 * count :], 0 * p[0])]).reshape(3, count, *np.shape(p[0]))

    def report(*p: Values) -> dict[str, Values]:
        parts = dict(zip(("mean", "sd", "share"), unpack(p), strict=True))
        return {f"{name}_{m + 1}": parts[name][m] for m in range(count) for name in parts}

    def gradient(p: Array) -> Array:
        return tally @ slopes(lambda *q: np.log(_densities(x, unpack(q)[None])[0].sum(axis=0)), p)

    def resample(generator: np.random.Generator, size: int) -> Array:
        drawn = generator.multinomial(round(n), tally / n, size)
        found, _ = _climb(x, drawn, np.tile(best, (size, 1, 1)), narrowest, 1e-7, 200)
        in_order = np.take_along_axis(found, found[:, :1].argsort(axis=2), axis=2)
        return in_order.reshape(size, -1)[:, :-1]  # the last share follows from the others

    heights, edges = np.histogram(length, _bins(x), weights=fish)
    width = edges[1] - edges[0]
    fit = Fit(
        ("length", "count"),
        edges[:-1] + width / 2,
        heights,
        lambda at: n * width * _densities(at, best[None])[0].sum(axis=0),
    )
    parameters = best.ravel()[:-1]
    steps = np.diag(1e-5 * parameters)
    hessian = np.array(
        [(gradient(parameters + h) - gradient(parameters - h)) / (2 * h.sum()) for h in steps]
    )
    fit.statistics = {"n": round(n), "loglik": score}
    summarise(
        fit, report, parameters, inverse(-hessian), resampled(fit, resample, bootstrap, round(n))
    )
    if not modes:
        fit.notes.append(Message("fitting.notes.modes_chosen", modes=count))
    means, sds, _ = best
    if (np.diff(means) < sds[1:] + sds[:-1]).any() or sds.min() <= narrowest:
        fit.flags["overlap"] = Message("fitting.warnings.modes_overlap")
    return fit


def _bins(x: Array) -> Array:
    step = float(np.median(np.diff(x)))
    width = step * np.ceil(np.ptp(x) / 40 / step)
    return np.arange(x[0] - step / 2, x[-1] + width, width)


def _densities(x: Array, mixtures: Array) -> Array:
    """By mixture, mode and length. A mixture is its rows of means, sds and shares."""
    mean, sd, share = mixtures.transpose(1, 0, 2)[..., None]
    return share / (sd * np.sqrt(2 * np.pi)) * np.exp(-0.5 * ((x - mean) / sd) ** 2) + 1e-300


def _search(x: Array, tally: Array, modes: int, narrowest: float) -> tuple[Array, float]:
    generator, cumulative = np.random.default_rng(0), np.cumsum(tally) / tally.sum()
    even = (np.arange(modes) + 0.5) / modes
    places = np.vstack([even, np.sort(generator.random((STARTS, modes)))])
    means = np.vstack([np.interp(places, cumulative, x), x[0] + even * np.ptp(x)])
    starts = np.stack(
        [means, np.full_like(means, np.ptp(x) / (4 * modes)), np.full_like(means, 1 / modes)], 1
    )
    found, scores = _climb(x, tally[None], starts, narrowest, 1e-6, 300)
    found, scores = _climb(x, tally[None], found[[scores.argmax()]], narrowest, 1e-13, 5000)
    return found[0], float(scores[0])


def _climb(
    x: Array, tally: Array, mixtures: Array, narrowest: float, gain: float, steps: int
) -> tuple[Array, Array]:
    """Expectation-maximisation, until no log-likelihood gains more than this for each fish."""
    scores = np.full(len(mixtures), -np.inf)
    for _ in range(steps):
        parts = _densities(x, mixtures)
        whole = parts.sum(axis=1)
        before, scores = scores, (tally * np.log(whole)).sum(axis=1)
        if (scores - before).max() < gain * tally[0].sum():
            break
        parts *= (tally / whole)[:, None]
        fish = parts.sum(axis=2) + 1e-300
        mean = parts @ x / fish
        sd = np.sqrt(np.maximum(parts @ x**2 / fish - mean**2, narrowest**2))
        mixtures = np.stack([mean, sd, fish / fish.sum(axis=1, keepdims=True)], axis=1)
    return mixtures, scores
