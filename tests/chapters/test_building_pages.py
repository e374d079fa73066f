"""What a building's sheet says in its summary, and how large it draws the envelope."""

import re

import pytest
from structure_jobs import building, loads, structure
from support import ROOT, example

from reportgen.chapters.frame import compose
from reportgen.chapters.structures.building.drawing.envelope import envelope_drawing
from reportgen.document import Line, Sheet
from reportgen.document.blocks import Table
from reportgen.document.inline import plain_text


def chapter(calculation, language="en"):
    return calculation.results["structures"].chapter(Sheet(language))


def table(calculation, name):
    blocks = compose(calculation, "en").blocks
    return next(block for block in blocks if isinstance(block, Table) and block.name == f"s-{name}")


def left_out(calculation, language="en"):
    return " ".join(map(plain_text, chapter(calculation, language).not_assessed))


@pytest.mark.parametrize("sizes", [(14, 10, 6), (8, 6, 9)])
def test_the_roof_of_a_compact_house_is_drawn_large_enough_for_its_regions(sizes):
    drawing = envelope_drawing(Sheet("en"), loads(building(*sizes, "duopitch", 20)))
    (plan,) = (s.points for s in drawing.shapes if isinstance(s, Line) and s.closed and s.pen == 0.9)
    assert min(max(ends) - min(ends) for ends in zip(*plan, strict=True)) > 35


@pytest.mark.parametrize("language", ["it", "en"])
def test_what_is_not_assessed_names_no_key(language):
    parapet = {"type": "flat", "edge": {"type": "parapet", "height": 1}}
    tower = building(10, 10, 40, parapet, torsion=False, diagonal=False)
    for calculation in (building(14, 10, 6), tower):
        said = left_out(calculation, language)
        assert "torsion" in said and not re.search(r"\b(keys?|chiav[ei])\b", said)


def test_an_overhang_that_is_worked_is_not_listed_as_left_out():
    assert "any overhang" in left_out(building(14, 10, 6))
    assert "any overhang" not in left_out(building(14, 10, 6, {"type": "flat", "overhang": 0.6}))


def test_the_headline_has_the_greatest_uplift_on_the_eaves():
    house = example(ROOT / "projects/everyday/house.yaml")
    assert min(house.find("load.p_overhang", area=1), key=lambda p: p.number).number in [
        step.value for step in house.headline()
    ]


@pytest.mark.parametrize(("ends", "directions"), [({}, 1), ({"end_pitch": 45}, 2)])
def test_only_a_regular_pyramid_is_tabulated_for_one_direction(ends, directions):
    hipped = structure(
        "building", length=10, width=10, height=6, roof={"type": "hipped", "pitch": 30, **ends}
    )
    assert len(table(hipped, "governing").rows) == 7 * directions


@pytest.mark.parametrize(("keys", "said"), [({}, True), ({"frequency_along_length": 0.9}, False)])
def test_one_frequency_for_both_axes_is_a_stated_assumption(keys, said):
    tower = building(30, 20, 60, frequency=0.7, damping=0.02, **keys)
    assert any("along both axes" in plain_text(text) for text in chapter(tower).assumptions) is said
