"""The scenarios that are run when none is asked for."""

from rpa.footing.footing import is_stable
from rpa.species.species import BASE, Species


def stable_scenarios(species: Species) -> list[str]:
    """Those whose MVP is given unasked."""
    stable = [name for name in species.scenarios if is_stable(species.scenario(name))]
    return species.base.mvp.scenarios or stable or [BASE]


def projected_scenarios(species: Species) -> list[str]:
    """The file as it stands; but its stable scenarios, if only they say how it grows."""
    usual = [BASE] if _says_how_it_grows(species) else stable_scenarios(species)
    return species.base.project.scenarios or usual


def projected_source(species: Species, name: str) -> str:
    """The scenario whose MVP is the target of a projection of this one."""
    return name if name != BASE or _says_how_it_grows(species) else stable_scenarios(species)[0]


def _says_how_it_grows(species: Species) -> bool:
    return bool(species.base.calibrate or species.base.density.regulation)
