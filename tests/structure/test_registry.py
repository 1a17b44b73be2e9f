"""A new analysis is one folder and one line; and what the analyses declare is whole."""

import doctest
import inspect
import re

import pytest
from pytest import approx
from support import DARTER, QUICK, one, write

import rpa
from rpa.analyses.registry import ANALYSES, register


@pytest.fixture
def toy(here):
    register("toy")
    yield write("fish.yaml", DARTER + QUICK + "calibrate: {target: 1.5}")
    del ANALYSES["toy"]
    vars(rpa).pop("toy", None)


def test_a_toy_analysis_is_a_command_a_function_a_sweep_a_section_and_replays(toy, cli, here):
    assert one(rpa.toy(rpa.load(toy), years=1), "sizes", "fish") == approx(150)
    assert "toy" in rpa.__all__
    assert "Where 100 fish would be" in cli("--help").out
    assert "340" in cli("toy fish.yaml --years 3").out
    assert (here / "outputs/fish/toy/sizes.csv").is_file()
    assert "gave the same" in cli("replay outputs/fish/toy").words
    swept = cli("sweep fish.yaml --analysis toy --vary calibrate.target=1,2 --json").tables["sweep"]
    assert [row["fish"] for row in swept] == approx([100, 400])
    assert one(rpa.report(rpa.load(toy)).part("toy"), "sizes", "fish") == approx(225)


def test_an_option_that_a_command_has_no_use_for_is_said_not_to_apply(toy, cli):
    assert "--runs does not apply to rpa toy" in cli("toy fish.yaml --runs 500").words


PUBLIC = [getattr(rpa, name) for name in rpa.__all__ if name.islower()]
PUBLIC += [rpa.Species.changed, rpa.Result.rows, rpa.Result.part, rpa.Result.to_json]


@pytest.mark.parametrize("function", PUBLIC, ids=lambda function: function.__name__)
def test_a_public_function_documents_its_arguments_its_return_and_an_example(function, here):
    text = inspect.getdoc(function)
    documented = set(re.findall(r"^    \**(\w+):", text, re.M))
    assert set(inspect.signature(function).parameters) - {"self"} <= documented
    assert "Returns:" in text
    examples = doctest.DocTestParser().get_doctest(text, {"rpa": rpa}, function.__name__, None, 0)
    assert examples.examples
    assert doctest.DocTestRunner().run(examples).failed == 0
