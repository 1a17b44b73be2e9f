"""What the report says, and in what order."""

import json
from collections.abc import Iterator
from typing import Any

from rpa.output.report.document import Document
from rpa.output.summaries import summarise
from rpa.output.summaries.check import first_model
from rpa.output.summaries.report import advice
from rpa.output.views import Summary, View
from rpa.result import Result, Row
from rpa.schema.spec import Spec
from rpa.wording import lookup, say

RESULTS = ("fit", "elasticity", "harm", "mvp", "mapv", "recovery", "harvest", "sweep")
PARAMETERS = (
    "life_cycle", "lengths", "growth", "survival", "maturity", "fecundity", "weight", "forms",
    "max_growth", "calibrate", "density", "variation", "catastrophes", "habitat",
)  # fmt: skip
NOT_PARAMETERS = ("source", "inferred", "assumed", "error")


def outline(result: Result, pictures: dict[str, list[Any]]) -> Document:
    spec = Spec.model_validate(result.run["resolved"])
    document = Document(say("report.title", species=spec.name), spec.scientific_name or "")
    document.heading(say("report.advice"))
    for topic, text in advice(result):
        document.paragraph(text, topic)
    document.paragraph(say("report.advice_close"))

    document.heading(say("report.life_cycle"))
    document.figures(pictures.get("check", []))
    document.tables(summarise(result.part("check")).views)
    document.heading(say("report.parameters"))
    if spec.source:
        document.paragraph(say("report.source", source=spec.source.rstrip(".")))
    document.tables(_parameter_views(result))

    document.heading(say("report.results"))
    commands = [
        c for c in RESULTS if (t := result.part(c).tables) and (c != "fit" or "estimates" in t)
    ]
    for command in commands:
        summary = summarise(result.part(command))
        document.heading(say(f"report.{command}"), 2)
        for answer in summary.answers:
            document.paragraph(answer)
        document.figures(pictures.get(command, []))
        document.tables(summary.views)
        for sentence in summary.closing if command == "sweep" else ():
            document.paragraph(sentence)
    if "published" in result.tables:
        document.heading(say("report.published"), 2)
        document.tables([published_view(result)])

    document.heading(say("report.caveats"))
    document.items(result.notes)
    _add_methods(document, result, spec, commands)
    document.heading(say("report.repeat"))
    document.paragraph(say("report.repeat_text", seed=result.run["seed"]))
    versions = ", ".join(f"{name} {version}" for name, version in result.run["versions"].items())
    files = dict.fromkeys(
        say("report.repeat_data", **entry) for entry in result.run["fits"].values()
    )
    document.items([say("report.repeat_versions", versions=versions), *files])
    return document


def published_view(result: Result) -> View:
    rows, summary, before = [], Summary(), None
    for row in result.tables["published"]:
        what = f"{row['what']}: {row['item']}" if row["item"] else row["what"]
        reason = (
            say("report.same_reason")
            if row["reason"] and row["reason"] == before
            else row["reason"]
        )
        rows.append(row | {"what": what, "reason": reason or ""})
        before = row["reason"]
    summary.show(
        say("report.published_table"), "", rows, [], ["what", "published", "computed", "reason"]
    )
    return summary.views[0]


def _parameter_views(result: Result) -> list[View]:
    resolved, summary = result.run["resolved"], Summary()
    rows = [row for key in PARAMETERS if key in resolved for row in _flatten(key, resolved[key])]
    for name, scenario in resolved.get("scenarios", {}).items():
        for key, value in scenario.get("set", {}).items():
            rows += [row | {"key": f"{row['key']} ({name})"} for row in _flatten(key, value)]
    summary.show(say("report.parameter_table"), "", rows, [], ["key", "value"])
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
        for row in result.rows("sources")
        if row["block"] != "species" or row["inferred"] or row["assumed"]
    ]
    summary.show(say("report.sources_table"), "", sources, [], ["block", "source", "mark"])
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


def _add_methods(document: Document, result: Result, spec: Spec, commands: list[str]) -> None:
    curve = next((row["curve"] for row in result.tables["model"] if row["curve"]), None)
    values = first_model(result) | {
        "version": result.run["versions"]["fish-rpa"], "elasticity_runs": spec.elasticity.runs,
        "mvp_runs": spec.mvp.runs, "recovery_runs": spec.recovery.runs,
        "curve": curve and say(f"words.{curve}"),
    }  # fmt: skip
    steps = [
        "model",
        *(command for command in commands if command != "fit" or "fits" in result.tables),
    ]
    steps[steps.index("mvp") + 1 : 0] = ["density"] * bool(curve)
    paragraphs = [say(f"report.method_{step}", **values) for step in steps]
    document.heading(say("report.methods"))
    for paragraph in paragraphs:
        document.paragraph(paragraph)
    document.heading(say("report.references"), 2)
    references = lookup("report.reference_list")
    document.items([text for author, text in references.items() if author in " ".join(paragraphs)])
