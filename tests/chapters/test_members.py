"""Shafts that are not circular, and attachments. Other programs' results are in the validation dossier."""

import math
import random

import pytest
from structure_jobs import loads, q_p, structure, value
from support import assert_calculator_test
from test_load_cases import assert_statics
from test_vortex_shedding import codes, printed

from reportgen.chapters.frame import compose
from reportgen.chapters.structures.shared.checks import CheckOutcome
from reportgen.document.blocks import Table
from reportgen.errors import Refusal

approx = pytest.approx
MODE = {"frequency": 2, "damping": 0.004, "mass": 150}
TOP = {"section": 1, "segment": 1}


def member(cross_section, **keys):
    given = {"height": 10, "diameter": 0.5, "dynamic_factor": 1, "segments": 1} | keys
    listed = {key: one for key, one in given.items() if one is not None}
    return structure("cylinder", cross_section=cross_section, **listed)


def rectangle(depth, **keys):
    return member({"type": "rectangle", "depth": depth}, **keys)


def psi(slenderness):
    return 0.45 + 0.25 * math.log10(slenderness)


def test_a_rectangle_in_both_directions():
    """Closed form: c_f0 of EN §7.6 against log d/b, and twice a cylinder's slenderness."""
    post = rectangle(1)
    narrow, broad = 1.65, 2 + 0.35 * math.log(0.5 / 0.2) / math.log(3)
    for theta, b, c_f0 in ((0, 0.5, narrow), (90, 1, broad)):
        V = q_p(10) * b * 10 * c_f0 * psi(20 / b)
        assert value(post, "base_shear", theta=theta) == approx(V)
        assert value(post, "load.M", theta=theta) == approx(5 * V)


def test_beyond_the_chart_the_ends_hold_and_a_plate_is_warned_of():
    plate = rectangle(0.02)
    assert [value(plate, "load.c_f0", theta=theta, **TOP) for theta in (0, 90)] == [2, 0.9]
    assert codes(plate).count("plate_like") == 1


@pytest.mark.parametrize(("radius", "psi_r"), [(0, 1), (0.05, 0.75), (0.2, 0.5)])
def test_rounded_corners_lower_the_force_on_a_square_alone(radius, psi_r):
    square = member({"type": "square", "corner_radius": radius})
    assert value(square, "c_F", **TOP) == approx(2.1 * psi_r * psi(40))
    oblong = member({"type": "rectangle", "depth": 1, "corner_radius": radius})
    assert value(oblong, "base_shear", theta=0) == approx(value(rectangle(1), "base_shear", theta=0))


def test_a_rectangle_with_equal_sides_is_the_square():
    keys = MODE | {"top_diameter": 0.3, "segments": 4, "dynamic_factor": None, "aerodynamic_damping": True}
    square, both = (
        member("square", **keys),
        member({"type": "rectangle", "depth": 0.5, "top_depth": 0.3}, **keys),
    )
    for theta in (0, 90):
        assert value(both, "load.M", theta=theta) == approx(value(square, "load.M"))
        at = {"mode": 1, "method": 2}
        assert value(both, "vortex.M", theta=theta, **at) == approx(value(square, "vortex.M", **at))


def test_a_rectangle_turned_by_90_degrees_swaps_its_directions():
    keys = MODE | {"dynamic_factor": None}
    one = rectangle(0.8, **keys, frequency_along_width=1.4)
    turned = rectangle(0.5, **keys | {"frequency": 1.4}, diameter=0.8, frequency_along_width=2)
    for name, at in (("load.M", {}), ("vortex.M", {"mode": 1, "method": 1}), ("galloping.v_G", {"mode": 1})):
        assert value(one, name, theta=0, **at) == approx(value(turned, name, theta=90, **at))
    # The wind at Θ = 0° shakes it along its width.
    assert value(one, "vortex.v_cr", theta=0, mode=1) == approx(1.4 * 0.5 / (0.12 - 0.06 * 0.6))


def test_a_sharp_section_and_walled_ends():
    assert value(member("sharp"), "c_F", **TOP) == approx(2 * psi(40))
    walled = member("square", both_ends_walled=True, **MODE)
    assert value(walled, "c_F", **TOP) == approx(2.1 * psi(70))
    assert "vortex_supported" in codes(walled) and not walled.find("vortex.y")


