"""The reference of tables and their columns, from their declarations."""

from documenting.markdown import anchor, table
from rpa.analyses.registry import ANALYSES
from rpa.core.tables import Table
from rpa.footing.tables import FOOTING


def reference() -> str:
    owners = {name: analysis.tables for name, analysis in ANALYSES.items() if analysis.tables}
    owners["any analysis"] = (FOOTING,)
    index, parts = [], []
    headings: dict[int, str] = {}  # a table that two commands share is given once
    for owner, tables in owners.items():
        for each in tables:
            if id(each) not in headings:
                headings[id(each)] = f"`{each.name}` ({owner})"
                parts.append(_section(each, headings[id(each)]))
        links = (f"[`{each.name}`](#{anchor(headings[id(each)])})" for each in tables)
        index.append((owner, ", ".join(links)))
    return "\n" + table(["From", "Tables"], index) + "".join(parts)


def _section(declared: Table, heading: str) -> str:
    rows = [
        (f"`{name}`", column.kind.unit or column.kind.type, column.meaning)
        for name, column in declared.columns.items()
    ]
    about = " ".join(f"{text}." for text in (declared.meaning, declared.more) if text)
    return f"\n## {heading}\n\n{about}\n\n{table(['Column', 'In', 'Meaning'], rows)}"
