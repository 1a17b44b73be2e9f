"""The table in which a result records its footing."""

from rpa.core.tables import FLAG, GROWTH, NUMBER, PROSE, SCENARIO, TEXT, Table

FOOTING = Table(
    "footing",
    "What each scenario's answers stand on",
    SCENARIO
    | {
        "purpose": TEXT("matrix for λ and its changes; else projection, viability or equilibrium"),
        "basis": TEXT("as_written, stable, calibrated, kept, sparse or at_capacity"),
        "lever": TEXT("What was solved for; empty where nothing was"),
        "target": GROWTH("The λ that it was solved for"),
        "kept_from": TEXT("The scenario whose lever is held"),
        "measure": TEXT("The measure of λ: deterministic, geometric_mean or stochastic"),
        "rebounds": FLAG("Whether crowding is in force, so that a sparse population grows"),
        "first_year_survival": NUMBER("Once calibrated; under crowding, its maximum"),
        "m0_factor": NUMBER("What all mortality was multiplied by"),
        "central_lambda": GROWTH("λ of the matrix of central rates"),
        "unit": TEXT("What is counted: adults, adult_females or past_first_year"),
        "assumed": PROSE("The blocks that the file marks as assumed"),
    },
)
