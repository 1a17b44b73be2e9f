"""What a report's first page says of the most sensitive stage."""

from rpa.analyses.elasticity.summary import earlier_stages, most_sensitive
from rpa.analyses.elasticity.tables import SUMMARY
from rpa.core.findings import Findings
from rpa.core.tables import distinct
from rpa.display.advice import Advice
from rpa.wording import say


def advise(advice: Advice, found: Findings) -> None:
    names = distinct(found.rows(SUMMARY), "scenario")
    tops = [top for name in names if (top := most_sensitive(found, name))]
    if not tops:
        return
    first, rates = tops[0], distinct(tops, "rate")
    sentences = [say("advice.stage.most", **first)]
    if earlier_stages(found, first):
        sentences.append(say("advice.stage.earlier"))
    if rates[1:]:
        sentences.append(say("advice.stage.others", rate=rates[1:]))
    advice.answer("stage", *sentences)
