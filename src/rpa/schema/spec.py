"""The whole species file."""

from typing import Annotated, Any, Literal

from pydantic import Field

from rpa.schema import blocks, dynamics, settings
from rpa.schema.document import fold
from rpa.schema.events import MOST_EVENTS, EventBlock
from rpa.schema.populations import LinksBlock, Population, ProjectSettings, Trend
from rpa.schema.values import ONE_OR_MORE, Day, Keys, Name, Sourced, Text, Title

FORM_BLOCKS = ("growth", "survival", "fecundity", "maturity")


class ScenarioBlock(Sourced):
    """Named changes to the file."""

    description: Text | None = None
    """What it stands for, in words, for the report."""
    like: Name | None = None
    """An earlier scenario to start from."""
    set: dict[str, Any] = {}
    """New values, by dotted key, as for --set."""
    calibrate: dynamics.Calibration | None = None
    """Its own calibration."""


class Biology(Keys):
    """All that a population model may read. The store hashes the whole of it."""

    life_cycle: blocks.LifeCycleBlock
    """The ages or classes, and the stages that they make up."""
    growth: blocks.GrowthBlock | None = None
    """Length in mm at each age."""
    survival: blocks.SurvivalBlock | None = None
    """The share that lives through each year."""
    fecundity: blocks.FecundityBlock | None = None
    """Eggs per female."""
    maturity: blocks.MaturityBlock | None = None
    """The share that is mature. Without it, the ages that have eggs are mature."""
    weight: blocks.WeightBlock | None = None
    """Grams at each age, for harvest and for eggs that follow weight."""
    lengths: blocks.Lengths = blocks.Lengths()
    """How other kinds of length follow from total length."""
    forms: dict[Name, blocks.Form] = Field({}, max_length=6)
    """Growth forms that share their first years, by name."""
    max_growth: blocks.MaxGrowth | None = None
    """How fast a sparse population can grow."""
    density: dynamics.Density = dynamics.Density()
    """Density dependence and the Allee effect; both are off unless stated."""
    variation: dynamics.Variation = dynamics.Variation()
    """Noise from year to year, besides any spread on a rate."""
    groups: dict[Name, blocks.Names] = Field({}, max_length=50)
    """Named groups of rates, such as survival.immature: survival.1-2."""
    simulation: settings.SimulationSettings = settings.SimulationSettings()
    """What all simulations share."""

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
    """The version of this file's layout."""
    name: Title
    """The species' common name."""
    scientific_name: Name | None = None
    """Its Latin name."""
    date: Day | None = None
    """Of the assessment, such as 2026-03-31, for the report's first page."""
    references: Annotated[list[Text], ONE_OR_MORE] = Field([], max_length=200)
    """The whole reference of each work that the file cites, for the report."""
    labels: dict[Name, Title] = Field({}, max_length=1000)
    """Plain words to show for a scenario, stage, class, form, group, strategy or population."""
    calibrate: dynamics.Calibration | None = None
    """The growth rate that the rates are adjusted to give."""
    catastrophes: dynamics.CatastrophesBlock = dynamics.CatastrophesBlock()
    """What a catastrophe does. Its chance is a key of mvp, recovery and project."""
    uncertainty: settings.Uncertainty = settings.Uncertainty()
    """What is not known, for sweep --uncertainty."""
    scenarios: dict[Name, ScenarioBlock] = Field({}, max_length=50)
    """Variants of this file, by name. The file as it stands is base."""
    populations: dict[Name, Population] = Field({}, max_length=500)
    """The real populations, by name."""
    events: dict[Name, EventBlock] = Field({}, max_length=MOST_EVENTS)
    """What is done to the populations from now on, by name."""
    links: LinksBlock = LinksBlock()
    """What the populations of a group share: bad years, catastrophes and fish."""
    habitat: settings.Habitat = settings.Habitat()
    """How numbers of fish become areas."""
    elasticity: settings.ElasticitySettings = settings.ElasticitySettings()
    """Settings of rpa elasticity."""
    harm: settings.HarmSettings = settings.HarmSettings()
    """Settings of rpa harm."""
    mvp: settings.MvpSettings = settings.MvpSettings()
    """Settings of rpa mvp. The first value of each list makes the headline."""
    mapv: settings.MapvSettings = settings.MapvSettings()
    """Settings of rpa mapv."""
    recovery: settings.RecoverySettings = settings.RecoverySettings()
    """Settings of rpa recovery."""
    harvest: settings.HarvestSettings = settings.HarvestSettings()
    """Settings of rpa harvest."""
    project: ProjectSettings = ProjectSettings()
    """Settings of rpa project and rpa status."""
    published: list[settings.Published] = Field([], max_length=200)
    """A study's figures, which the report sets beside the computed ones."""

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
    def viable_group(self) -> str | None:
        """The linked group whose least total is the MVP."""
        groups = self.linked_groups
        return (self.mvp.group or groups[0]) if groups else None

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
