"""Running a stored result again from its own record."""

from rpa.analyses.declaring import Analysis, Subject

ANALYSIS = Analysis(
    __name__,
    "Run a stored result again. The status is 1 if its numbers differ; --out saves the new one.",
    subject=Subject("RESULT", "A result.json, or the folder that has it."),
    replays=False,
)
