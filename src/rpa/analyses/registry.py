"""The one list of analyses. The commands, the functions, report, sweep and replay all read it."""

from importlib import import_module

from rpa.analyses.declaring import Analysis

ANALYSES: dict[str, Analysis] = {}  # in the order of a report


def register(package: str) -> None:
    analysis: Analysis = import_module(package).ANALYSIS
    ANALYSES[analysis.name] = analysis


register("rpa.analyses.init")
register("rpa.analyses.check")
register("rpa.analyses.fit")
register("rpa.analyses.status")
register("rpa.analyses.elasticity")
register("rpa.analyses.harm")
register("rpa.analyses.mvp")
register("rpa.analyses.mapv")
register("rpa.analyses.recovery")
register("rpa.analyses.harvest")
register("rpa.analyses.project")
register("rpa.analyses.sweep")
register("rpa.analyses.report")
register("rpa.analyses.replay")
