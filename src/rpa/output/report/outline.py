"""What the report says: a page of advice, the assessment, its references and the appendices."""

from typing import Any

from rpa.analyses.check.advice import doubtful_inputs
from rpa.analyses.check.summary import first_model
from rpa.analyses.report.advice import advice_of
from rpa.analyses.report.sections import SECTIONS, Section, warnings_by_section
from rpa.analyses.showing import summarise
from rpa.core.findings import Findings
from rpa.display.notes import alike, as_one
from rpa.display.views import Summary, capital
from rpa.output.report import inputs
from rpa.output.report.appendices import add_appendices
from rpa.output.report.document import Block, Document, Exhibit
from rpa.output.report.exhibits import exhibits_of, table
from rpa.output.report.references import references
from rpa.output.report.room import main_exhibits
from rpa.schema.spec import Spec
from rpa.wording import Message, Words, lookup, say

MOST_ANSWERS, MOST_WARNINGS = 3, 3  # of one analysis, and in one section


def outline(found: Findings, pictures: dict[str, list[Any]]) -> Document:
    spec = Spec.model_validate(found.run["resolved"])
    document = Document(say("report.title", species=spec.name), spec.scientific_name or "")
    document.paragraph(say("report.date", date=spec.date) if spec.date else "", kind="notice")
    document.paragraph(lookup("output.needs_review", ""), kind="notice")
    _add_advice(document, found)

    commands = [command for command in found.run["parts"] if _has_results(found, command)]
    summaries = {command: summarise(found.part(command)) for command in commands}
    # What `rpa check` says is for whoever writes the file.
    summaries["check"] = Summary(views=summaries["check"].views)
    exhibits = [table(found, "check.sources", view) for view in inputs.sources(found)]
    for command in commands:
        exhibits += exhibits_of(found, command, summaries[command].views, pictures.get(command, []))
    texts = {section.name: _text(found, spec, section, summaries) for section in SECTIONS}
    main = main_exhibits(exhibits, sum(map(len, texts.values())))
    for section in SECTIONS:
        document.heading(say(f"report.sections.{section.name}"), new_page=section is SECTIONS[0])
        document.blocks += texts[section.name]
        document.exhibits(main[section.name])

    end_of_text = len(document.blocks)
    told = {block.text for block in document.blocks}
    shown = {id(exhibit) for own in main.values() for exhibit in own}
    spare: dict[str, tuple[list[str], list[Exhibit]]] = {
        command: (
            [text for text in (*own.answers, *own.closing) if text not in told],
            [e for e in exhibits if id(e) not in shown and e.key.startswith(f"{command}.")],
        )
        for command, own in summaries.items()
    }
    add_appendices(document, found, spec, spare, told)
    document.blocks[end_of_text:end_of_text] = [
        Block("heading", say("report.references"), number=1),
        *(Block("source", text) for text in references(document, spec.references)),
    ]
    return document


def _add_advice(document: Document, found: Findings) -> None:
    advice = advice_of(found)
    document.heading(say("report.advice"))
    for topic, text in advice.answers:
        document.paragraph(text, kind="answer", lead=topic)
    for heading, points in (("assumptions", advice.assumptions), ("levers", advice.levers)):
        if points:
            document.heading(say(f"advice.{heading}"), 2)
            document.items(points, "point")


def _has_results(found: Findings, command: str) -> bool:
    return bool(found.part(command).tables) and (command != "fit" or "estimates" in found.tables)


def _text(
    found: Findings, spec: Spec, section: Section, summaries: dict[str, Summary]
) -> list[Block]:
    """A section's opening, its leading answers and its warnings."""
    text = Document("")
    if section.name == "species":
        source = spec.source and say("report.source", source=inputs.own_text(spec.source))
        text.paragraph(
            say("report.openings.species", species=spec.name), source or "", *doubtful_inputs(found)
        )
    elif section.name == "model":
        alone = say("report.openings.links") if spec.links.stated or spec.events else ""
        text.paragraph(say("report.openings.model", **first_model(found)), alone)
    commands = [command for command in section.commands if command in summaries]
    for command in commands:
        events = say("report.openings.events") if command == "project" and spec.events else ""
        loose = command == "mvp" and found.part("mvp").rows("model", loosely_stable=True)
        stable = say("report.openings.truly_stable") if loose else ""
        text.paragraph(lookup(f"report.openings.{command}", ""), events, stable)
        own = summaries[command]
        text.items([*own.leading[:MOST_ANSWERS], *own.closing[:1]], "paragraph")
    if not commands:
        text.paragraph(lookup(f"report.absent.{section.name}", ""))
    notes = [note for note in found.notes if isinstance(note, Message)]
    text.items([str(note) for note in notes if note.key in section.notes][:1], "paragraph")

    warnings = alike(found, warnings_by_section(found.notes).get(section.name, []))
    leading = _one_of_each_kind(warnings)[:MOST_WARNINGS]
    for group in leading:
        text.paragraph(capital(str(as_one(group))), kind="warning", lead=say("report.warning"))
    if more := len(warnings) - len(leading):
        text.paragraph(say("report.more_warnings", count=more))
    return text.blocks


def _one_of_each_kind(groups: list[list[Words]]) -> list[list[Words]]:
    firsts: dict[str, list[Words]] = {}
    for group in groups:
        firsts.setdefault(_kind(group[0]), group)
    return list(firsts.values())


def _kind(warning: Words) -> str:
    """Its key, or that of the warning which it passes on."""
    assert isinstance(warning, Message)
    inner = [value.key for _, value in warning.values if isinstance(value, Message)]
    return warning.key if ".warnings." in warning.key else inner[0]
