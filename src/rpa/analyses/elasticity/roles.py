"""With links: which population and which route matter most, and which are sources and sinks."""

from rpa.analyses.elasticity.tables import ELASTICITIES, ROLES, SUMMARY
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.views import Summary
from rpa.footing.telling import few_of
from rpa.wording import say

TIED = 1e-6
FEW_ROWS = 12  # that the terminal shows of a table


def answer_on_roles(summary: Summary, found: Findings, scenario: str) -> None:
    groups = distinct(found.rows(ROLES, scenario=scenario), "group")
    for group in groups:
        case = {"scenario": scenario, "group": group}
        roles, total = found.rows(ROLES, **case), found.rows(SUMMARY, **case)[0]
        key = "linked_group" if len(groups) > 1 else "linked"
        summary.answer(
            say(f"elasticity.answers.{key}", **total, count=len(roles)),
            _leading_population(roles),
            *_leading_route(found.rows(ELASTICITIES, **case, kind="route")),
            *_sources_and_sinks(roles),
        )


def show_roles(summary: Summary, found: Findings) -> None:
    roles = found.rows(ROLES)
    keys = ["scenario", *(["group"] if len(distinct(roles, "group")) > 1 else [])]
    columns = ["population", "role", "lambda_alone", "lambda_unaided", "stable", "elasticity"]
    title = say("elasticity.answers.roles")
    summary.show(title, ROLES, roles, keys, columns, len(roles) <= FEW_ROWS)
    routes, title = found.rows(ELASTICITIES, kind="route"), say("elasticity.answers.routes")
    summary.show(
        title, ELASTICITIES, routes, keys, ["rate", "elasticity"], len(routes) <= FEW_ROWS, "routes"
    )


def _leading_population(roles: list[Row]) -> str:
    most = max(row["elasticity"] for row in roles)
    names = [row["population"] for row in roles if row["elasticity"] > most - TIED]
    key = "leading_populations" if len(names) > 1 else "leading_population"
    return say(f"elasticity.answers.{key}", populations=few_of(names), elasticity=most)


def _leading_route(routes: list[Row]) -> list[str]:
    if not routes:
        return []
    top = max(routes, key=lambda row: round(abs(row["elasticity"]), 9))
    if abs(top["elasticity"]) < TIED:
        return [say("elasticity.answers.no_route")]
    return [say("elasticity.answers.leading_route", **top, route=top["rate"].partition(".")[2])]


def _sources_and_sinks(roles: list[Row]) -> list[str]:
    sentences = [
        say(f"elasticity.answers.{role}s", populations=few_of(names))
        for role in ("source", "sink")
        if (names := [row["population"] for row in roles if row["role"] == role])
    ]
    return sentences or [say("elasticity.answers.all_balanced")]
