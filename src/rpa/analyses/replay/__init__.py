"""Running a stored result again from its own record."""

from rpa.analyses.declaring import Analysis, Subject
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.replay"),
    subject=Subject("RESULT", Message("help.subjects.replay")),
    replays=False,
)
