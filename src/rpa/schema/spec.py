"""The whole species file."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import Field

from rpa.schema import blocks, dynamics, settings
from rpa.schema.document import fold
from rpa.schema.events import MOST_EVENTS, EventBlock
from rpa.schema.populations import LinksBlock, Population, ProjectSettings, Trend
from rpa.schema.values import ONE_OR_MORE, Keys, Name, Sourced, Text, Title

FORM_BLOCKS = ("growth", "survival", "fecundity", "maturity")


class ScenarioBlock(Sourced):
    """Named changes to the file."""

    description: Text | None = None
    like: Name | None = None
    """An earlier scenario to start from."""
    set: dict[str, Any] = {}
    """New values, by dotted key, as for --set."""
    calibrate: dynamics.Calibration | None = None


class Biology(Keys):
    """All that a population model may read. The store hashes the whole of it."""

    life_cycle: blocks.LifeCycleBlock
    growth: blocks.GrowthBlock | None = None
    survival: blocks.SurvivalBlock | None = None
    fecundity: blocks.FecundityBlock | None = None
    maturity: blocks.MaturityBlock | None = None
    weight: blocks.WeightBlock | None = None
    lengths: blocks.Lengths = blocks.Lengths()
    forms: dict[Name, blocks.Form] = Field({}, max_length=6)
    max_growth: blocks.MaxGrowth | None = None
    density: dynamics.Density = dynamics.Density()
    variation: dynamics.Variation = dynamics.Variation()
    groups: dict[Name, blocks.Names] = Field({}, max_length=50)
    """Named groups of rates, such as survival.immature: survival.1-2."""
    simulation: settings.SimulationSettings = settings.SimulationSettings()

    def block(self, form: str | None, name: str) -> tuple[str, Any]:
        """The key and the block that a growth form uses: its own, or else the species'."""
        own = getattr(self.forms[form], name) if form else None
        return (f"forms.{form}.{name}", own) if own else (name, getattr(self, name))

    def shares(self) -> dict[str | None, float]:
        """The growth forms that have any fish. A species without forms is the one form None."""
        rest = 1 - sum(form.share or 0 for form in self.forms.values())
        shares = {name: rest if f.share is None else f.share for name, f in self.forms.items()}
        return {name: share for name, share in shares.items() if share > 1e-12} or {None: 1.0}


class Spec(Biology, Sourced):
    """A species file for rpa. Lengths are in mm, ages in years and rates per year."""

    format: Literal[1] = 1
    name: Title
    scientific_name: Name | None = None
    date: datetime.date | None = None
    """Of the assessment, such as 2026-03-31, for the report's first page."""
    references: Annotated[list[Text], ONE_OR_MORE] = Field([], max_length=200)
    """The whole reference of each work that the file cites, for the report."""
    labels: dict[Name, Title] = Field({}, max_length=1000)
    """Plain words to show for a scenario, stage, class, form, group, strategy or population."""
    calibrate: dynamics.Calibration | None = None
    catastrophes: dynamics.CatastrophesBlock = dynamics.CatastrophesBlock()
    uncertainty: settings.Uncertainty = settings.Uncertainty()
    scenarios: dict[Name, ScenarioBlock] = Field({}, max_length=50)
    populations: dict[Name, Population] = Field({}, max_length=500)
    events: dict[Name, EventBlock] = Field({}, max_length=MOST_EVENTS)
    links: LinksBlock = LinksBlock()
    habitat: settings.Habitat = settings.Habitat()
    elasticity: settings.ElasticitySettings = settings.ElasticitySettings()
    harm: settings.HarmSettings = settings.HarmSettings()
    mvp: settings.MvpSettings = settings.MvpSettings()
    mapv: settings.MapvSettings = settings.MapvSettings()
    recovery: settings.RecoverySettings = settings.RecoverySettings()
    harvest: settings.HarvestSettings = settings.HarvestSettings()
    project: ProjectSettings = ProjectSettings()
    published: list[settings.Published] = Field([], max_length=200)

    @property
    def biology(self) -> Biology:
        own = {key: getattr(self, key) for key in Biology.model_fields}
        return Biology.model_construct(**own)

    @property
    def grouped(self) -> dict[str, list[str]]:
        """The names of the populations of each group."""
        groups: dict[str, list[str]] = {}
        for name, population in self.populations.items():
            groups.setdefault(population.group, []).append(name)
        return groups

    @property
    def linked_groups(self) -> list[str]:
        """Those that links apply to; first, those that have routes."""
        sources = {fold(route.from_) for route in self.links.dispersal.values()}
        several = {g: names for g, names in self.grouped.items() if len(names) > 1}
        ranked = sorted(several, key=lambda group: sources.isdisjoint(map(fold, several[group])))
        return ranked if self.links.stated else []

    @property
    def threshold_projected(self) -> float:
        own = self.project.threshold
        return self.mvp.threshold[0] if own is None else own

    @property
    def catastrophe_projected(self) -> float:
        own = self.project.catastrophe
        return self.mvp.catastrophe[0] if own is None else own

    @property
    def trends(self) -> dict[str, Trend]:
        return {name: own.trend for name, own in self.populations.items() if own.trend}

    def written(self) -> dict[str, Any]:
        """As plain data that reads back to the same species."""
        return self.model_dump(mode="json", exclude_defaults=True, by_alias=True)
