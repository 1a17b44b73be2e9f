"""The model's spawners against samples of observed ages."""

import math

import numpy as np
from scipy.special import kolmogorov

from rpa.analyses.harvest.tables import AGE_TEST, OBSERVED_AGES
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.footing.footing import Footing
from rpa.model.stock import Stock
from rpa.schema.values import each_age
from rpa.wording import Message


def add_age_tests(found: Findings, footing: Footing, stock: Stock) -> None:
    for sample, observed in footing.spec.harvest.observed.items():
        fished, counts = stock.fished(observed.f), np.zeros(len(stock.grams))
        for age, count in each_age(observed.by_age).items():
            counts[min(age, len(counts) - 1)] += count  # older fish join the last age
        if not counts.any():
            key = f"harvest.observed.{sample}"
            raise SpeciesError(key, Message("harvest.errors.no_fish", key=key))
        if fished.state != "steady":
            found.note(Message("harvest.notes.not_tested", sample=sample, f=observed.f))
            continue
        case = {"scenario": footing.scenario.name, "sample": sample}
        seen, expected = counts / counts.sum(), fished.spawners / fished.spawners.sum()
        distance, used = np.abs(np.cumsum(seen - expected)).max(), (seen + expected) > 0
        varied = np.ptp(seen[used]) > 0 and np.ptp(expected[used]) > 0
        found.add(
            AGE_TEST,
            case,
            f=observed.f,
            n=counts.sum(),
            ks_d=distance,
            p=kolmogorov(distance * math.sqrt(counts.sum())),
            r2=np.corrcoef(seen[used], expected[used])[0, 1] ** 2 if varied else None,
        )
        for age in np.flatnonzero(used).tolist():
            found.add(OBSERVED_AGES, case, age=age, observed=seen[age], share=expected[age])
        found.note(Message("harvest.notes.ks_test"))
