"""Hipped, vaulted and multi-span roofs, and overhangs."""

import itertools
import math
import random

import pytest
from structure_jobs import SITE, loads, q_p, structure, value
from support import job
from test_drawings import SHEETS, assert_readable_and_true
from test_load_cases import assert_statics, inside

from reportgen.chapters.frame import compose
from reportgen.errors import Refusal


def roofed(length=20, width=10, height=6, keys=None, **roof):
    return structure("building", length=length, width=width, height=height, roof=roof, **(keys or {}))


ROOFS = [
    {"type": "hipped", "pitch": 20, "overhang": 0.8},
    {"type": "hipped", "pitch": 25, "end_pitch": 50, "overhang": 1.5},
    {"type": "hipped", "pitch": 55, "end_pitch": 62},
    {"type": "hipped", "pitch": 35, "ridge_length": 0, "overhang": 0.5},
    {"type": "flat", "overhang": 2.5},
    {"type": "monopitch", "pitch": 12, "overhang": 1},
    {"type": "monopitch", "pitch": 3, "overhang": 1},
    {"type": "duopitch", "pitch": 28, "overhang": 0.6},
    {"type": "duopitch", "pitch": -4, "overhang": 0.6},
    {"type": "vault", "rise": 2.5},
    {"type": "vault", "rise": 0.3},
    {"type": "monopitch", "pitch": 25, "spans": 5, "overhang": 0.7},
    {"type": "monopitch", "pitch": 50, "spans": 2},
    {"type": "duopitch", "pitch": 12, "spans": 4, "overhang": 0.5},
    {"type": "duopitch", "pitch": -20, "spans": 3},
]


def any_size(number):
    draw = random.Random(number)
    width = round(draw.uniform(8, 16), 1)
    keys = draw.choice([{}, {"storeys": 3}]) | draw.choice([{}, {"dominant_opening": {"face": "front"}}])
    keys |= {"loaded_areas": [3]} | draw.choice([{}, {"base_height": 12}])
    keys |= {} if ROOFS[number].get("ridge_length") == 0 else {"frame_spacing": 2}
    return roofed(
        round(width + draw.uniform(1, 12), 1), width, round(draw.uniform(5, 13), 1), keys, **ROOFS[number]
    )


@pytest.mark.parametrize("number", range(len(ROOFS)))
def test_any_roof_by_statics_and_on_the_page(number):
    calculation = any_size(number)
    # The polygon of a vault's end wall is a little smaller than its segment.
    assert_statics(calculation, 1e-4 if ROOFS[number]["type"] == "vault" else 1e-10)
    assert_readable_and_true(calculation, SHEETS[:1])
    assert compose(calculation, "it", detail="full").blocks


@pytest.mark.parametrize("number", range(len(ROOFS)))
def test_the_zones_tile_the_roof_and_the_envelope_has_the_worst_of_them(number):
    building = loads(any_size(number))
    L, W = building.roof.shape.length.value, building.roof.shape.width.value
    covers = []
    for direction in building.directions:
        layout = direction.layout
        whole = [p.area for zone in direction.overall if zone.zone.face == "roof" for p in zone.zone.patches]
        assert sum(whole) == pytest.approx(L * W)
        zones = [zone for zone in direction.local if zone.zone.face == "roof"]
        if zones:
            area = sum(patch.area for zone in zones for patch in zone.zone.patches)
            assert area == pytest.approx(layout.b_roof.value * layout.d_roof.value)
        covers += [(z, [layout.in_axes(c) for c in patch.corners]) for z in zones for patch in z.zone.reach]
    shares = [(n + 0.4137) / 17 for n in range(17)]
    for s, t in itertools.product(shares if covers else [], shares):
        xs = [s * W] if len(building.directions) > 2 else [s * W, W - s * W]
        images = list(itertools.product(xs, [t * L, L - t * L]))
        over = [zone.series[1] for zone, outline in covers if any(inside(outline, point) for point in images)]
        roof = (region for region in building.envelope if region.surface == "roof")
        (region,) = (region for region in roof if any(inside(p, images[0]) for p in region.polygons))
        assert region.series[1].p_min.value == min(series.p_min.value for series in over)
        p_max, here = region.series[1].p_max.value, max(series.p_max.value for series in over)
        # A region that is told by its suction alone has the greatest pressure of its worst point.
        assert p_max >= here if building.roof.many_zones else p_max == here