SMOOTH, ROUND = {"surface": "smooth"}, {"surface": "smooth", "corner_radius": 0.02}


@pytest.mark.parametrize(
    ("sides", "keys", "diameter", "c_f0"),
    [
        *(
            (sides, {}, 0.5, c)
            for sides, c in ((5, 1.8), (6, 1.6), (8, 1.45), (10, 1.3), (12, 1.1), (20, 1.1))
        ),
        (8, SMOOTH, 0.15, 1.45),
        (8, SMOOTH, 0.2, 1.3),
        (8, ROUND, 0.2, 1.3),
        (8, {"surface": "smooth", "corner_radius": 0.05}, 0.5, 1.1),
        (12, SMOOTH, 0.2, 1.3),
        (12, ROUND, 0.1, 1.3),
        (12, ROUND, 0.2, 0.9),
        (12, ROUND, 0.5, 1.1),
        (14, ROUND, 0.2, 1.3),
        (16, ROUND, 0.1, 1.2),
        (18, ROUND, 0.2, 0.7),
        (16, ROUND, 0.5, 1.1),
    ],
)
def test_polygons(sides, keys, diameter, c_f0):
    """EN Table 7.11. For a diameter of 1 m, Re is 1.66e6 at the mean velocity and 2.63e6 at the peak."""
    assert value(member({"sides": sides, **keys}, diameter=diameter), "load.c_f0", **TOP) == c_f0


def test_a_square_by_both_methods():
    """Closed forms of EN eq. E.7, and E.13 to E.16, for a shaft whose correlation length stays at 6 b."""
    post = member("square", **MODE | {"damping": 0.02})
    Sc = 4 * math.pi * 150 * 0.02 / (1.25 * 0.25)
    assert value(post, "vortex.y", mode=1, method=1) == approx(0.5 * 0.13 * 0.6 * 1.1 / (0.12**2 * Sc))
    t = Sc / (24 * math.pi)
    c_1, c_2 = 0.08 * (1 - t), 1.25 * 0.25 / 150 * 0.16 / 6 * 0.04**2 / 0.12**4 * 0.05
    k_p = math.sqrt(2) * (1 + 1.2 * math.atan(0.75 * t**4))
    y = k_p * 0.5 * math.sqrt(c_1 + math.sqrt(c_1**2 + c_2))
    assert value(post, "vortex.y", mode=1, method=2) == approx(y)
    assert value(post, "load.St") == 0.1


def test_an_oblong_has_method_1_alone_and_is_compared_with_the_wind_in_its_plane():
    post = rectangle(0.8, **MODE, frequency_along_width=1.4)
    assert {step.at["method"] for step in post.find("vortex.y")} == {1}
    assert codes(post).count("vortex_oblong") == 2
    (decision,) = post.find("vortex.governs_M", theta=0)
    assert post["load.M[structure=s,theta=90]"] in decision.uses.values()
    assert "holds only among the cases that were worked" in printed(post)


@pytest.mark.parametrize(
    ("depth", "a_G"), [(0.2, 10), (0.25, 0.7), (0.3, 1.2), (0.5, 1.2), (0.6, 1.7), (1, 2), (1.1, 10)]
)
def test_the_galloping_factor_is_the_next_higher_column(depth, a_G):
    post = rectangle(depth, **MODE, frequency_along_width=2)
    assert value(post, "galloping.a_G", theta=0, mode=1) == a_G


def test_galloping_of_the_office_by_regression():
    office = member("square", height=67.44, diameter=21.6, frequency=0.7, damping=0.02, mass=120_000)
    found = [value(office, name, mode=1) for name in ("load.Sc", "galloping.v_G")]
    assert found == approx([51.71, 1303], rel=4e-4)
    assert "s: galloping is ruled out" in printed(office)


@pytest.mark.parametrize("section", ["sharp", {"sides": 8}, {"type": "square", "corner_radius": 0.03}])
def test_other_sections_get_galloping_alone(section):
    post = member(section, **MODE)
    assert value(post, "galloping.a_G", mode=1) == 10
    assert codes(post) == ["vortex_no_strouhal", "galloping_without_data"]
    assert not post.find("vortex.y")
    published = member(section, **MODE, galloping_factor=0.5)
    assert value(published, "galloping.v_G", mode=1) == approx(20 * value(post, "galloping.v_G", mode=1))
    assert "galloping is ruled out" not in printed(published)
    assert "which load governs is not established" in printed(published)


