"""Tanks, silos and bridge decks. Expected values are closed forms, unless a test says otherwise."""

import json
import math
import random
import re

import pytest
from scipy.integrate import trapezoid
from structure_jobs import SITE, loads, q_p, structure, value, values
from support import assert_calculator_test, assert_within_margins, job, pdf_text, run
from test_drawings import assert_readable_and_true
from test_load_cases import assert_statics

from reportgen.chapters.frame import compose
from reportgen.document import Sheet
from reportgen.errors import Refusal
from reportgen.trace import record
from reportgen.writers.html import html
from reportgen.writers.pdf import pdf

TANK = {"diameter": 8, "height": 12}
VIADUCT = {"width": 12, "depth": 2.5, "z": 20, "length": 200}


def cited(number):
    return {"value": number, "reason": "A test"}


CONE = {
    "type": "cone",
    "rise": 2,
    "pressure_coefficient": cited(-1),
    "force_coefficient": cited(0.5),
    "area": 8,
}


def silo(**keys):
    return structure("silo", **TANK | keys)


def deck(**keys):
    return structure("deck", **VIADUCT | keys)


def page(calculation, **options):
    return html(compose(calculation, "en", **options))


def warned(calculation):
    return {warning.code for warning in calculation.trace.warnings}


def diameter_for(Re):
    """Of a silo under 5 m high, where the peak pressure is constant."""
    return Re * 15e-6 / math.sqrt(2 * q_p(5) / 1.25)


@pytest.mark.parametrize(("Re", "c_f"), [(500_001, 0.260), (2e6, 0.386), (1e7, 0.502), (5e7, 0.502)])
def test_the_pressures_add_up_to_the_tabulated_force_coefficient(Re, c_f):
    """The coefficients are from a separate integration of the Circolare's formulas."""
    (strip,) = loads(silo(diameter=diameter_for(Re), height=0.2)).strips
    assert strip.c_shell.value == pytest.approx(c_f, abs=5e-4)
    angles = [math.radians(point.angle.value) for point in strip.points]
    along = [p.coefficients["c_pe"].value * math.cos(a) for p, a in zip(strip.points, angles, strict=True)]
    assert trapezoid(along, angles) == pytest.approx(c_f, abs=0.005)
    assert strip.peak.p_e.value <= min(point.p_e.value for point in strip.points)


def test_the_table_is_read_on_the_logarithm_of_the_reynolds_number():
    (strip,) = loads(silo(diameter=diameter_for(1e6), height=0.4)).strips
    assert [step.value for step in strip.parameters.values()] == pytest.approx([-2.05, -0.55, 82.5, 127.5])


@pytest.mark.parametrize(
    ("keys", "tops", "heights"),
    [
        ({"height": 6}, [6], [6]),
        ({"height": 8}, [8], [8]),
        ({}, [8, 12], [8, 12]),
        ({"height": 20, "strips": 3}, [8, 12, 16, 20], [8, 12, 16, 20]),
        ({"height": 7, "roof": CONE}, [7], [8]),
        ({"roof": CONE, "base_height": 10}, [8, 12], [18, 24]),
    ],
)
def test_the_strips_tile_the_wall_and_take_a_windward_walls_heights(keys, tops, heights):
    strips = loads(silo(**keys)).strips
    assert [(s.load.z_a.value, s.load.z_b.value) for s in strips] == list(zip([0, *tops], tops, strict=False))
    assert [s.points[0].p_e.value for s in strips] == pytest.approx([q_p(z) for z in heights])


def test_a_rough_wall_takes_the_cylinders_force_even_beyond_the_last_row():
    rough, smooth = loads(silo(height=8)), loads(silo(height=8, finish="fine_paint"))
    cylinder = structure("cylinder", diameter=8, height=8, roughness=0.004, dynamic_factor=1, segments=1)
    assert rough.strips[0].drag["Re"].value > 1e7
    assert rough.V.value == pytest.approx(value(cylinder, "base_shear"))
    assert rough.V.value > smooth.V.value == pytest.approx(0.502 * 64 * q_p(8), rel=1e-3)


def test_a_closed_shell_takes_both_internal_pressures_from_its_top():
    lower = loads(silo()).strips[0]
    expected = [q_p(8) + 0.3 * q_p(12), -1.5 * q_p(8) - 0.2 * q_p(12)]
    assert [step.value for step in lower.net_extremes] == pytest.approx(expected)


