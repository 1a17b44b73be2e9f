"""Each key changes each analysis's output, or that says it does not apply, or a list says why."""

import json
from fnmatch import fnmatchcase
from pathlib import Path
from typing import get_args, get_origin

import pytest
from pydantic import BaseModel
from support import write

import rpa
from rpa.analyses.registry import ANALYSES
from rpa.schema.changes import changed
from rpa.schema.document import parse
from rpa.schema.spec import Spec


def read(name):
    return parse((Path(__file__).parent / name).read_text(encoding="utf-8"), name).data


TRIALS, REASONS = read("trials.yaml"), read("cannot_matter.yaml")
OPTIONS = {"sweep": {"uncertainty": True}}
# The notes that stand for a whole block, and so are the same before and after a change in it.
DOES_NOT_APPLY = {
    "events.notes.events_unused": "events",
    "events.notes.links_unused": "links",
    "footing.notes.target_sets_matrix": "calibrate",
}


def blocks_in(annotation, entries=""):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield entries, annotation
    for inner in get_args(annotation):
        yield from blocks_in(inner, entries + ".*" * (get_origin(annotation) in (dict, list)))


def schema_keys(block=Spec, above="", seen=None):
    """The keys of a kind of block are listed where it is first met."""
    seen = seen or set()
    seen.add(block)
    for name, field in block.model_fields.items():
        key = above + (field.alias or name)
        if name in ("source", "inferred", "assumed"):
            yield f"*{name}"
            continue
        new = [(at, inner) for at, inner in blocks_in(field.annotation) if inner not in seen]
        if not new:
            yield key
        for entries, inner in new:
            anywhere = inner.__name__ in ("Distribution", "Data")
            start = (
                "*.data." if inner.__name__ == "Data" else "*." if anywhere else f"{key}{entries}."
            )
            yield from schema_keys(inner, start, seen)
            if anywhere:
                yield key


def within(key, patterns):
    return any(fnmatchcase(key, each) or fnmatchcase(key, f"{each}.*") for each in patterns)


def excused(key, command):
    return any(
        within(key, reason["keys"])
        and not within(key, reason.get("but", ()))
        and (command not in reason["only"] if "only" in reason else command in reason["not"])
        for reason in REASONS
    )


def changes_of(key, value):
    """A change may need another beside it to leave the file valid."""
    beside = isinstance(value, dict) and "with" in value
    return value["with"] | {key: value["to"]} if beside else {key: value}


def output(command, *changes):
    """All but the footing, which repeats some keys whether or not they matter."""
    data = TRIALS["fish"]
    for key, value in [pair for each in changes for pair in each.items()]:
        data = changed(data, key, value)
    fish = rpa.load(write("fish.yaml", json.dumps(data)))
    found = ANALYSES[command].function(fish, **OPTIONS.get(command, {}))
    return {name: rows for name, rows in found.tables.items() if name != "footing"}, found.notes


def ignored_in(trial, command):
    keys = [key for key in trial["each"] if not excused(key, command)]
    given = trial.get("given", {})
    needs = {} if "density" in given else TRIALS["needs"].get(command, {})
    if not keys or command in trial.get("refused_by", ()):
        return []
    _, notes = before = output(command, needs, given)
    told = [DOES_NOT_APPLY[note.key] for note in notes if note.key in DOES_NOT_APPLY]

    def after(key):
        change = changes_of(key, trial["each"][key])
        if key not in trial.get("refuses", ()):
            return output(command, needs, given, change)
        with pytest.raises(rpa.InputError):
            output(command, needs, given, change)

    return [key for key in keys if not within(key, told) and after(key) == before]


@pytest.mark.parametrize("command", ANALYSES)
def test_no_key_is_ignored(command, field_files):
    assert [key for trial in TRIALS["trials"] for key in ignored_in(trial, command)] == []


def test_a_fish_that_an_analysis_is_spared_is_refused_by_it(here):
    for trial in TRIALS["trials"]:
        for command in trial.get("refused_by", ()):
            with pytest.raises(rpa.InputError, match=f"{command} needs"):
                output(command, TRIALS["needs"][command], trial["given"])


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("hatch_length", 6),
        ("linf", 125),
        ("means", True),
        ("dated", True),
        ("hatch_day", 100),
        ("scale", "raw"),
        ("ages", "2-4"),
        ("regression", True),
        ("weighted", True),
    ],
)
def test_a_way_of_fitting_changes_each_block_or_is_said_not_to_apply(field_files, key, value):
    for block in ("growth", "survival", "fecundity", "maturity", "weight"):
        given = {block: {"data": {"file": "fish.csv"}}}
        given |= {"survival": {"by_age": {"1-3": 0.2}}} if block == "growth" else {}
        tables, _ = output("check", given)
        changed_tables, notes = output("check", given, {f"{block}.data.{key}": value})
        unused = [dict(note.values)["key"] for note in notes if note.key.endswith("unused_key")]
        if block != "weight":  # which is in no table of check
            assert (tables["life_history"] == changed_tables["life_history"]) == bool(unused), block
        else:
            assert bool(unused) == (key != "scale")


def test_every_key_is_placed():
    tried = [key for trial in TRIALS["trials"] for key in trial["each"]]
    unplaced = [
        key
        for key in dict.fromkeys(schema_keys())
        if not any(within(each, [key]) for each in tried)
        and not all(excused(key, command) for command in ANALYSES)
    ]
    assert unplaced == [], "Give each a change in trials.yaml, or a reason in cannot_matter.yaml"
