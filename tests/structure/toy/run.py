from functools import partial

from rpa.analyses.starting import assess_each, named
from rpa.footing.footing import Purpose, footing_of
from toy import SIZES


def toy(species, *, scenario=None, years=2):
    names = named(species, scenario) or usual_scenarios(species)
    return assess_each("toy", species, names, partial(assess, years=years), years=years)


def usual_scenarios(species):
    return species.scenarios


def assess(found, species, name, years=2):
    growth = footing_of(species.scenario(name), Purpose.MATRIX).growth
    found.add(SIZES, scenario=name, fish=100 * growth**years)
