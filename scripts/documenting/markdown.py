"""The little Markdown that the generated pages need."""

import re
from collections.abc import Iterable, Sequence


def table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[bool] = ()
) -> str:
    rule = ["--:" if right else "---" for right in numeric or [False] * len(headings)]
    cells = [[cell.replace("|", r"\|") for cell in row] for row in [headings, rule, *rows]]
    return "".join(f"| {' | '.join(row)} |\n" for row in cells)


def anchor(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def codes(names: Iterable[object]) -> str:
    return ", ".join(f"`{name}`" for name in names)
