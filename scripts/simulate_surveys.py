"""Fits simulated surveys of known fish, and rewrites the table of them in docs/validation.md."""

import re
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rpa.core.errors import InputError
from rpa.data.sample import read_sample
from rpa.fitting.blocks import fit_opened
from rpa.fitting.estimates import Bootstrap
from rpa.fitting.models import fit_model
from rpa.fitting.models.options import FitOptions
from rpa.schema.data_files import Data

PAGE = Path(__file__).parents[1] / "docs" / "validation.md"
SURVEYS, RESAMPLES, LENGTH_CV, AGED_PER_CLASS = 300, 500, 0.07, 10
LEADING = ("linf", "k", "l50", "z_counts", "m0")


class Fish(NamedTuple):
    linf: float
    k: float
    hatch_length: float
    first_age: int  # that the gear catches
    z_counts: float
    m0: float
    l50: float
    length_class: int

    def length(self, age):
        return self.linf - (self.linf - self.hatch_length) * np.exp(-self.k * age)


FISHES = {
    "Short-lived": Fish(120, 0.45, 6, 1, 0.7, 55, 72, 5),
    "Long-lived": Fish(1400, 0.08, 12, 5, 0.11, 100, 900, 50),
}


def survey(fish, size, random, by_length, subsampled):
    """As CSV. Mortality is constant, or else falls with length."""
    steps = np.arange(fish.first_age, 150, 0.01)
    rate = fish.m0 / fish.length(steps + 0.005) if by_length else np.full(len(steps), fish.z_counts)
    alive = np.exp(-0.01 * (np.cumsum(rate) - rate))[::100]
    age = fish.first_age + random.choice(len(alive), size, p=alive / alive.sum())
    length = np.rint(fish.length(age) * random.normal(1, LENGTH_CV, size))
    mature = random.random(size) < 1 / (1 + np.exp((fish.l50 - length) / (0.08 * fish.l50)))
    seen, lines = defaultdict(int), ["age,length_mm,mature"]
    for years, mm, ripe in zip(age, length, mature, strict=True):
        seen[mm // fish.length_class] += 1
        aged = not subsampled or seen[mm // fish.length_class] <= AGED_PER_CLASS
        lines.append(f"{years if aged else ''},{mm:.0f},{ripe:d}")
    return "\n".join(lines)


def estimates(fish, size, random, subsampled=False, resamples=RESAMPLES):
    """The leading estimates of a survey. One that is refused or flagged is left out."""
    found = {}

    def keep(names, fitting):
        try:
            fit = fitting()
        except InputError:
            return
        # An implausible length at age 0 says nothing against L∞ and k, so it excuses nothing.
        if not set(fit.flags) - {"hatch_length"}:
            found.update({name: fit.estimates[name] for name in names})

    with tempfile.TemporaryDirectory() as folder:
        path, bootstrap = Path(folder, "survey.csv"), Bootstrap(resamples)
        data = Data(file=str(path))
        path.write_text(survey(fish, size, random, False, subsampled))
        sample, options = read_sample(path, data), FitOptions(data, bootstrap)
        keep(["linf", "k"], lambda: fit_model("growth", sample, options)[0])
        keep(["l50"], lambda: fit_model("maturity", sample, options)[0])
        keep(["z_counts"], lambda: fit_model("catch-curve", sample, options)[0])

        def m0():
            """On the survey's own growth curve, as a species file has it."""
            path.write_text(survey(fish, size, random, True, subsampled))
            sample = read_sample(path, data)
            forced = Data(file=str(path), hatch_length=fish.hatch_length)
            curve = fit_opened("growth", sample, forced, None, Bootstrap(0)).keys["von_bertalanffy"]
            return fit_opened("survival", sample, data, curve, Bootstrap(0)).fit

        keep(["m0"], m0)
    return found


def performance(fish, size, subsampled=False, surveys=SURVEYS, resamples=RESAMPLES):
    """For each estimate: its mean bias, its coverage, and the share that could not tell."""
    random = np.random.default_rng(2026)
    fits = [estimates(fish, size, random, subsampled, resamples) for _ in range(surveys)]
    found = {}
    for name in LEADING:
        truth, own = getattr(fish, name), [fit[name] for fit in fits if name in fit]
        found[name] = (
            np.mean([each.estimate for each in own]) / truth - 1,
            np.mean([each.lower <= truth <= each.upper for each in own]),
            1 - len(own) / surveys,
        )
    return found


def table():
    rows = [
        "| Fish | Sample | Estimate | Bias | Coverage | Cannot tell |",
        "|---|---|---|--:|--:|--:|",
    ]
    designs = {"80": (80, False), "2,000": (2000, False), "2,000, some aged": (2000, True)}
    for name, fish in FISHES.items():
        for design, (size, subsampled) in designs.items():
            for estimate, (bias, covered, unsure) in performance(fish, size, subsampled).items():
                cells = [
                    name,
                    design,
                    f"`{estimate}`",
                    f"{bias:+.1%}",
                    f"{covered:.0%}",
                    f"{unsure:.0%}",
                ]
                rows.append(f"| {' | '.join(cells)} |")
    return "\n".join(rows) + "\n"


if __name__ == "__main__":
    page = PAGE.read_text(encoding="utf-8")
    PAGE.write_text(re.sub(r"\| Fish \| Sample .*\n(\|.*\n)*", table(), page), encoding="utf-8")
