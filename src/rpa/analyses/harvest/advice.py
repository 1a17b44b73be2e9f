"""What a report's first page says of harvest."""

from rpa.analyses.harvest.tables import SUMMARY
from rpa.core.findings import Findings
from rpa.display.advice import Advice
from rpa.wording import say

MOST_STOCKS = 2


def advise(advice: Advice, found: Findings) -> None:
    sentences = []
    for row in found.rows(SUMMARY)[:MOST_STOCKS]:
        steady = "largest" if row["f_max"] else "rising"
        template = steady if row["state"] == "steady" else "none"
        sentences.append(say(f"advice.harvest.{template}", **row))
    advice.answer("harvest", *sentences, say("advice.harvest.no_variation"))
