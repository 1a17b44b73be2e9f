"""The reference of commands and their options, as `--help` has them."""

from collections import defaultdict
from typing import Any

from typer.main import get_command

from documenting.markdown import codes, table
from rpa.analyses.registry import ANALYSES
from rpa.cli.commands import application


def reference() -> str:
    commands = get_command(application()).commands
    takers: dict[tuple[str, str], list[str]] = defaultdict(list)
    for name, command in commands.items():
        for option in command.params[1:]:
            takers[_row(option)].append(name)
    common = {row: names for row, names in takers.items() if len(names) > len(commands) / 2}
    rows = [(*row, codes(n for n in commands if n not in names)) for row, names in common.items()]
    parts = ["\n## Options of most commands\n\n" + table(["Option", "Effect", "Not for"], rows)]
    for name, command in commands.items():
        subject, own = ANALYSES[name].subject, map(_row, command.params[1:])
        rows = [(f"`{subject.metavar}`", str(subject.help))]
        rows += [row for row in own if row not in common]
        runs = f" `--runs` sets `{key}`." if (key := ANALYSES[name].runs_key) else ""
        parts.append(f"\n## rpa {name}\n\n{command.help}{runs}\n\n{table(['Give', 'For'], rows)}")
    return "".join(parts)


def _row(option: Any) -> tuple[str, str]:
    typed = [f"{flag} {option.metavar or ''}".strip() for flag in option.opts]
    return codes(typed), option.help.replace("<", r"\<")
