"""When a fish matures, how long it lives, and how fast it passes through a stage."""

import numpy as np

from rpa.core.arrays import Values

# Froese and Binohlan (2000) fitted on log10. The Bull Trout study applies the same coefficients
# to natural logs, which gives fish about 10% longer at maturity that live half as long.
BASES = {"froese_binohlan": 10.0, "froese_binohlan_ln": float(np.e)}


def length_at_maturity(linf: Values, formula: str) -> Values:
    return 10 * BASES[formula] ** -0.0782 * (linf / 10) ** 0.8979


def longevity(age_at_maturity: Values, formula: str) -> Values:
    return BASES[formula] ** 0.5498 * age_at_maturity**0.957


def share_mature(size: Values, midpoint: Values, slope: Values) -> Values:
    return 0.5 + 0.5 * np.tanh(slope * (size - midpoint) / 2)


def share_advancing(survival: Values, years: Values) -> Values:
    """γ: the share of a stage's survivors that leave it each year, at λ = 1 (Caswell 2001)."""
    survival = np.clip(survival, 1e-300, 1 - 1e-15)
    log_survival = np.log(survival)
    lasting = np.exp((years - 1) * log_survival)
    if survival.max() < 0.99:  # the other form is twice as slow, but keeps its digits near 1
        return lasting * (1 - survival) / (1 - lasting * survival)
    return lasting * np.expm1(log_survival) / np.expm1(years * log_survival)
