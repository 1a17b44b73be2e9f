"""How to fit, as opposed to how to read."""

from dataclasses import dataclass

from rpa.biology.growth import VonBertalanffy
from rpa.fitting.estimates import Bootstrap
from rpa.schema.data_files import Data


@dataclass(frozen=True)
class FitOptions:
    data: Data
    bootstrap: Bootstrap
    growth: VonBertalanffy | None = None
    modes: int | None = None
