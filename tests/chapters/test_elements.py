"""A structure of areas with given coefficients. Expected values are closed forms."""

import random

import pytest
from given_areas import above, any_areas, assert_printable, numbers, sourced
from structure_jobs import loads, q_p, structure, value
from test_drawings import assert_readable_and_true
from test_load_cases import assert_statics

from reportgen.errors import Refusal

NET = {"name": "net", "from": 0, "to": 20, "area": 360, "coefficient": sourced(0.8)}


def level_forces(calculation):
    return [level.F.number if level.F else 0 for level in loads(calculation).level_forces]


def test_each_deck_of_a_scaffold_takes_its_band():
    scaffold = structure("elements", elements=[NET], levels={"from": 2, "to": 20, "step": 2})
    f = 0.8 * q_p(20) * 18
    assert level_forces(scaffold) == pytest.approx([f, *[2 * f] * 9, f])
    assert (value(scaffold, "base_shear"), value(scaffold, "load.M")) == pytest.approx((20 * f, 200 * f))
    assert value(scaffold, "c_d") == 1


def test_the_highest_level_takes_all_that_is_above_it():
    f = 0.8 * q_p(20) * 18
    assert level_forces(structure("elements", elements=[NET], levels=[8])) == pytest.approx([4 * f, 16 * f])


@pytest.mark.parametrize("seed", range(8))
def test_the_sums_at_every_level(seed):
    draw = random.Random(seed)
    areas, base = any_areas(draw, 12), draw.choice([0, 20])
    levels = sorted(draw.sample(range(1, 15), 5)) if seed % 2 else None
    job = structure("elements", elements=areas, levels=levels, base_height=base, dynamic_factor=1.2)
    for level in loads(job).sums.levels:
        assert numbers(level) == pytest.approx(above(areas, level.z.number, 1.2, base), abs=1e-6)
    assert sum(level_forces(job)) == pytest.approx(value(job, "base_shear") if levels else 0)
    assert_statics(job)
    assert_printable(job)
    assert_readable_and_true(job)


def test_one_area_with_a_signboards_coefficient_is_that_signboard():
    board = structure("signboard", width=6, height=3, clearance=4)
    area = {"name": "board", "z": 5.5, "area": 18, "offset": 1.5, "coefficient": sourced(1.8)}
    given = structure("elements", elements=[area])
    for name in ("base_shear", "load.M", "load.M_t"):
        assert value(given, name) == pytest.approx(value(board, name))


def test_the_longest_lists_can_be_drawn():
    areas = [NET | {"name": f"a rather long name, number {n}", "from": n / 5} for n in range(12)]
    assert_readable_and_true(
        structure("elements", elements=areas, levels={"from": 0.5, "to": 30, "step": 0.5})
    )


def test_levels_out_of_order_are_refused():
    with pytest.raises(Refusal, match="not above the level before"):
        structure("elements", elements=[NET], levels=[4, 2])
