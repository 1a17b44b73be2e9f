"""Which tables and figures the main text has room for. The rest go to an appendix.

Room is reckoned from counts and not from words, so that both languages number them alike.
"""

from rpa.analyses.report.sections import SECTIONS
from rpa.output.report.document import Exhibit

# In inches of a letter page, as French sets them: ten pages, less the references and page breaks.
ROOM = 80.0
HEADING, PARAGRAPH, CAPTION, HEADER_ROW, ROW, ROW_OF_PROSE = 0.5, 0.8, 0.9, 0.5, 0.21, 0.38
TALLEST = 6.2
PROSE = ("check.sources", "check.scenarios", "status.criteria", "project.schedule")


def main_exhibits(exhibits: list[Exhibit], paragraphs: int) -> dict[str, list[Exhibit]]:
    """By section. Each has its first choice before any has its second."""
    wanted = {
        section.name: [
            each
            for key in section.exhibits
            for each in _leading(exhibits, key)
            if _height(each) < TALLEST
        ]
        for section in SECTIONS
    }
    chosen: dict[str, list[Exhibit]] = {name: [] for name in wanted}
    left = ROOM - HEADING * len(SECTIONS) - PARAGRAPH * paragraphs
    for rank in range(max(map(len, wanted.values()))):
        for name, own in wanted.items():
            if own[rank:] and _height(own[rank]) <= left:
                chosen[name].append(own[rank])
                left -= _height(own[rank])
    return chosen


def _leading(exhibits: list[Exhibit], key: str) -> list[Exhibit]:
    """Of several alike, those that the terminal shows too; or else the first."""
    alike = [each for each in exhibits if each.key == key]
    return [each for each in alike if each.kind == "table" and each.content.brief] or alike[:1]


def _height(exhibit: Exhibit) -> float:
    if exhibit.kind == "figure":
        return float(CAPTION + exhibit.content.inches)
    row = ROW_OF_PROSE if exhibit.key in PROSE else ROW
    return CAPTION + HEADER_ROW + row * len(exhibit.content.rows)
