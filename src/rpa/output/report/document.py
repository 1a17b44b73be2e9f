"""A document as plain blocks, which know nothing of HTML or Word."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rpa.display.views import View
from rpa.wording import say

MOST_ROWS = 60


class Block(NamedTuple):
    kind: str  # heading, paragraph, item, table or figure
    text: str
    lead: str = ""  # the bold start of a paragraph, or the word Table or Figure
    number: int = 0  # the level of a heading, or the number of a table or figure
    content: Any = None  # a View or a Picture


@dataclass
class Document:
    title: str
    subtitle: str = ""
    blocks: list[Block] = field(default_factory=list)
    links: dict[str, str] = field(default_factory=dict)  # from the first cell of a row to a page

    def heading(self, text: str, level: int = 1) -> None:
        self.blocks.append(Block("heading", text, number=level))

    def paragraph(self, text: str, lead: str = "") -> None:
        self.blocks.append(Block("paragraph", text, lead))

    def items(self, texts: list[str]) -> None:
        self.blocks += [Block("item", text) for text in texts]

    def tables(self, views: list[View]) -> None:
        for view in views:
            hidden = len(view.rows) - MOST_ROWS if view.table else 0
            view.rows = view.rows[:MOST_ROWS] if hidden > 0 else view.rows
            self._numbered("table", view.title + ".", view)
            if hidden > 0:
                self.paragraph(say("words.more_rows", count=hidden, table=view.table))

    def figures(self, pictures: list[Any]) -> None:
        for picture in pictures:
            self._numbered("figure", picture.caption, picture)

    def _numbered(self, kind: str, caption: str, content: Any) -> None:
        number = 1 + sum(block.kind == kind for block in self.blocks)
        self.blocks.append(Block(kind, caption, say(f"report.{kind}"), number, content))