@pytest.mark.parametrize("theta", [0, 90])
def test_hipped_zones_against_their_definition_at_a_grid_of_points(theta):
    """Closed form: the distances s from the nearest hip and t from the windward one."""
    (direction,) = (
        d for d in loads(roofed(type="hipped", pitch=30, end_pitch=40)).directions if d.theta == theta
    )
    b, d, e = (step.value for step in (direction.layout.b, direction.layout.d, direction.layout.e))
    r_u, r_v = (5, 5 * math.tan(math.radians(30)) / math.tan(math.radians(40)))[:: -1 if theta else 1]
    for i, j in itertools.product(range(41), repeat=2):
        u, y = d * (i + 0.37) / 41, b * (j + 0.59) / 41
        v = min(y, b - y)
        s, t = ((v * r_u - min(u, d - u) * r_v), (u * r_v - v * r_u))
        strip = e / 10 * math.hypot(r_u, r_v)
        if s < 0:
            name = "L" if t < strip else "M" if not theta or u < e / 2 else "N"
        elif u < d / 2:
            name = "H" if u > e / 10 else "F" if v < e / 4 else "G"
        else:
            name = "J" if s < strip else "K" if not theta and u < d / 2 + e / 10 else "I"
        roof = (zone.zone for zone in direction.local if zone.zone.face == "roof")
        assert [zone.name for zone in roof if any(inside(p.corners, (u, y)) for p in zone.patches)] == [name]


def test_a_pyramid_is_the_same_turned_by_a_right_angle():
    first, second = loads(roofed(10, 10, type="hipped", pitch=30, overhang=0.5)).directions
    for name in ("V", "M", "U_max", "U_min"):
        assert getattr(first.worst, name).value == pytest.approx(getattr(second.worst, name).value)
    zones = [
        {z.label: (z.series[1].p_min.value, sum(p.area for p in z.zone.patches)) for z in d.local}
        for d in (first, second)
    ]
    assert zones[0] == {name: pytest.approx(values) for name, values in zones[1].items()}


def test_the_uplift_on_eaves_is_the_roof_less_the_wall():
    """Closed form: at 30° and on 1 m², F over D is −1.5 − 1.0, and L over A is −2.0 + 1.4."""
    house = roofed(type="hipped", pitch=30, overhang=0.8)
    at = {"theta": 0, "area": 1, "sign": "suction"}
    assert [value(house, "c_p_net", zone=zone, **at) for zone in ("F/D", "L/A")] == pytest.approx(
        [-2.5, -0.6]
    )
    worst = loads(house).overhangs.series[1]
    assert worst.p_min.value == pytest.approx(-2.5 * q_p(6 + 5 * math.tan(math.radians(30))))


def test_the_corner_of_a_gabled_overhang_takes_both_walls():
    _, along = loads(roofed(type="duopitch", pitch=20, overhang=0.5)).directions
    assert {"F/D", "F/A"} <= {pair.net.label for pair in along.overhangs}


def test_an_overhang_that_rises_above_the_walls_sets_the_roofs_height():
    level = loads(roofed(type="monopitch", pitch=20, overhang=1)).roof_level
    assert level.z_e.value == pytest.approx(6 + 11 * math.tan(math.radians(20)))


def resultants(calculation):
    return [step.value for case in loads(calculation).named_cases for step in case.resultants.values()]


@pytest.mark.parametrize("form", ["monopitch", "duopitch"])
def test_one_span_and_a_ridge_height_agree_with_the_plain_roof(form):
    ridge = 6 + 10 / (1 + (form == "duopitch")) * math.tan(math.radians(15))
    plain = resultants(roofed(type=form, pitch=15))
    assert resultants(roofed(type=form, pitch=15, spans=1)) == plain
    assert resultants(roofed(type=form, ridge_height=ridge)) == pytest.approx(plain)


def test_a_vault_with_hardly_any_rise_is_a_flat_roof():
    vault, flat = (
        loads(one) for one in (roofed(height=9, type="vault", rise=0.05), roofed(height=9, type="flat"))
    )
    for ours, other in zip(vault.directions, flat.directions, strict=True):
        assert [z.label for z in ours.local] == [z.label for z in other.local]
        for name in ("V", "U_max"):
            assert getattr(ours.worst, name).value == pytest.approx(
                getattr(other.worst, name).value, rel=0.01
            )


