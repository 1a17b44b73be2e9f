"""What the Python functions return: an analysis's findings, in English, ready to save."""

from collections.abc import Callable, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec

from rpa.core.findings import Findings
from rpa.core.languages import chosen
from rpa.wording import Message, in_english, speaking

Arguments = ParamSpec("Arguments")


@dataclass
class Result(Findings):
    """The answer of an analysis.

    Attributes:
        tables: The rows of each table, by its name. A row is a dict, by column.
        notes: What a reader must know before trusting the tables, as text.
        run: All that is needed to repeat the run.

    Example:
        >>> result = rpa.elasticity(rpa.load("black_redhorse"), scenario="stable")
        >>> round(result.tables["summary"][0]["generation_time"], 1)
        8.2
    """

    notes: list[str] = field(default_factory=list)  # type: ignore[assignment]
    # The message behind each text, so that what is saved can be in another language.
    _messages: dict[str, Message] = field(default_factory=dict, repr=False, compare=False)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"_messages": {}} | state)  # the first release's pickles have none

    @classmethod
    def of(cls, found: Findings) -> "Result":
        texts: dict[Message, str] = {}

        def text(cell: Any) -> Any:
            if not isinstance(cell, Message):
                return cell
            return texts.get(cell) or texts.setdefault(cell, in_english(cell))

        tables = _with_each_cell(found, text)
        notes = list(dict.fromkeys(map(text, found.notes)))
        return cls(tables, notes, deepcopy(found.run), {texts[key]: key for key in texts})

    def save(
        self,
        folder: str | Path,
        figures: bool = True,
        language: str | Sequence[str] | None = None,
        template: str | Path | Sequence[str | Path] = (),
    ) -> None:
        """Write the tables, the figures and any report, replacing an earlier result whole.

        Args:
            folder: Where to write. Files in it that rpa did not write are kept.
            figures: Whether to draw the figures.
            language: "en", "fr" or "en,fr", for figures, summary and report; by default that of
                RPA_LANGUAGE, or else English. CSV and JSON are the same in any.
            template: For a report, a Word file whose look it takes; or one for each language.

        Example:
            >>> rpa.check(rpa.load("black_redhorse")).save("redhorse", figures=False)
        """
        from rpa.output.saving import save

        def message(cell: Any) -> Any:
            return self._messages.get(cell, cell) if isinstance(cell, str) else cell

        found = Findings(_with_each_cell(self, message), list(map(message, self.notes)), self.run)
        with speaking(*chosen(language)):
            templates = [template] if isinstance(template, str | Path) else template or ()
            save(found, Path(folder), figures, templates=templates)

    def to_json(self) -> str:
        """The text of result.json.

        Returns:
            An object with the keys tables, notes and run.

        Example:
            >>> rpa.check(rpa.load("black_redhorse")).to_json()[:10]
            '{"tables":'
        """
        from rpa.output.saving import as_json

        return as_json(self)


def public(analysis: Callable[Arguments, Findings]) -> Callable[Arguments, Result]:
    """An analysis as the function that the package offers."""

    @wraps(analysis)
    def giving_a_result(*given: Arguments.args, **named: Arguments.kwargs) -> Result:
        return Result.of(analysis(*given, **named))

    # So that it can be pickled, and sent to another process, by its public name.
    giving_a_result.__module__ = "rpa"
    return giving_a_result


def _with_each_cell(found: Findings, change: Callable[[Any], Any]) -> dict[str, Any]:
    return {
        name: [{column: change(cell) for column, cell in row.items()} for row in rows]
        for name, rows in found.tables.items()
    }
