"""The page of advice: each analysis's part of it, in the order of an assessment."""

from rpa.analyses.registry import ANALYSES
from rpa.analyses.report.sections import SECTIONS, warnings_by_section
from rpa.core.findings import Findings
from rpa.display.advice import Advice
from rpa.wording import say


def advice_of(found: Findings) -> Advice:
    advice = Advice()
    ordered = [command for section in SECTIONS for command in section.commands]
    for command in dict.fromkeys(["status", *ordered, *found.run["parts"]]):
        part = found.part(command)
        if part.tables and (advise := ANALYSES[command].hook("advice", "advise")):
            advise(advice, part)
    if not found.part("sweep").tables:
        advice.would_change(say("advice.uncertainty.not_carried"))
    if warned := warnings_by_section(found.notes):
        names = [say("words.quoted_title", title=say(f"report.sections.{name}")) for name in warned]
        advice.would_change(say("advice.warnings", names=names))
    return advice
