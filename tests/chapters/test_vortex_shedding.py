"""Vortex shedding and ovalling of cylinders. Other programs' results are in the validation dossier."""

import json
import math
import random

import numpy as np
import pytest
from structure_jobs import loads, structure, value, values
from support import assert_calculator_test, job

from reportgen.chapters.frame import compose
from reportgen.document.blocks import texts
from reportgen.document.inline import plain_text
from reportgen.errors import Refusal
from reportgen.methods.en1991.vortex import forces

approx = pytest.approx
CHIMNEY = {"height": 40, "diameter": 2, "finish": "galvanised_steel"}
CHIMNEY |= {"frequency": 1.15, "damping": 0.005, "mass": 780}
STEPPED = {
    "height": None,
    "diameter": None,
    "sections": [{"top": 20, "diameter": 3}, {"top": 40, "diameter": 2}],
}


def chimney(design="{}", **keys):
    listed = {key: given for key, given in (CHIMNEY | keys).items() if given is not None}
    one = json.dumps({"name": "s", "type": "cylinder", **listed})
    site = "site: {zone: 2, altitude: 0, exposure_category: III}"
    return job(f"{site}\ndesign: {design}\nstructures: [{one}]")


def codes(calculation):
    return [caution.code for caution in calculation.trace.warnings]


def printed(calculation, language="en", detail="short"):
    blocks = compose(calculation, language, detail=detail).blocks
    return " ".join(plain_text(text) for block in blocks for text in texts(block))


def test_the_steel_chimney():
    """Regression values, worked by hand from the formulas for v_r = 25 m/s in category III."""
    stack = chimney(thickness="8 mm")
    shared = [value(stack, name, mode=1) for name in ("vortex.v_cr", "vortex.Re", "load.Sc")]
    assert shared == approx([12.78, 1.704e6, 9.802], rel=5e-4)
    expected = {
        1: {"K_w": 0.6, "c_lat": 0.2, "y": 0.09824, "F_h": 4001, "M": 1600e3, "N": 5.315e7},
        2: {"t": 0.7800, "k_p": 1.874, "y": 0.7045, "F_h": 28690, "M": 11480e3, "N": 2.658e7},
    }
    for method, results in expected.items():
        found = {name: value(stack, f"vortex.{name}", mode=1, method=method) for name in results}
        assert found == approx(results, rel=5e-4)
    ovalling = [value(stack, f"ovalling.{name}", section=1) for name in ("n_o", "v_o")]
    assert ovalling == approx([5.335, 29.64], rel=5e-4)
    assert codes(stack) == ["vortex_lock_in", "ovalling", "vortex_fatigue"]
    assert "s: case V2 (vortex shedding, mode 1, method 2) governs" in printed(stack)


def test_the_chimneys_force_coefficient_for_aerodynamic_damping():
    """Regression."""
    assert value(chimney(aerodynamic_damping=True), "dyn.c_f", point="z_s") == approx(0.5869, abs=5e-5)


def test_the_damping_that_prevents_lock_in_makes_t_one():
    needed = value(chimney(), "vortex.xi_lock", mode=1, method=2)
    damped = chimney(damping=needed)
    assert value(damped, "vortex.t", mode=1, method=2) == approx(1)
    assert value(damped, "check.outcome", mode=1, check="lock_in") == "met"
    assert "vortex_lock_in" not in codes(damped)


def test_the_greater_method_is_taken_unless_one_is_chosen():
    for damping, greater in ((0.005, 2), (0.01, 1)):
        stack = chimney(damping=damping, diameter=0.5, mass=150 if greater == 1 else 50)
        amplitudes = values(stack, "vortex.y", "method")
        assert value(stack, "vortex.method", mode=1) == max(amplitudes, key=amplitudes.get) == greater
    chosen = chimney(vortex_method={"value": 1, "reason": "Turbulent site"})
    assert loads(chosen).named_cases[1].resultants["M_X"].value == approx(-1600e3, rel=5e-4)
    assert "vortex_lesser_method" in codes(chosen)
    assert "Reason: Turbulent site" in printed(chosen)


