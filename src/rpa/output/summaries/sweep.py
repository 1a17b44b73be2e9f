"""The answer and the tables of `rpa sweep`."""

from rpa.output.summaries.mvp import CASE
from rpa.output.views import Shown, Summary, like, shown, span, with_interval
from rpa.result import Result, Table, distinct
from rpa.schema.document import fold
from rpa.wording import label, listed, say

# For each analysis: the column to follow, the keys that tell its rows apart, and the rows to show.
FOLLOWED: dict[str, tuple[str, list[str], dict[str, str]]] = {
    "mvp": ("mvp", CASE, {}),
    "mapv": ("area_m2", CASE, {"stage": "total"}),
    "elasticity": ("elasticity", ["scenario", "rate"], {"kind": "stage"}),
    "harm": ("exact", ["scenario", "rate"], {"kind": "stage"}),
    "recovery": ("growth", ["scenario", "strategy"], {}),
    "harvest": ("sustained_kg", ["scenario", "f"], {}),
}


def followed(result: Result) -> tuple[str, list[str], Table]:
    """The column that a sweep is about, the keys of its series, and their rows."""
    column, keys, wanted = FOLLOWED[result.run["options"]["analysis"]]
    rows = [row for row in result.rows("sweep", **wanted) if not row["error"]]
    if "f" in keys:
        some = distinct(rows, "f")[10::25]
        rows = [row for row in rows if row["f"] in some]
    varied = {fold(key) for key in result.run["options"]["vary"]}
    return column, [key for key in keys if f"mvp.{key}" not in varied], rows


def fill(summary: Summary, result: Result) -> None:
    if result.run["options"].get("uncertainty"):
        _fill_uncertainty(summary, result)
        return
    column, keys, rows = followed(result)
    varied, species = list(result.run["options"]["vary"]), result.run["species"]
    first = like(rows, rows[0], keys) if rows else []
    if values := [row[column] for row in first if row[column] is not None]:
        what = label(column) + "".join(
            f" ({key} {first[0][key]})" for key in keys if key in ("rate", "strategy", "f")
        )
        low, high = shown(column, min(values)), shown(column, max(values))
        summary.answers.append(
            say(
                "sweep.answers.headline",
                points=len(first),
                keys=listed(varied),
                quantity=what,
                species=species,
                scenario=first[0]["scenario"],
                low=low,
                high=high,
            )
        )
    else:
        summary.answers.append(say("sweep.answers.failed", quantity=label(column), species=species))
    if column == "mvp":
        first = with_interval(first, "mvp", "mc_interval")
    columns = [
        *varied,
        column,
        *(["mc_interval", "growth", "mvp_if_stable"] if column == "mvp" else ["lambda"]),
    ]
    summary.show(say("sweep.answers.table"), "sweep", first, keys, columns)
    failed = [row for row in result.tables["sweep"] if row["error"]]
    summary.show(label("error"), "sweep", failed, ["scenario"], [*varied, "error"])


def _fill_uncertainty(summary: Summary, result: Result) -> None:
    for row in result.tables["averaged"]:
        values = row | {"species": result.run["species"], "unit": say(f"words.{row['unit']}")}
        mvp = result.rows("uncertainty", scenario=row["scenario"], quantity="mvp")[0]
        if not row["draws"]:
            summary.answers.append(say("sweep.answers.uncertainty_plain", **values))
            continue
        text = say(
            "sweep.answers.uncertainty", **values, interval=span("mvp", mvp["lower"], mvp["upper"])
        )
        text += say(f"sweep.answers.uncertainty_averaged{'' if row['mvp'] else '_none'}", **row)
        summary.answers.append(text + say("sweep.answers.uncertainty_fits") * row["has_fits"])
        summary.closing.append(
            _ranking(result.rows("ranking", scenario=row["scenario"], quantity="mvp"))
        )
    rows = [
        row
        | {key: Shown(shown(row["quantity"], row[key])) for key in ("estimate", "median")}
        | {
            "quantity": label(f"quantity_{row['quantity']}"),
            "interval": span(row["quantity"], row["lower"], row["upper"]),
        }
        for row in result.tables["uncertainty"]
        if row["estimate"] is not None or row["lower"] is not None
    ]
    summary.show(
        say("sweep.answers.uncertainty_table"),
        "uncertainty",
        rows,
        CASE,
        ["quantity", "estimate", "median", "interval"],
    )
    rows = with_interval(result.rows("choices"), "mvp", "mc_interval")
    summary.show(
        say("sweep.answers.uncertainty_choices"),
        "choices",
        rows,
        ["scenario"],
        ["choice", "option", "mvp", "mc_interval", "ratio"],
    )
    rows = [
        row | {"total_index": row["total"]}
        for row in with_interval(result.rows("ranking", quantity="mvp"), "total_index")
    ]
    summary.show(
        say("sweep.answers.uncertainty_ranking"),
        "ranking",
        rows,
        ["scenario"],
        ["name", "first_order", "total_index", "interval"],
    )


def _ranking(rows: Table) -> str:
    if not rows or not rows[0]["total"]:
        return say("sweep.answers.ranking_none")
    first, *others = rows
    name = (
        first["name"]
        if first["name"] == first["input"]
        else first["name"][0].upper() + first["name"][1:]
    )
    if others and others[0]["upper"] > first["lower"]:
        return say("sweep.answers.ranking_close", name=name, second=others[0]["name"])
    most = first["total"] > sum(row["total"] for row in others) and first["total"] > 0.5
    return say("sweep.answers.ranking_most" if most else "sweep.answers.ranking_leading", name=name)
