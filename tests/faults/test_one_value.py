"""A quantity has one value throughout a report: in its tables, its figures and its sentences."""

import re

import pytest
from matplotlib.figure import Figure
from perch import CROWDED, NOISY, found, perch
from pytest import approx
from support import one

from rpa.analyses.showing import draw, summarise

SHARED = {
    "populations": {"Lake": {"size": 300}},
    "habitat": {"available_ha": 40},
    "uncertainty": {
        "inputs": {"survival.by_age.2": {"mean": 0.4, "sd": 0.05}},
        "draws": 16,
        "runs": 1000,
    },
    "mvp": {"runs": 1000, "threshold": 50, "catastrophe": 0.15, "years": 30, "risk": 0.05},
    "project": {"runs": 1000, "years": 30},
}
FISH = {
    "stable": {"calibrate": {"target": 1, "lever": "m0"}},
    "loosely_stable": {
        "calibrate": {"measure": "geometric_mean"},
        "simulation.count": "adult_females",
    },
    "crowded": CROWDED | {"life_cycle.census": "pre-breeding"},
}
NUMBER = re.compile(r"(?<![\d.,])(\d[\d,]*(?:\.\d+)?)\s?(%|m²|ha|km²)?")
UNITS = {"": 1, "%": 0.01, "m²": 1, "ha": 1e4, "km²": 1e6}


@pytest.fixture(scope="module", params=FISH)
def report(request):
    return found("report", perch(NOISY, SHARED, FISH[request.param]))


@pytest.fixture(scope="module")
def drawn(report):
    """Each picture and its figure, by name. Nothing is rendered."""
    figures = {}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Figure, "savefig", lambda own, *_, **__: figures.setdefault(id(own), own))
        pictures = [picture for group in draw(report).values() for picture in group]
    return {own.name: (own, figure) for own, figure in zip(pictures, figures.values(), strict=True)}


def cell(report, command, table, column, **where):
    """Of the first such row."""
    return report.part(command).rows(table, **where)[0][column]


def test_the_tables_agree(report):
    def estimate(quantity):
        return cell(report, "sweep", "uncertainty", "estimate", quantity=quantity)

    by_stage = [row["area_m2"] for row in report.tables["mapv"] if row["stage"] != "total"]
    quantities = {
        "lambda": [
            cell(report, "check", "scenarios", "lambda"),
            cell(report, "elasticity", "summary", "lambda"),
            cell(report, "harm", "summary", "lambda"),
            estimate("lambda"),
        ],
        "generation time": [
            cell(report, "check", "scenarios", "generation_time"),
            cell(report, "elasticity", "summary", "generation_time"),
        ],
        "harm": [cell(report, "harm", "chronic", "exact", rate="survival.all"), estimate("harm")],
        "mvp": [
            cell(report, "mvp", "mvp", "mvp"),
            cell(report, "mvp", "risk_over_time", "size"),
            cell(report, "mapv", "mapv", "target"),
            cell(report, "recovery", "recovery", "target"),
            cell(report, "project", "starts", "target"),
            cell(report, "sweep", "averaged", "plain"),
            cell(report, "sweep", "choices", "mvp"),
            estimate("mvp"),
        ],
        "area": [one(report, "mapv", "area_m2", stage="total"), sum(by_stage), estimate("area_m2")],
        "risk": [
            cell(report, "mvp", "populations", "extinction_risk"),
            cell(report, "project", "prospects", "extinction_risk"),
            cell(report, "project", "outlook", "extinction_risk", year=30),
        ],
    }
    for name, (first, *others) in quantities.items():
        assert others == approx([first] * len(others), abs=1e-9), name


def test_each_analysis_stands_on_the_same_footing_for_the_same_purpose(report):
    rows = [row for name, rows in report.tables.items() if name.endswith("footing") for row in rows]
    for purpose in ("matrix", "viability", "projection"):
        first, *others = [row for row in rows if row["purpose"] == purpose]
        assert others and all(row == first for row in others)


def test_the_figures_draw_the_tables(report, drawn):
    def lines(name):
        return [line for axes in drawn[name][1].axes for line in axes.lines]

    mvp = one(report, "mvp", "mvp")
    assert [list(line.get_xdata()) for line in lines("risk_curve")].count([mvp]) == 1
    assert [mvp, mvp] in [list(line.get_ydata()) for line in lines("recovery")]
    bars = [bar.get_width() * 1e4 for bar in drawn["area"][1].axes[0].containers[0]]
    assert bars == approx([row["area_m2"] for row in report.tables["mapv"]])
    medians = [row["median"] for row in report.tables["outlook"]]
    assert approx(medians) in [list(line.get_ydata()) for line in lines("outlook")]


def test_the_sentences_write_each_quantity_one_way(report, drawn):
    summaries = [summarise(report), *(summarise(report.part(name)) for name in report.run["parts"])]
    sentences = [text for own in summaries for text in own.answers + own.closing]
    sentences += [own.caption + " " + own.description for own, _ in drawn.values()]
    # Other numbers may lie as near: an interval's ends, the size under uncertainty, the runs.
    text = re.sub(
        r"interval [\d,]+ to [\d,]+|[\d,]+ to [\d,]+|It takes [\d,]+|[\d,]+ runs",
        "",
        " ".join(map(str, [*sentences, *report.notes])),
    )
    quantities = {
        ("",): one(report, "mvp", "mvp"),
        ("m²", "ha", "km²"): one(report, "mapv", "area_m2", stage="total"),
    }
    if cut := -one(report, "chronic", "exact", rate="survival.all"):
        quantities[("%",)] = cut
    for units, value in quantities.items():
        written = [
            (digits, unit)
            for digits, unit in NUMBER.findall(text)
            if unit in units
            and float(digits.replace(",", "")) * UNITS[unit] == approx(value, rel=0.05)
        ]
        assert len(written) > 1 and len(set(written)) == 1, written
