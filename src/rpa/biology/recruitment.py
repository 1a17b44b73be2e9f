"""Density dependence. Crowding is β times the eggs laid; it lowers first-year survival."""

import math

import numpy as np

from rpa.core.arrays import Values

CURVES = ("beverton_holt", "ricker", "ceiling")


def share_of_max_survival(curve: str, crowding: Values) -> Values:
    if curve == "beverton_holt":
        return 1 / (1 + crowding)
    return np.exp(-crowding) if curve == "ricker" else 1 / np.maximum(crowding, 1)


def equilibrium_crowding(curve: str, lifetime_eggs: float) -> float:
    """Where a stock settles, given the eggs that one egg leaves when there is no crowding."""
    if lifetime_eggs <= 1:
        return 0.0
    if curve == "beverton_holt":
        return lifetime_eggs - 1
    return math.log(lifetime_eggs) if curve == "ricker" else lifetime_eggs


def recruit_elasticity(curve: str, crowding: float) -> float:
    """The % change in recruits for 1% more eggs. Far enough below zero, a stock cycles."""
    if curve == "beverton_holt":
        return 1 / (1 + crowding)
    return 1 - crowding if curve == "ricker" else float(crowding < 1)


def share_mating(mature: Values, allee: float) -> Values:
    """The Allee effect on fecundity, which is halved at `allee` mature fish."""
    return mature**2 / (allee**2 + mature**2) if allee else 1.0
