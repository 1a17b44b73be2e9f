"""Each bundled study's published figures, beside those computed now."""

import rpa
from documenting.markdown import table
from rpa.analyses.report.published import add_published
from rpa.analyses.report.tables import PUBLISHED
from rpa.analyses.starting import begin
from rpa.display.glossary import in_plain_words
from rpa.output.report.published import published_view

STUDIES = ["mountain_sucker", "black_redhorse", "plains_minnow", "bull_trout", "white_sucker"]


def comparison() -> str:
    return "".join(_section(rpa.load(name)) for name in [*STUDIES, "eastern_sand_darter"])


def _section(species: rpa.Species) -> str:
    found = begin("report", species)
    add_published(found, species, {})
    with in_plain_words(found):
        view = published_view(found)
    rows = [
        (what, published, _four_digits(row["computed"]), reason)
        for (what, published, _, reason), row in zip(view.rows, found.rows(PUBLISHED), strict=True)
    ]
    body = table(view.headings, rows, view.numeric)
    return f"\n### {species.name}\n\n{species.base.source}.\n\n{body}"


def _four_digits(value: float) -> str:
    """More than a report gives, so that rounding neither hides a difference nor makes one."""
    return f"{float(f'{value:.4g}'):,.10g}"
