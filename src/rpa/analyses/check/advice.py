"""What a report's first page says of the inputs."""

from rpa.analyses.check.tables import SOURCES
from rpa.core.findings import Findings
from rpa.display.advice import Advice
from rpa.wording import name_of, say
from rpa.wording.names import OWNERS


def advise(advice: Advice, found: Findings) -> None:
    if sentences := doubtful_inputs(found):
        advice.assume(*sentences)


def doubtful_inputs(found: Findings) -> list[str]:
    sentences = []
    for mark in ("assumed", "inferred"):
        blocks = [_kind_of(row["block"]) for row in found.rows(SOURCES) if row[mark]]
        blocks = [block for block in blocks if not block.endswith("uncertainty")]
        if names := list(dict.fromkeys(name_of("block", block) for block in blocks)):
            sentences.append(say(f"advice.inputs.{mark}", names=names))
    return sentences


def _kind_of(block: str) -> str:
    """forms.small.survival is survival."""
    head, *rest = block.split(".")
    if head == "scenarios" and rest[1:]:  # it holds for that scenario alone
        return f"{head}.{rest[0]}.{_kind_of('.'.join(rest[1:]))}"
    return _kind_of(".".join(rest[1:])) if head in OWNERS and rest[1:] else head
