import json
import os
import sys
from typing import NamedTuple

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does, before NumPy loads
# No test is answered by an earlier run, or touches the user's cache folder.
os.environ["RPA_NO_CACHE"] = "1"

import pytest
from hypothesis import settings

from rpa.cli.main import main
from rpa.core import cores

cores.MOST_COPIES = 1  # a command that runs within the tests' own process must not copy it

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The longest files go first, so that no core is left with one at the end."""
    items.sort(key=lambda item: item.path.name not in ("test_docs.py", "test_promises.py"))


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def tables(self):
        assert self.status == 0, self.err
        return json.loads(self.out)["tables"]

    @property
    def words(self):
        """All that was printed, with the terminal's line breaks undone."""
        return " ".join((self.out + self.err).split())


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def cli(here, capsys, monkeypatch):
    """Runs the command in this process. Any traceback fails the test."""

    def run(line, *more):
        monkeypatch.setattr(sys, "argv", ["rpa", *line.split(), *map(str, more)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return run
