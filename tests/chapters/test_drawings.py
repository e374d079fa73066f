"""The drawings of structures: that they can be read, and that they show the trace's loads in their places."""

import itertools
import math
import random
import re

import pytest
from PIL import Image, ImageColor
from structure_jobs import SITE, building, structure
from support import ROOT, example, job

from reportgen.chapters.structures.building.drawing.envelope import envelope_drawing
from reportgen.chapters.structures.building.drawing.frames import frame_drawings
from reportgen.chapters.structures.canopy.drawing_zones import zones_drawing
from reportgen.chapters.structures.shared.drawing_geometry import boundary, hatching
from reportgen.chapters.structures.shared.drawing_layout import THINNEST
from reportgen.chapters.structures.shared.drawing_values import shade
from reportgen.document import Circle, Label, Line, Sheet
from reportgen.document.inline import plain_text
from reportgen.document.metrics import PAGE_WIDTH
from reportgen.document.units import LOADS, Units
from reportgen.errors import Refusal

SHEETS = Sheet("it", units=Units("kN", "kN")), Sheet("en", units=Units("daN", "daN"))
ENGLISH = Sheet("en", units=Units("N", "N"))
SIGNED = re.compile(r"[+−]\d[\d.,]*")


def drawings(calculation, sheet):
    """Every drawing of every structure of a job, by name."""
    result = calculation.results["structures"]
    for name, loads in result.structures.items():
        kind = result.kinds[name]
        module = kind.part("drawing")
        yield f"{name}: summary", module.summary_drawing(sheet, loads)
        if kind.name == "building":
            for way, zones in itertools.product(loads.directions, ("overall", "local")):
                yield f"{name}: {zones} {way.theta}", module.building_drawing(sheet, way, getattr(way, zones))
            yield f"{name}: envelope", envelope_drawing(sheet, loads)
            if loads.frames:
                yield from ((f"{name}: frames", one) for one in frame_drawings(sheet, loads))
        elif kind.name == "canopy":
            yield f"{name}: zones", zones_drawing(sheet, loads)
            for theta in {case.theta for case in loads.cases}:
                yield f"{name}: {theta}", module.canopy_drawing(sheet, loads, theta)
        else:
            yield name, getattr(module, f"{kind.name}_drawing", module.summary_drawing)(sheet, loads)


def labels(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Label)]


def digits(sheet, step):
    return "+" * (step.number > 0) + plain_text((sheet.digits(step),))


def numbers(drawing):
    return {number for label in labels(drawing) for number in SIGNED.findall(plain_text(label.text))}


def only(calculation):
    (loads,) = calculation.results["structures"].structures.values()
    return loads


def assert_readable_and_true(calculation, sheets=SHEETS):
    loads = [step for step in calculation.results["structures"].trace if step.unit in LOADS]
    for sheet in sheets:
        known = {digits(sheet, step) for step in loads}
        for name, drawing in drawings(calculation, sheet):
            assert drawing.width <= PAGE_WIDTH and drawing.height < 200, name
            points = [p for shape in drawing.shapes if isinstance(shape, Line) for p in shape.points]
            points += [corner for label in labels(drawing) for corner in (label.box[:2], label.box[2:])]
            assert all(-0.01 <= x <= 170.01 and -0.01 <= y <= drawing.height + 0.01 for x, y in points), name
            assert all(label.size >= 7 for label in labels(drawing)), name
            boxes = [(label.box, plain_text(label.text)) for label in labels(drawing)]
            for (a, first), (b, second) in itertools.combinations(boxes, 2):
                overlaps = min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])
                assert min(overlaps) < 0.05, (name, first, second)
            assert numbers(drawing) <= known, name


@pytest.mark.parametrize(
    "name", ["industrial-shed", "office-building", "photovoltaic-carport", "steel-chimney"]
)
def test_the_examples_can_be_read(name):
    assert_readable_and_true(example(ROOT / "projects" / f"{name}.yaml"))


def test_every_released_shape_can_be_read():
    text = (ROOT / "tests/released/shapes.yaml").read_text(encoding="utf-8")
    assert_readable_and_true(job(SITE + text[text.index("structures:") :]))


def extreme(kind, pick):
    """A structure whose sizes are drawn from far apart."""
    length, width, height = (pick([1.5, 7.77, 40, 190]) for _ in range(3))
    if kind == "building":
        roof = pick([("flat", None), ("monopitch", 3), ("monopitch", 35), ("duopitch", 60), ("duopitch", -6)])
        keys = {"roof": {"type": roof[0], "pitch": roof[1]}} if roof[1] else {}
        keys |= {"frame_spacing": 1.5, "dynamic_factor": 1} | pick([{}, {"storeys": math.ceil(height / 6)}])
        return structure(kind, length=length, width=width, height=height, **keys)
    if kind == "canopy":
        bays = pick([1, 2, 9])
        roof = {"type": "duopitch" if bays > 1 else pick(["monopitch", "duopitch"]), "pitch": pick([6, 28])}
        return structure(kind, length=length, width=width, height=min(height, 40), roof=roof, bays=bays)
    if kind == "wall":
        return structure(kind, length=length, height=min(height, 40), return_length=pick([0, width]))
    if kind == "signboard":
        return structure(kind, width=min(width, 40), height=min(height, 40), clearance=max(length / 2, 10))
    sizes = {"height": height, "diameter": height / pick([2, 20, 150]), "segments": pick([1, 7, 45])}
    return structure(kind, **sizes, finish="rust", dynamic_factor=1)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", ["building", "canopy", "wall", "signboard", "cylinder"])
