"""The form, the gallery and the words, against the keys' own definitions."""

import re

import pytest
from support import ROOT

from reportgen.chapters import calculate
from reportgen.chapters.project import Project, loads
from reportgen.jobs.app import gallery, towns
from reportgen.jobs.app.form import form
from reportgen.jobs.app.words import words
from reportgen.reader import fields as reader_fields
from reportgen.reader.kind import Kind

SCRIPTS = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates" / "app").glob("*.js"))


def fields(listed, path=""):
    for field in listed:
        yield path, field
        inner = f"{path}.{field['key']}".lstrip(".") + ("[]" if field["control"] == "sections" else "")
        for variant in field.get("variants", ()):
            yield from fields(variant["fields"], inner)


@pytest.mark.parametrize("language", ["it", "en"])
def test_every_key_of_every_section_has_a_field_that_the_page_can_draw(language):
    keys = sorted((path, name) for path, section in Project.walk() for name in section.definitions())
    found = list(fields(form(language)))
    assert sorted((path, field["key"]) for path, field in found) == keys
    drawn = re.findall(r"(?m)^  (\w+)[:,]", SCRIPTS.partition("const CONTROLS = {")[2].partition("\n};")[0])
    assert {field["control"] for _, field in found} <= {*drawn, "section", "sections"}
    assert all(field["label"] and field["help"] for _, field in found)
    assert not any(field["folded"] and field["required"] for _, field in found)


def test_every_kind_of_key_that_the_reader_offers_is_in_the_form():
    """So the test above covers every kind, and a new kind fails here until a key of it has been drawn."""
    offered = [getattr(reader_fields, name) for name in reader_fields.__all__]
    used = [key.kind for _, section in Project.walk() for key in section.definitions().values()]
    kinds = [kind for kind in offered if isinstance(kind, type) and issubclass(kind, Kind)]
    assert [kind for kind in kinds if not any(isinstance(one, kind) for one in used)] == []


def test_the_kinds_of_structure_are_named_by_the_apps_own_words():
    types = [field for path, field in fields(form("it")) if (path, field["key"]) == ("structures[]", "type")]
    for option in (option for field in types for option in field["options"]):
        assert option["label"] == words("it").get(f"option.{option['value']}", option["value"])


def test_everyday_keys_come_first_and_the_rest_are_folded():
    site = [(field["key"], field["folded"]) for path, field in fields(form("en")) if path == "site"]
    assert site[:2] == [("municipality", False), ("roughness_class", False)]
    assert ("air_density", True) in site


def test_every_word_that_a_script_names_is_there_in_both_languages():
    assert set(re.findall(r'say\("([\w.]+)"', SCRIPTS)) <= words("it").keys()
    for key, italian in words("it").items():
        assert set(re.findall(r"\{\w+\}", italian)) == set(re.findall(r"\{\w+\}", words("en")[key])), key


@pytest.mark.parametrize("entry", gallery.entries())
def test_a_new_project_calculates_at_its_own_town(entry):
    job = calculate(loads(gallery.started(entry, "Lot #2: north", "Bologna", "en")))
    assert job["roughness_class"].value == "C"
    assert (job.project.project.title, job["zone"].value) == ("Lot #2: north", 2)  # NTC 2018 Tab. 3.3.I.
    assert "<polygon" in next(card["picture"] for card in gallery.cards("en") if card["name"] == entry)


@pytest.mark.parametrize(
    ("typed", "first"), [("macer", "Macerata (MC)"), ("FORLI'", "Forlì (FC)"), ("Bozen", "Bolzano (BZ)")]
)
def test_a_town_is_suggested_however_it_is_typed(typed, first):
    assert towns.suggestions(typed, "en")[0]["name"] == first
