"""The kinds of harm, scenario by scenario."""

from rpa.analyses.harm.chronic import add_chronic, add_summary
from rpa.analyses.harm.removal import add_removal_cost
from rpa.analyses.harm.repeated import add_repeated
from rpa.analyses.harm.tables import CHRONIC, TRANSIENT
from rpa.analyses.harm.transient import add_transient
from rpa.analyses.starting import Scenarios, assess_each, named, with_options
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.telling import record_footing
from rpa.species.species import Species
from rpa.wording import Message

FASTER_THAN_POSSIBLE = 1.01


def harm(
    species: Species,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """How much harm a population can bear: for good, once, or every few years.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default all.
        runs: How many random matrices to draw.
        seed: The random seed.

    Returns:
        The tables summary, chronic, effort, removal_cost, repeated and footing, and the papers'
        rule as transient, transient_curves and transient_fish.

    Example:
        >>> result = rpa.harm(rpa.load("black_redhorse"), scenario="declining")
        >>> round(result.rows("chronic", rate="survival.all")[0]["exact"], 3)
        0.031
    """
    species = with_options(species, "harm", runs=runs, seed=seed)
    names = named(species, scenario) or usual_scenarios(species)
    found = assess_each("harm", species, names, assess)
    found.note(Message("harm.notes.harm_intervals"))
    if any(row["permissive"] is None for row in found.rows(TRANSIENT)):
        found.note(Message("harm.notes.removal_unbounded"))
    return found


def usual_scenarios(species: Species) -> list[str]:
    return species.base.harm.scenarios or species.scenarios


def swept_rows(found: Findings, species: Species, name: str) -> list[Row]:
    footing = footing_of(species.scenario(name), Purpose.MATRIX)
    _add_lasting(found, footing)
    return [row | {"lambda": footing.growth} for row in found.rows(CHRONIC)]


def assess(found: Findings, species: Species, name: str) -> None:
    footing = footing_of(species.scenario(name), Purpose.MATRIX)
    trend, spec = _add_lasting(found, footing), footing.spec
    add_transient(found, footing)
    # A population that declines unharmed needs no simulation to say that it will decline.
    if spec.harm.repeated.rates != [] and (trend != "declining" or footing.curve):
        add_repeated(found, footing)
    elif spec.harm.repeated.rates != []:
        found.note(Message("harm.notes.no_repeated", scenario=name))
    add_removal_cost(found, footing, trend)


def _add_lasting(found: Findings, footing: Footing) -> str:
    """Returns the trend."""
    trend, fastest = add_summary(found, footing), footing.model.max_growth
    add_chronic(found, footing, trend)
    record_footing(found, footing)
    values = {"scenario": footing.scenario.name, "growth": footing.growth}
    if trend == "growing":
        found.note(Message("harm.notes.harm_rests_on_growth"))
    if fastest and footing.growth > fastest * FASTER_THAN_POSSIBLE:
        found.note(Message("harm.warnings.faster_than_max", **values, fastest=fastest))
    return trend
