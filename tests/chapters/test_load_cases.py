"""Named load cases, applied by plain statics from their CSV file alone; frames; and the envelope."""

import csv
import io
import itertools
import math
import random
import re

import numpy as np
import pytest
from structure_jobs import SITE, building, loads, q_p, structure, value
from support import ROOT, example, job

from reportgen.chapters.frame import compose
from reportgen.document.blocks import Table
from reportgen.errors import Refusal
from reportgen.writers.csv_tables import csv_tables

RESULTANTS = ("R_X", "R_Y", "R_Z", "M_X", "M_Y", "M_Z")
EXAMPLES = ("industrial-shed", "photovoltaic-carport", "office-building", "steel-chimney")


def corners(row):
    points = re.search(r"\(+(.*?)\)", row["geometry"])[1].split(", ")
    return np.array([[float(number) for number in point.split()] for point in points])


def size_and_centroid(row):
    """Of a point, a line, or a polygon cut into triangles."""
    points = corners(row)
    if row["geometry"].startswith("POINT"):
        return 1, points[0]
    if row["geometry"].startswith("LINESTRING"):
        return math.dist(*points), points.mean(axis=0)
    triangles = [(points[0], b, c) for b, c in itertools.pairwise(points[1:-1])]
    areas = [np.linalg.norm(np.cross(b - a, c - a)) / 2 for a, b, c in triangles]
    return sum(areas), np.average([sum(t) / 3 for t in triangles], axis=0, weights=areas)


def assert_statics(calculation, tolerance=1e-10):
    """Every case's loads add up to the resultants in the file, which are those on the page."""
    document = compose(calculation, "en", detail="short")
    rows = csv.DictReader(io.StringIO(csv_tables(document)[".load-cases.csv"].decode("utf-8-sig")))
    tables = {block.name: block for block in document.blocks if isinstance(block, Table)}
    seen = set()
    for (name, case), group in itertools.groupby(rows, key=lambda row: (row["structure"], row["case"])):
        own = list(group)
        stated = {row["on"]: row for row in own if row["kind"] == "resultant"}
        centre, total, scale = corners(stated["R_X" if "R_X" in stated else "R_Y"])[0], np.zeros(6), 0
        for row in (row for row in own if row["kind"] != "resultant"):
            size, centroid = size_and_centroid(row)
            direction = np.array([float(row[f"dir_{axis}"]) for axis in "XYZ"])
            assert np.linalg.norm(direction) == pytest.approx(1)
            force = float(row["value"]) * size * direction
            couple = row["kind"].endswith("couple")
            total += [0, 0, 0, *force] if couple else [*force, *np.cross(centroid - centre, force)]
            scale += np.linalg.norm(force) * (1 + np.linalg.norm(centroid - centre))
        expected = [float(stated[key]["value"]) if key in stated else 0 for key in RESULTANTS]
        assert total == pytest.approx(expected, abs=tolerance * scale), (name, case)
        listed = (tables.get(f"{name}-{key}-cases") for key in ("named", "combined", "torsion", "tilt"))
        (printed,) = (row for table in listed if table for row in table.rows if row[0].value == case)
        steps = {k: stated[k]["step"] for k in RESULTANTS if k in stated}
        if downwards := [cell for cell in printed if cell.step and "V_wall" in cell.step]:
            # A lean-to prints −R_Z, as its summary does.
            assert downwards[0].value == -float(stated["R_Z"]["value"])
            steps["R_Z"] = calculation[steps["R_Z"]].uses["V_wall"].id
        assert [cell.step for cell in printed if cell.step and "gamma" not in cell.step] == [*steps.values()]
        seen.add(name)
    assert seen == {one.name for one in calculation.project.structures}
    # The extent that the page prints is the box round the exact shape.
    for one in calculation.results["structures"].structures.values():
        for load in (load for case in one.named_cases for load in case.loads):
            points = np.array([corner for piece in load.pieces for corner in piece.corners])
            spans = np.array([[end.number for end in span] for span in load.extent])
            assert np.all(spans[:, 0] - 1e-9 <= points) and np.all(points <= spans[:, 1] + 1e-9)


@pytest.mark.parametrize(
    "path", [*(f"projects/{name}.yaml" for name in EXAMPLES), "tests/released/shapes.yaml"]
)
def test_the_examples_by_statics(path):
    assert_statics(example(ROOT / path))


def test_combined_cases_by_statics():
    response = {"frequency": 0.7, "damping": 0.02, "across_wind": True, "torsional_frequency": 0.9}
    assert_statics(building(24, 16, 66, "monopitch", 10, storeys=3, **response))


