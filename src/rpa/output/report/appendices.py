"""All that the main text of a report leaves out."""

from string import ascii_uppercase

from rpa.core.findings import Findings
from rpa.display.notes import alike, as_one
from rpa.display.views import capital
from rpa.output.report import inputs
from rpa.output.report.document import Document, Exhibit
from rpa.output.report.exhibits import table
from rpa.output.report.published import published_view
from rpa.schema.spec import Spec
from rpa.wording import has_template, lookup, say, warns

Spare = dict[str, tuple[list[str], list[Exhibit]]]  # the answers and exhibits of each command


def add_appendices(
    document: Document, found: Findings, spec: Spec, spare: Spare, told: set[str]
) -> None:
    letters = iter(ascii_uppercase)

    def appendix(name: str) -> None:
        letter = next(letters)
        title = say("report.appendix", letter=letter, title=say(f"report.appendices.{name}"))
        document.heading(title, new_page=letter == "A")

    appendix("methods")
    document.items(_methods(found, spec, list(spare)), "paragraph")

    appendix("inputs")
    document.exhibits(
        [table(found, f"check.{view.key}", view) for view in inputs.parameters(found)]
    )

    appendix("results")
    for command, (answers, exhibits) in spare.items():
        if answers or exhibits:
            document.heading(lookup(f"report.analyses.{command}", command), 2)
            document.items(answers, "paragraph")
            document.exhibits(exhibits)

    if "published" in found.tables:
        appendix("published")
        document.exhibits([table(found, "report.published", published_view(found))])

    if notes := _untold(document, found, told):
        appendix("notes")
        for text in [text for text in notes if notes[text]]:
            document.paragraph(text, kind="warning", lead=say("report.warning"))
        document.items([text for text in notes if not notes[text]])

    appendix("repeat")
    document.paragraph(say("report.repeat_text", seed=found.run["seed"]))
    versions = [
        f"{name} {version}" for name, version in found.run["versions"].items() if name != "program"
    ]
    files = dict.fromkeys(say("report.repeat_data", **fit) for fit in found.run["fits"].values())
    document.items([say("report.repeat_versions", versions=versions), *files])


def _untold(document: Document, found: Findings, told: set[str]) -> dict[str, bool]:
    """The notes that neither the text nor a caption gives, and whether each is a warning."""
    captions = " ".join(block.text for block in document.blocks if block.kind == "table")
    rest = [note for note in found.notes if str(note) not in told or warns(note)]
    notes = {capital(str(as_one(group))): warns(group[0]) for group in alike(found, rest)}
    return {text: notes[text] for text in notes if text not in told and text not in captions}


def _methods(found: Findings, spec: Spec, commands: list[str]) -> list[str]:
    curve = next((row["curve"] for row in found.rows("model") if row["curve"]), None)
    values = {
        "version": found.run["versions"]["fish-rpa"],
        "elasticity_runs": spec.elasticity.runs,
        "mvp_runs": spec.mvp.runs,
        "project_runs": spec.project.runs,
        "recovery_runs": spec.recovery.runs,
        "curve": curve and say(f"words.{curve}"),
    }
    steps = list(commands)
    if curve:
        steps.insert(steps.index("mvp") + 1, "density")
    keys = [f"report.methods.{step}" for step in steps]
    return [say(key, **values) for key in keys if has_template(key)]