def test_a_given_strouhal_number_screens_a_polygon_and_gives_no_amplitude():
    mast = member({"sides": 8}, **MODE, strouhal=0.15)
    assert value(mast, "load.v_cr", mode=1) == approx(2 * 0.5 / 0.15)
    assert "vortex_section_not_covered" in codes(mast) and not mast.find("vortex.y")


@pytest.mark.parametrize(("ratio", "apart"), [(0.6, True), (0.8, False), (1.4, False), (1.6, True)])
def test_the_onset_is_not_met_where_galloping_and_shedding_interact(ratio, apart):
    """For a square, v_G/v_cr is Sc/5."""
    post = member("square", frequency=20, mass=50, damping=5 * ratio * 1.25 * 0.25 / (4 * math.pi * 50))
    check = loads(post).directions[0].across.galloping
    assert check.onset.ratio.number < 1
    assert check.onset.outcome is (CheckOutcome.MET if apart else CheckOutcome.NOT_ASSESSED)
    assert ("galloping_interaction" in codes(post)) != apart


def test_the_onset_is_not_met_while_the_interaction_is_not_assessed():
    post = member("sharp", **MODE, galloping_factor=0.1)
    check = loads(post).directions[0].across.galloping
    assert check.onset.ratio.number < 1
    assert [check.onset.outcome, check.interaction.outcome] == [CheckOutcome.NOT_ASSESSED] * 2
    assert "galloping is not ruled out" in printed(post)


def short_table(calculation, name):
    blocks = compose(calculation, "en", detail="short").blocks
    (found,) = (block for block in blocks if isinstance(block, Table) and block.name == name)
    return [[cell.value for cell in row] for row in found.rows]


def test_a_short_sheet_gives_the_greatest_load_and_the_forces_at_every_level():
    """Closed form: a square of side b takes 2.1 q_p b, and its upper half is a cantilever of 5 m."""
    post = member("square", top_diameter=0.1, segments=2)
    lower, upper = (2.1 * psi(20 / 0.3) * q_p(z) * b for z, b in ((5, 0.4), (10, 0.2)))
    assert lower > upper
    assert short_table(post, "s-summary")[0][1] == approx(lower)
    top, foot = short_table(post, "s-segments-in-brief")
    assert top[-2:] == approx([5 * upper, 12.5 * upper])
    assert foot[-2:] == approx([5 * (lower + upper), 12.5 * lower + 37.5 * upper])


def test_ovalling_alone_does_not_pass_for_the_whole_of_vortex_shedding():
    stack = member("circle", finish="rust", thickness="8 mm")
    assert [(row[0], row[-1]) for row in short_table(stack, "s-checks")] == [
        ("Vortex shedding", "not assessed"),
        ("No ovalling, at 10\u00a0m", "met"),
    ]


def test_without_a_mass_galloping_is_not_assessed():
    assert codes(member("square")) == ["vortex_unscreened", "galloping_not_assessed"]
    assert codes(member("square", frequency=2)) == ["vortex_no_mass", "galloping_not_assessed"]


def test_aerodynamic_damping_takes_the_coefficient_of_the_segment_at_z_s():
    keys = MODE | {"dynamic_factor": None, "aerodynamic_damping": True, "frequency_along_width": 2}
    post = rectangle(0.5, **keys, top_diameter=0.2, segments=4)
    (delta_a,) = post.find("dyn.delta_a", theta=0)
    assert delta_a.uses["c_f"].at["segment"] == 3


STEPS = {
    "height": None,
    "diameter": None,
    "sections": [{"top": 5, "diameter": 0.5}, {"top": 9, "diameter": 0.3}],
}
OBLONG = {"type": "rectangle", "depth": 0.8}


