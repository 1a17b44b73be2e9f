"""Recovery Potential Assessments of freshwater fishes.

>>> import rpa
>>> result = rpa.mvp(rpa.load("bull_trout"))

Each name is imported on first use, so that `rpa --help` loads nothing heavy.
"""

from importlib import import_module
from typing import Any

_HOMES = {
    "load": "species.loading",
    "Species": "species.species",
    "Result": "result",
    "InputError": "core.errors",
}


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f"rpa.{_HOMES[name]}"), name)
    if name == "__all__":
        return __dir__()
    from rpa.analyses.registry import ANALYSES

    if name not in ANALYSES:
        raise AttributeError(f"module 'rpa' has no attribute '{name}'")
    from rpa.result import public

    return globals().setdefault(name, public(ANALYSES[name].function))


def __dir__() -> list[str]:
    from rpa.analyses.registry import ANALYSES

    return [*_HOMES, *ANALYSES]
