"""The help, as the installed typer draws it."""

import re

import pytest


@pytest.mark.parametrize("line", ["--help", "mvp --help"])
def test_a_flag_is_shown_without_a_value(cli, line):
    outcome = cli(line)
    assert outcome.status == 0
    assert re.search(r"--help +Show this message", outcome.out)
    assert "<bool>" not in outcome.out