def test_a_roof_is_loaded_only_by_given_coefficients():
    bare, given = silo(roof={"type": "cone", "rise": 2}), silo(roof=CONE)
    assert "uplift included, are not assessed" in page(bare) and "and must be added" not in page(given)
    drag, area = 0.5 * 8 * q_p(14), math.pi * 16
    assert value(given, "base_shear") - value(bare, "base_shear") == pytest.approx(drag)
    assert value(given, "load.M") - value(bare, "load.M") == pytest.approx(13 * drag)
    lift = {"positive": 1.2 * q_p(14) * area, "negative": 0.7 * q_p(14) * area}
    assert values(given, "silo.roof_force", "inside") == pytest.approx(lift)


@pytest.mark.parametrize("keys", [{"roof": "open"}, {"vented": True}])
def test_an_open_shell_has_net_pressures_only_by_a_given_coefficient(keys):
    unknown, given = silo(**keys), silo(**keys, internal_coefficient=cited(-0.6))
    assert not unknown.find("load.p_net") and warned(unknown) - warned(given) == {"open_silo"}
    assert value(given, "load.p_max", strip=2) == pytest.approx(1.6 * q_p(12))


def test_a_wall_beyond_the_methods_roughness_is_warned_of():
    assert warned(silo(roughness="4.1 mm")) - warned(silo(roughness="4 mm")) == {"rough_silo"}


SOLID = {"type": "solid", "height": 3}


@pytest.mark.parametrize(
    ("keys", "depths", "coefficients"),
    [
        ({}, [2.5, 4.5], [1.3, 1.7]),
        ({"barriers": "open", "traffic": "none"}, [3.1], [2.5 - 3.6 / 3.1]),
        ({"barriers": "parapet_and_barrier", "width": 30}, [3.7, 4.5], [1.3, 1.0]),
        ({"barriers": SOLID, "width": 60}, [8.5, 8.5], [1.0, 1.0]),
        (
            {"barriers": ["open", SOLID], "width": 60, "traffic": "rail", "road_level": 3},
            [5.8, 7],
            [1.3, 1.0],
        ),
        ({"width": 1, "depth": 4}, [4, 6], [2.4, 2.4]),
    ],
)
def test_a_decks_depth_and_coefficient(keys, depths, coefficients):
    found = loads(deck(**keys))
    assert [state.d_tot.value for state in found.states.values()] == pytest.approx(depths)
    f_x = [q_p(20) * c * d for c, d in zip(coefficients, depths, strict=True)]
    assert [state.f_x.value for state in found.states.values()] == pytest.approx(f_x)
    assert found.V.value == pytest.approx(200 * max(f_x))


def test_a_decks_other_loads():
    found, q = loads(deck(dynamic_factor=1.1, base_height=5)), 1.1 * q_p(25)
    state, f_x, f_z = found.states["traffic"], q * 1.7 * 4.5, 0.9 * q * 12
    assert [f.value for f in found.f_z.values()] == pytest.approx([f_z, -f_z])
    assert [state.f_y.value, state.m_t.value, found.M.value] == pytest.approx(
        [f_x / 4, f_x + 3 * f_z, 200 * f_x * 21]
    )
    about_the_axis = [case.resultants["M_Y"].value / 200 - 20 * f_x for case in found.named_cases[4:8]]
    assert max(about_the_axis) == pytest.approx(state.m_t.value)


def test_a_published_coefficient_replaces_only_one_of_a_decks_two():
    given = {"replaces": "c_F", "coefficient": cited(1.2)}
    found = loads(deck(coefficients=[given | {"zone": "z"}]))
    assert found.f_z["up"].value == pytest.approx(1.2 * 12 * q_p(20))
    assert found.V.value == loads(deck()).V.value
    with pytest.raises(Refusal, match="give zone"):
        deck(coefficients=[given])


def test_the_sheet_states_what_was_assumed():
    assumed, told = deck(), deck(construction="box", traffic="road", barriers="none", span=50)
    for words in ("assumed to be no truss", "road traffic is assumed", "no parapets or barriers are given"):
        assert words in page(assumed) and words not in page(told)
    assert "CNR-DT 207 has its own rule" in page(told)
    assert all("stiff enough not to amplify" in page(one) for one in (told, silo()))


