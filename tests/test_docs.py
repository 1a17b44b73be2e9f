"""The manual's examples run, and what it shows is what the program gives. See `make docs`."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import write_docs
from documenting.examples import BLOCK, with_examples_run
from documenting.markdown import anchor
from typer.main import get_command
from write_docs import DOCS, FILES, PAGES, ROOT

from rpa.cli.commands import application
from rpa.schema.values import Keys

each_page = pytest.mark.parametrize(
    "page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix()
)


def read(path):
    return path.read_text(encoding="utf-8")


def blocks(page, kind):
    return [match[4] for match in BLOCK.finditer(read(page)) if match[1] == kind]


def prose(page):
    return BLOCK.sub("", read(page))


@each_page
def test_a_page_is_current(page, tmp_path):
    assert write_docs.refreshed(page, tmp_path) == read(page)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_generated_file_is_current(path):
    assert read(path) == FILES[path]()


def test_a_wrong_answer_or_a_failing_command_is_noticed(tmp_path):
    page = "```console\n$ rpa check black_redhorse\nIt is a duck.\n```"
    assert "Black Redhorse" in with_examples_run(page, tmp_path / "one")
    with pytest.raises(RuntimeError, match="duck"):
        with_examples_run(page.replace("black_redhorse", "duck"), tmp_path / "two")


@each_page
def test_a_number_in_bold_is_one_that_the_page_shows(page):
    number = r"\d(?:[\d,.]*\d)?%?"
    shown = re.findall(number, " ".join(blocks(page, "console")))
    assert set(re.findall(rf"\*\*({number})\*\*", prose(page))) <= set(shown)


@each_page
def test_a_command_that_is_too_slow_to_run_has_real_options(page):
    commands = get_command(application()).commands
    for line in re.findall(r"\brpa(?:\.exe)? (\w[^#\n]*)", "".join(blocks(page, "sh"))):
        name, *words = shlex.split(line)
        known = {flag for option in commands[name].params for flag in option.opts}
        assert {word for word in words if word.startswith("--")} <= known, line


@each_page
def test_links_lead_somewhere(page):
    for file, place in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / file if file else page
        assert target.exists(), file
        if place:
            assert place in map(anchor, re.findall(r"^#+ (.*)", prose(target), re.M)), place


def test_the_readme_lists_every_page():
    for page in PAGES[1:]:
        assert f"({page.relative_to(ROOT).as_posix()})" in read(PAGES[0])


def test_the_reference_has_every_key_as_it_is_written():
    def family(model):
        return [model, *(heir for child in model.__subclasses__() for heir in family(child))]

    models = [model for model in family(Keys) if model.__module__.startswith("rpa.schema.")]
    fields = [item for model in models for item in model.model_fields.items()]
    listed = re.findall(r"^\| `(\w+)` \|", read(DOCS / "reference/keys.md"), re.M)
    assert {field.alias or name for name, field in fields} == set(listed)


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
def test_the_lines_of_r_run(here):
    if subprocess.run(["Rscript", "-e", "library(jsonlite)"], capture_output=True).returncode:
        pytest.skip("R has no jsonlite")
    checks = """
    stopifnot(is.data.frame(result$tables$mvp), result$tables$mvp$threshold == 50)
    stopifnot(all.equal(mvp$mvp, result$tables$mvp$mvp), is.character(result$notes))
    stopifnot(inherits(try(rpa("mvp", "no such fish")), "try-error"))
    """
    script = "".join(blocks(DOCS / "windows-and-r.md", "r")) + checks
    Path("lines.R").write_text(script, encoding="utf-8")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run(["Rscript", "lines.R"], env=os.environ | {"PATH": path}, check=True)
