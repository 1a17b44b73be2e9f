"""The commands as a francophone runs them."""

import re

import pytest
import yaml
from support import write

from rpa.schema import document


@pytest.mark.parametrize(
    "line",
    [
        "check simulated_river",
        "harvest white_sucker",
        "harm simulated_dace --runs 100",
        "status simulated_river --runs 100",
    ],
)
def test_tables_and_records_do_not_change_with_the_language(cli, here, line):
    saved = {}
    for code in ("en", "fr"):
        assert cli(f"{line} --no-figures --out {code} --language {code}").status == 0
        saved[code] = {path.name: path.read_bytes() for path in (here / code).glob("[!.]*")}
    assert saved["en"].pop("summary.txt") != saved["fr"].pop("summary.txt")
    assert "result.json" in saved["en"] and saved["en"] == saved["fr"]


def test_long_french_headings_are_not_broken_within_a_word(cli):
    assert "Proportion" in cli("check bull_trout --no-figures --language fr").out
    out = cli("mapv bull_trout --runs 1000 --scenario small --no-figures --language fr").out
    out += cli("project simulated_river --runs 100 --no-figures --language fr").out
    assert "Perspectives" in out and "Superficie" in out
    assert not re.search(r"extinctio\b|Superfici\b|Probabilit\b|catastroph\b", out)


@pytest.mark.parametrize("loader", [yaml.SafeLoader, document.LOADER])
@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("growth:\n\tlinf: 1\n", "une tabulation"),
        ("name: Omble: lac\n", "un deux-points se trouve dans une valeur"),
        ("name: Omble\nsurvival\ngrowth: 1\n", "n’est pas suivie d’un deux-points"),
        ("growth: {linf: 1\nname: Omble\n", "une accolade n’est pas fermé"),
        ("growth:\n    linf: 1\n  k: 2\n", "n’est pas alignée"),
        ('name: "Omble\n', "un guillemet n’est pas fermé"),
        ('growth: {data: "C:\\Users\\poissons.csv"}\n', "barre oblique inverse"),
    ],
)
def test_broken_yaml_is_explained_in_french(cli, here, monkeypatch, loader, text, reason):
    monkeypatch.setattr(document, "LOADER", loader)
    outcome = cli("check --language fr", write(here / "omble.yaml", text))
    assert outcome.status == 2 and reason in outcome.words


def test_a_header_s_unit_is_named_in_french(cli, here):
    rows = "".join(f"{length},{length**3 / 2000 + length % 2 / 99}\n" for length in range(5, 20))
    file = write(here / "fish.csv", "Length (inches),Weight (pounds)\n" + rows)
    words = cli("fit --model length-weight --runs 100 --no-figures --language fr", file).words
    assert "longueur pouces" in words and "son unité (livres)" in words


def test_a_number_to_type_keeps_its_point(cli):
    words = cli("check bull_trout --language fr --set mvp.risk=2.5").words
    assert "vaut 2.5," in words and "dire 2,5 %, écrivez 0.025." in words