@pytest.mark.parametrize("height", [2, 7])
def test_the_end_wall_of_a_half_circle_whole_or_in_two_bands(height):
    """Closed form: a half disc has the area πR²/2, and its centroid 4R/3π above the springing."""
    heads = [
        band
        for band in loads(roofed(height=height, type="vault", rise=5)).directions[1].bands
        if band.load.z_a.value >= height
    ]
    area = sum(band.A.value for band in heads)
    assert len(heads) == 1 + (height == 7)
    assert area == pytest.approx(math.pi * 12.5)
    assert sum(b.A.value * b.load.z_G.value for b in heads) / area == pytest.approx(
        height + 20 / (3 * math.pi)
    )


@pytest.mark.parametrize("pitch", [6, 20, 45, 60])
def test_no_valley_of_a_sawtooth_pulls_into_the_wind(pitch):
    for direction in loads(roofed(40, 30, type="monopitch", pitch=pitch, spans=6)).directions[:2]:
        for case in direction.cases.values():
            assert sum(force.F_x.value for force in case.roof[1:]) >= -1e-9
            assert case.V.value > 0


def test_a_long_overhang_is_warned_of():
    assert [w.code for w in roofed(type="flat", overhang=2.5).trace.warnings] == ["long_overhang"]


@pytest.mark.parametrize(
    ("roof", "words"),
    [
        ("type: hipped, pitch: 30, end_pitch: 10", "more than half of length"),
        ("type: hipped, pitch: 4", "at least 5"),
        ("type: hipped, pitch: 30, ridge_length: 20", "shorter than length"),
        ("type: hipped, pitch: 30, ridge_length: 19.9", "gives a pitch of 89"),
        ("type: hipped, pitch: 30, ridge_length: 9, end_pitch: 30", "keep one"),
        ("type: hipped, pitch: 70, overhang: 3", "reaches the ground"),
        ("type: duopitch", "give pitch, or else ridge_height"),
        ("type: duopitch, ridge_height: 3", "must be over height"),
        ("type: duopitch, ridge_height: 8, pitch: 20", "keep one"),
        ("type: duopitch, pitch: 50, spans: 3", "at most 45"),
        ("type: monopitch, pitch: 5, spans: 3", "counts as flat"),
        ("type: flat, overhang: 5", "under 5 m"),
        ("type: flat, overhang: 1, edge: {type: parapet, height: 1}", "sharp edge"),
        ("type: vault, rise: 6", "beyond the chart"),
        ("type: vault, rise: 2, overhang: 1", "not assessed"),
    ],
)
def test_a_roof_beyond_the_method_is_refused(roof, words):
    sizes = "length: 20, width: 10, height: 6"
    with pytest.raises(Refusal, match=words):
        job(f"{SITE}structures: [{{name: s, type: building, {sizes}, roof: {{{roof}}}}}]")


def test_a_pyramid_has_no_frames():
    with pytest.raises(Refusal, match="a pyramid has none"):
        roofed(10, 10, keys={"frame_spacing": 2}, type="hipped", pitch=30)


@pytest.mark.parametrize("number", [1, 11])
def test_modules_torsion_and_a_given_coefficient_go_with_the_new_roofs(number):
    """Closed form: the side walls' given coefficient is the one under the overhangs beside them."""
    given = {"replaces": "c_pe", "zone": "side", "coefficient": {"value": -1.1, "reason": "Tests"}}
    modules = {"type": "integrated", "module_area": 1.7}
    keys = {"torsion": True, "diagonal": True, "photovoltaic": modules, "coefficients": [given]}
    calculation = roofed(keys=keys, **ROOFS[number])
    assert_statics(calculation)
    part = next(one for one in loads(calculation).directions[0].roof_parts if one.part.under == "side")
    top, net = (zone.series[0].cases["suction"].c.value for zone in (part.part.zone, part.zone))
    assert net == pytest.approx(top + 1.1)


def test_the_areas_of_hipped_zones():
    """Regression: the plan areas in m² at 30°, to one decimal."""
    expected = {
        0: {"F": 12.6, "G": 19.8, "H": 42.6, "I": 37.9, "J": 25.1, "K": 12.0, "L": 22.0, "M": 28.0},
        90: {"F": 4.0, "G": 5.0, "H": 16.0, "I": 12.9, "J": 12.1, "L": 14.1, "M": 12.9, "N": 123.0},
    }
    for direction in loads(roofed(type="hipped", pitch=30)).directions:
        roof = (zone.zone for zone in direction.local if zone.zone.face == "roof")
        areas = {zone.name: sum(patch.area for patch in zone.patches) for zone in roof}
        assert areas == pytest.approx(expected[direction.theta], abs=0.051)
