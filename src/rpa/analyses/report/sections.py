"""The order of an assessment, and what each of its sections shows."""

from typing import NamedTuple

from rpa.wording import Message, Words


class Section(NamedTuple):
    name: str
    commands: tuple[str, ...]  # whose answers it gives
    warned_by: tuple[str, ...]  # the files of the wording whose warnings concern it
    # Tables and figures, as command.key. Those that find no room go to an appendix.
    exhibits: tuple[str, ...]
    notes: tuple[str, ...] = ()  # the keys of those that its numbers cannot be read without


SECTIONS = (
    Section(
        "species",
        ("fit",),
        ("reading", "fitting", "fit", "species", "schema", "model", "check"),
        ("check.life_history_figure", "check.sources", "fit.estimates", "fit.fit_figure"),
    ),
    Section(
        "model",
        ("elasticity",),
        ("footing", "elasticity"),
        (
            "check.scenarios",
            "check.life_cycle_figure",
            "elasticity.elasticity_figure",
            "elasticity.linked_figure",
            "elasticity.roles",
        ),
    ),
    Section("status", ("status",), ("status",), ("status.criteria",)),
    Section(
        "harm",
        ("harm", "harvest"),
        ("harm", "harvest"),
        ("harm.chronic", "harvest.yield_figure", "harm.removal_cost"),
    ),
    Section("targets", ("mvp",), ("mvp",), ("mvp.mvp", "mvp.risk_curve_figure", "mvp.populations")),
    Section("habitat", ("mapv",), ("mapv",), ("mapv.area_figure",)),
    Section(
        "outlook",
        ("project", "recovery"),
        ("project", "events", "stressors", "recovery"),
        (
            *("project.outlook_figure", "project.prospects", "recovery.recovery"),
            *("project.schedule", "project.network_figure", "recovery.recovery_figure"),
        ),
        ("recovery.notes.recovery_target",),
    ),
    Section(
        "uncertainty",
        ("sweep",),
        ("sweep",),
        ("sweep.uncertainty", "sweep.ranking_figure", "sweep.choices_figure"),
    ),
)


def warnings_by_section(notes: list[Words]) -> dict[str, list[Message]]:
    """One that concerns no section in particular goes under uncertainty."""
    homes = {file: section.name for section in SECTIONS for file in section.warned_by}
    found: dict[str, list[Message]] = {section.name: [] for section in SECTIONS}
    for note in notes:
        if isinstance(note, Message) and note.warns:
            found[homes.get(note.key.partition(".")[0], "uncertainty")].append(note)
    return {name: own for name, own in found.items() if own}
