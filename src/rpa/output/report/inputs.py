"""A species' inputs and their sources, as tables in plain words."""

import json
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.views import NO_TABLE, Summary, View, capital
from rpa.schema.spec import Spec
from rpa.wording import lookup, name_of, say
from rpa.wording.numbers import written

BLOCKS = (
    *("life_cycle", "lengths", "growth", "survival", "maturity", "fecundity", "weight", "forms"),
    *("max_growth", "calibrate", "density", "variation", "catastrophes", "habitat", "links"),
    "uncertainty",
)
LEFT_OUT = ("source", "inferred", "assumed", "error", "data", "names")
# The kind of name that a table's own keys are, and that its values are.
NAMED_BY = {
    "forms": "form",
    "stages": "stage",
    "durations": "class",
    "by_stage": "class",
    "populations": "population",
    "events": "event",
    "dispersal": "route",
}
NAMES = {
    "stages": "class",
    "branch_at": "class",
    "keep": "scenario",
    "from": "population",
    "to": "population",
    "in": "population",
    "stage": "stage",
    "scale": "rate",
}
DISTRIBUTIONS = {"uniform": {"uniform"}, "normal": {"mean", "sd"}, "lognormal": {"median", "sdlog"}}


def parameters(found: Findings) -> list[View]:
    """The file's own, then what its scenarios change."""
    resolved, summary = dict(found.run["resolved"]), Summary()
    # Their defaults matter as much as what the file states.
    resolved["catastrophes"] = Spec.model_validate(resolved).catastrophes.model_dump(
        exclude_none=True
    )
    own = [row for key in BLOCKS if key in resolved for row in _rows([key], resolved[key])]
    summary.show(
        "", NO_TABLE, _unrepeated(own, "block"), [], ["block", "what", "value"], key="parameters"
    )
    changes = [
        row | {"scenario": name}
        for name, scenario in resolved.get("scenarios", {}).items()
        for key, value in _changes(scenario)
        for row in _rows(key.lower().split("."), value)
    ]
    columns = ["scenario", "block", "what", "value"]
    summary.show("", NO_TABLE, _unrepeated(changes, "scenario"), [], columns, key="changes")
    return summary.views


def sources(found: Findings) -> list[View]:
    fitted = {json.loads(request)["key"]: fit["file"] for request, fit in found.run["fits"].items()}
    rows, summary = [], Summary()
    for row in found.rows("sources"):
        marks = [
            say(f"report.{mark}", text=own_text(row[mark]))
            for mark in ("inferred", "assumed")
            if row[mark]
        ]
        source = own_text(row["source"]) if row["source"] and row["block"] != "species" else ""
        if row["block"] in fitted:
            source = say("report.fitted_to", file=fitted[row["block"]])
        if source or marks:
            texts = [f"{source}." if source else "", *marks]
            rows.append(
                {
                    "block": capital(name_of("block", row["block"])),
                    "source": " ".join(texts).strip(),
                }
            )
    summary.show("", NO_TABLE, rows, [], ["block", "source"], key="sources")
    return summary.views


def own_text(text: str) -> str:
    """A file's text in the spoken language, to be given a full stop."""
    return name_of("text", text).rstrip(".")


def _changes(scenario: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    if "like" in scenario:
        yield "like", name_of("scenario", scenario["like"])
    yield from scenario.get("set", {}).items()
    if "calibrate" in scenario:
        yield "calibrate", scenario["calibrate"]


def _rows(path: list[str], value: Any) -> Iterator[Row]:
    if path[-1] in LEFT_OUT:
        return
    if path == ["calibrate"] and _solves(value):
        value = {"lever": "first_year_survival", "target": 1} | value
    if path[-1] == "inputs":  # its keys are dotted keys themselves
        for key, each in value.items():
            for row in _rows(key.split("."), each):
                yield row | {"value": say("report.uncertain", value=row["value"])}
    elif isinstance(value, dict) and not _distribution(value) and not _is_flat_table(path, value):
        for key, each in value.items():
            yield from _rows([*path, str(key)], each)
    else:
        depth = 3 if path[0] == "forms" and path[3:] else 2 if path[0] == "forms" else 1
        parts = [_part(path[: at + 1]) for at in range(depth, len(path))]
        yield {
            "block": capital(name_of("block", ".".join(path[:depth]))),
            "what": capital(", ".join(filter(None, parts))),
            "value": _value(path, value),
        }


def _solves(calibration: Any) -> bool:
    """Whether it has a lever and a target, if only by default."""
    if not isinstance(calibration, dict):
        return False
    return "keep" not in calibration and calibration.get("lever") != "none"


def _is_flat_table(path: list[str], value: dict[str, Any]) -> bool:
    """Plain values by age or by class, which fit in one cell."""
    listed = path[-1] in ("stages", "durations", "by_stage") or all(
        str(key)[:1].isdigit() for key in value
    )
    return listed and not any(isinstance(each, dict) for each in value.values())


def _part(path: list[str]) -> str:
    """The words for the last key of a path, which may depend on the one before."""
    above, key = path[-2:]
    if above in NAMED_BY:
        return name_of(NAMED_BY[above], key)
    if key[:1].isdigit():
        return say("report.at_ages", ages=key.replace("-", "–"), count=key.split("-"))
    usual = lookup(f"report.keys.{key}", name_of("block", key))
    return str(lookup(f"report.keys.{above}_{key}", usual))


def _distribution(value: dict[str, Any]) -> str | None:
    return next((name for name, keys in DISTRIBUTIONS.items() if keys == value.keys()), None)


def _value(path: list[str], value: Any) -> str:
    if isinstance(value, dict):
        if kind := _distribution(value):
            numbers = (
                dict(zip(("low", "high"), value["uniform"], strict=True))
                if kind == "uniform"
                else value
            )
            return say(
                f"report.distributions.{kind}", **{k: _value(path, v) for k, v in numbers.items()}
            )
        entries = [
            say("words.placed", place=_part([*path, str(key)]), what=_value(path, each))
            for key, each in value.items()
        ]
        return "; ".join(entries)
    if isinstance(value, list):
        between = say("words.between_decimals") if float in map(type, value) else ", "
        return between.join(_value(path, each) for each in value)
    if value is None or isinstance(value, bool):
        return say({None: "report.removed", True: "words.yes", False: "words.no"}[value])
    if isinstance(value, str):
        if kind := next((NAMES[key] for key in path[-2:] if key in NAMES), None):
            return name_of(kind, value)
        word = value.lower().replace("-", "_")
        return str(lookup(f"report.choices.{word}", name_of("text", value)))
    # A stated value keeps its digits; a fitted one has no end of them.
    kept = value if float(f"{value:.7g}") == value else float(f"{value:.3g}")
    return written(Decimal(str(kept)).normalize(), ",f").replace("-", "−")


def _unrepeated(rows: list[Row], column: str) -> list[Row]:
    """A cell that repeats the one above it is left empty."""
    above = [None, *(row[column] for row in rows)]
    return [
        row | {column: ""} if row[column] == last else row
        for row, last in zip(rows, above, strict=False)
    ]
