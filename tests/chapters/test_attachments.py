"""Areas with a given coefficient, as a signboard carries them. Expected values are closed forms."""

import random

import pytest
from given_areas import above, any_areas, assert_printable, sourced
from structure_jobs import loads, q_p, structure, value
from test_drawings import assert_readable_and_true
from test_load_cases import assert_statics

from reportgen.errors import Refusal

LAMP = {"name": "lamp", "z": 7, "area": 0.2, "coefficient": sourced(1.2)}


def sign(*attachments, **keys):
    return structure("signboard", width=6, height=3, clearance=4, attachments=attachments, **keys)


@pytest.mark.parametrize("seed", range(5))
def test_attachments_add_to_the_board(seed):
    areas, base = any_areas(random.Random(seed), 8), 15 * (seed % 2)
    laden = sign(*areas, dynamic_factor=1.1, base_height=base)
    V, M, T = above(areas, c_d=1.1, base=base)
    board = 1.1 * 1.8 * q_p(base + 5.5) * 18
    assert value(laden, "base_shear") == pytest.approx(board + V)
    assert value(laden, "load.M") == pytest.approx(board * 5.5 + M)
    assert value(laden, "load.M_t") == pytest.approx(board * 1.5 + abs(T))
    torques = [abs(case.resultants["M_Z"].number) for case in loads(laden).named_cases]
    assert max(torques) == pytest.approx(board * 1.5 + abs(T))
    assert_statics(laden)
    assert_printable(laden)
    assert_readable_and_true(laden)


def test_two_posts_either_side_add_no_torque():
    post = {"from": 0, "to": 4, "area_per_metre": 0.2, "coefficient": sourced(2)}
    laden = sign({"name": "left", "offset": -2, **post}, {"name": "right", "offset": 2, **post})
    assert value(laden, "load.M_t") == pytest.approx(value(sign(), "load.M_t"))
    assert_printable(laden)


def test_a_published_coefficient_of_the_board_leaves_those_of_attachments():
    laden = sign(LAMP, coefficients=[{"replaces": "c_F", "coefficient": sourced(2)}])
    assert value(laden, "base_shear") == pytest.approx(2 * q_p(5.5) * 18 + above([LAMP])[0])


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"coefficient": 1.2}, "coefficient", "needs its source"),
        ({"coefficient": None}, "coefficient", "is missing"),
        ({"coefficient": None, "area": None, "drag_area": 0.3}, "drag_area", "needs its source"),
        ({"area": None, "drag_area": sourced(0.3)}, "coefficient", "includes the coefficient"),
        ({"area": None}, "area", "is missing"),
        ({"area": None, "area_per_metre": 0.1}, "area_per_metre", "needs from and to"),
        ({"area_per_metre": 0.1}, "area_per_metre", "gives the size already"),
        ({"z": None}, "z", "or else from and to"),
        ({"to": 9}, "to", "gives the height already"),
        ({"z": None, "from": 2}, "to", "is missing"),
        ({"z": None, "from": 2, "to": 2}, "to", "not above from"),
        ({"z": 195}, "z", "beyond the wind profile"),
    ],
)
def test_a_doubtful_area_is_refused(changes, key, words):
    with pytest.raises(Refusal) as refused:
        sign({name: given for name, given in (LAMP | changes).items() if given is not None}, base_height=10)
    (problem,) = refused.value.problems
    assert problem.key == f"structures[1].attachments[1].{key}" and words in problem.message
