"""Recovery Potential Assessments of freshwater fishes.

>>> import rpa
>>> result = rpa.mvp(rpa.load("bull_trout"))
"""

from importlib import import_module
from typing import Any

# Each name is imported on first use, so that `rpa --help` loads nothing heavy.
_HOMES = {
    "load": "species.loading",
    "Species": "species.loading",
    "Result": "result",
    "InputError": "core.errors",
    "check": "analyses.check",
    "fit": "analyses.fit",
    "init": "analyses.init",
    "elasticity": "analyses.elasticity",
    "harm": "analyses.harm",
    "mvp": "analyses.mvp",
    "mapv": "analyses.mapv",
    "recovery": "analyses.recovery",
    "harvest": "analyses.harvest",
    "sweep": "analyses.sweep",
    "report": "analyses.report",
    "replay": "analyses.replay",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'rpa' has no attribute '{name}'")
    return getattr(import_module(f"rpa.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
