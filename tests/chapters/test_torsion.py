"""A building's cases of static torsion and of diagonal wind. Expected values are closed forms."""

import math
import random

import pytest
from structure_jobs import building, loads, structure, value
from test_load_cases import any_building, assert_statics

from reportgen.chapters.frame import compose
from reportgen.document.inline import exported_text

RESPONSE = {"storeys": 3, "frequency": 0.7, "damping": 0.02, "across_wind": True, "torsional_frequency": 0.9}


def counts(calculation):
    found = loads(calculation).torsion
    return len(found.twisting), len(found.diagonal)


@pytest.mark.parametrize(
    ("height", "keys", "expected"),
    [
        (59.9, {}, (0, 0)),
        (60, {}, (4, 4)),
        (10, {"torsion": True}, (4, 0)),
        (10, {"diagonal": True}, (0, 4)),
        (66, {"torsion": False}, (0, 4)),
        (66, {"torsion": False, "diagonal": False}, (0, 0)),
        (66, RESPONSE, (4, 4)),
        (66, RESPONSE | {"torsion": False}, (0, 4)),
        (66, RESPONSE | {"torsional_frequency": None}, (4, 4)),
    ],
)
def test_a_tower_has_the_cases_unless_it_declines(height, keys, expected):
    tower = building(20, 20, height, **keys)
    assert counts(tower) == expected
    names = [case.name for case in loads(tower).named_cases]
    assert names == [f"V{n}" for n in range(1, len(names) + 1)]
    declined = "diagonal_declined" in [warning.code for warning in tower.trace.warnings]
    assert declined == (keys.get("diagonal") is False)


def test_each_storey_is_twisted_by_a_tenth_of_the_breadth():
    tower = building(24, 16, 66, storeys=4)
    for theta, b in ((0, 24), (90, 16)):
        for storey in range(5):
            F = value(tower, "load.F_i", theta=theta, storey=storey)
            assert value(tower, "torsion.M_t_i", theta=theta, storey=storey) == pytest.approx(b / 10 * F)
        torques = [c.resultants["M_Z"].value for c in loads(tower).torsion.twisting if c.theta == theta]
        T = b / 10 * value(tower, "base_shear", theta=theta)
        assert torques == pytest.approx([T, -T])


def test_a_square_tower_takes_15_per_cent_more_along_each_diagonal():
    tower = building(20, 20, 66, base_height=8)
    for case in loads(tower).torsion.diagonal:
        X, Y = (case.resultants[name].value for name in ("R_X", "R_Y"))
        assert math.hypot(X, Y) == pytest.approx(1.15 * value(tower, "base_shear", theta=0), rel=3e-4)
        assert math.degrees(math.atan2(Y, X)) % 360 == pytest.approx(case.theta)


@pytest.mark.parametrize("seed", range(6))
def test_any_building_by_statics(seed):
    calculation = structure("building", **any_building(random.Random(seed)), torsion=True, diagonal=True)
    assert_statics(calculation)
    shears = {one.theta: one.worst.V.value + one.friction.F.value for one in loads(calculation).directions}
    back = loads(calculation).torsion.diagonal[1].resultants
    assert [back["R_X"].value, back["R_Y"].value] == pytest.approx(
        [-0.813 * shears.get(180, shears[0]), 0.813 * shears[90]]
    )


@pytest.mark.parametrize(
    "roof", [{"type": "hipped", "pitch": 25, "overhang": 0.8}, {"type": "monopitch", "pitch": 15, "spans": 2}]
)
def test_the_forces_add_up_to_the_base_shear_under_any_roof(roof):
    house = building(30, 20, 6, roof, torsion=True)
    for direction in loads(house).directions:
        assert value(house, "torsion.V_p", theta=direction.theta) == pytest.approx(direction.worst.V.value)


def test_the_sheet_forbids_adding_the_dynamic_torque():
    document = compose(building(20, 20, 66, **RESPONSE, torsion=True), "en", detail="short")
    texts = [exported_text(block.text) for block in document.blocks if hasattr(block, "text")]
    assert sum("never add it to the across-wind and torsional loads" in text for text in texts) == 2
