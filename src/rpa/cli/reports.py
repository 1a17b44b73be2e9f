"""The command that builds and refreshes whole assessments."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from typer import Exit

from rpa.analyses.declaring import Analysis, Option
from rpa.cli.request import Request, stem
from rpa.core.errors import InputError
from rpa.core.files import digest
from rpa.core.findings import Findings
from rpa.output import freshness
from rpa.output.folder import check_writable, locked, replace_file
from rpa.species.catalogue import locate
from rpa.wording import Message, label, name_of, say
from rpa.wording.languages import ENGLISH, language, languages, speaking

Stamp = dict[str, Any]  # what a report was made from, and its headline figures
OPTIONS = (
    Option("template", Path, "FILE", Message("help.options.template"), repeats=True),
    Option("if_changed", bool, "", Message("help.options.if_changed")),
    Option("depfile", Path, "FILE", Message("help.options.depfile")),
)


def report(analysis: Analysis, given: list[str], request: Request) -> None:
    species = list(dict.fromkeys(given))
    if len({stem(each).lower() for each in species}) < len(species):
        raise InputError(Message("report.errors.same_name"))
    _check_templates(request)
    if len(species) == 1:
        _build(analysis, species[0], request.folder_for(species[0], "report"), request)
    else:
        raise Exit(_build_several(analysis, species, request))


def _check_templates(request: Request) -> None:
    """A bad one is told once, and before any work."""
    if request.template:
        from rpa.output.report.word.template import PLACE, loses_text, templates_from

        for path, content in zip(request.template, templates_from(request.template), strict=False):
            if loses_text(content) and not (request.quiet or request.if_changed):
                note = say("report.notes.template_text", file=str(path), place=PLACE)
                print(say("output.note", note=note), file=sys.stderr)


def _build_several(analysis: Analysis, species: list[str], request: Request) -> int:
    """One that fails does not stop the others. Returns the exit status."""
    from rpa.output.report.index import write_index

    root = request.out or Path("outputs")
    each = replace(request, json=False, quiet=True) if request.json else request
    stamps, failed, status = {}, [], 0
    for given in species:
        try:
            stamps[stem(given)] = _build(analysis, given, root / stem(given) / "report", each)
        except InputError as error:
            print(error, file=sys.stderr)
            failed.append(given)
            status = 2
        except Exception as error:
            print(f"{given}: {type(error).__name__}: {error}", file=sys.stderr)
            failed.append(given)
            status = max(status, 1)
    first, *_ = codes = languages()
    for code in codes:
        with speaking(code):
            write_index(root, _index_rows(stamps, code), failed, first)
    if request.json:
        rows = _index_rows(stamps, ENGLISH)
        request.show(Findings({"index": rows}, [], {"command": "report", "failed": failed}))
    return status


def _index_rows(stamps: dict[str, Stamp], code: str) -> list[dict[str, str]]:
    worded = {name: _worded(stamp, code) for name, stamp in stamps.items()}
    return [
        {"species": own["name"], "stem": name, **own["headlines"]} for name, own in worded.items()
    ]


def _worded(stamp: Stamp, code: str) -> Stamp:
    """Its name and headlines in a language, or else in English."""
    own: Stamp = stamp.get("translated", {}).get(code, stamp)
    return own


def _build(analysis: Analysis, given: str, folder: Path, request: Request) -> Stamp:
    """One species' report."""
    file = locate(given)
    options: dict[str, Any] = {
        "scenario": request.scenario,
        "seed": request.seed,
        "runs": request.runs,
        "set": request.changes,
        "figures": not request.no_figures,
    }
    if request.template:
        options["template"] = [digest(path) for path in request.template]
    check_writable(folder)
    # Overlapping runs take turns, so the second finds the first one's work done.
    with locked(folder, "building"):
        recipe, stamp = freshness.recipe(file, options), freshness.stored_stamp(folder)
        if not (request.if_changed and freshness.is_fresh(folder, file, recipe)):
            stamp = _rebuild(analysis, given, folder, request, recipe, stamp)
        elif request.json:
            print((folder / "result.json").read_text(encoding="utf-8"))
    if request.depfile:
        templates = [str(path.resolve()) for path in request.template or []]
        replace_file(
            request.depfile,
            freshness.make_rule(folder, file, [*stamp["data"], *templates]).encode(),
        )
    return stamp


def _rebuild(
    analysis: Analysis,
    given: str,
    folder: Path,
    request: Request,
    recipe: dict[str, Any],
    before: Stamp,
) -> Stamp:
    from rpa.analyses.report.summary import headlines
    from rpa.display.glossary import in_plain_words

    request.listen()
    found = request.call_for_saving(analysis, request.subject(given))
    digests: dict[str, str] = {}
    for fit in found.run["fits"].values():
        digests |= {fit["file"]: fit["sha256"], **fit["layouts"]}
    worded = {}
    for code in dict.fromkeys([ENGLISH, *languages()]):
        with speaking(code), in_plain_words(found):
            name = name_of("species", found.run["species"])
            worded[code] = {"name": name, "headlines": headlines(found)}
    stamp = {
        "recipe": recipe,
        "data": {file.replace("\\", "/"): sha for file, sha in digests.items()},
        **worded.pop(ENGLISH),
        "translated": worded,
    }
    request.save(found, folder, stamp)
    if request.json:
        request.show(found)
    elif not request.if_changed:
        request.show(found, folder / "report.html")
    elif not request.quiet:
        print(_moves(given, before, stamp), end="")
    return stamp


def _moves(given: str, old: Stamp, new: Stamp) -> str:
    from rpa.output.terminal import printable

    before, after = (_worded(stamp, language()).get("headlines", {}) for stamp in (old, new))
    if not before:
        lines = [say("words.placed", place=label(key), what=value) for key, value in after.items()]
    else:
        moved = [key for key in after if old["headlines"].get(key) != new["headlines"][key]]
        lines = [
            say("report.answers.moved", what=label(k), before=before.get(k), after=after[k])
            for k in moved
        ]
    first = say("report.answers.rebuilt" if before else "report.answers.new", file=given)
    return "\n  ".join(map(printable, [first, *(lines or [say("report.answers.unmoved")])])) + "\n"