@pytest.mark.parametrize(
    ("section", "keys", "words"),
    [
        ({"sides": 7}, {}, "no polygon of 7 sides"),
        ({"sides": 4}, {}, "cross_section: square"),
        ("rectangle", {}, "depth: this key is missing"),
        ({"type": "sharp", "top_depth": 0.2}, {}, "depth: this key is missing"),
        ({"sides": 8, "corner_radius": 20}, {}, "over half the least width"),
        (OBLONG | {"top_depth": 0.4}, STEPS, "one depth all the way up"),
        (OBLONG, MODE, "frequency_along_width: this key is missing"),
        ("square", MODE | {"frequency_along_width": 2}, "only for a cross_section with a depth"),
        ("square", {"thickness": "8 mm"}, "only for a circular section"),
        ("square", {"galloping_factor": 1}, "galloping_factor needs it"),
        ("square", {"height": 0.2}, "too squat"),
        ("square", {"estimate": {"frequency": "steel_chimney", "weight_ratio": 1}}, "circular chimney"),
        ("circle", {"finish": "rust", "both_ends_walled": True}, "not circular"),
        ("sharp", MODE | {"vortex_method": {"value": 1, "reason": "x"}}, "neither method"),
        (OBLONG, MODE | {"vortex_method": {"value": 2, "reason": "x"}}, "not square"),
    ],
)
def test_refusals(section, keys, words):
    with pytest.raises(Refusal, match=words):
        member(section, **keys)


LAMP = {"name": "lamp", "z": 10, "area": 0.5, "coefficient": {"value": 1.2, "reason": "Maker's sheet"}}
LADDER = {"name": "ladder", "from": 2, "to": 8, "drag_area": {"value": 0.6, "reason": "Test"}, "offset": 0.3}


@pytest.mark.parametrize(("section", "at"), [("circle", {}), (OBLONG, {"theta": 0}), (OBLONG, {"theta": 90})])
def test_attachments_add_to_the_shaft_at_every_level(section, at):
    """Statics."""
    keys = {"finish": "rust", "segments": 2, "dynamic_factor": 1.1}
    bare, laden = member(section, **keys), member(section, **keys, attachments=[LAMP, LADDER])
    lamp, ladder = 1.1 * q_p(10) * 0.6, 1.1 * q_p(8) * 0.6
    found = [value(laden, name, **at) - value(bare, name, **at) for name in ("base_shear", "load.M")]
    assert found == approx([lamp + ladder, 10 * lamp + 5 * ladder])
    assert value(laden, "load.M_t", **at) == approx(0.3 * ladder)
    half = {"section": 1, "segment": 2, **at}
    own = [value(bare, f"load.{name}_z", **half) for name in "VM"]
    assert [value(laden, f"element.{name}_sum", **half) for name in "VMT"] == approx(
        [own[0] + lamp + ladder / 2, own[1] + 5 * lamp + 1.5 * ladder / 2, 0.3 * ladder / 2]
    )
    assert_statics(laden)
    for words in ("head loads", "bare shaft."):
        assert words in printed(bare) and words not in printed(laden)


def test_attachments_count_in_which_case_governs():
    post = member("square", **MODE)
    laden = member("square", **MODE, attachments=[LAMP | {"area": 100}])
    assert [value(one, "vortex.governs_M") for one in (post, laden)] == ["V2", "V1"]


SECTIONS = (
    {"sides": 16, **ROUND},
    {"type": "square", "corner_radius": 0.02},
    "square",
    OBLONG,
    {"type": "sharp", "depth": 0.1},
    {"type": "rectangle", "depth": 0.05},
)


@pytest.mark.parametrize("seed", range(12))
def test_any_member_obeys_statics_and_can_be_retyped_and_printed(seed):
    draw, section = random.Random(seed), SECTIONS[seed % 6]
    keys = MODE | draw.choice([{}, {"top_diameter": 0.11}, STEPS]) | draw.choice([{}, {"base_height": 12}])
    keys |= {"segments": 2, "dynamic_factor": None, "higher_modes": [{"frequency": 7}]}
    keys |= {"frequency_along_width": 1.1} if "depth" in section else {}
    keys |= {"attachments": [LAMP | {"offset": -0.4}, LADDER]} if seed % 4 in (1, 2) else {}
    post = member(section, **keys, **({"strouhal": 0.14} if seed > 5 else {}))
    assert_statics(post)
    assert_calculator_test(post.record)
    assert "V1" in printed(post, ("it", "en")[seed % 2], ("full", "short")[seed // 6])
