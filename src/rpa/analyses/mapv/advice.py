"""What a report's first page says of habitat."""

from rpa.analyses.basis import footing_row
from rpa.analyses.mapv.summary import other_needs, target_of, verdict
from rpa.analyses.mapv.tables import MAPV
from rpa.analyses.mvp.summary import rebound_pair
from rpa.core.findings import Findings
from rpa.display.advice import Advice
from rpa.display.views import firsts
from rpa.wording import say


def advise(advice: Advice, found: Findings) -> None:
    rows = firsts(found.rows(MAPV, stage="total"))
    first, pair = rows[0], rebound_pair(found, rows)
    values = first | {"unit": say(f"words.{first['unit']}"), "target": target_of(first)}
    if pair and first["risk"] and pair[1]["area_m2"]:
        sentences = [say("advice.area.pair", low=pair[0]["area_m2"], high=pair[1]["area_m2"])]
    elif first["area_m2"]:
        sentences = [say("advice.area.size", **values)]
        stable = footing_row(found, first["scenario"])["basis"] == "stable"
        if first["loosely_stable"] and first["area_if_stable_m2"] and stable:
            sentences.append(say("advice.area.if_stable", **first))
    else:
        sentences = [say("advice.area.none", **first)]
    if first.get("linked"):
        sentences.append(say("mapv.answers.linked", **first))
    # A scenario with another verdict must not be left out.
    verdicts = {verdict(row): row for row in rows[::-1] if row["available_m2"] and row["area_m2"]}
    if len({row["enough"] for row in verdicts.values()}) > 1:
        sentences.append(say("advice.area.depends", **next(iter(verdicts.values()))))
    elif verdicts:
        name, row = verdicts.popitem()
        sentences.append(say(f"mapv.answers.{name}", **row))
    advice.answer("area", *sentences, *other_needs(found))
    advice.assume(say("advice.area.suitable"))
