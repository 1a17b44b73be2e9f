"""The languages that a user asks for."""

from collections.abc import Sequence

from rpa.core.errors import InputError, brief
from rpa.wording import Message
from rpa.wording.languages import available, codes_in, languages


def chosen(asked: str | Sequence[str] | None) -> tuple[str, ...]:
    """Their codes; those of RPA_LANGUAGE where none is asked for."""
    if asked is None:
        return languages()
    codes = codes_in(asked if isinstance(asked, str) else ",".join(asked))
    for code in codes:
        if code not in available():
            problem = Message("help.errors.no_language", name=brief(code), names=available())
            raise InputError(problem, place="--language")
    return codes
