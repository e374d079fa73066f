"""Lean-to canopies. Coefficients are from Table NB.18 of the Dutch annex, and the rest is closed form."""

import math
import random

import pytest
from structure_jobs import loads, q_p, structure, value
from test_load_cases import assert_statics

from reportgen.chapters.frame import compose
from reportgen.errors import Refusal


def lean_to(length=6, width=4, height=3, building=9, pitch=None, **keys):
    keys.setdefault("roof", "flat" if pitch is None else {"type": "monopitch", "pitch": pitch})
    sizes = {"length": length, "width": width, "height": height}
    return structure("canopy", attached_to={"height": building}, **sizes, **keys)


def coefficients(job):
    return [value(job, "c_p_net", zone=zone, sign=sign) for zone in "AB" for sign in ("down", "up")]


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ({"height": 1, "building": 10}, [1.1, -0.9, 0.9, -0.2]),
        ({"height": 9, "width": 2}, [0.7, -2.5, 0.3, -1.9]),
        ({"height": 6.75, "width": 3}, [0.7, -1.55, 0.3, -1.0]),  # Half way, both in h1/h and in h1/d1.
    ],
)
def test_the_table(sizes, expected):
    assert coefficients(lean_to(**sizes)) == pytest.approx(expected)


@pytest.mark.parametrize("base", [{}, {"base_height": 12}])
def test_the_loads_on_the_wall_take_the_pressure_at_the_buildings_top(base):
    job = lean_to(height=3.6, **base)
    lift = q_p(9 + base.get("base_height", 0)) * 4 * (2 * 1 * -1.0 + 4 * -0.2)
    found = [value(job, f"load.{name}", sign="up") for name in ("V_wall", "M_wall", "V_posts", "V_propped")]
    assert found == pytest.approx([lift, 2 * lift, lift / 2, lift / 2])


def test_a_slope_takes_its_worse_edge_and_pulls_on_the_wall():
    rise = 4 * math.tan(math.radians(10))
    job, low, high = (lean_to(building=4.5, **k) for k in ({"pitch": 10}, {}, {"height": 3 + rise}))
    assert coefficients(job)[::2] == coefficients(low)[::2]
    assert coefficients(job)[1::2] == pytest.approx(coefficients(high)[1::2])
    V, N, M = (value(job, f"load.{name}_wall", sign="up") for name in "VNM")
    assert N > 0
    assert pytest.approx((-V * rise / 4, V * 2 - N * rise / 2)) == (N, M)


def test_a_slope_of_nothing_is_flat():
    assert [s.value for s in loads(lean_to(pitch=0)).headline()] == [
        s.value for s in loads(lean_to()).headline()
    ]


def test_a_published_coefficient_reaches_the_wall():
    given = {"replaces": "c_p_net", "zone": "B", "coefficient": {"value": -1.0, "reason": "Test"}}
    job = lean_to(height=3.6, coefficients=[given])
    assert value(job, "load.V_wall", sign="up") == pytest.approx(-q_p(9) * 24)
    assert_statics(job)


@pytest.mark.parametrize("seed", range(6))
def test_zones_tile_the_roof_and_add_up_to_the_resultants(seed):
    draw = random.Random(seed)
    length, width = (1.5 if seed < 2 else round(draw.uniform(3, 20), 1)), round(draw.uniform(3, 6), 1)
    job = lean_to(length, width, round(draw.uniform(2, 7), 1), pitch=[None, 7][seed % 2])
    assert_statics(job)
    for case in loads(job).named_cases:
        cuts = [end.number for load in case.loads[:-1] for end in load.extent[1]]
        assert [0, *cuts[1::2]] == pytest.approx([*cuts[::2], length])
    assert compose(job, "it", detail="full").blocks


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"building": 31}, "attached_to.height: the canopy, at 3 m"),
        ({"building": 3.2, "pitch": 5}, "attached_to.height: the canopy, at 3.34"),
        ({"pitch": 11}, "at most 10°"),
        ({"roof": {"type": "duopitch", "pitch": 5}}, "one slope"),
        ({"blockage": 0.5}, "blockage: a lean-to canopy has no use"),
        ({"base_height": 195}, "beyond the wind profile"),
    ],
)
def test_what_is_beyond_the_table_is_refused(keys, words):
    with pytest.raises(Refusal, match=words):
        lean_to(**keys)