def any_building(draw):
    length, width = (round(draw.uniform(8, 40), 1) for _ in range(2))
    roof = draw.choice(
        [
            {"type": "flat"},
            {"type": "flat", "edge": {"type": "parapet", "height": 1.2}},
            {"type": "monopitch", "pitch": draw.choice([0, 4, 12, 25])},
            {"type": "monopitch", "pitch": draw.choice([3, 20])},
            {"type": "duopitch", "pitch": draw.choice([-12, -3, 2, 10, 35])},
        ]
    )
    keys = {"length": length, "width": width, "height": round(draw.uniform(6, 20), 1), "roof": roof}
    keys |= draw.choice([{}, {"storeys": 3}, {"floors": [2, 5.5]}])
    keys |= draw.choice([{}, {"dominant_opening": {"face": draw.choice(["front", "back", "end"])}}])
    return keys | {"frame_spacing": 4, "loaded_areas": [3]}


@pytest.mark.parametrize("seed", range(4))
def test_any_structure_by_statics(seed):
    draw = random.Random(seed)

    def size(low=2, high=20):
        return round(draw.uniform(low, high), 2)

    def canopy(roof, pitches, bays):
        shape = {"type": roof, "pitch": draw.choice(pitches)}
        return {
            "type": "canopy",
            "length": size(),
            "width": size(),
            "height": size(5, 8),
            "roof": shape,
            "bays": bays,
        }

    structures = [
        *({"type": "building", **any_building(draw)} for _ in range(2)),
        canopy("monopitch", [0, 7, 30], 1),
        canopy("monopitch", [0], 1) | {"roof": "flat"},
        canopy("duopitch", [-15, 0, 20], 2 * seed + 1),
        {"type": "wall", "length": size(0.5), "height": size(1, 4), "base_height": size()},
        {"type": "signboard", "width": size(), "height": size(1, 4), "clearance": size()},
        {"type": "cylinder", "height": size(8), "diameter": 0.6, "finish": "rust", "dynamic_factor": 1.1},
    ]
    listed = [{"name": f"s{number}", **keys} for number, keys in enumerate(structures)]
    assert_statics(job(f"code: {('NTC 2018', 'CNR-DT 207')[seed % 2]}\n{SITE}structures: {listed}"))


@pytest.mark.parametrize("seed", range(6))
def test_no_governing_net_pressure_is_missing_from_the_cases(seed):
    shed = loads(structure("building", **any_building(random.Random(seed))))
    for direction in shed.directions:
        cases = [case for case in shed.named_cases if case.theta == direction.theta]
        applied = {load.value.value for case in cases for load in case.loads}
        for zone in (zone for zone in direction.overall if zone.zone.face != "windward"):
            assert {zone.series[0].p_max.value, zone.series[0].p_min.value} <= applied
        uplifts = [case.resultants["R_Z"].value for case in cases]
        assert (min(uplifts), max(uplifts)) == (direction.worst.U_min.value, direction.worst.U_max.value)


def test_a_tall_windward_wall_is_loaded_band_by_band():
    """Closed form: 0.8 q_p(z_e) outside and 0.2 q_p(h) inside, with z_e = b up to b and then each floor."""
    case = loads(building(10, 10, 20, storeys=4)).named_cases[0]
    bands = [load for load in case.loads if load.on.key == "on.windward"]
    assert [[end.value for end in load.extent[2]] for load in bands] == [[0, 12.5], [12.5, 17.5], [17.5, 20]]
    assert [load.value.value for load in bands] == pytest.approx(
        [0.8 * q_p(z) - 0.2 * q_p(20) for z in (10, 15, 20)]
    )


def test_under_ntc_the_cases_take_friction_on_the_whole_surface():
    """Closed form: two walls of 7 m and two slopes, 48 m long, or beyond 4h under EN 1991-1-4 §7.5."""
    shed = example(ROOT / "projects" / "industrial-shed.yaml")
    at = "[structure=Capannone,theta=90]"
    girth, h = 14 + 20 / math.cos(math.radians(10)), 7 + 10 * math.tan(math.radians(10))
    per_metre = shed["load.p_f[structure=Capannone]"].value * girth
    assert shed[f"load.F_fr{at}"].value == pytest.approx(per_metre * (48 - 4 * h))
    case = shed.results["structures"].structures["Capannone"].named_cases[-1]
    assert case.resultants["R_Y"].value == pytest.approx(shed[f"base_shear{at}"].value + per_metre * 48)


def test_under_cnr_the_cases_take_the_reduced_friction():
    shed = building(80, 10, 5)
    assert loads(shed).named_cases[-1].resultants["R_Y"].value == value(shed, "load.V_tot", theta=90)


def test_the_windward_supports_of_a_canopy_take_three_quarters():
    """The lever rule, for a force at a quarter of the span."""
    canopy = structure("canopy", length=25, width=5.5, height=2.4, roof={"type": "monopitch", "pitch": 10})
    placed = loads(canopy).placed
    assert [case.named.theta for case in placed] == [0, 0, 180, 180, 90, 90]
    for case in placed:
        assert [share.value / case.force.F.value for share in case.shares] == pytest.approx([0.75, 0.25])
    assert [case.named.loads[0].extent[0].start.value for case in placed[:4:2]] == [1.375, 4.125]


