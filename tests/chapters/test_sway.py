"""A building's across-wind and torsional loads and its comfort; estimates; aerodynamic damping.

Regression values were worked from the method by separate arithmetic. Others' results are in the dossier.
"""

import math

import pytest
from structure_jobs import loads, structure, value
from support import ROOT, example, job

from reportgen.chapters.frame import compose
from reportgen.chapters.structures.shared.checks import CheckOutcome
from reportgen.document.blocks import texts
from reportgen.document.inline import plain_text
from reportgen.errors import Refusal

TOWER = {"length": 21.6, "width": 21.6, "height": 67.44, "storeys": 3}
MODE = {"frequency": 0.7, "damping": 0.02, "mass": 120_000}
ASKED = {"across_wind": True, "torsional_frequency": 0.95, "comfort": {"use": "office", "z": 63.14}}
HEAVY = {"mass": 1_000_000}
STACK = {"height": 40, "diameter": 2, "finish": "galvanised_steel"}


def tower(**changes):
    keys = TOWER | MODE | ASKED | changes
    return structure("building", **{key: given for key, given in keys.items() if given is not None})


def warnings(calculation):
    return {warning.code for warning in calculation.trace.warnings}


def sheet(calculation, language="en", detail="full"):
    blocks = compose(calculation, language, detail=detail).blocks
    return "\n".join(plain_text(text) for block in blocks for text in texts(block))


def test_the_office_by_regression():
    office = example(ROOT / "projects" / "office-building.yaml")
    design = {"dyn.v_h": 35.17, "dyn.c_f": 1.406, "dyn.delta_a": 0.007326, "c_d": 0.9017, "dyn.R_L2": 0.6596}
    design |= {"dyn.g_L": 4.104, "dyn.f_L": 41_640, "dyn.R_M2": 0.5347, "dyn.m_M": 168_800}
    design |= {"dyn.a_D": 0.05698, "dyn.a_L": 0.1202, "dyn.a_lim_D": 0.07032, "dyn.a_lim_M": 0.06139}
    design |= {"dyn.U_D": 1.280, "dyn.U_L": 1.976}
    assert {name: value(office, name, theta=0) for name in design} == pytest.approx(design, rel=4e-4)
    year = {"theta": 0, "case": "habitability"}
    assert value(office, "load.R2", **year) == pytest.approx(0.3570**2, rel=4e-4)
    assert value(office, "dyn.alpha", **year) == pytest.approx(0.005630, rel=4e-4)
    assert loads(office, "Uffici").sway.verdict is CheckOutcome.NOT_MET
    assert warnings(office) == {"comfort_not_met"}


def test_the_dynamic_factor_takes_aerodynamic_damping_only_when_asked():
    """Regression."""
    assert value(tower(), "c_d", theta=0) == pytest.approx(0.9049, abs=5e-5)
    site = "site: {zone: 1, altitude: 0, exposure_category: III}\nstructures:\n"
    stack = "  - {name: s, type: cylinder, height: 40, diameter: 2, finish: galvanised_steel, mass: 780, "
    stack += "frequency: 1.15, damping: 0.005, aerodynamic_damping: "
    asked, unasked = (job(f"{site}{stack}{flag}}}\n") for flag in ("true", "false"))
    assert value(asked, "dyn.delta_a") == pytest.approx(0.02241, rel=4e-4)
    assert (value(asked, "c_d"), value(unasked, "c_d")) == pytest.approx((1.062, 1.158), abs=5e-4)
    assert "no aerodynamic damping" in sheet(unasked)
    assert "no aerodynamic damping" not in sheet(asked)


def test_storeys_and_cases_by_statics():
    calculation = tower(width=16, length=24)
    for theta in (0, 90):
        f, m, h = (
            value(calculation, "dyn.f_L", theta=theta),
            value(calculation, "dyn.m_M", theta=theta),
            67.44,
        )
        forces, torques = (
            [s.value for s in calculation.find(n, theta=theta)] for n in ("dyn.F_L", "dyn.T_M")
        )
        assert (sum(forces), sum(torques)) == pytest.approx((f * h / 2, m * h / 2))
        own = [case.named.resultants for case in loads(calculation).sway.cases if case.named.theta == theta]
        found = [
            (r["R_X" if theta else "R_Y"].value / sum(forces), r["M_Z"].value / sum(torques)) for r in own
        ]
        expected = [(i * k, j * k) for k in (0.4, 1) for i in (1, -1) for j in (1, -1)]
        assert found == [pytest.approx(pair) for pair in expected]
        along = value(calculation, "load.M", theta=theta)
        across = value(calculation, "dyn.M_L", theta=90 - theta)
        governs = value(calculation, "dyn.governs", axis="Y" if theta else "X")
        assert governs == ("along" if along >= across else "across")


