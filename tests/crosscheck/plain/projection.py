"""Populations through time, and what their counts say."""

from dataclasses import dataclass

import numpy as np

from .events import disperse, factors_at, handle_fish, places, years_of
from .fish import Fractions, WholeFish
from .site import Site, starting_sizes
from .weather import across_sites, share_killed, tied, yearly_chance


@dataclass(frozen=True)
class Paths:
    """`counts` is by year and run. `last_release` is the last year in which fish were put in."""

    counts: np.ndarray
    last_release: int | None

    def lost(self, threshold):
        """By year and run, whether the population has been lost by then."""
        above = self.counts > threshold
        years = np.arange(len(above))[:, None]
        if self.last_release is not None and self.last_release < years.max():
            judged = above[0] | (years > self.last_release)
        else:
            judged = np.logical_or.accumulate(above) | (years == years.max())
        return np.logical_or.accumulate(judged & ~above)

    def success(self, threshold, target, sustained):
        at_the_end = np.prod(self.counts[-sustained:], axis=0) ** (1 / sustained)
        return ~self.lost(threshold)[-1] & (at_the_end >= target)

    def arrival(self, target):
        """Each run's first year at or above the target."""
        there = self.counts >= target
        return np.where(there.any(axis=0), there.argmax(axis=0), np.inf)


def last_release(name, file, years):
    """A move within the group brings no fish to its total."""
    names, releases = file["populations"], []
    for event in file.get("events", {}).values():
        added = "add" in event and name in ["total", *places(event, names)]
        if added or event.get("to") == name:
            releases += years_of(event, years)
    return max(releases, default=None)


def project(file, model, rng, *, years, runs, catastrophe):
    """The paths of each population of one group, and of their `total`."""
    variation, links = file.get("variation", {}), file.get("links", {})
    correlation, catastrophes = variation.get("correlation", {}), file.get("catastrophes", {})
    arithmetic = WholeFish(rng) if variation.get("demographic") else Fractions()
    sites = {
        name: Site(file, model, population, starting_sizes(population, runs, rng), arithmetic)
        for name, population in file["populations"].items()
    }
    shape = (runs, 2, model.life.size)
    weather = across_sites(rng, len(sites), shape, correlation, links.get("correlation", 1))
    chance = yearly_chance(catastrophe, catastrophes, model.life.generation_time())
    shared = links.get("shared_catastrophes", 1)

    counts = [[site.count() for site in sites.values()]]
    for year in range(1, years + 1):
        events = [e for e in file.get("events", {}).values() if year in years_of(e, years)]
        handle_fish(sites, events)
        losses = share_killed(rng, len(sites), runs, chance, catastrophes, shared)
        for name, scores, killed in zip(sites, next(weather), losses, strict=True):
            factors = factors_at(name, sites, events, year)
            sites[name].live_a_year(tied(scores, correlation), factors, killed)
        disperse(sites, links.get("dispersal", {}), events, year)
        counts.append([site.count() for site in sites.values()])

    by_site = dict(zip(sites, np.swapaxes(counts, 0, 1), strict=True))
    by_site["total"] = sum(by_site.values())
    return {name: Paths(c, last_release(name, file, years)) for name, c in by_site.items()}