def test_extreme_proportions_can_be_read(kind, seed):
    pick = random.Random(seed).choice
    for _ in range(20):
        try:
            calculation = extreme(kind, pick)
        except Refusal:
            continue
        return assert_readable_and_true(calculation)
    pytest.fail("Every structure was refused.")


def test_no_view_is_too_thin_and_a_stretched_one_says_so():
    drawing = dict(drawings(building(400, 6, 4), ENGLISH)).popitem()[1]
    (plan,) = (s.points for s in drawing.shapes if isinstance(s, Line) and s.closed and s.pen == 0.9)
    assert min(max(ends) - min(ends) for ends in zip(*plan, strict=True)) == pytest.approx(THINNEST)
    assert "Roof, in plan (not to scale)" in [plain_text(label.text) for label in labels(drawing)]


def test_the_scale_reads_in_grey():
    """Pillow's conversion to grey stands for a printer's."""

    def grey(share):
        return Image.new("RGB", (1, 1), ImageColor.getrgb(shade(share).colour)).convert("L").getpixel((0, 0))

    shares = [n / 10 for n in range(1, 11)]
    for sign in (-1, 1):
        assert all(grey(sign * a) - grey(sign * b) >= 5 for a, b in itertools.pairwise(shares))
        assert grey(sign) > 150
    assert all(abs(grey(share) - grey(-share)) <= 3 for share in shares)
    assert all(shade(share).hatched and not shade(-share).hatched for share in shares)


def test_every_zone_and_region_has_its_values():
    calculation = example(ROOT / "projects/industrial-shed.yaml")
    loads, found = only(calculation), {n.split(": ")[1]: d for n, d in drawings(calculation, ENGLISH)}

    def signed(steps):
        return {digits(ENGLISH, step) for step in steps if step.number}

    def external(zones):
        return signed(case.p_e for zone in zones for case in zone.series[0].cases.values())

    for way in loads.directions:
        assert numbers(found[f"overall {way.theta}"]) == external(way.overall)
        assert numbers(found[f"local {way.theta}"]) == external(way.local)
    assert numbers(found["summary"]) == external(zone for way in loads.directions for zone in way.overall)
    assert numbers(found["envelope"]) == signed(p for region in loads.envelope for p in region.series[1])
    per_metre = (load.value for frame in loads.frames for load in frame.loads if load.value.unit == "N/m")
    assert numbers(found["frames"]) == signed(per_metre)


def test_a_tall_building_s_summary_shows_less_pressure_at_its_foot():
    calculation = building(20, 20, 60, storeys=15, dynamic_factor=1)
    bands, (_, drawing) = only(calculation).directions[0].bands, next(drawings(calculation, ENGLISH))
    y = {plain_text(label.text): label.at[1] for label in labels(drawing)}
    assert bands[0].p_1.number < bands[-1].p_1.number
    assert y[digits(ENGLISH, bands[0].p_1)] > y[digits(ENGLISH, bands[-1].p_1)] + 10


def test_a_canopy_s_force_is_drawn_at_a_quarter_of_its_depth():
    """The quarter point is the Circolare's, for a mono-pitch canopy."""
    calculation = structure("canopy", length=20, width=6, height=3, roof={"type": "monopitch", "pitch": 10})
    shapes = dict(drawings(calculation, ENGLISH))
    (shapes,) = (drawing.shapes for name, drawing in shapes.items() if name.endswith(": 0"))
    ((start, end),) = (s.points for s in shapes if isinstance(s, Line) and s.pen == 1.4)
    dot = [s.centre for s in shapes if isinstance(s, Circle) and s.radius == 0.7][-1]
    assert dot == pytest.approx([a + (b - a) / 4 for a, b in zip(start, end, strict=True)])


@pytest.mark.parametrize("roof", [{"type": "duopitch", "pitch": 25}, {"type": "monopitch", "pitch": 20}])
def test_a_frame_s_arrows_point_the_way_that_its_loads_act(roof):
    loads = only(structure("building", length=30, width=16, height=9, roof=roof, frame_spacing=5))
    shapes = frame_drawings(ENGLISH, loads)[0].shapes
    drawn = []
    for block, arrow in itertools.pairwise(shapes):
        if (
            isinstance(block, Line)
            and block.fill
            and isinstance(arrow, Line)
            and arrow.pen == 0.4
            and len(block.points) == 4
        ):
            (x_1, y_1), (x_2, y_2) = arrow.points
            drawn += [(x_2 - x_1) / math.dist(*arrow.points), (y_1 - y_2) / math.dist(*arrow.points)]
    acting = [
        math.copysign(1, load.value.number) * piece.direction[axis]
        for frame in loads.frames
        for load in frame.loads
        if load.value.unit == "N/m" and load.value.number
        for piece in load.pieces
        for axis in (0, 2)
    ]
    assert drawn == pytest.approx(acting)


def test_hatching_covers_a_polygon_evenly():
    """Lines at 45°, a pitch p apart along an axis, have a length of √2/p for each unit of area."""
    lines = hatching([(0, 0), (40, 0), (40, 30), (20, 10), (0, 30)], 0.1)
    assert sum(math.dist(*line) for line in lines) == pytest.approx(800 * math.sqrt(2) / 0.1, rel=0.01)


def test_a_boundary_leaves_out_what_two_parts_share():
    parts = [(0, 0), (4, 0), (4, 1), (0, 1)], [(0, 1), (1, 1), (1, 3), (0, 3)]
    assert sum(math.dist(*side) for side in boundary(parts)) == 2 * (4 + 3)
