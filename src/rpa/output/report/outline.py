"""What the report says, and in what order."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from rpa.analyses.check.summary import first_model
from rpa.analyses.report.summary import advice
from rpa.analyses.report.tables import PUBLISHED
from rpa.analyses.showing import summarise
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.views import NO_TABLE, Summary, View
from rpa.output.report.document import Document
from rpa.schema.spec import Spec
from rpa.wording import has_template, lookup, say

PARAMETERS = (
    "life_cycle",
    "lengths",
    "growth",
    "survival",
    "maturity",
    "fecundity",
    "weight",
    "forms",
    "max_growth",
    "calibrate",
    "density",
    "variation",
    "catastrophes",
    "habitat",
)
NOT_PARAMETERS = ("source", "inferred", "assumed", "error")


def outline(found: Findings, pictures: dict[str, list[Any]]) -> Document:
    spec = Spec.model_validate(found.run["resolved"])
    document = Document(say("report.title", species=spec.name), spec.scientific_name or "")
    document.heading(say("report.advice"))
    for topic, text in advice(found):
        document.paragraph(text, topic)
    document.paragraph(say("report.advice_close"))

    document.heading(say("report.life_cycle"))
    document.figures(pictures.get("check", []))
    document.tables(summarise(found.part("check")).views)
    document.heading(say("report.parameters"))
    if spec.source:
        document.paragraph(say("report.source", source=spec.source.rstrip(".")))
    document.tables(_parameter_views(found))

    document.heading(say("report.results"))
    commands = [name for name in found.run["parts"] if name != "check"]
    if "estimates" not in found.tables:
        commands.remove("fit")
    for command in commands:
        summary = summarise(found.part(command))
        document.heading(lookup(f"report.{command}", command), 2)
        for answer in summary.answers:
            document.paragraph(answer)
        document.figures(pictures.get(command, []))
        document.tables(summary.views)
        for sentence in summary.closing if command == "sweep" else ():
            document.paragraph(sentence)
    if "published" in found.tables:
        document.heading(say("report.published"), 2)
        document.tables([published_view(found)])

    document.heading(say("report.caveats"))
    document.items(list(dict.fromkeys(map(str, found.notes))))
    _add_methods(document, found, spec, commands)
    document.heading(say("report.repeat"))
    document.paragraph(say("report.repeat_text", seed=found.run["seed"]))
    versions = ", ".join(f"{name} {version}" for name, version in found.run["versions"].items())
    files = dict.fromkeys(
        say("report.repeat_data", **entry) for entry in found.run["fits"].values()
    )
    document.items([say("report.repeat_versions", versions=versions), *files])
    return document


def published_view(found: Findings) -> View:
    rows, summary, before = [], Summary(), None
    for row in found.tables["published"]:
        what = f"{row['what']}: {row['item']}" if row["item"] else row["what"]
        reason = (
            say("report.same_reason")
            if row["reason"] and row["reason"] == before
            else row["reason"]
        )
        rows.append(row | {"what": what, "reason": reason or ""})
        before = row["reason"]
    summary.show(
        say("report.published_table"),
        replace(PUBLISHED, name=""),
        rows,
        [],
        ["what", "published", "computed", "reason"],
    )
    return summary.views[0]


def _parameter_views(found: Findings) -> list[View]:
    resolved, summary = found.run["resolved"], Summary()
    rows = [row for key in PARAMETERS if key in resolved for row in _flatten(key, resolved[key])]
    for name, scenario in resolved.get("scenarios", {}).items():
        for key, value in scenario.get("set", {}).items():
            rows += [row | {"key": f"{row['key']} ({name})"} for row in _flatten(key, value)]
    summary.show(say("report.parameter_table"), NO_TABLE, rows, [], ["key", "value"])
    sources = [
        row
        | {
            "source": row["source"] or "",
            "mark": " ".join(
                say(f"report.{m}", text=row[m].rstrip("."))
                for m in ("inferred", "assumed")
                if row[m]
            ),
        }
        for row in found.rows("sources")
        if row["block"] != "species" or row["inferred"] or row["assumed"]
    ]
    summary.show(say("report.sources_table"), NO_TABLE, sources, [], ["block", "source", "mark"])
    return summary.views


def _flatten(key: str, value: Any) -> Iterator[Row]:
    if not isinstance(value, dict):
        yield {"key": key, "value": _written(value)}
        return
    own = {name: part for name, part in value.items() if name not in NOT_PARAMETERS}
    if any(isinstance(part, dict) for part in own.values()) or len(own) > 8:
        for name, part in own.items():
            yield from _flatten(f"{key}.{name}", part) if name != "names" else ()
    elif own:
        yield {
            "key": key,
            "value": "; ".join(f"{name}: {_written(part)}" for name, part in own.items()),
        }


def _written(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_written, value))
    return (
        f"{value:.6g}"
        if isinstance(value, float)
        else value
        if isinstance(value, str)
        else json.dumps(value)
    )


def _add_methods(document: Document, found: Findings, spec: Spec, commands: list[str]) -> None:
    curve = next((row["curve"] for row in found.tables["model"] if row["curve"]), None)
    values = first_model(found) | {
        "version": found.run["versions"]["fish-rpa"],
        "elasticity_runs": spec.elasticity.runs,
        "mvp_runs": spec.mvp.runs,
        "recovery_runs": spec.recovery.runs,
        "curve": curve and say(f"words.{curve}"),
    }
    steps = [
        "model",
        *(command for command in commands if command != "fit" or "fits" in found.tables),
    ]
    if curve:
        steps.insert(steps.index("mvp") + 1, "density")
    paragraphs = [
        say(f"report.method_{step}", **values)
        for step in steps
        if has_template(f"report.method_{step}")
    ]
    document.heading(say("report.methods"))
    for paragraph in paragraphs:
        document.paragraph(paragraph)
    document.heading(say("report.references"), 2)
    references = lookup("report.reference_list")
    document.items([text for author, text in references.items() if author in " ".join(paragraphs)])
