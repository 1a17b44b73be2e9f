"""What a report's first page says of recovery strategies."""

from rpa.analyses.recovery.summary import RISKIER, best_of
from rpa.analyses.recovery.tables import RECOVERY
from rpa.core.findings import Findings
from rpa.display.advice import Advice
from rpa.wording import say


def advise(advice: Advice, found: Findings) -> None:
    now, *strategies = found.rows(RECOVERY, scenario=found.rows(RECOVERY)[0]["scenario"])
    best = best_of(strategies) or now
    if (best["growth"] or 0) <= (now["growth"] or 0):
        advice.answer("recovery", say("advice.recovery.none", **now))
        return
    sentences = [say("advice.recovery.best", **best)]
    if best["target"]:
        sentences.append(
            say(f"advice.recovery.{'time' if best['years_to_recovery'] else 'never'}", **best)
        )
        if best["extinction_risk"] > now["extinction_risk"] + RISKIER:
            before = now["extinction_risk"]
            sentences.append(say("recovery.answers.riskier", **best, risk_before=before))
    if best["within_scope"] is False:
        sentences.append(say("recovery.answers.out_of_scope"))
    advice.answer("recovery", *sentences)
