"""What a report's first page says of the recovery target."""

from rpa.analyses.basis import footing_row
from rpa.analyses.mvp.summary import rebound_pair
from rpa.analyses.mvp.tables import MODEL, MVP, QUESTION
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.advice import Advice
from rpa.display.views import firsts, like
from rpa.viability.study import IMPRACTICAL
from rpa.wording import say


def advise(advice: Advice, found: Findings) -> None:
    rows = firsts(found.rows(MVP))
    first, pair = rows[0], rebound_pair(found, rows)
    model = found.rows(MODEL, scenario=first["scenario"])[0]
    values = first | {"unit": say(f"words.{first['unit']}")}
    if pair:
        low, high = (row["mvp"] for row in pair)
        template = "_unbounded" if not high else "_impractical" if high > IMPRACTICAL else ""
        sentences = [say(f"advice.mvp.pair{template}", **values, low=low, high=high)]
    else:
        sentences = [say(f"advice.mvp.{'size' if first['mvp'] else 'none'}", **values)]
        stable = footing_row(found, first["scenario"])["basis"] == "stable"
        if first["mvp"] and model["loosely_stable"] and stable:
            template = "if_stable" if first["mvp_if_stable"] else "if_stable_none"
            sentences.append(say(f"advice.mvp.{template}", **first))
    if first.get("linked"):
        sentences.append(say("advice.mvp.linked", **first))
    sentences += _other_scenarios(found, [row for row in rows if row not in (pair or [first])])
    advice.answer("mvp", *sentences, say("advice.mvp.floor"))

    setting = [
        say("advice.mvp.setting", **values, per=say(f"words.per_{model['catastrophe_per']}"))
    ]
    if not pair:
        rebounds = footing_row(found, first["scenario"])["rebounds"]
        setting.append(say(f"advice.mvp.{'rebounds' if rebounds else 'no_rebound'}"))
    advice.assume(*setting)
    if others := _other_questions(found, first):
        advice.would_change(say("advice.mvp.questions", **values, others=others))
    if pair:
        advice.would_change(say("advice.mvp.learn_rebound"))


def _other_scenarios(found: Findings, rows: list[Row]) -> list[str]:
    sizes = sorted(row["mvp"] for row in rows if row["mvp"])
    sentences = []
    if len(sizes) == 1:
        sentences.append(say("advice.mvp.other", **next(row for row in rows if row["mvp"])))
    elif sizes:
        sentences.append(say("advice.mvp.others", low=sizes[0], high=sizes[-1]))
    loose = distinct(found.rows(MODEL, loosely_stable=True), "scenario")
    if stable := [row["mvp_if_stable"] for row in rows if row["mvp"] and row["scenario"] in loose]:
        template = "others_if_stable" if all(stable) else "if_stable_none"
        sentences.append(say(f"advice.mvp.{template}", high=max(size or 0 for size in stable)))
    if len(sizes) < len(rows):
        sentences.append(say("advice.mvp.others_none", count=len(rows) - len(sizes)))
    return sentences


def _other_questions(found: Findings, first: Row) -> list[str]:
    """The MVP with one part of the question changed at a time."""
    phrases, unit = [], say(f"words.{first['unit']}")
    for part in QUESTION:
        same = like(found.rows(MVP), first, ["scenario", *(key for key in QUESTION if key != part)])
        for row in [row for row in same if row[part] != first[part] and row["mvp"]][:1]:
            phrases.append(say(f"advice.mvp.with_{part}", **row | {"unit": unit}))
    return phrases
