"""The commands that build, refresh and repeat whole assessments."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Exit, Option

import rpa
from rpa.cli.command import Common, app, command, stem
from rpa.cli.options import SPECIES_HELP, Json, NoFigures, Out, Quiet
from rpa.core.errors import InputError
from rpa.output import freshness
from rpa.output.folder import check_writable, locked, replace_file
from rpa.result import Result
from rpa.species.catalogue import locate


@command
def report(
    species: Annotated[list[str], Argument(metavar="SPECIES…", help=SPECIES_HELP)],
    if_changed: Annotated[
        bool, Option("--if-changed", help="Rebuild only what changed, and say which figures moved.")
    ] = False,
    depfile: Annotated[
        Path | None, Option(metavar="FILE", help="Write a make rule that names the data files.")
    ] = None,
    *,
    common: Common,
) -> None:
    """Run every analysis that applies, and write the report as HTML and Word."""
    species = list(dict.fromkeys(species))
    if len({stem(given).lower() for given in species}) < len(species):
        raise InputError("two species files have one name, so one folder.", "Rename one of them.")
    root, several = common.out or Path("outputs"), len(species) > 1
    rows, failed, status = [], list[str](), 0
    for given in species:
        folder = root / stem(given) / "report" if several else common.folder_for(given, "report")
        try:
            stamp = _build(
                given,
                folder,
                replace(common, json=False, quiet=True) if several and common.json else common,
                if_changed,
            )
            rows.append({"species": stamp["name"], "stem": stem(given), **stamp["headlines"]})
            if depfile:
                replace_file(
                    depfile, freshness.make_rule(folder, locate(given), stamp["data"]).encode()
                )
        except Exception as error:
            if not several:
                raise
            bad_input = isinstance(error, InputError)
            print(
                error if bad_input else f"{given}: {type(error).__name__}: {error}", file=sys.stderr
            )
            failed, status = [*failed, given], max(status, 2 if bad_input else 1)
    if several:
        from rpa.output.report.index import write_index

        write_index(root, rows, failed)
        if common.json:
            print(Result({"index": rows}, [], {"command": "report", "failed": failed}).to_json())
    raise Exit(status)


@app.command()
def replay(
    record: Annotated[
        Path, Argument(metavar="RESULT", help="A result.json, or the folder that has it.")
    ],
    out: Out = None,
    json: Json = False,
    quiet: Quiet = False,
    no_figures: NoFigures = False,
) -> None:
    """Run a stored result again. The status is 1 if its tables differ; --out saves the new one."""
    common = Common(json=json, quiet=quiet)
    common.listen()
    result = rpa.replay(record)
    if out:
        result.save(out, not no_figures)
    common.show(result, out)
    raise Exit(0 if result.run["replay"]["identical"] else 1)


def _build(given: str, folder: Path, common: Common, if_changed: bool) -> dict[str, Any]:
    """One species' report. Returns its stamp: what it was made from, and its headline figures."""
    file = locate(given)
    options = common.options | {"set": common.changes, "figures": not common.no_figures}
    check_writable(folder)
    # Overlapping runs take turns, so the second finds the first one's work done.
    with locked(folder, "building"):
        recipe, before = freshness.recipe(file, options), freshness.stored_stamp(folder)
        if if_changed and freshness.is_fresh(folder, file, recipe):
            if common.json:
                print((folder / "result.json").read_text(encoding="utf-8"))
            return before
        from rpa.output.saving import save
        from rpa.output.summaries.report import headlines

        common.listen()
        result = rpa.report(common.load(given), **common.options)
        data = {
            entry["file"].replace("\\", "/"): entry["sha256"]
            for entry in result.run["fits"].values()
        }
        stamp = {
            "recipe": recipe,
            "data": data,
            "name": result.run["species"],
            "headlines": headlines(result),
        }
        save(result, folder, not common.no_figures, stamp)
    if if_changed and not common.json:
        print(
            end="" if common.quiet else _moves(given, before.get("headlines"), stamp["headlines"])
        )
    else:
        # The report's caveats hold the notes, which are too many for a terminal.
        common.show(result if common.json else replace(result, notes=[]), folder / "report.html")
    return stamp


def _moves(given: str, before: dict[str, str] | None, after: dict[str, str]) -> str:
    from rpa.output.terminal import printable
    from rpa.wording import label, say

    if before is None:
        lines = [f"{label(key)}: {value}" for key, value in after.items()]
    else:
        moved = [key for key in after if before.get(key) != after[key]]
        lines = [
            say("report.answers.moved", what=label(k), before=before.get(k), after=after[k])
            for k in moved
        ]
    first = say("report.answers.rebuilt" if before else "report.answers.new", file=given)
    return "\n  ".join(map(printable, [first, *(lines or [say("report.answers.unmoved")])])) + "\n"
