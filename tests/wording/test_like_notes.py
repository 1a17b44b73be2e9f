"""A note that applies to several scenarios is told once, and names them all."""

from rpa.core.findings import Findings
from rpa.display.notes import alike, as_one
from rpa.wording import Message, speaking, warns


def told(*notes, leading=None):
    found = Findings({"footing": [{"scenario": leading}]} if leading else {})
    return [as_one(group) for group in alike(found, notes)]


def drifts(scenario, growth):
    measure = Message("words.geometric_mean")
    return Message("mvp.warnings.loosely_stable", scenario=scenario, measure=measure, growth=growth)


def test_the_leading_scenario_is_told_in_full_and_the_others_are_named():
    (note,) = told(drifts("a", 1.004), drifts("b", 1.008), drifts("c", 1.014), leading="b")
    assert warns(note)
    assert str(note).startswith("Scenario b ") and "1.008" in str(note)
    assert str(note).endswith('scenarios "a" and "c", whose own figures are in summary.txt.')
    with speaking("fr"):
        assert "les scénarios «\u00a0a\u00a0» et «\u00a0c\u00a0»" in str(note)


def test_notes_with_the_same_figures_point_nowhere():
    (note,) = told(drifts("a", 1.004), drifts("b", 1.004))
    assert str(note).endswith('The same holds for scenario "b".')


def test_notes_on_different_populations_stay_apart():
    notes = [
        Message("events.warnings.set_unused", scenario=scenario, population=population)
        for scenario, population in (("a", "North"), ("b", "South"))
    ]
    assert told(*notes, "A user's own") == [*notes, "A user's own"]
