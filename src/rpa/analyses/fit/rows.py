"""A fit, as rows of the tables."""

import numpy as np

from rpa.analyses.fit.tables import CURVES, DROPPED, ESTIMATES, FITS, POINTS
from rpa.core.findings import Findings
from rpa.data.reading import Reading
from rpa.fitting.estimates import Estimate, Fit
from rpa.wording import Message

MOST_POINTS, CURVE_POINTS = 2000, 120
STATISTICS = ("n", "rss", "sigma", "r2", "deviance", "loglik")
DRAWN_FROM_ZERO = (("age", "length"), ("stock", "recruits"))


def add_fit(found: Findings, model: str, group: str | None, fit: Fit) -> None:
    flag, number = ", ".join(fit.flags) or None, len(found.rows(FITS)) + 1
    add_estimates(found, model, group, fit.estimates, flag)
    names = {"fit": number, "model": model, "group": group}
    axes = dict(zip(("x", "y"), fit.axes, strict=True))
    statistics = {name: fit.statistics.get(name) for name in STATISTICS}
    found.add(FITS, names, axes, statistics, flag=flag, logged=fit.logged)
    shown = np.lexsort((fit.y, fit.x))
    if len(shown) > MOST_POINTS:
        shown = shown[np.linspace(0, len(shown) - 1, MOST_POINTS).astype(int)]
        found.note(Message("fit.notes.points_thinned", points=MOST_POINTS))
    points = np.column_stack([fit.x, fit.y, fit.predict(fit.x), fit.residuals()])
    for x, y, fitted, residual in points[shown]:
        found.add(POINTS, fit=number, x=x, y=y, fitted=fitted, residual=residual)
    start = 0 if fit.axes in DRAWN_FROM_ZERO else fit.x.min()
    along = np.linspace(start, fit.x.max(), CURVE_POINTS)
    for x, fitted in zip(along, fit.predict(along), strict=True):
        found.add(CURVES, fit=number, x=x, fitted=fitted)


def add_estimates(
    found: Findings, model: str, group: str | None, estimates: dict[str, Estimate], flag: str | None
) -> None:
    for parameter, value in estimates.items():
        found.add(
            ESTIMATES, value._asdict(), model=model, parameter=parameter, group=group, flag=flag
        )


def add_notes(found: Findings, group: str | None, fit: Fit) -> None:
    for note in [*fit.flags.values(), *fit.notes]:
        found.note(Message("fit.notes.of_group", group=group, note=note) if group else note)


def add_dropped(found: Findings, model: str, group: str | None, reading: Reading) -> None:
    for line, reason in dict.fromkeys(reading.dropped):
        found.add(DROPPED, model=model, group=group, line=line, reason=reason)