@pytest.mark.parametrize(
    ("kind", "keys", "key", "words"),
    [
        (silo, {"height": 39, "roof": CONE}, "height", "type: cylinder"),
        (silo, {"diameter": 0.15, "height": 0.5}, "diameter", "Reynolds"),
        (silo, {"base_height": 190}, "height", "beyond the wind profile"),
        (silo, {"height": 8, "strips": 2}, "strips", "one strip"),
        (silo, {"finish": "rust", "roughness": 0.001}, "roughness", "keep one"),
        (silo, {"roof": "dome"}, "roof.rise", "missing"),
        (silo, {"roof": {"type": "cone", "rise": 1, "area": 3}}, "roof.force_coefficient", "missing"),
        (silo, {"roof": {"type": "flat", "rise": 1}}, "roof.rise", "unused"),
        (silo, {"roof": {"type": "flat", "pressure_coefficient": -1}}, "roof.pressure_coefficient", "source"),
        (silo, {"vented": True, "internal_coefficient": -0.4}, "internal_coefficient", "source"),
        (silo, {"internal_coefficient": cited(-0.4)}, "internal_coefficient", "closed shell"),
        *(
            (deck, {"construction": kind}, "construction", "no trusses")
            for kind in ("truss", "twin_decks", "cable_stayed", "suspension")
        ),
        (deck, {"length": 900, "span": 201}, "span", "up to 200 m"),
        (deck, {"length": 201}, "span", "missing"),
        (deck, {"z": 1}, "z", "under the ground"),
        (deck, {"base_height": 190}, "z", "beyond the wind profile"),
        (deck, {"barriers": ["solid"]}, "barriers[1].height", "missing"),
        (deck, {"barriers": [{"type": "open", "height": 1}]}, "barriers[1].height", "only a solid"),
        (deck, {"traffic": "none", "road_level": 2}, "road_level", "unused"),
    ],
)
def test_refusals(kind, keys, key, words):
    with pytest.raises(Refusal) as refusal:
        kind(**keys)
    (problem,) = refusal.value.problems
    assert problem.key == f"structures[1].{key}" and words in problem.message


def any_job(seed):
    draw = random.Random(seed)

    def size(low, high):
        return round(low * (high / low) ** draw.random(), 2)

    diameter = size(0.5, 35)
    tank = {"type": "silo", "diameter": diameter, "height": round(diameter * size(0.25, 4), 2)}
    tank |= {"strips": draw.choice([1, 3, 10])} if tank["height"] > diameter else {}
    tank |= [
        {"roof": CONE | {"rise": diameter / 4}},
        {"roof": "open", "internal_coefficient": cited(-0.6), "finish": "rust"},
        {"roof": CONE | {"type": "dome", "rise": diameter / 2}, "vented": True, "base_height": 7},
        {},
    ][seed % 4]
    bridge = {
        "type": "deck",
        "width": size(2, 50),
        "depth": size(0.3, 8),
        "z": size(5, 150),
        "length": size(5, 200),
    }
    bridge |= {
        "construction": draw.choice(["girder", "box", "slab"]),
        "traffic": ["road", "rail", "none"][seed % 3],
    }
    bridge["barriers"] = draw.sample(["none", "open", "parapet_and_barrier", SOLID], seed % 3)
    return f"{SITE}structures: {json.dumps([{'name': 'a', **tank}, {'name': 'b', **bridge}])}\n"


@pytest.mark.parametrize("seed", range(8))
def test_any_job_balances_can_be_retyped_and_can_be_read(seed):
    calculation = job(any_job(seed))
    assert_statics(calculation)
    assert_calculator_test(json.loads(record.dumps(calculation.record)))
    assert_readable_and_true(calculation)
    assert all(Sheet("it").step(step).description for step in calculation)
    for one in calculation.project.structures:
        own = [step for step in calculation if step.at.get("structure") == one.name]
        assert one.estimate_steps(calculation.project) <= len(own)


@pytest.mark.parametrize(("seed", "language", "detail"), [(2, "it", "full"), (1, "en", "short")])
def test_the_pages(seed, language, detail):
    data = pdf(compose(job(any_job(seed)), language, detail=detail))
    assert_within_margins(data)
    assert not re.findall(r"\b[a-zA-Z]+_[a-zA-Z0-9]\b|\*\*|\$|□", pdf_text(data))


def test_a_report_verifies(tmp_path):
    project = tmp_path / "job.yaml"
    project.write_text("project: {title: Test}\n" + any_job(4), encoding="utf-8")
    assert run("build", project, "-o", tmp_path, "--format", "json").exit_code == 0
    assert run("verify", tmp_path / "job.trace.json").exit_code == 0