@pytest.mark.parametrize(
    ("changes", "verdict", "warning", "cases"),
    [
        (HEAVY, "met", None, 16),
        (HEAVY | {"torsional_frequency": 0.3, "damper": 0.05, "polar_inertia": 1e9}, "met", None, 16),
        (HEAVY | {"across_wind": None, "torsional_frequency": None}, "not_assessed", "slender_building", 0),
        (HEAVY | {"torsional_frequency": None}, "not_assessed", "no_torsional_frequency", 0),
        (HEAVY | {"torsional_frequency": 0.1}, "not_assessed", "beyond_range_M", 0),
        (HEAVY | {"torsional_frequency": 6}, "not_assessed", "beyond_comfort_curve", 16),
        ({"mass": 9_000_000, "frequency": 0.1}, "not_assessed", "beyond_range_L", 0),
        (
            {"frequency": 6, "height": 30, "comfort": {"use": "office"}},
            "not_assessed",
            "beyond_comfort_curve",
            0,
        ),
        ({"torsional_frequency": None}, "not_met", "comfort_not_met", 0),
        (HEAVY | {"width": 40}, "met", None, 0),
        ({"roof": {"type": "monopitch", "pitch": 10}}, "not_met", "comfort_not_met", 24),
    ],
)
def test_comfort_is_met_only_where_all_that_is_required_was_worked(changes, verdict, warning, cases):
    calculation = tower(**changes)
    sway = loads(calculation).sway
    assert (sway.verdict.value, len(sway.cases)) == (verdict, cases)
    assert warning in warnings(calculation) if warning else not warnings(calculation)
    text = sheet(calculation)
    assert ("the comfort check is met" in text) == (verdict == "met")
    if verdict == "not_assessed":
        assert "met" not in text.splitlines()
    assert "comfort" in sheet(calculation, "it", "short")


def test_no_value_is_given_beyond_the_range():
    calculation = tower(frequency=0.1, torsional_frequency=0.1, comfort=None)
    assert not calculation.find("dyn.f_L") + calculation.find("dyn.m_M")
    assert "the governing load is not known" in sheet(calculation)
    assert "comfort_not_asked" in warnings(calculation)


def test_a_slender_building_is_told_what_its_response_needs():
    text = sheet(tower(across_wind=None, torsional_frequency=None, comfort=None), detail="short")
    assert "the natural frequencies, with that of torsion, and the damping" in text


def test_a_building_s_estimates_by_closed_forms():
    estimate = {"frequency": "multi_storey", "damping": "concrete_building", "floor_mass": "400 t"}
    calculation = tower(frequency=None, damping=None, mass=None, estimate=estimate)
    found = [value(calculation, f"estimate.{name}_est") for name in ("n", "xi", "m")]
    assert found == pytest.approx([46 / 67.44, 0.1 / (2 * math.pi), 3 / 67.44 * 400e3 * (1 + 4 + 9) / 9])
    assert {"estimated_frequency", "estimated_damping", "estimated_mass"} <= warnings(calculation)
    assert "Frequenza propria stimata" in sheet(calculation, "it", "short")
    given = tower(estimate=estimate)
    assert "unused_estimate_of_frequency" in warnings(given)
    assert value(given, "dyn.U_L", theta=0) == value(tower(), "dyn.U_L", theta=0)
    assert "low_for_estimate" in warnings(tower(height=50, comfort=None, frequency=None, estimate=estimate))


def test_a_cylinder_s_estimates_by_closed_forms():
    sections = [{"top": 15, "diameter": 3, "top_diameter": 2}, {"top": 50, "diameter": 2}]
    estimate = {"frequency": "steel_chimney", "weight_ratio": 0.64, "damping": "stack_with_liner"}
    estimate |= {"segments": [{"top": 25, "mass": 900}, {"top": 50, "mass": 600}]}
    estimate |= {"point_masses": [{"z": 50, "mass": "1 t"}]}
    calculation = structure("cylinder", sections=sections, finish="galvanised_steel", estimate=estimate)
    found = [value(calculation, f"estimate.{name}_est") for name in ("n", "xi", "m")]
    assert found == pytest.approx([1000 * 2 * 0.8 / 40**2, 0.027 / (2 * math.pi), 600 + 300 / 32 + 100])
    assert "Estimated equivalent mass" in sheet(calculation, detail="short")
    assert "Costante del materiale" in sheet(calculation, "it")
    tip = structure(
        "cylinder", **STACK, dynamic_factor=1, estimate={"frequency": "tip_mass", "deflection": 0.25}
    )
    assert value(tip, "estimate.n_est") == pytest.approx(math.sqrt(9.81 / 0.25) / (2 * math.pi))
    assert "Estimated natural frequency" in sheet(tip, detail="short")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mass": None}, "comfort needs it"),
        ({"storeys": None}, "give storeys or floors"),
        ({"across_wind": None}, "unused without across_wind"),
        ({"comfort": {"use": "office", "z": 70}}, "above the top"),
        ({"comfort": None, "dynamic_factor": 1, "aerodynamic_damping": True}, "unused with dynamic_factor"),
        ({"estimate": {}}, "asks for no estimate"),
        ({"frequency": None, "estimate": {"frequency": "tip_mass"}}, "deflection: this key is missing"),
        ({"mass": None, "estimate": {"segments": [{"top": 60, "mass": 1e5}]}}, "must end at the top"),
        ({"mass": None, "estimate": {"point_masses": [{"z": 70, "mass": 1e5}]}}, "above the top"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(Refusal, match=words):
        tower(**changes)


def test_a_stepped_shaft_has_no_estimate_of_its_frequency():
    sections = [{"top": 15, "diameter": 3}, {"top": 50, "diameter": 2}]
    estimate = {"frequency": "steel_chimney", "weight_ratio": 1}
    with pytest.raises(Refusal, match="with no steps"):
        structure("cylinder", sections=sections, roughness=0.001, damping=0.01, estimate=estimate)
