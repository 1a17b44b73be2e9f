"""The whole reference of each work that a report cites."""

import re
import unicodedata
from pathlib import Path

import yaml

from rpa.output.report.document import Document
from rpa.wording import name_of

KNOWN = Path(__file__).with_name("references.yaml")
FIRST_AUTHOR_AND_YEAR = re.compile(r"([^,.]+).*? (\d{4})[a-z]?\. ")


def references(document: Document, own: list[str]) -> list[str]:
    """Those of the species file, and the known ones whose first author and year the text names."""
    texts = [block.text for block in document.blocks]
    tables = [block.content for block in document.blocks if block.kind == "table"]
    text = " ".join([*texts, *(cell for view in tables for row in view.rows for cell in row)])
    known = [
        each for each in yaml.safe_load(KNOWN.read_text(encoding="utf-8")) if _cites(text, each)
    ]
    whole = dict.fromkeys([*known, *(name_of("text", each) for each in own)])
    return sorted(whole, key=lambda each: unicodedata.normalize("NFKD", each.casefold()))


def _cites(text: str, reference: str) -> bool:
    match = FIRST_AUTHOR_AND_YEAR.match(reference)
    assert match, reference
    author, year = match.groups()
    return bool(re.search(rf"\b{re.escape(author)}\b[^;)]{{0,40}}{year}", text))