def test_where_only_the_circolare_asks_method_2_governs_and_the_sheet_says_why():
    stack = chimney(height=30, frequency=3.3, mass=400, damping=0.002)
    assert value(stack, "vortex.required", mode=1) == "circolare"
    assert values(stack, "vortex.y", "method") == approx({1: 0, 2: 1.04}, abs=0.005)
    assert value(stack, "vortex.governs_M") == "V2"
    assert "Method 2 has no cut-off in wind speed" in printed(stack)


def test_a_stiff_shaft_has_no_amplitude():
    stack = chimney(frequency=6)
    assert (stack.find("vortex.y"), codes(stack), len(loads(stack).named_cases)) == ([], [], 1)
    assert "the along-wind load governs" in printed(stack)


def test_a_stepped_shaft_gets_no_value_by_method_2():
    stack = chimney(**STEPPED)
    assert list(values(stack, "vortex.y", "method")) == [1]
    assert "vortex_stepped" in codes(stack)
    assert "only among the cases that were worked" in printed(stack)


@pytest.mark.parametrize(
    "keys",
    [
        {"higher_modes": [{"frequency": 1.5}]},
        {"higher_modes": [{"frequency": 2.5, "height": 20}]},
        {"higher_modes": [{"frequency": 2.5}], "top_diameter": 1.5},
    ],
)
def test_a_higher_mode_that_is_not_a_uniform_cantilevers_gets_no_value(keys):
    stack = chimney(frequency=0.6, **keys)
    assert stack.find("vortex.y", mode=2) == []
    assert "vortex_mode_not_covered" in codes(stack)


@pytest.mark.parametrize(("mode", "beta"), [(2, 4.694091133), (3, 7.854757438)])
def test_the_forces_at_the_nodes_have_the_moments_of_the_mode(mode, beta):
    """Against a sum over a fine mesh of the uniform cantilever's mode shape."""
    x = (np.arange(100_000) + 0.5) / 100_000
    sigma = (math.cosh(beta) + math.cos(beta)) / (math.sinh(beta) + math.sin(beta))
    shape = (np.cosh(beta * x) - np.cos(beta * x) - sigma * (np.sinh(beta * x) - np.sin(beta * x))) / 2
    nodes, shares = np.linspace(0, 1, 11), np.array([forces.node_share(mode, node) for node in range(11)])
    assert shares.sum() == approx(shape.mean(), abs=1e-7)
    for level in nodes:
        assert shares @ np.maximum(nodes - level, 0) == approx(
            (shape * np.maximum(x - level, 0)).mean(), abs=1e-7
        )


def test_each_vibrating_mode_has_a_case_with_its_shear_and_moment():
    stack = chimney(
        diameter=0.5, frequency=0.3, mass=150, higher_modes=[{"frequency": 1.9}, {"frequency": 5.3}]
    )
    for case, mode, method in zip(loads(stack).named_cases[1:], (1, 2, 3), (1, 1, 1), strict=True):
        V, M = (value(stack, f"vortex.{name}", mode=mode, method=method) for name in "VM")
        assert sum(load.value.value for load in case.loads) == approx(V, rel=0.002)
        assert sum(load.value.value * load.extent[2].start.value for load in case.loads) == approx(
            M, rel=0.002
        )
        assert [case.resultants[key].value for key in ("R_Y", "M_X")] == approx([V, -M], rel=0.002)


def test_shear_and_moment_up_the_shaft():
    """Closed form at x = z/h = 0.5: V = F_h h (1 − x³)/3 and M = F_h h² (3 − 4x + x⁴)/12."""
    stack, at = chimney(), {"mode": 1, "method": 2}
    F_h, at = value(stack, "vortex.F_h", **at), at | {"section": 1, "segment": 6}
    assert value(stack, "vortex.V_z", **at) == approx(F_h * 40 * 0.875 / 3)
    assert value(stack, "vortex.M_z", **at) == approx(F_h * 1600 * 1.0625 / 12)