def test_frames_side_by_side_carry_the_whole_case():
    """Across the ridge, L/i frames and the two gables take the whole force."""
    shed = loads(example(ROOT / "projects" / "industrial-shed.yaml"), "Capannone")
    across = [frame for frame in shed.frames if frame.case.theta == 0]
    assert [frame.case.name for frame in shed.frames] == ["V1", "V2", "V3", "V4", "V5", "V5", "V6", "V6"]
    for frame in across:
        total = sum(
            load.value.value * (math.dist(*ends) if ends[1:] else 1) * np.array(direction)
            for load in frame.loads
            for ends, direction in load.pieces
        )
        gables = shed.friction.p_f.value * 2 * 20 * shed.roof.shape.h.value
        assert 2 * frame.end_wall_friction.value == pytest.approx(gables)
        R = frame.case.resultants
        assert total * 48 / 6 == pytest.approx([R["R_X"].value - gables, 0, R["R_Z"].value])


def test_a_spacing_beyond_the_length_is_refused():
    with pytest.raises(Refusal, match="at most 20 m"):
        building(20, 10, 5, frame_spacing=600)


def test_each_suction_of_the_envelope_is_that_of_the_zone_named_for_its_area():
    regions = loads(building(42, 18, 6.5, "duopitch", 12)).envelope
    assert any(region.governing[0][0] != region.governing[1][0] for region in regions)
    for region in regions:
        for area, (_, zone) in enumerate(region.governing):
            assert zone.series[area].p_min.value == region.series[area].p_min.value


def zone_at(direction, face, u, y, z, form):
    """The local zone at u from the upwind edge and y from the high side, by EN 1991-1-4 §7.2.2 to §7.2.5."""
    b, d, h = direction.layout.b.value, direction.layout.d.value, direction.layout.shape.h.value
    e, along = min(b, 2 * h), direction.theta == 90
    if face == "side":
        return "A" if u < e / 5 else "B" if u < e else "C"
    if face != "roof":
        return "E" if face == "leeward" else "D′" if z < b < h else "D"
    if form == "duopitch" and not along and u > d / 2:
        return "J" if u < d / 2 + e / 10 else "I"
    if u < e / 10:
        corner = ("Fa" if y < b / 2 else "Fb") if form == "monopitch" and along else "F"
        return "G" if e / 4 < y < b - e / 4 else corner
    return "I" if u > e / 2 and (along or form == "flat") else "H"


def inside(polygon, point):
    turns = [
        (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])
        for a, b in itertools.pairwise((*polygon, polygon[0]))
    ]
    return min(turns) >= 0 or max(turns) <= 0


@pytest.mark.parametrize("seed", range(12))
def test_the_envelope_against_every_wind_at_a_grid_of_points(seed):
    keys = any_building(random.Random(100 + seed))
    shed = loads(structure("building", **keys))
    L, W, form = keys["length"], keys["width"], shed.roof.zoning.form.value
    by_theta = {direction.theta: direction for direction in shed.directions}
    profile = np.array(shed.roof.shape.profile(0, W)).T

    def zones(X, Y, Z, wall):
        winds = [(0, X, Y, "front", "back"), (180, W - X, Y, "back", "front")]
        winds += [(90, Y, W - X, "near", "far"), (90, L - Y, W - X, "far", "near")]
        for theta, u, y, windward, leeward in winds:
            direction = by_theta.get(theta, by_theta[0])
            face = {None: "roof", windward: "windward", leeward: "leeward"}.get(wall, "side")
            label = zone_at(direction, face, u, y, Z, form)
            yield next(zone for zone in direction.local if zone.label == label)

    shares = (np.arange(29) + 0.4137) / 29
    for s, t in itertools.product(shares, shares):
        top = np.interp(s * W, *profile)
        points = [
            ({"roof"}, (s * W, t * L), (s * W, t * L, 0, None)),
            ({"end"}, (s * W, t * top), (s * W, 0, t * top, "near")),
            ({"long", "front"}, (s * L, t * profile[1][0]), (0, s * L, t * profile[1][0], "front")),
            ({"long", "back"}, (s * L, t * profile[1][-1]), (W, s * L, t * profile[1][-1], "back")),
        ]
        for surfaces, point, place in points:
            (region,) = (
                r
                for r in shed.envelope
                if r.surface in surfaces and any(inside(p, point) for p in r.polygons)
            )
            for found, *series in zip(region.series, *(zone.series for zone in zones(*place)), strict=True):
                assert found.p_max.value == max(one.p_max.value for one in series)
                assert found.p_min.value == min(one.p_min.value for one in series)
