"""The roughness sectors, the site's drawings, and what its pages leave out."""

import pytest
from support import assert_calculator_test, job

from reportgen import Refusal
from reportgen.chapters.site import drawing
from reportgen.document.blocks import Figure, Paragraph, Table, Worked
from reportgen.document.inline import Link, Strong, plain_text
from reportgen.document.metrics import PAGE_WIDTH
from reportgen.document.shapes import INK, Circle, Label
from reportgen.methods.cnr207 import exposure

SITE = "site: {zone: 3, altitude: 0, coast_distance: 20 km}\n"
SHED = "structures: [{name: shed, type: building, length: 20, width: 12, height: 8}]\n"
TOWER = (
    "structures: [{name: tower, type: building, length: 20, width: 20, height: 90, "
    "frequency: 0.5, damping: 0.02}]\n"
)


def with_sectors(classes, more=""):
    keys = f"zone: 3, altitude: 0, coast_distance: 20 km, roughness_sectors: [{', '.join(classes)}]{more}"
    return job(f"site: {{{keys}}}\nheights: [10]")


def pages(calculation, detail="full", language="en"):
    return calculation.site.chapter(calculation.wording(language, detail))


def blocks(chapter, kind):
    return [block for block in chapter.body if isinstance(block, kind)]


@pytest.mark.parametrize(
    ("classes", "expected"),
    [
        ("A" * 12, "A"),
        ("A" * 11 + "B", "B"),
        ("BBC" + "B" * 9, "C"),
        ("C" + "A" * 11, "C"),
        ("ABCD" * 3, "D"),
    ],
)
def test_the_sectors_give_the_wind_of_their_most_severe_class(classes, expected):
    """The code's rule: one open sector makes class D, and A or B must hold in every sector."""
    found = with_sectors(classes)
    typed = job(SITE.replace("}", f", roughness_class: {expected}}}") + "heights: [10]")
    pressure = found["q_p[case=design,z=10]"]
    assert (found["roughness_class"].value, pressure.value) == (expected, typed[pressure.id].value)
    assert sum(step.name == "roughness_sector" for step in pressure.ancestry()) == 12
    assert_calculator_test(found.record)


@pytest.mark.parametrize(
    ("classes", "more", "words"),
    [
        ("B" * 11, "", "needs 12 classes and has 11"),
        ("B" * 13, "", "needs 12 classes and has 13"),
        ("B" * 12, ", roughness_class: B", "not both"),
        ("B" * 12, ", offshore: true", "the sea is of class D"),
    ],
)
def test_sectors_that_are_refused(classes, more, words):
    with pytest.raises(Refusal) as refusal:
        with_sectors(classes, more)
    (problem,) = refusal.value.problems
    assert problem.key.startswith("site.roughness_sectors")
    assert words in problem.message


@pytest.mark.parametrize("zone", range(1, 10))
def test_the_chart_marks_the_category_that_is_calculated(zone):
    for keys in ("coast_distance: 5 km", "coast_distance: 60 km", "coast_distance: 0.3 km, offshore: true"):
        found = job(f"site: {{zone: {zone}, altitude: 0, {keys}}}\nheights: [10]")
        name = found["roughness_class"].value
        chart = drawing.exposure_chart(found.wording(), zone, found.site.exposure.row, name)
        labels = [shape.text for shape in chart.shapes if isinstance(shape, Label)]
        marked = [plain_text(text) for text in labels if isinstance(text[0], Strong)]
        assert marked == [found["exposure_category"].value]


def test_the_chart_s_headings_state_the_limits_of_its_rows():
    words = job(SITE + "heights: [10]").wording("en").messages
    for row in (row for row in (*exposure.ON_LAND, *exposure.AT_SEA) if row.condition):
        limits = []
        for band, metres in (("distance", 1000), ("altitude", 1)):
            heading = words.beside("site.chart", f"site.chart.{band}.").get(row.position, "")
            limits += [metres * float(number) for number in heading.lstrip("≤>").replace("–", " ").split()]
        assert limits == [float(word) for word in row.condition.split() if word.isdigit()]


@pytest.mark.parametrize("language", ["it", "en"])
def test_the_three_drawings_fit_the_page_and_give_their_credit(language):
    found = job(f"site: {{municipality: Macerata, roughness_sectors: [{'B, ' * 11}C]}}\n" + SHED)
    (figure,) = blocks(pages(found, "short", language), Figure)
    boxes = [shape.box for shape in figure.drawing.shapes if isinstance(shape, Label)]
    assert all(left >= 0 and right <= PAGE_WIDTH for left, _, right, _ in boxes)
    assert any(isinstance(shape, Circle) and shape.fill == INK for shape in figure.drawing.shapes)
    assert all(word in plain_text(figure.caption) for word in ("Macerata", "Istat", "GeoNames", "CC BY 4.0"))


@pytest.mark.parametrize(
    ("rest", "detail", "has_turbulence", "figures"),
    [
        (SHED, "full", False, 1),
        (SHED + "heights: [5]", "full", True, 2),
        (SHED + "heights: [5]", "short", False, 1),
        (TOWER, "full", True, 2),
        (TOWER, "short", True, 1),
    ],
)
def test_turbulence_is_printed_only_where_it_is_used(rest, detail, has_turbulence, figures):
    found = job(SITE + rest)
    chapter = pages(found, detail)
    worked = {found[block.step].name for block in blocks(chapter, Worked)}
    assert {"v_b", "v_r", "c_e", "q_p"} <= worked
    assert worked & {"v_m", "I_v", "L_v"} == ({"v_m", "I_v", "L_v"} if has_turbulence else set())
    assert len(blocks(chapter, Figure)) == figures
    exported = {column.export_heading for table in chapter.exported for column in table.columns}
    assert {"I_v [-]", "L_v [m]"} <= exported


def test_a_short_summary_has_every_headline_result_and_no_table():
    found = job(SITE + "heights: [5, 20]\ndesign: {cases: [design, habitability, aeroelastic]}")
    chapter = pages(found, "short")
    assert {type(block) for block in chapter.summary} == {Paragraph}
    linked = {item.step for paragraph in chapter.summary for item in paragraph.text if isinstance(item, Link)}
    assert {step.id for step in found.site.headline()} <= linked
    assert blocks(chapter, Table)


@pytest.mark.parametrize(("distance", "is_stated"), [("10 km", True), ("11 km", False)])
def test_the_rule_for_a_limit_is_stated_only_on_one(distance, is_stated):
    chapter = pages(job(SITE.replace("20 km", distance) + SHED))
    assert any("exactly on a limit" in plain_text(text) for text in chapter.assumptions) == is_stated