@pytest.mark.parametrize("lower", [1500, 0])
def test_the_forces_follow_the_masses_where_they_are_given(lower):
    """Closed form: the integrals of m (z/h)² and of m z (z/h)², with the point masses."""
    segments = [{"top": 15, "mass": lower}, {"top": 40, "mass": 600}] if lower else []
    points = [{"z": 40, "mass": 2000}, {"z": 30, "mass": 500}]
    estimate = {"point_masses": points} | ({"segments": segments} if lower else {})
    chosen = {"value": 2, "reason": "Cold coast"}
    stack = chimney(
        mass=None, estimate=estimate, vortex_method=chosen, higher_modes=[{"frequency": 3.3}], frequency=1
    )
    spans = [(0, 15, lower), (15, 40, 600)] if lower else []
    for method in (1, 2):
        a = (2 * math.pi) ** 2 * value(stack, "vortex.y", mode=1, method=method) / 40**2
        for name, power in (("V", 2), ("M", 3)):
            spread = sum(m * (b ** (power + 1) - z ** (power + 1)) / (power + 1) for z, b, m in spans)
            expected = a * (spread + 2000 * 40**power + 500 * 30**power)
            assert value(stack, f"vortex.{name}", mode=1, method=method) == approx(expected)
    case = loads(stack).named_cases[1]
    assert sum(load.value.value * load.extent[2].start.value for load in case.loads) == approx(expected)
    assert stack.find("vortex.y", mode=2) == []
    assert "vortex_mode_not_covered" in codes(stack)
    assert_calculator_test(stack.record)
    assert "massa concentrata 2" in printed(stack, "it", "full")


def test_a_damper_counts_against_lock_in():
    assert value(chimney(damper=0.005), "vortex.t", mode=1, method=2) == approx(2 * 0.78)


def test_a_guyed_stack_gets_no_amplitude():
    stack = chimney(damping=None, estimate={"damping": "guyed_stack"})
    assert stack.find("vortex.y") == []
    assert "which load governs is not established" in printed(stack)


def test_the_cycles_follow_the_nominal_life():
    N = [value(chimney(f"{{nominal_life: {life}}}"), "vortex.T") for life in (50, 100)]
    assert N == [1.6e9, 3.2e9]


def test_ovalling_of_each_section_needs_no_mode():
    """Closed form: n_o = 0.492 sqrt(t³ E / (μ (1 − ν²) b⁴))."""
    sections = [
        {"top": 10, "diameter": 3, "thickness": "20 cm"},
        {"top": 20, "diameter": 3, "top_diameter": 2},
    ]
    shell = {"modulus": "30 GPa", "density": 2500, "poisson": 0.2, "lining": "50 kg/m2"}
    keys = {"sections": sections, "thickness": "15 cm", "shell": shell, "finish": "smooth_concrete"}
    stack = structure("cylinder", dynamic_factor=1, **keys)
    assert values(stack, "ovalling.n_o", "section") == approx(
        {
            n: 0.492 * math.sqrt(t**3 * 30e9 / ((2500 * t + 50) * 0.96 * b**4))
            for n, t, b in ((1, 0.2, 3), (2, 0.15, 2))
        }
    )
    assert "No ovalling, at 20" in printed(stack)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"vortex_method": 1}, "needs its reason"),
        ({"vortex_method": {"value": 1, "reason": "r"}, "mass": None}, "give mass"),
        ({"vortex_method": {"value": 2, "reason": "r"}, **STEPPED}, "has steps"),
        ({"shell": {"density": 2700}}, "give thickness"),
        ({"thickness": 0.8, "diameter": 1}, "half the diameter"),
        ({"thickness": 0.2, "finish": "rough_concrete"}, "not steel"),
        (
            STEPPED
            | {"sections": [{"top": 9, "diameter": 2, "thickness": 0.01}, {"top": 20, "diameter": 2}]},
            "missing",
        ),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(Refusal, match=words):
        chimney(**keys)


@pytest.mark.parametrize("seed", range(8))
def test_any_cylinder_can_be_retyped_and_printed(seed):
    draw = random.Random(seed)
    b, n = round(draw.uniform(0.2, 2), 2), round(draw.uniform(0.3, 1), 2)
    shape = [{"diameter": b}, {"diameter": b, "top_diameter": 0.15}, STEPPED, {"diameter": b}][seed % 4]
    modes = [{"frequency": round(n * ratio, 2)} for ratio in (6.3, 17.5, 34)]
    keys = {"frequency": n, "mass": round(400 * b * b), "damping": draw.choice([0.002, 0.01, 0.15])}
    stack = chimney(**shape, **keys, higher_modes=modes, thickness="6 mm")
    assert_calculator_test(stack.record)
    assert "V2" in printed(stack, ("it", "en")[seed % 2], ("full", "short")[seed // 4])
