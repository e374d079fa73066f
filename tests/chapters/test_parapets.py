"""Parapets and balustrades. Coefficients are from EN 1991-1-4 Table 7.9 and the Circolare's C3.3.8.6.1."""

import pytest
from structure_jobs import building, loads, q_p, structure, value, values
from test_load_cases import assert_statics

from reportgen.chapters.frame import compose
from reportgen.errors import Refusal

SOURCED = {"value": 1.5, "reason": "Test report"}


def block(**keys):
    return building(20, 4, 9, **keys)


def balustrade(**keys):
    return structure("balustrade", **{"length": 12, "height": 1, "attached_to": {"height": 18}} | keys)


def shears(job):
    return [step.value for step in job.find("base_shear")]


def test_a_parapet_all_round_takes_the_row_for_corners_at_its_own_top():
    job = block(parapet={"height": 1.2}, base_height=5)
    expected = {
        zone: c * q_p(15.2) * 1.2**2 / 2 for zone, c in zip("ABCD", (2.1, 1.8, 1.4, 1.2), strict=True)
    }
    assert values(job, "load.m_line", "zone", part="parapet_length") == pytest.approx(expected)
    assert values(job, "load.l_zone", "zone", part="parapet_width") == pytest.approx(
        {"A": 0.36, "B": 2.04, "C": 1.6, "D": 0}
    )


def test_a_solid_parapet_all_round_is_the_roofs_edge():
    job, edged = (
        block(parapet={"height": 1.2}),
        block(roof={"type": "flat", "edge": {"type": "parapet", "height": 1.2}}),
    )
    assert {s.id: s.value for s in edged.trace}.items() <= {s.id: s.value for s in job.trace}.items()
    assert not job.trace.warnings
    assert_statics(job)


@pytest.mark.parametrize("solidity", [1, 0.9])
def test_a_side_with_free_ends_is_a_wall_that_the_building_leaves_out(solidity):
    job = block(parapet={"height": 1, "all_round": False, "solidity": solidity})
    for part, length in {"parapet_length": 20, "parapet_width": 4}.items():
        wall = loads(structure("wall", length=length, height=1, base_height=9, solidity=solidity))
        found = [value(job, f"load.{name}_side", part=part) for name in "FM"]
        assert found == pytest.approx([wall.V.value, wall.M.value + 9 * wall.V.value])
    assert shears(job) == shears(block())
    assert [warning.code for warning in job.trace.warnings] == ["parapet_to_add"]
    assert compose(job, "it", detail="full").blocks


@pytest.mark.parametrize(("solidity", "c"), [(0.15, 1.8), (0.5, 1.6), (0.79, 1.6)])
def test_open_ones_are_plane_lattices(solidity, c):
    railing, job = balustrade(solidity=solidity), block(parapet={"height": 1, "solidity": solidity})
    assert value(railing, "base_shear") == pytest.approx(c * q_p(18) * solidity * 12)
    assert value(job, "load.F_side", part="parapet_length") == pytest.approx(c * q_p(10) * solidity * 20)
    assert compose(job, "en", detail="short").blocks


def test_a_balustrade_takes_at_least_two_at_the_buildings_top():
    expected = {zone: c * q_p(18) for zone, c in zip("ABCD", (3.4, 2.1, 2, 2), strict=True)}
    assert values(balustrade(), "load.p_net", "zone") == pytest.approx(expected)


def test_a_given_coefficient_acts_on_the_whole_outline():
    job = balustrade(coefficient=SOURCED, base_height=4)
    assert value(job, "load.M") == pytest.approx(1.5 * q_p(22) * 12 / 2)
    assert [warning.code for warning in job.trace.warnings] == ["balustrade_raised"]


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"length": 0.2},
        {"solidity": 0.8, "return_length": 0.5},
        {"solidity": 0.3},
        {"coefficient": SOURCED},
    ],
)
def test_a_balustrades_zones_tile_it_and_add_up_to_the_resultants(keys):
    job = balustrade(**keys)
    assert sum(zone.length.value for zone in loads(job).zones) == pytest.approx(keys.get("length", 12))
    assert_statics(job)


@pytest.mark.parametrize(
    ("make", "keys", "words"),
    [
        (block, {"parapet": {"height": 1}, "roof": "duopitch", "pitch": 20}, "only on a flat roof"),
        (block, {"parapet": {"height": 1}, "roof": {"type": "flat", "edge": "sharp"}}, "same edge"),
        (block, {"parapet": {"height": 2, "solidity": 0.5}, "base_height": 190}, "beyond the wind profile"),
        (balustrade, {"coefficient": 1.5}, "source"),
        (balustrade, {"coefficient": SOURCED, "solidity": 0.5}, "solidity: this is unused"),
        (balustrade, {"solidity": 0.5, "return_length": 1}, "return_length: this is unused"),
        (balustrade, {"attached_to": {"height": 0.5}}, "lower than the balustrade"),
    ],
)
def test_what_the_method_cannot_treat_is_refused(make, keys, words):
    with pytest.raises(Refusal, match=words):
        make(**keys)
