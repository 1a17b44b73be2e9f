"""The commands that start from field data."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import rpa
from rpa.cli.command import Common, app, command
from rpa.cli.options import (
    READING,
    Column,
    Decimal,
    HatchLength,
    Json,
    K,
    Linf,
    Mature,
    Quiet,
    Sheet,
    Unit,
    Where,
    pairs,
)

MODELS = (
    "growth, length-weight, fecundity, maturity, catch-curve, survival, depletion, beverton-holt,"
    " ricker or length-frequency. By default, all that the columns allow."
)


@app.command()
def init(
    data: Annotated[
        str | None, Argument(metavar="[DATA]", help="A file of fish, with ages and lengths.")
    ] = None,
    name: Annotated[str | None, Option(metavar="TEXT", help="The species' name.")] = None,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="The .yaml file to write, or its folder.")
    ] = None,
    linf: Linf = None,
    k: K = None,
    hatch_length: HatchLength = None,
    max_age: Annotated[int | None, Option(metavar="N", help="The last age.")] = None,
    age_at_maturity: Annotated[int | None, Option(metavar="N", help="The first adult age.")] = None,
    eggs: Annotated[
        float | None, Option(metavar="N", help="The eggs of a newly mature female.")
    ] = None,
    temperature: Annotated[
        float | None, Option(metavar="°C", help="The yearly mean, for mortality.")
    ] = None,
    column: Column = None,
    sheet: Sheet = None,
    where: Where = None,
    decimal: Decimal = None,
    unit: Unit = None,
    mature: Mature = None,
    json: Json = False,
    quiet: Quiet = False,
) -> None:
    """Write a first species file, from a data file or from a few values."""
    result = rpa.init(
        data, out=out, name=name, linf=linf, k=k, hatch_length=hatch_length, max_age=max_age,
        age_at_maturity=age_at_maturity, eggs=eggs, temperature=temperature, columns=_roles(column),
        sheet=sheet, where=where, decimal=decimal, unit=unit, mature=mature,
    )  # fmt: skip
    Common(json=json, quiet=quiet).show(result)


@command
def fit(
    file: Annotated[
        str,
        Argument(metavar="DATA|SPECIES", help="A CSV, TSV, xlsx, xls or ods file; or a species."),
    ],
    model: Annotated[str | None, Option(metavar="NAME", help=MODELS)] = None,
    hatch_length: HatchLength = None,
    linf: Linf = None,
    k: K = None,
    t0: Annotated[
        float | None,
        Option("--t0", metavar="AGE", help="With --linf and --k, the growth curve that m0 needs."),
    ] = None,
    means: Annotated[
        bool, Option("--means", help="Fit growth to the mean at each age, weighted by its fish.")
    ] = False,
    dated: Annotated[
        bool, Option("--dated", help="For growth, refine whole ages by the sampling date.")
    ] = False,
    scale: Annotated[
        str | None, Option(metavar="log|raw", help="The scale on which to fit weight or fecundity.")
    ] = None,
    ages: Annotated[
        str | None, Option(metavar="FIRST-LAST", help="The descending limb of a catch curve.")
    ] = None,
    hatch_day: Annotated[
        int | None,
        Option(metavar="N", help="The day of the year of hatching, for ageing by length."),
    ] = None,
    modes: Annotated[
        int | None, Option(metavar="N", help="The modes of a length frequency.")
    ] = None,
    column: Column = None,
    sheet: Sheet = None,
    where: Where = None,
    by: Annotated[
        list[str] | None,
        Option(
            "--by",
            "--group",
            metavar="COLUMN",
            help="Fit each group of rows on its own. Repeatable.",
            rich_help_panel=READING,
        ),
    ] = None,
    pool: Annotated[
        bool,
        Option("--pool", help="Pool columns that are headed by years.", rich_help_panel=READING),
    ] = False,
    decimal: Decimal = None,
    unit: Unit = None,
    mature: Mature = None,
    *,
    common: Common,
) -> None:
    """Estimate growth, mortality and other rates from field data."""
    options = common.options | {
        "model": model, "hatch_length": hatch_length, "linf": linf, "k": k, "t0": t0,
        "means": means or None, "dated": dated or None, "scale": scale, "ages": ages,
        "hatch_day": hatch_day,
        "modes": modes, "columns": _roles(column), "sheet": sheet, "where": where or None,
        "by": by or [], "pool": pool or None, "decimal": decimal, "unit": unit,
        "mature": mature or None,
    }  # fmt: skip
    common.run(file, "fit", lambda: rpa.fit(common.species_or_data(file), **options))


def _roles(texts: list[str] | None) -> dict[str, str]:
    return {
        role.lower(): name for role, name in pairs(texts, "--column", "--column length=TL").items()
    }
