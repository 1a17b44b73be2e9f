"""The catch at each age, where some fish or all are unaged."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from rpa.biology.growth import VonBertalanffy
from rpa.core.arrays import Array

KEY_WIDTHS = (1, 2, 5, 10, 20, 25, 50, 100)  # mm: the classes in which crews subsample
MOST_KEY_CLASSES = 30


@dataclass(frozen=True)
class CatchAtAge:
    """Every age from the youngest to the oldest, with 0 where none was caught."""

    ages: Array
    catches: Array
    of_fish: bool  # as opposed to rates or weights
    key_error: Array  # the covariance that an age–length key adds to the catches

    @classmethod
    def tallied(cls, age: Array, catch: Array) -> "CatchAtAge":
        ages = _with_empty_ages(np.unique(age))
        catches = np.bincount(np.searchsorted(ages, age), catch, len(ages))
        whole = bool((catches == np.rint(catches)).all())
        return cls(ages, catches, whole, np.zeros((len(ages), len(ages))))

    def only(self, kept: Array) -> "CatchAtAge":
        error = self.key_error[np.ix_(kept, kept)]
        return CatchAtAge(self.ages[kept], self.catches[kept], self.of_fish, error)


def key_width(length: Array) -> float:
    return next((w for w in KEY_WIDTHS if np.ptp(length) / w <= MOST_KEY_CLASSES), KEY_WIDTHS[-1])


def below_the_key(age: Array, length: Array) -> Array:
    """Unaged fish so much shorter than any aged one that they are of some younger age."""
    shortest = length[~np.isnan(age) & ~np.isnan(length)].min()
    return np.isnan(age) & (length < 0.75 * shortest)


def by_age_length_key(age: Array, length: Array, fish: Array) -> CatchAtAge:
    """Unaged fish share out as the aged fish of their length class do, or of the nearest class."""
    aged, measured = ~np.isnan(age), ~np.isnan(length)
    known = CatchAtAge.tallied(age[aged], fish[aged])
    in_key, unaged = aged & measured, ~aged & measured
    if not in_key.any() or not unaged.any():
        return known
    width = key_width(length[measured])
    classes, row = np.unique(length[in_key] // width, return_inverse=True)
    key = np.zeros((len(classes), len(known.ages)))
    np.add.at(key, (row, np.searchsorted(known.ages, age[in_key])), fish[in_key])
    nearest = np.searchsorted((classes[1:] + classes[:-1]) / 2, length[unaged] // width)
    read, unread = key.sum(axis=1), np.bincount(nearest, fish[unaged], len(classes))
    shares = key / read[:, None]
    # The error of sampling a class's ages, beyond that of catching its fish.
    leverage = (read + unread) * unread / np.maximum(read - 1, 1)
    error = np.diag(leverage @ shares) - shares.T @ (leverage[:, None] * shares)
    return CatchAtAge(known.ages, known.catches + unread @ shares, known.of_fish, error)


def subsampling_weights(aged: Array, length: Array, fish: Array) -> Array | None:
    """The fish that each aged one stands for; None if they look like a random pick of them all."""
    width = key_width(length)
    classes = np.unique(length[aged] // width)
    nearest = np.searchsorted((classes[1:] + classes[:-1]) / 2, length // width)
    caught, read = np.bincount(nearest, fish), np.bincount(nearest, fish * aged)
    share = read.sum() / caught.sum()
    if share == 1 or len(classes) < 2:
        return None
    uneven = ((read - share * caught) ** 2 / (share * (1 - share) * caught)).sum()
    return (caught / read)[nearest[aged]] if chdtrc(len(classes) - 1, uneven) < 0.001 else None


def age_from_length(length: Array, season: Array, growth: VonBertalanffy) -> Array:
    """Whole years, given the years from the hatching season to capture (NaN if not known)."""
    with np.errstate(invalid="ignore", divide="ignore"):
        exact = np.where(length < growth.linf, growth.age(length), np.nan)
    return np.maximum(np.floor(exact - np.nan_to_num(season, nan=0.5) + 0.5), 0)


def _with_empty_ages(ages: Array) -> Array:
    steps = np.diff(ages)
    if not len(steps) or (steps != np.rint(steps)).any() or np.ptp(ages) > 1000:
        return ages
    return np.union1d(ages, np.arange(ages[0], ages[-1], np.gcd.reduce(steps.astype(int))))
