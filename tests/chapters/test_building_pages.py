"""What a building's sheet says in its summary, and how large it draws the envelope."""

import math
import re

import pytest
import yaml
from structure_jobs import building, loads, q_p, structure
from support import ROOT, example

from reportgen.chapters.frame import compose
from reportgen.chapters.structures.building.drawing.envelope import envelope_drawing
from reportgen.chapters.structures.building.pages.tables import sources
from reportgen.document import Line, Sheet
from reportgen.document.blocks import Paragraph, Table, Worked
from reportgen.document.inline import plain_text


def chapter(calculation, language="en"):
    return calculation.results["structures"].chapter(Sheet(language))


def table(calculation, name):
    blocks = compose(calculation, "en").blocks
    return next(block for block in blocks if isinstance(block, Table) and block.name == f"s-{name}")


def left_out(calculation, language="en"):
    return " ".join(map(plain_text, chapter(calculation, language).not_assessed))


def words(blocks):
    return " ".join(plain_text(block.text) for block in blocks if isinstance(block, Paragraph))


@pytest.mark.parametrize(
    "sizes",
    [
        (14, 10, 6, "duopitch", 20),
        (8, 6, 9, "duopitch", 20),
        (14, 10, 6, {"type": "hipped", "pitch": 20, "overhang": 0.8}),
        (30, 20, 16),
        (12, 8, 30, "monopitch", 15),
        (10, 20, 25, "monopitch", 10),
    ],
)
def test_the_roof_of_a_compact_building_is_drawn_large_enough_for_its_regions(sizes):
    drawing = envelope_drawing(Sheet("en"), loads(building(*sizes)))
    (plan,) = (s.points for s in drawing.shapes if isinstance(s, Line) and s.closed and s.pen == 0.9)
    assert max(max(ends) - min(ends) for ends in zip(*plan, strict=True)) > 60
    assert min(max(ends) - min(ends) for ends in zip(*plan, strict=True)) > (
        35 if sizes[0] > sizes[1] else 30
    )


def test_no_message_on_a_building_s_sheet_names_a_key():
    """A key shows as the word itself, or as a name with an underscore outside a symbol or a field."""
    files = list((ROOT / "reportgen/chapters/structures/building").rglob("*messages.yaml"))
    texts = [
        re.sub(r"\$.*?\$|\{.*?\}", "", text)
        for file in files
        for name, message in yaml.safe_load(file.read_text(encoding="utf-8")).items()
        if not name.endswith(".hint")
        for text in message.values()
    ]
    assert texts
    assert [text for text in texts if re.search(r"\b(keys?|chiav[ei]|type:)|\w_\w", text)] == []


def test_a_small_area_of_an_overhang_takes_no_less_than_a_large_one():
    """Closed form: at 20°, M over A is −2/3 + 1.2 on 10 m², and only −1.2 + 1.4 on 1 m²."""
    house = building(14, 10, 6, {"type": "hipped", "pitch": 20, "overhang": 0.8}, loaded_areas=[3])
    _, ends = loads(house).overhangs.edges
    downwards = (1.2 - 2 / 3) * q_p(6 + 5 * math.tan(math.radians(20)))
    assert [series.p_max.value for series in ends.series] == pytest.approx([downwards] * 3)
    assert "taken for that area too" in words(chapter(house).body)
    assert "taken for that area too" not in words(chapter(building(14, 10, 6)).body)


def test_a_small_area_of_a_roof_that_is_always_in_suction_takes_no_less_than_a_large_one():
    trough = building(12, 30, 8, "duopitch", -15, dominant_opening={"face": "front"})
    for ten, one in (region.series for region in loads(trough).envelope):
        assert one.p_max.value >= ten.p_max.value and one.p_min.value <= ten.p_min.value
    assert "taken for that area too" in words(chapter(trough).body)


def test_a_short_sheet_works_the_dynamic_factor_that_its_pressure_then_uses():
    tower = building(30, 18, 60, frequency=0.75, damping=0.015)
    blocks = compose(tower, "en", detail="short").blocks
    worked = {block.step for block in blocks if isinstance(block, Worked)}
    (p_e,) = (step for step in tower.find("load.p_e") if step.id in worked)
    assert p_e.uses["c_d"].id in worked
    assert "The working is for Θ = 0°" in words(blocks).replace("\u00a0", " ")


@pytest.mark.parametrize(("length", "said"), [(20, False), (90, True)])
def test_friction_is_to_be_added_only_where_there_is_some(length, said):
    pages = chapter(building(length, 15, 9, storeys=3))
    captions = [plain_text(block.caption) for block in pages.summary if isinstance(block, Table)]
    assert any("friction" in caption for caption in captions) is said
    assert ("Friction is not included" in words(pages.body)) is said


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


@pytest.mark.parametrize("roof", ["flat", {"type": "vault", "rise": 5}])
def test_a_full_sheet_works_the_depth_of_the_first_zone_of_the_roof(roof):
    hall = building(36, 20, 5, roof)
    first = next(zone.zone for zone in loads(hall).directions[0].overall if zone.zone.face == "roof")
    assert first.depth.id in {block.step for block in compose(hall, "en").blocks if isinstance(block, Worked)}


def test_a_table_cites_the_tables_behind_a_reduced_coefficient():
    across, _ = loads(building(60, 45, 7, {"type": "duopitch", "pitch": 12, "spans": 3})).directions
    assert "C3.3.IX" in sources(across.overall).table


def test_the_overhang_s_coefficients_have_no_italian_subscript():
    said = words(chapter(building(14, 10, 6, {"type": "flat", "overhang": 0.6})).body)
    symbols = re.search(r"of the roof, (\S+), and .*? below it, (\S+):", said)
    assert symbols and not re.search("sup|inf", " ".join(symbols.groups()))
