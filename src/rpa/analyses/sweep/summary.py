"""The answer and the tables of `rpa sweep`."""

from dataclasses import replace

from rpa.analyses.basis import footing_row, rests_on
from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.mvp.tables import CASE
from rpa.analyses.registry import ANALYSES
from rpa.analyses.sweep.tables import AVERAGED, CHOICES, RANKING, SWEEP, UNCERTAINTY
from rpa.core.findings import Findings
from rpa.core.tables import AREA, CHANGE, FISH, GROWTH, INDEX, Kind, Row, Table
from rpa.display.views import Shown, Summary, capital, cell, shown, span, with_interval
from rpa.footing.tables import FOOTING
from rpa.schema.document import fold
from rpa.wording import label, listed, lookup, name_of, say

KINDS = {"lambda": GROWTH, "harm": CHANGE, "mvp": FISH, "area_m2": AREA}


def _swept(found: Findings) -> Analysis:
    return ANALYSES[found.run["options"].get("analysis", "mvp")]


def series_of(found: Findings) -> Series:
    series = _swept(found).series
    assert series
    return series


def swept_table(found: Findings) -> Table:
    """The table sweep, with the columns that this analysis gives it."""
    own = series_of(found).table.columns
    return replace(SWEEP, columns={"lambda": GROWTH("")} | own | SWEEP.columns)


def followed(found: Findings) -> tuple[list[str], list[Row]]:
    """The keys that tell a grid's series apart, and their rows."""
    series = series_of(found)
    rows = [row for row in found.rows(SWEEP, **dict(series.shown)) if not row["error"]]
    varied = {fold(key) for key in found.run["options"]["vary"]}
    return [key for key in series.keys if f"mvp.{key}" not in varied], rows


def fill(summary: Summary, found: Findings) -> None:
    if not found.run["options"].get("uncertainty"):
        _fill_grid(summary, found)
    elif found.rows(AVERAGED):
        _fill_uncertainty(summary, found)
    else:
        _fill_other_uncertainty(summary, found)


def _fill_grid(summary: Summary, found: Findings) -> None:
    series, table, (keys, rows) = series_of(found), swept_table(found), followed(found)
    varied, kind = list(found.run["options"]["vary"]), table.kind(series.column)
    first = _most_telling(rows, keys, series.column)
    named = {"species": found.run["species"], "quantity": label(series.column)}
    if values := [row[series.column] for row in first if row[series.column] is not None]:
        which = [
            cell(table, key, first[0][key]) for key in keys if key not in CASE and first[0][key]
        ]
        if own_name := _swept(found).hook("summary", "series_name"):
            named["quantity"] = own_name(first[0])
        elif which:
            named["quantity"] += f" ({', '.join(which)})"
        headline = say(
            "sweep.answers.headline",
            **named,
            points=len(first),
            keys=listed(varied),
            scenario=first[0]["scenario"],
            low=shown(kind, min(values)),
            high=shown(kind, max(values)),
        )
        summary.answer(headline, *_basis(found, first[0]))
    else:
        summary.answer(say("sweep.answers.failed", **named))
    columns = [*varied, series.column, *series.beside]
    first = with_interval(first, kind, "mc_interval")
    summary.show(say("sweep.answers.table"), table, first, keys, columns)
    failed = [row for row in found.rows(SWEEP) if row["error"]]
    summary.show(label("error"), table, failed, ["scenario"], [*varied, "error"])


def _basis(found: Findings, row: Row) -> list[str]:
    if not found.rows(FOOTING, scenario=row["scenario"]):
        return []
    footing, basis = footing_row(found, row["scenario"]), rests_on(found, row["scenario"])
    if footing["purpose"] in ("matrix", "equilibrium") or not footing["unit"]:
        return [basis]
    return [say("sweep.answers.counted", unit=say(f"words.{footing['unit']}")), basis]


def _most_telling(rows: list[Row], keys: list[str], column: str) -> list[Row]:
    """The first series whose value moves; or else the first."""
    each: dict[tuple[object, ...], list[Row]] = {}
    for row in rows:
        each.setdefault(tuple(row[key] for key in keys), []).append(row)
    moving = [own for own in each.values() if len({row[column] for row in own}) > 1]
    return next(iter(moving or each.values()), [])


