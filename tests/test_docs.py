"""The docs' examples run, and what the docs show is what the program gives. See `make docs`."""

import re

import pytest
import write_docs
from pydantic import BaseModel

from rpa.schema import blocks, dynamics, settings, spec


@pytest.mark.parametrize("page", write_docs.PAGES, ids=lambda page: page.name)
def test_a_page_is_current_and_its_links_lead_somewhere(page, tmp_path):
    text = page.read_text(encoding="utf-8")
    assert write_docs.refreshed(page, tmp_path) == text
    for link in re.findall(r"\]\((?!http|#)([^)#]+)", text):
        assert (page.parent / link).exists(), link


def test_the_schema_is_current():
    path = write_docs.DOCS / "species.schema.json"
    assert path.read_text(encoding="utf-8") == write_docs.schema()


def test_the_names_for_type_checkers_are_current():
    assert write_docs.STUB.read_text(encoding="utf-8") == write_docs.stub()


def test_every_key_of_the_species_file_is_documented():
    text = " ".join(page.read_text(encoding="utf-8") for page in write_docs.PAGES)
    code = set(re.findall(r"\w+", " ".join(re.findall(r"```.*?```|`[^`]+`", text, re.S))))
    models = [
        model
        for module in (blocks, dynamics, spec, settings)
        for model in vars(module).values()
        if isinstance(model, type) and issubclass(model, BaseModel)
    ]
    assert {key for model in models for key in model.model_fields} - code == set()
