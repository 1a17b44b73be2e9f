"""λ of each linked group, and the populations, rates and routes that matter to it."""

from collections.abc import Mapping

import numpy as np

from rpa.analyses.elasticity.tables import ELASTICITIES, ROLES, SUMMARY
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, trend_of
from rpa.footing.network import links_among
from rpa.footing.planner import Planner
from rpa.footing.sites import own_model, own_rate_notes
from rpa.model import lotka
from rpa.model.megamatrix import Flow, Megamatrix
from rpa.model.model import Model
from rpa.schema.events import DISPERSAL
from rpa.schema.populations import TOTAL
from rpa.wording import Message

NO_DRAWS = dict.fromkeys(("mean", "lower", "upper"))
NO_SPREAD = dict.fromkeys(("geometric_mean", "lambda_lower", "lambda_upper", "share_declining"))
# Pulliam's (1988): by whether births outrun deaths there.
ROLE_OF = {"growing": "source", "stable": "balanced", "declining": "sink"}


def add_linked(found: Findings, footing: Footing) -> None:
    spec, planner = footing.spec, Planner(footing)
    for group in spec.linked_groups:
        models = {name: own_model(planner, name) for name in spec.grouped[group]}
        routes = links_among(spec, models).routes
        flows = [
            Flow(
                route.source,
                route.destination,
                route.share * np.array(route.classes),
                route.survival,
            )
            for route in routes
        ]
        network = Megamatrix([model.central for model in models.values()], flows)
        case = {"scenario": footing.scenario.name, "group": group}
        _add_growth(found, case, network, footing.model, models)
        _add_rates(found, case, network, models)
        for route, value in zip(routes, network.flow_elasticities(), strict=True):
            cells = {"rate": DISPERSAL + route.name, "population": TOTAL, "elasticity": value}
            found.add(ELASTICITIES, case, cells, NO_DRAWS, kind="route", single=False)
        _add_roles(found, case, network, models)
        if network.tied:
            found.note(Message("elasticity.notes.tied", **case))
    found.note(Message("elasticity.notes.linked"), *own_rate_notes(planner))


def _add_growth(
    found: Findings, case: Row, network: Megamatrix, shared: Model, models: Mapping[str, Model]
) -> None:
    for name, model in {TOTAL: shared, **models}.items():
        growth = network.growth if name == TOTAL else model.growth
        found.add(
            SUMMARY,
            case,
            NO_SPREAD,
            {"lambda": growth, "central_lambda": growth, "measure": "deterministic"},
            population=name,
            generation_time=model.generation_time,
            first_year_survival=model.first_year_survival,
        )


def _add_rates(
    found: Findings, case: Row, network: Megamatrix, models: Mapping[str, Model]
) -> None:
    """The total's is that of a change in every population at once."""
    totals: dict[str, Row] = {}
    rows = []
    for (name, model), parts in zip(models.items(), network.rate_elasticities(), strict=True):
        for rate, group in model.names.every.items():
            row = {
                "rate": rate,
                "kind": model.names.kind(rate),
                "single": rate in model.names.single,
            }
            value = float(lotka.elasticity_of(group, parts)[0])
            rows.append(row | {"population": name, "elasticity": value})
            total = totals.setdefault(rate, row | {"population": TOTAL, "elasticity": 0.0})
            total["elasticity"] += value
    for row in [*totals.values(), *rows]:
        found.add(ELASTICITIES, case, row, NO_DRAWS)


def _add_roles(
    found: Findings, case: Row, network: Megamatrix, models: Mapping[str, Model]
) -> None:
    stable, counted = network.stable(), np.full(len(models), np.nan)
    if stable:
        counted = np.array(
            [fish @ m.counted for fish, m in zip(stable, models.values(), strict=True)]
        )
    for at, ((name, model), weight) in enumerate(
        zip(models.items(), network.weights(), strict=True)
    ):
        leaving = [
            flow._replace(source=0, destination=0, survival=0.0)
            for flow in network.flows
            if flow.source == at
        ]
        found.add(
            ROLES,
            case,
            population=name,
            role=ROLE_OF[trend_of(model.growth)],
            lambda_alone=model.growth,
            lambda_unaided=Megamatrix([model.central], leaving).growth,
            stable=counted[at] / counted.sum(),
            elasticity=weight,
        )
