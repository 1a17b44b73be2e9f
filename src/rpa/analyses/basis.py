"""What a headline rests on, in words, from the footing that its result records."""

from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.tables import FOOTING
from rpa.wording import say

STATED_WITH = {"calibrated": ["target"], "kept": ["kept_from"], "at_capacity": ["central_lambda"]}


def footing_row(found: Findings, scenario: str) -> Row:
    """The first, which is the one that the main table stands on."""
    return found.rows(FOOTING, scenario=scenario)[0]


def rests_on(found: Findings, scenario: str) -> str:
    """What was assumed, which measure of λ, and for a simulation whether it can rebound."""
    row = footing_row(found, scenario)
    needed = ("basis", "measure", *STATED_WITH.get(row["basis"], ()))
    if any(row[column] is None for column in needed):  # the points of a sweep differ in it
        sentences = [say("footing.basis.differs")]
    else:
        values = row | {"measure": say(f"words.{row['measure']}")}
        sentences = [say(f"footing.basis.{row['basis']}", **values)]
    if row["purpose"] != "matrix" and row["rebounds"] is False:
        sentences.append(say("footing.basis.no_rebound"))
    if row["assumed"] and "parts" not in found.run:  # a report says it once
        sentences.append(say("footing.basis.assumed_values", blocks=row["assumed"]))
    return " ".join(sentences)
