"""The answer and the tables of `rpa elasticity`."""

from rpa.analyses.basis import rests_on
from rpa.analyses.elasticity.roles import answer_on_roles, show_roles
from rpa.analyses.elasticity.tables import CLASSES, DRIVERS, ELASTICITIES, SUMMARY, of_the_whole
from rpa.core.findings import Findings
from rpa.core.tables import ELASTICITY, GROWTH, Row, distinct
from rpa.display.views import Shown, Summary, shown, with_interval
from rpa.wording import name_of, say

ACROSS = 4  # scenarios that stand side by side
MOST_DRIVERS = 4


def most_sensitive(found: Findings, scenario: str) -> Row | None:
    stages = of_the_whole(found, ELASTICITIES, scenario=scenario, kind="stage")
    defined = [row for row in stages if row["elasticity"]]
    return max(defined, key=lambda row: row["elasticity"], default=None)


def is_bare_matrix(found: Findings) -> bool:
    return "input" not in found.run


def fill(summary: Summary, found: Findings) -> None:
    growth = of_the_whole(found, SUMMARY)
    names = distinct(growth, "scenario")
    top = most_sensitive(found, names[0])
    summary.answer(*_answer(found, growth[0], top))
    answer_on_roles(summary, found, names[0])
    rows = with_interval(growth, GROWTH, "lambda_interval", "lambda_lower", "lambda_upper")
    columns = ["lambda", "generation_time", "geometric_mean", "lambda_interval", "share_declining"]
    summary.show(say("elasticity.answers.summary"), SUMMARY, rows, ["scenario"], columns)
    show_roles(summary, found)
    if not top:
        return

    groups = [row for row in of_the_whole(found, ELASTICITIES) if row["kind"] in ("stage", "group")]
    if len(names) > 1:
        _show_side_by_side(summary, groups, names)
    rows = [row for row in groups if row["scenario"] == names[0]]
    rows = with_interval(rows, ELASTICITY, "lambda_interval")
    title, columns = (
        say("elasticity.answers.groups"),
        ["rate", "elasticity", "mean", "lambda_interval"],
    )
    summary.show(title, ELASTICITIES, rows, ["scenario"], columns, brief=len(names) == 1)

    rows = found.rows(DRIVERS, scenario=names[0])[:MOST_DRIVERS]
    title = say("elasticity.answers.drivers")
    summary.show(title, DRIVERS, rows, ["scenario"], ["rate", "explained"])

    rows = found.rows(CLASSES, scenario=names[0])
    title, columns = say("elasticity.answers.classes"), ["class", "stable", "reproductive_value"]
    summary.show(title, CLASSES, rows, ["scenario"], columns, brief=is_bare_matrix(found))


def _show_side_by_side(summary: Summary, groups: list[Row], names: list[str]) -> None:
    for start in range(0, len(names), ACROSS):
        # Trailing spaces keep a scenario's words from being taken for a column's or another's.
        headings = {
            name: name_of("scenario", name) + " " * at
            for at, name in enumerate(names[start : start + ACROSS], 1)
        }
        wide: dict[str, Row] = {}
        for row in groups:
            if row["scenario"] in headings:
                cells = wide.setdefault(row["rate"], {"rate": row["rate"]})
                cells[headings[row["scenario"]]] = Shown(shown(ELASTICITY, row["elasticity"]))
        title, columns = say("elasticity.answers.side_by_side"), ["rate", *headings.values()]
        summary.show(title, ELASTICITIES, list(wide.values()), [], columns, key="side_by_side")


def _answer(found: Findings, growth: Row, top: Row | None) -> list[str]:
    values = growth | {"species": found.run["species"]}
    if not top:
        return [say("elasticity.answers.undefined", **values)]
    headline = say("elasticity.answers.headline", **values | top)
    if is_bare_matrix(found):  # each of its stages is a single rate
        return [headline]
    return [headline, *_qualifications(found, top), rests_on(found, top["scenario"])]


def earlier_stages(found: Findings, top: Row) -> float | None:
    """Their summed elasticity, where it is visibly above that of the top stage."""
    stages = of_the_whole(found, ELASTICITIES, scenario=top["scenario"], kind="stage")
    earlier = sum(row["elasticity"] for row in stages[: stages.index(top)])
    return earlier if round(earlier, 2) > round(top["elasticity"], 2) else None


def _qualifications(found: Findings, top: Row) -> list[str]:
    if earlier := earlier_stages(found, top):
        return [say("elasticity.answers.earlier", elasticity=earlier)]
    singles = of_the_whole(found, ELASTICITIES, scenario=top["scenario"], single=True)
    # Every survival before maturity has the same elasticity, so ties go to the youngest.
    single = max(singles, key=lambda row: round(row["elasticity"], 9))
    if single["elasticity"] < top["elasticity"] - 1e-9:
        return [say("elasticity.answers.single", **single)]
    return []
