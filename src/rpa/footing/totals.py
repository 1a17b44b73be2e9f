"""A group of linked populations as one total of any size, for the MVP."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.footing.network import links_among, require_same_classes
from rpa.footing.planner import Planner
from rpa.footing.sites import site_of
from rpa.simulation.plan import Plan
from rpa.wording import Message


class Total:
    """It is split as the capacities are, or else as the sizes. It has no events."""

    def __init__(self, planner: Planner, group: str) -> None:
        self.planner, self.group, spec = planner, group, planner.spec
        self.sites = [site_of(planner, name) for name in spec.grouped[group]]
        models = {site.name: site.model for site in self.sites}
        require_same_classes(models, spec)
        self.links = links_among(spec, models)
        capacities = [site.capacity or spec.populations[site.name].capacity for site in self.sites]
        self.by_capacity = all(capacities)
        weights = np.array(capacities if self.by_capacity else [site.size for site in self.sites])
        if not weights.any():
            raise SpeciesError(
                "populations", Message("events.errors.nothing_to_split", group=group)
            )
        self.shares: Array = weights / weights.sum()

    @property
    def scales(self) -> bool:
        return self.planner.scales and not any(site.allee for site in self.sites)

    @property
    def start(self) -> Array:
        """The fish in each class for each one counted."""
        return self.shares @ np.array([site.start for site in self.sites])

    def plan(
        self, runs: int, checkpoints: Sequence[int], chance: float, size: float | None
    ) -> Plan:
        """Each population starts at its share of `size`, which is also its capacity."""
        sites = tuple(
            replace(
                site,
                size=share * (size or 1.0),
                size_spread=(0.0, 0.0),
                capacity=share * (size or 1.0),
                curve=self.planner.curve,
                allee=site.allee if size else 0.0,
            )
            for site, share in zip(self.sites, self.shares.tolist(), strict=True)
        )
        alone = self.planner.plan(runs, checkpoints, [chance], size)
        return replace(alone, sites=sites, links=self.links)