def _fill_uncertainty(summary: Summary, found: Findings) -> None:
    for row in found.rows(AVERAGED):
        values = row | {"species": found.run["species"], "unit": say(f"words.{row['unit']}")}
        if not row["draws"]:
            summary.answer(say("sweep.answers.uncertainty_plain", **values))
            continue
        (mvp,) = found.rows(UNCERTAINTY, scenario=row["scenario"], quantity="mvp")
        averaged = "uncertainty_averaged" if row["mvp"] else "uncertainty_averaged_none"
        summary.answer(
            say(
                "sweep.answers.uncertainty",
                **values,
                interval=span(FISH, mvp["lower"], mvp["upper"]),
            ),
            say(f"sweep.answers.{averaged}", **row),
            rests_on(found, row["scenario"]),
        )
        summary.closing.append(
            what_to_measure(found.rows(RANKING, scenario=row["scenario"], quantity="mvp"))
        )

    rows = [
        _written_out(row, KINDS[row["quantity"]])
        for row in found.rows(UNCERTAINTY)
        if row["estimate"] is not None or row["lower"] is not None
    ]
    if "parts" in found.run:  # what calibration holds still would only crowd a report
        rows = [row for row in rows if row["interval"] != span(FISH, *[row["median"]] * 2)]
    table = replace(UNCERTAINTY, columns=CASE | UNCERTAINTY.columns)
    columns = ["quantity", "estimate", "median", "interval"]
    summary.show(say("sweep.answers.uncertainty_table"), table, rows, list(CASE), columns)

    rows = with_interval(found.rows(CHOICES), FISH, "mc_interval")
    columns = ["choice", "option", "mvp", "mc_interval", "ratio"]
    summary.show(say("sweep.answers.uncertainty_choices"), CHOICES, rows, ["scenario"], columns)

    rows = with_interval(found.rows(RANKING, quantity="mvp"), INDEX)
    columns = ["name", "first_order", "total", "interval"]
    summary.show(say("sweep.answers.uncertainty_ranking"), RANKING, rows, ["scenario"], columns)


def _fill_other_uncertainty(summary: Summary, found: Findings) -> None:
    series, table = series_of(found), swept_table(found)
    every = [row for row in found.rows(UNCERTAINTY) if row["estimate"] is not None]
    moving = [r for r in every if r["quantity"] == series.column and r["lower"] != r["upper"]]
    for row in (moving or every)[:1]:
        case = [name_of(key, row[key]) for key in series.keys if isinstance(row[key], str)]
        values = _written_out(row, table.kind(row["quantity"])) | {"species": found.run["species"]}
        sentences = [say("sweep.answers.other_uncertainty", **values, case=case)]
        for leading in found.rows(RANKING)[:1]:
            sentences.append(say("sweep.answers.other_ranking", name=_capitalised(leading)))
        summary.answer(*sentences, *_basis(found, row))
    rows = [_written_out(row, table.kind(row["quantity"])) for row in every]
    title, columns = (
        say("sweep.answers.uncertainty_table"),
        ["quantity", "estimate", "median", "interval"],
    )
    summary.show(title, replace(table, name=UNCERTAINTY.name), rows, series.keys, columns)
    rows, columns = (
        with_interval(found.rows(RANKING), INDEX),
        ["name", "first_order", "total", "interval"],
    )
    summary.show(say("sweep.answers.other_ranking_table"), RANKING, rows, ["scenario"], columns)


def _capitalised(ranked: Row) -> str:
    """An input's name, to start a sentence. A key stays as it is."""
    name = name_of("name", ranked["name"])
    return name if name == ranked["input"] else capital(name)


def _written_out(row: Row, kind: Kind) -> Row:
    """Each quantity has a format of its own."""
    return row | {
        "quantity": lookup(f"labels.quantity_{row['quantity']}", label(row["quantity"])),
        "estimate": Shown(shown(kind, row["estimate"])),
        "median": Shown(shown(kind, row["median"])),
        "interval": span(kind, row["lower"], row["upper"]),
    }


def what_to_measure(rows: list[Row]) -> str:
    if not rows or not rows[0]["total"]:
        return say("sweep.answers.ranking_none")
    first, *others = rows
    name = _capitalised(first)
    if others and others[0]["upper"] > first["lower"]:
        return say("sweep.answers.ranking_close", name=name, second=others[0]["name"])
    most = first["total"] > max(0.5, sum(row["total"] for row in others))
    return say(f"sweep.answers.{'ranking_most' if most else 'ranking_leading'}", name=name)
