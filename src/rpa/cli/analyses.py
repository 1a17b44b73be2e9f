"""The commands that run one analysis."""

from typing import Annotated

from typer import Argument, Option

import rpa
from rpa.cli.command import Common, command
from rpa.cli.options import (
    Adults,
    Catastrophe,
    Risk,
    Sheet,
    SpeciesName,
    Threshold,
    Years,
    grid,
    pairs,
)
from rpa.core.errors import brief
from rpa.output.folder import beside


@command
def check(species: SpeciesName, *, common: Common) -> None:
    """Validate a species file, print it as resolved, and draw its life cycle."""
    common.run(species, "check", lambda: rpa.check(common.load(species), scenario=common.scenario))


@command
def elasticity(
    species: Annotated[
        str,
        Argument(
            metavar="SPECIES|MATRIX",
            help="A species, or a matrix as CSV with a header of stage names.",
        ),
    ],
    births: Annotated[
        str | None,
        Option(
            metavar="FILE", help="A matrix's birth terms; by default NAME.F.csv, if it is there."
        ),
    ] = None,
    sheet: Sheet = None,
    *,
    common: Common,
) -> None:
    """Which life stages matter most to population growth."""
    options = common.options | {"births": births, "sheet": sheet}
    common.run(
        species, "elasticity", lambda: rpa.elasticity(common.species_or_data(species), **options)
    )


@command
def harm(species: SpeciesName, *, common: Common) -> None:
    """How much harm a population can bear, or how much help it needs."""
    common.analyse(species, "harm")


@command
def mvp(
    species: SpeciesName,
    threshold: Threshold = None,
    catastrophe: Catastrophe = None,
    risk: Risk = None,
    years: Years = None,
    *,
    common: Common,
) -> None:
    """How many adults it needs: the minimum viable population."""
    common.analyse(
        species, "mvp", threshold=threshold, catastrophe=catastrophe, risk=risk, years=years
    )


@command
def mapv(
    species: SpeciesName,
    adults: Adults = None,
    threshold: Threshold = None,
    catastrophe: Catastrophe = None,
    risk: Risk = None,
    years: Years = None,
    *,
    common: Common,
) -> None:
    """How much habitat it needs: the minimum area for population viability."""
    common.analyse(
        species,
        "mapv",
        adults=adults,
        threshold=threshold,
        catastrophe=catastrophe,
        risk=risk,
        years=years,
    )


@command
def recovery(
    species: SpeciesName,
    adults: Adults = None,
    strategy: Annotated[
        list[str] | None,
        Option(
            metavar="RATE=RISE,…",
            help="Such as survival.adult=0.2, in place of the file's strategies. Repeatable.",
        ),
    ] = None,
    *,
    common: Common,
) -> None:
    """Compare recovery strategies by growth, risk and time."""
    strategies = {
        brief(text): pairs(text.split(","), "--strategy", "survival.adult=0.2")
        for text in strategy or []
    }
    common.analyse(species, "recovery", adults=adults, strategies=strategies or None)


@command
def harvest(species: SpeciesName, *, common: Common) -> None:
    """Yield and age structure against fishing mortality."""
    common.run(
        species, "harvest", lambda: rpa.harvest(common.load(species), scenario=common.scenario)
    )


@command
def sweep(
    species: SpeciesName,
    vary: Annotated[
        list[str] | None,
        Option(
            metavar="KEY=VALUES", help="A dotted key with a,b,c or first:last:step. Repeatable."
        ),
    ] = None,
    analysis: Annotated[
        str, Option(metavar="NAME", help="mvp, mapv, elasticity, harm, recovery or harvest.")
    ] = "mvp",
    uncertainty: Annotated[
        bool, Option("--uncertainty", help="Draw what is not known, and rank it.")
    ] = False,
    jobs: Annotated[int, Option(metavar="N", help="Use this many local processes.")] = 1,
    scheduler: Annotated[
        str | None, Option(metavar="ADDRESS", help="Use this Dask cluster.")
    ] = None,
    *,
    common: Common,
) -> None:
    """How an answer moves with its inputs, and what to measure next."""
    journal = beside(common.folder_for(species, "sweep"), "journal")
    common.analyse(
        species, "sweep", vary=grid(vary), analysis=analysis, uncertainty=uncertainty, jobs=jobs,
        scheduler=scheduler, journal=journal,
    )  # fmt: skip
