"""Values that no fish has, which mostly mean a wrong unit."""

from collections.abc import Iterator
from contextlib import suppress

from rpa.biology.growth import usual_grams
from rpa.core.errors import SpeciesError
from rpa.model.model import Model
from rpa.model.vital import VitalRates
from rpa.wording import Message

SHORTEST_HATCHLING_MM = 1.5
SHORTEST_ADULT_MM, LONGEST_ADULT_MM = 15.0, 7000.0
MOST_EGGS_A_GRAM = 3000  # the burbot, among the most fecund, lays about 1,000
HEAVIEST_BUILD = 20  # times the usual weight at a length; an eel is about a sixth of it


def implausible(model: Model) -> list[Message]:
    warnings: list[Message] = []
    for form in model.centre.forms.values():
        for check in (_hatchling, _adults, _weight):
            with suppress(SpeciesError):  # the file need not give lengths
                warnings += check(form)
    return warnings


def _hatchling(form: VitalRates) -> Iterator[Message]:
    growth = form.body.growth
    curve = growth.von_bertalanffy if growth else None
    if growth and ((curve and curve.hatch_length) or "0" in (growth.by_age or {})):
        length = form.body.length(0.0)[0]
        if length < SHORTEST_HATCHLING_MM:
            yield Message("model.warnings.tiny_hatchling", length=length)


def _adults(form: VitalRates) -> Iterator[Message]:
    breeding = [step for step in range(len(form.names)) if form.maturity(step)[0] > 0]
    if not breeding:
        return
    length = form.body.spawning_length(breeding[-1], None)[0]
    if not SHORTEST_ADULT_MM <= length <= LONGEST_ADULT_MM:
        yield Message("model.warnings.odd_adult", length=length)
    for step in reversed(breeding):
        length, eggs = form.body.spawning_length(step, None)[0], form.eggs(step)[0]
        if form.maturity(step)[0] >= 0.5 and eggs > MOST_EGGS_A_GRAM * usual_grams(length):
            yield Message(
                "model.warnings.too_many_eggs", eggs=eggs, length=length, grams=usual_grams(length)
            )
            return


def _weight(form: VitalRates) -> Iterator[Message]:
    last = len(form.names) - 1
    length, grams = form.body.class_length(last, None)[0], form.grams(last)[0]
    if not 1 / HEAVIEST_BUILD < grams / usual_grams(length) < HEAVIEST_BUILD:
        yield Message(
            "model.warnings.odd_weight", grams=grams, length=length, usual=usual_grams(length)
        )
