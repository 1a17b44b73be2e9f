"""A species file's own labels and translations, from the record of a run."""

from contextlib import AbstractContextManager

from rpa.core.findings import Findings
from rpa.schema.changes import changed
from rpa.schema.translations import every_translated, first_text
from rpa.wording.names import Glossary, naming


def in_plain_words(found: Findings) -> AbstractContextManager[None]:
    """Within it, keys are shown as words, and the file's texts in the spoken language."""
    data = found.run.get("input", {})
    for key, value in found.run.get("changes", []):
        data = changed(data, key, value)
    resolved = found.run.get("resolved", {})
    forms = [row["form"] for row in found.rows("life_history") if row["form"]]
    return naming(
        Glossary(
            labels=resolved.get("labels", {}),
            translations={first_text(texts): texts for texts in every_translated(data)},
            forms=tuple(dict.fromkeys([*resolved.get("forms", {}), *forms])),
        )
    )
