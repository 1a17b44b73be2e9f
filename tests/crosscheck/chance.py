"""When two simulations agree: within 4.5 standard errors of their difference.

A sound product then misses one comparison in 150,000, and these tests make a few thousand.
"""

import numpy as np

ERRORS = 4.5
# The standard errors of rpa's own log λ and log b: the largest seen over 12 seeds of 7 chubs.
RPA_DRIFT, RPA_OFFSET = 0.00035, 0.008


def margin(share, runs, other_runs, further_error=0.0):
    """The stray run that is added keeps a margin where the share is 0 or 1."""
    variance = max(share * (1 - share), 2 / runs) * (1 / runs + 1 / other_runs)
    return ERRORS * np.sqrt(variance + further_error**2)


def assert_share(found, outcomes, runs, what, further_error=0.0):
    """`found` is rpa's share of its `runs`, and `outcomes` are true or false in each of ours."""
    expected = outcomes.mean()
    allowed = margin((found + expected) / 2, len(outcomes), runs, further_error)
    assert abs(found - expected) <= allowed, f"{what}: {found}, not {expected:.4f} ± {allowed:.4f}"


def assert_quantile(found, level, values, runs, what, log_error=0.0):
    """Compared by rank, which needs no density and allows for ties."""
    allowed = margin(level, len(values), runs)
    levels = np.clip([level - allowed, level + allowed], 0, 1)
    low, high = np.quantile(values, levels, method="inverted_cdf")
    slack = (ERRORS * log_error + 1e-9) * max(abs(found), 1e-3) if np.isfinite(found) else 0
    assert low - slack <= found <= high + slack, f"{what}: {found}, not {low:.5g} to {high:.5g}"


def assert_mean(found, values, runs, what, log_error=0.0):
    expected = values.mean()
    variance = values.var() * (1 / len(values) + 1 / runs) + (log_error * expected) ** 2
    allowed = ERRORS * np.sqrt(variance) + 1e-9
    assert abs(found - expected) <= allowed, f"{what}: {found}, not {expected:.5g} ± {allowed:.3g}"


def share_moved(values, level, log_error):
    """How far an error in the log of all values moves the share that is at or below a level."""
    step = 0.2
    within = (values > level * np.exp(-step)) & (values <= level * np.exp(step))
    return within.mean() / (2 * step) * log_error


def log_error_of_mvp(row):
    """From its 95% interval, which is never narrower than the step of one fish."""
    return np.log((row["upper"] + 0.5) / (row["lower"] - 0.5)) / (2 * 1.96)
