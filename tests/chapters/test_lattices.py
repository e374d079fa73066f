"""Lattices. Expected values are closed forms from Circolare 7/2019, C3.3.8.6.1 and C3.3.8.7."""

import math
import random

import pytest
from given_areas import above, any_areas, assert_printable, numbers, sourced
from structure_jobs import loads, q_p, structure, value
from test_drawings import assert_readable_and_true
from test_load_cases import assert_statics

from reportgen.errors import Refusal

PANEL = {"top": 10, "width": 2, "solidity": 0.25}


def lattice(plan="square", members="flat", panels=(PANEL,), **keys):
    return structure("lattice", plan=plan, members=members, panels=panels, **{"dynamic_factor": 1} | keys)


def shears(calculation):
    return {wind.theta: wind.sums.base.V.number for wind in loads(calculation).winds}


def warnings(calculation):
    return [warning["code"] for warning in calculation.record["warnings"]]


@pytest.mark.parametrize(("phi", "c"), [(0.15, 1.8), (0.3, 1.6), (0.8, 1.6), (0.9, 1.5), (1, 1.4)])
def test_a_plane_lattice(phi, c):
    plane = lattice("plane", None, [PANEL | {"solidity": phi}])
    assert shears(plane) == pytest.approx({0: c * q_p(10) * 20 * phi})
    assert warnings(plane) == ["lattice_nearly_solid"] * (phi > 0.8)


@pytest.mark.parametrize(("members", "c"), [("round", 2.4), ("flat", 2.8), ("mixed", 2.8)])
def test_only_a_square_tower_has_a_diagonal_case(members, c):
    F = c * q_p(10) * 5
    assert shears(lattice("square", members)) == pytest.approx({0: F, 45: 1.15 * F})
    assert shears(lattice("triangular", members)) == pytest.approx({0: F})


def test_the_diagonal_of_a_rectangle_takes_the_greater_solid_area():
    tower = lattice("rectangular", panels=[PANEL | {"depth": 1.5, "side_solidity": 0.4}])
    p = 2.8 * q_p(10)
    assert shears(tower) == pytest.approx({0: 5 * p, 53: 1.15 * 6 * p, 90: 6 * p})
    resultants = loads(tower).named_cases[1].resultants
    assert resultants["R_Y"].number / resultants["R_X"].number == pytest.approx(2 / 1.5)


def test_a_rectangle_of_equal_faces_is_a_square():
    rectangle = lattice("rectangular", panels=[PANEL | {"depth": 2, "side_solidity": 0.25}])
    square = shears(lattice())
    assert shears(rectangle) == pytest.approx(square | {90: square[0]})


@pytest.mark.parametrize(
    ("plan", "members", "phi", "warned"),
    [
        ("square", "flat", 0.22, True),
        ("square", "flat", 0.24, False),
        ("square", "round", 0.05, False),
        ("triangular", "flat", 0.12, True),
        ("triangular", "flat", 0.14, False),
    ],
)
def test_an_open_tower_of_angles_is_warned_of(plan, members, phi, warned):
    tower = lattice(plan, members, [PANEL, PANEL | {"top": 15, "solidity": phi}])
    assert warnings(tower) == ["lattice_open"] * warned
    assert_printable(tower)


def test_an_attachment_far_above_the_top_is_warned_of():
    antenna = {"name": "antenna", "z": 25, "drag_area": sourced(1)}
    assert warnings(lattice(attachments=[antenna])) == ["attachment_above_top"]


def test_a_published_coefficient_replaces_ours():
    tower = lattice(coefficients=[{"replaces": "c_F", "coefficient": sourced(3.4)}])
    assert value(tower, "base_shear", theta=45) == pytest.approx(1.15 * 3.4 * q_p(10) * 5)
    assert_printable(tower)


@pytest.mark.parametrize("seed", range(8))
def test_panels_and_attachments_add_up_at_every_level(seed):
    draw, plan = random.Random(seed), ("square", "rectangular", "triangular", "plane")[seed % 4]
    tops, base = sorted(draw.sample(range(2, 40), draw.randint(1, 6))), draw.choice([0, 12])
    side = {"depth": 0.5, "side_solidity": 0.3} if plan == "rectangular" else {}
    panels = [
        {"top": top, "width": 3, "top_width": draw.choice([3, 2]), "solidity": 0.4, **side} for top in tops
    ]
    areas = any_areas(draw, tops[-1] + 1) if seed < 6 else []
    job = lattice(plan, "round", panels, attachments=areas, base_height=base, dynamic_factor=1.2)
    for wind in (wind for wind in loads(job).winds if wind.theta != 90):
        c = (1.6 if plan == "plane" else 2.4) * (1.15 if wind.theta else 1)
        faces = [
            {
                "from": low,
                "to": p["top"],
                "area_per_metre": 0.2 * (3 + p["top_width"]),
                "coefficient": sourced(c),
            }
            for low, p in zip([0, *tops], panels, strict=False)
        ]
        for level in wind.sums.levels:
            assert numbers(level) == pytest.approx(above(faces + areas, level.z.number, 1.2, base), abs=1e-6)
    assert_statics(job)
    assert_printable(job)
    assert_readable_and_true(job)


@pytest.mark.parametrize(("count", "h", "width"), [(50, 200, 0.1), (1, 0.2, 200), (30, 3, 60)])
def test_extreme_shapes_can_be_drawn(count, h, width):
    sizes = {"width": width, "depth": math.ceil(200 / width) / 10, "solidity": 0.3, "side_solidity": 0.3}
    panels = [{"top": round(h * (n + 1) / count, 2), **sizes} for n in range(count)]
    assert_readable_and_true(lattice("rectangular", panels=panels))


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"dynamic_factor": None}, "dynamic_factor"),
        ({"members": None}, "members"),
        ({"panels": [PANEL, PANEL]}, "panels[2].top"),
        ({"panels": [PANEL | {"top_width": 3}]}, "panels[1].top_width"),
        ({"panels": [PANEL | {"solidity": 25}]}, "panels[1].solidity"),
        ({"panels": [PANEL | {"depth": 1}]}, "panels[1].depth"),
        ({"plan": "rectangular", "panels": [PANEL | {"depth": 1}]}, "panels[1].side_solidity"),
        ({"base_height": 195}, "panels[1].top"),
    ],
)
def test_what_is_refused(keys, key):
    with pytest.raises(Refusal) as refused:
        lattice(**keys)
    assert [problem.key for problem in refused.value.problems] == [f"structures[1].{key}"]
