"""Structures on a roof or a terrace. Expected values are closed forms."""

import pytest
from project_text import refusals
from structure_jobs import SITE, building, q_p, structure, value
from support import assert_calculator_test

from reportgen.chapters.frame import compose
from reportgen.writers.html import html

approx = pytest.approx
MODE = {"frequency": 0.7, "damping": 0.02, "mass": 90000}
KINDS = {
    "building": {"length": 20, "width": 20, "height": 66, "roof": "flat", "storeys": 6, **MODE}
    | {"across_wind": True, "torsional_frequency": 0.95, "comfort": {"use": "office"}},
    "canopy": {"length": 10, "width": 5, "height": 3, "roof": {"type": "monopitch", "pitch": 10}},
    "wall": {"length": 10, "height": 2},
    "signboard": {"width": 6, "height": 3, "clearance": 2, "frequency": 2, "damping": 0.01},
    "cylinder": {"height": 40, "diameter": 2, "finish": "galvanised_steel", "thickness": "12 mm"}
    | {"frequency": 1.15, "damping": 0.005, "mass": 780},
}


def heights_of_the_wind(job):
    return sorted({step.at["z"] for step in job.find("v_m")})


@pytest.mark.parametrize("kind", KINDS)
def test_every_height_of_the_wind_is_raised(kind):
    low, high = (structure(kind, **KINDS[kind], base_height=base) for base in (100, 115))
    assert len(low.trace) == len(high.trace)
    raised = [z for z in heights_of_the_wind(low) if z >= 100]
    assert [z for z in heights_of_the_wind(high) if z >= 100] == approx([z + 15 for z in raised])
    assert all(
        step.at.get("z", 100) >= 100 for s in high if s.at.get("structure") for step in s.uses.values()
    )
    assert_calculator_test(high.record)


@pytest.mark.parametrize("kind", KINDS)
def test_a_base_of_nothing_changes_no_result(kind):
    plain, based = structure(kind, **KINDS[kind]), structure(kind, **KINDS[kind], base_height=0)
    assert all(based[step.id].value == step.value for step in plain if step.id in based.trace)
    assert "speed-up of the wind" not in html(compose(based, "en"))


@pytest.mark.parametrize("kind", KINDS)
def test_the_sheet_says_that_the_speed_up_is_not_assessed(kind):
    assert "speed-up of the wind" in html(compose(structure(kind, **KINDS[kind], base_height=15), "en"))


def test_a_hut_keeps_its_shape_and_its_lever_arms():
    ground, terrace = building(3, 3, 2.5), building(3, 3, 2.5, base_height=15)
    for name in ("base_shear", "load.M", "load.U_max"):
        assert value(terrace, name, theta=0) == approx(value(ground, name, theta=0) * q_p(17.5) / q_p(2.5))


def test_the_lower_band_is_cut_from_the_foot():
    tower, leeward = building(10, 12, 45, base_height=20), 0.5 + 0.05 * (45 / 12 - 1)
    shear = 0.8 * 10 * (10 * q_p(30) + 35 * q_p(65)) + leeward * q_p(65) * 450
    assert value(tower, "base_shear", theta=0) == approx(shear)


def test_a_sign_on_a_roof_turns_about_its_own_foot():
    sign = structure("signboard", width=6, height=3, clearance=2, base_height=20)
    assert value(sign, "base_shear") == approx(1.8 * 18 * q_p(23.5))
    assert value(sign, "load.M") == approx(1.8 * 18 * q_p(23.5) * 3.5)


@pytest.mark.parametrize("kind", KINDS)
def test_the_top_stays_within_the_profile(kind):
    keys = {"name": "s", "type": kind, **KINDS[kind], "base_height": 199}
    assert "beyond the wind profile" in str(refusals(f"project: {{title: T}}\n{SITE}structures: [{keys}]"))
