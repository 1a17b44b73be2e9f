"""The table that a report adds to those of its analyses."""

from rpa.core.tables import CHANGE, PRECISE, STATED, TEXT, Table

PUBLISHED = Table(
    "published",
    "A study's figures beside those computed here",
    {
        "what": TEXT("The figure, as the species file names it"),
        "item": TEXT("Which of several"),
        "published": STATED("The study's value"),
        "computed": PRECISE("This program's"),
        "difference": CHANGE("From the study's value"),
        "reason": TEXT("Why they differ, as the species file gives it"),
    },
)
TABLES = (PUBLISHED,)
