"""What a report's first page says of recovery strategies."""

from rpa.analyses.recovery.summary import RISKIER, best_of, comparable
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
    alike = comparable(strategies)
    implausible = any(row["within_scope"] is False and row not in alike for row in strategies)
    kind = "plausible" if implausible else "all" if alike == strategies else "single"
    among = say(f"advice.recovery.{kind}")
    sentences = [say("advice.recovery.best", **best, among=among)]
    if best["growth"] < 1:
        sentences.append(say("advice.recovery.still_declines", pace=1 - best["growth"]))
    elif best["target"]:
        sentences.append(
            say(f"advice.recovery.{'time' if best['years_to_recovery'] else 'never'}", **best)
        )
    if best["target"] and best["extinction_risk"] > now["extinction_risk"] + RISKIER:
        before = now["extinction_risk"]
        sentences.append(say("recovery.answers.riskier", **best, risk_before=before))
    if best["within_scope"] is False:
        sentences.append(say("recovery.answers.out_of_scope"))
    advice.answer("recovery", *sentences)
