"""A document as plain blocks, which know nothing of HTML or Word."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from rpa.wording import listed, say


class Exhibit(NamedTuple):
    """A table or a figure."""

    kind: str  # table or figure
    key: str  # as the sections name it
    caption: str
    cited: str  # the sentence that points to it, without its full stop
    content: Any  # a View or a Picture


class Reference(NamedTuple):
    """The number of a table or a figure, within a sentence."""

    kind: str
    number: int


class Block(NamedTuple):
    kind: str  # heading, citing, table, figure, or a kind of paragraph such as answer or item
    text: str
    lead: str = ""  # the bold start of a paragraph, or the word Table or Figure
    number: int = 0  # the level of a heading, or the number of a table or figure
    content: Any = None  # a View, a Picture, or the texts and references of a citing paragraph
    new_page: bool = False


@dataclass
class Document:
    title: str
    subtitle: str = ""
    blocks: list[Block] = field(default_factory=list)
    links: dict[str, str] = field(default_factory=dict)  # from the first cell of a row to a page

    def heading(self, text: str, level: int = 1, new_page: bool = False) -> None:
        self.blocks.append(Block("heading", text, number=level, new_page=new_page))

    def paragraph(self, *sentences: str, kind: str = "paragraph", lead: str = "") -> None:
        if text := " ".join(filter(None, sentences)):
            self.blocks.append(Block(kind, text, lead))

    def items(self, texts: Sequence[str], kind: str = "item") -> None:
        self.blocks += [Block(kind, text) for text in texts]

    def exhibits(self, exhibits: Sequence[Exhibit]) -> None:
        """Each is numbered, and cited in a paragraph that comes before them all."""
        blocks: list[Block] = []
        pieces: list[str | Reference] = []
        for (kind, cited), alike in groupby(exhibits, lambda each: (each.kind, each.cited)):
            numbers = []
            for exhibit in alike:
                numbers.append(1 + sum(block.kind == kind for block in self.blocks + blocks))
                lead = say(f"report.{kind}")
                blocks.append(Block(kind, exhibit.caption, lead, numbers[-1], exhibit.content))
            pieces += [f"{' ' if pieces else ''}{cited} (", *_references(kind, numbers), ")."]
        if blocks:
            self.blocks += [Block("citing", "", content=pieces), *blocks]


def _references(kind: str, numbers: list[int]) -> list[str | Reference]:
    """Such as Tables 3 and 4, or Tables 3 to 7."""
    word = say(f"report.cited_{kind}", count=len(numbers))
    ends = [Reference(kind, numbers[0]), Reference(kind, numbers[-1])]
    if len(numbers) == 1:
        return [f"{word}\u00a0", ends[0]]
    between = listed(["", ""]) if len(numbers) == 2 else say("words.range", lower="", upper="")
    return [f"{word}\u00a0", ends[0], between, ends[1]]
