"""The ``esdu`` section, from the project file to the trace and the sheet.

ESDU prints no worked example. "Independent" values were computed from its equations outside this program.
"""

import io
import math
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from support import ROOT, assert_calculator_test, assert_within_margins, example, job, pdf_text, run

from reportgen.chapters.frame import compose
from reportgen.document.blocks import Figure, Table, Worked
from reportgen.errors import Refusal
from reportgen.methods.esdu86010.symbols import SCALES

OPEN = "v10: 20, z0: 0.03, latitude: 52"
SITE = "site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km%s}\n"
BOUNDED = ["S", "gamma", "theta", "P", "Q", "rho", "covariance", "probability"]
SEPARATIONS = ["", "x", "y", "z", "xy", "xz", "yz", "xyz"]


def esdu(rest, wind=OPEN):
    return job(f"esdu: {{{wind}, {rest}}}")


def pair(first, second="z: 50", rest="", name="p"):
    return f"{{name: {name}, first: {{{first}}}, second: {{{second}}}, {rest}}}"


def apart(axes, rest=""):
    first = f"x: {-5 * ('x' in axes)}, y: {12 * ('y' in axes)}, z: {50 + 8 * ('z' in axes)}"
    return pair(first, rest=rest, name=axes or "same")


def one(result, name, **at):
    (step,) = result.find(f"esdu.{name}", **at)
    return step.value


def codes(result):
    return [caution.code.removeprefix("esdu.") for caution in result.trace.warnings]


EVERY_CASE = (
    f"esdu: {{{OPEN}, decay_w: 5, heights: [50, 0.2], frequencies: [0.1, 0], pairs: ["
    + ", ".join(apart(axes, "lags: [2], gusts: [{first: 3, second: -1}]") for axes in SEPARATIONS)
    + "], matrix: {lines: [{first: {z: 10}, last: {z: 200}, count: 30}], points: [{y: 4, z: 50}], "
    "frequencies: [0.01, 0.1, 1]}}"
)


@pytest.fixture(scope="module")
def every():
    return job(EVERY_CASE)


# windCalc (T. Geleta, commit 8a06831) gives u*, h, the deviations and the scales along x; DynSys
# (R. Hollamby, commit 5226de3, with its constants aligned) V and those along z.
# Those along y are independent.
@pytest.mark.parametrize(
    ("wind", "z", "layer", "gusts", "scales"),
    [
        (
            "v10: 10, z0: 0.0001, latitude: 60",
            100,
            [0.3436518, 453.6065, 12.86831],
            [0.5532807, 0.4579882, 0.3583643],
            [61.07573, 29.57222, 29.11039, 17.32068, 33.54597, 16.51104, 8.298051, 8.035657, 15.82033],
        ),
        (
            OPEN,
            10,
            [1.370316, 1987.833, 19.99984],
            [3.585823, 2.797041, 1.972404],
            [104.6134, 28.34965, 16.89193, 24.82486, 26.9096, 8.016948, 8.705191, 4.718118, 5.622514],
        ),
        (
            "v10: 15, z0: 0.3, latitude: 45",
            30,
            [1.700936, 2749.757, 19.84856],
            [4.481618, 3.496241, 2.466074],
            [213.5726, 58.4519, 35.33546, 50.70083, 55.50451, 16.77685, 17.79219, 9.73896, 11.77483],
        ),
    ],
)
def test_one_height_against_other_programs(wind, z, layer, gusts, scales):
    result = esdu(f"heights: [{z}]", wind)
    names = ["u_star", "h", "V", "sigma_u", "sigma_v", "sigma_w", *SCALES]
    assert [one(result, name) for name in names] == approx(layer + gusts + scales, rel=1e-6)
    assert [one(result, f"I_{i}") * layer[2] for i in "uvw"] == approx(gusts, rel=1e-6)


def test_spectra_against_independent_values(every):
    expected = {"V": 25.9058, "A": 0.134890, "K_z": 0.158831, "sigma_u": 3.76789, "xLu": 299.153}
    assert {name: one(every, name, z=50) for name in expected} == approx(expected, rel=4e-6)
    spectra = [one(every, "S", z=50, n=0.1, component=i) for i in "uvw"]
    assert spectra == approx([16.0923, 18.6346, 11.4744], rel=5e-6)
    assert one(every, "S_n", z=50, n=0.1, component="u") == approx(1.60923 / 3.76789**2, rel=1e-5)


@pytest.mark.parametrize(
    ("component", "first", "z", "n", "expected"),
    [
        (
            "u",
            "y: 20, z: 50",
            50,
            0.1,
            {
                "V_m": 25.90584,
                "L_r": 85.22031,
                "r_g": 0.1173429,
                "b": 0.2280129,
                "eta": 0.4929349,
                "c": 1.422975,
                "eta_1": 0.6957984,
                "gamma": 0.5130118,
                "theta": 0,
                "co": 0.5130118,
                "quad": 0,
                "coherence": 0.5130118**2,
            },
        ),
        (
            "u",
            "y: 15, z: 60",
            40,
            0.1,
            {
                "V_m": 25.83574,
                "L_r": 67.16668,
                "r_g": 0.1861042,
                "b": 0.2500456,
                "eta": 0.6236847,
                "c": 1.446959,
                "eta_1": 0.8906584,
                "gamma": 0.380359,
                "theta": 0.1439395,
                "co": 0.3764256,
                "quad": 0.05455983,
                "rLu": 67.16668,
            },
        ),
        (
            "v",
            "z: 60",
            40,
            0.1,
            {
                "V_m": 25.83574,
                "L_r": 25.90342,
                "r_g": 0.3860495,
                "b": 0.2893321,
                "eta": 0.5654576,
                "c": 1.667332,
                "eta_1": 0.8607287,
                "gamma": 0.5857517,
                "theta": 0.4397539,
                "co": 0.5300212,
                "quad": 0.2493643,
                "slope": 0.4397539 * 25.83574 / (4 * math.pi),
            },
        ),
        (
            "w",
            "x: -5, y: 10, z: 50",
            50,
            0.2,
            {
                "V_m": 25.90584,
                "L_r": 14.28732,
                "r_g": 0.3499606,
                "b": 0.2837082,
                "eta": 0.5510373,
                "c": 1.652995,
                "eta_1": 0.8433721,
                "gamma": 0.5939971,
                "theta": 0.2425394,
                "co": 0.5766116,
                "quad": 0.1426594,
            },
        ),
        (
            "u",
            "x: -30, z: 50",
            50,
            0.1,
            {
                "gamma": 0.7065142,
                "theta": 0.7276181,
                "co": 0.527597,
                "quad": 0.4698975,
                "P": 0.527597 * 16.09227,
                "Q": 0.4698975 * 16.09227,
            },
        ),
        ("v", "x: -30, z: 50", 50, 0.1, {"gamma": 0.7065142**2, "theta": 0.7276181}),
    ],
)
def test_coherence_against_independent_values(component, first, z, n, expected):
    result = esdu(f"frequencies: [{n}], pairs: [{pair(first, f'z: {z}', f'components: [{component}]')}]")
    assert {name: one(result, name) for name in expected} == approx(expected, rel=3e-6)
    assert one(result, "coverage") == "tabulated"


@pytest.mark.parametrize(
    ("component", "first", "z", "tau", "rho"),
    [
        ("u", "y: 30, z: 60", 40, 0, 0.5940827),
        ("u", "y: 20, z: 50", 50, 2, 0.732498),
        ("w", "x: -10, y: 8, z: 55", 45, 1, 0.4635069),
        # Closed forms: f(1) and g(0.5), at one longitudinal and one lateral scale.
        ("v", "y: 81.0972, z: 50", 50, 0, 0.316379),
        ("v", "z: 50", 50, 71.1690 / 25.90584, 0.380425),
        ("w", "z: 59.12715", 40.87285, 0, 0.316379),
        ("u", "z: 50", 50, 0, 1),
    ],
)
def test_correlation_against_independent_values(component, first, z, tau, rho):
    rest = f"components: [{component}], lags: [{tau}]"
    result = esdu(f"pairs: [{pair(first, f'z: {z}', rest)}]")
    assert one(result, "rho", tau=tau) == approx(rho, rel=2e-5)
    sigmas = (one(result, f"sigma_{component}", z=one(result, end)) for end in ("z_1", "z_2"))
    assert one(result, "covariance", tau=tau) == approx(rho * math.prod(sigmas), rel=2e-5)


def test_the_rows_of_table_7_1_and_no_others_are_tabulated(every):
    rows = {(s.at["component"], s.at["pair"]) for s in every.find("esdu.coverage") if s.value == "tabulated"}
    table = {("u", "x"), ("v", "x"), ("u", "y"), ("u", "z"), ("u", "xy"), ("u", "yz"), ("v", "z")}
    assert rows == table | {("w", "y"), ("w", "xy")} | {(i, "same") for i in "uvw"}
    flagged = [w.values for w in every.trace.warnings if w.code == "esdu.pair.extrapolated"]
    expected = {"x; z": "w", "y; xy": "v", "xz; xyz": "u, v, w", "yz": "v, w"}
    assert {values["pairs"]: values["components"] for values in flagged} == expected
    for step in every.find("esdu.gamma"):
        tabulated = (step.at["component"], step.at["pair"]) in rows
        assert step.reference.basis == ("primary" if tabulated else "convention")


def test_scales_and_phases_outside_the_table(every):
    """Closed forms of our own rule."""
    L = {name: one(every, name, z=54) for name in SCALES}
    expected = {
        ("u", "z"): L["zLu"],
        ("v", "y"): one(every, "yLv", z=50) / 2,
        ("w", "z"): L["zLw"] / 2,
        ("v", "xyz"): math.hypot(6 * L["yLv"], 8 * L["zLv"]) / math.hypot(12, 8),
        ("w", "yz"): math.hypot(12 * L["yLw"], 4 * L["zLw"]) / math.hypot(12, 8),
    }
    assert {(i, p): one(every, "L_r", component=i, pair=p) for i, p in expected} == approx(expected)
    assert one(every, "rLv", pair="xz") == approx(math.hypot(5 * L["xLv"], 8 * L["zLv"]) / math.hypot(5, 8))
    along = math.pi / one(every, "V_m", pair="xz")
    for i in "uvw":
        vertical = one(every, "theta", pair="z", component=i, n=0.1)
        assert one(every, "theta", pair="xz", component=i, n=0.1) == approx(along + vertical)
        assert (vertical == 0) == (i == "w")
        assert one(every, "gamma", pair="same", component=i, n=0.1) == 1
    assert one(every, "gamma", pair="x", component="w", n=0.1) == approx(math.exp(-2.5 / 25.90584))


def test_exact_forms_stand_only_where_they_hold(every):
    def cases(name):
        return {(step.at["component"], step.at["pair"]) for step in every.find(name)}

    vertical = {("u", axes) for axes in SEPARATIONS[2:]} | {("v", "z"), ("v", "xz")}
    assert cases("esdu.gamma_exact") == cases("esdu.gamma_fit") == vertical | {("w", "y"), ("w", "xy")}
    assert cases("esdu.decay_fit") == vertical
    for y, fitted in ((8.4, False), (8.6, True), (170, True), (171, False)):
        assert (
            bool(esdu(f"pairs: [{pair(f'y: {y}, z: 50', rest='components: u')}]").find("esdu.decay_fit"))
            is fitted
        )


@pytest.mark.parametrize("k", [0.75, 1.25])
def test_bounds_are_the_results_of_a_run_with_other_scales(every, k):
    rerun = job(EVERY_CASE.replace("decay_w: 5", f"decay_w: 5, xLu_factor: {k}"))
    bounds = [s for s in every if s.name.startswith("esdu.bound.") and s.at["scale"] == k]
    assert {s.name.rpartition(".")[2] for s in bounds} >= {*SCALES, *BOUNDED}
    for step in (step for step in bounds if step.name != "esdu.bound.L_s"):
        id = step.id.replace(".bound", "").replace(f",scale={k}", "").replace(f"scale={k},", "")
        assert rerun[id].value == approx(step.value, rel=1e-12), id


def test_curves_and_steps_agree(every):
    result = every.results["esdu"]
    for points in result.pairs:
        for line in (each.main for each in points.coherences):
            curve = result.wind.coherence(line.place["component"], *points.places, line.place["n"])
            assert (curve["gamma"][0], curve["theta"][0]) == approx(
                (line["gamma"].value, line["theta"].value)
            )
        for lag in (each.main for each in points.correlations):
            curve = result.wind.correlation(lag.place["component"], *points.places, lag.place["tau"])
            assert curve["rho"][0] == approx(lag["rho"].value)
    n = np.array([0.1])
    assert result.mean_speed(50) == approx(25.90584)
    assert result.spectrum_curves("w", 50, n)[0].y == approx(one(every, "S_n", z=50, n=0.1, component="w"))
    assert result.coherence_curves("u", (0, 20, 50), (0, 0, 50), n)[0].y == approx(0.5130118)
    assert result.profile_curves("xL_v", np.array([0.01, 10, 2500]))[0].x == approx([24.82486])
    assert result.spectrum_curves("u", 0.01, n) == result.coherence_curves("u", (0, 0, 0), (0, 0, 5), n) == []


def test_a_given_scale_carries_the_other_eight(every):
    result = esdu("heights: [50, 60], xLu: {value: 150, reason: Measured}")
    for name in SCALES:
        assert one(result, name, z=50) == approx(one(every, name, z=50) * 150 / 299.15316)
    assert result["esdu.xLu_given"].details["source"] == "override"
    assert codes(result) == ["constant_scale"]
    assert result.results["esdu"].wind.scaled(0.75).at(50)["xLu"] == approx(112.5)


@pytest.mark.parametrize(
    "rest",
    [
        f"xLu: 150, pairs: [{apart('xyz')}], matrix: {{frequencies: 1, points: [{{z: 9}}, {{z: 19}}]}}",
        f"shortcut: true, pairs: [{pair('y: 3, z: 50.0000000000001')}]",
        f"xLu_factor: 2, pairs: [{apart('x', 'components: w')}]",
        "matrix: {frequencies: 0, points: [{z: 9}, {z: 19}]}",
    ],
)
def test_each_option_has_its_figures(rest):
    assert sum(isinstance(block, Figure) for block in compose(esdu(rest, "v10: 20, z0: 0.03")).blocks) >= 3


def test_without_a_latitude_and_by_the_shortcut():
    plain = esdu("heights: [50]", "v10: 20, z0: 0.03")
    assert (one(plain, "f_c"), one(plain, "u_star")) == approx((1e-4, 7.9655 / math.log(10 / 0.03)))
    assert one(esdu("heights: [50], shortcut: true", "v10: 20, z0: 0.03"), "h") == approx(2295.23, rel=1e-5)


def test_the_wind_is_derived_from_the_design_case():
    """23.151 m/s is independent. The 10-minute mean is 27 × 0.2 × ln(100)."""
    result = job(SITE % ", latitude: 43" + "heights: [20]\nesdu:")
    assert (one(result, "V_600"), one(result, "v10")) == approx((24.868, 23.151), abs=6e-4)
    assert (one(result, "z0"), one(result, "latitude")) == (0.1, 43)
    inputs = {step.given.key for step in result["esdu.xLu[z=20]"].ancestry() if step.given}
    assert inputs >= {"site.zone", "site.coast_distance", "site.latitude", "heights[1]"}


@pytest.mark.parametrize(
    ("site", "section", "code"),
    [
        (", topography: {factor: 1.2}", "", "topography"),
        (", topography: {kind: hill, height: 60, upwind_length: 300, distance: 0}", "", "topography"),
        ("", "z0: 0.03", "other_roughness"),
    ],
)
def test_what_the_link_leaves_out_is_flagged(site, section, code):
    assert code in codes(job(SITE % site + f"heights: [20]\nesdu: {{{section}}}"))


def test_a_height_that_is_shared_still_leads_to_its_own_input(every):
    for name, at in (("rho", {"tau": 0}), ("P", {"n": 0.1})):
        (step,) = every.find(f"esdu.{name}", pair="y", component="u", **at)
        keys = {used.given.key for used in step.ancestry() if used.given}
        assert keys >= {"esdu.pairs[3].first.z", "esdu.pairs[3].second.z", "esdu.v10"}


def test_joint_probability_of_two_gusts():
    """Sheppard's closed form, and the density at the origin."""
    gusts = "{first: 0, second: 0}, {first: 0, second: 0, second_component: w, correlation: -0.5}"
    result = esdu(f"pairs: [{pair('y: 20, z: 50', rest=f'lags: [2], gusts: [{gusts}]')}]")
    assert one(result, "probability", gusts=1, tau=2) == approx(0.25 + math.asin(0.732498) / (2 * math.pi))
    assert one(result, "probability", gusts=2) == approx(1 / 6)
    assert one(result, "density", gusts=2) == approx(1 / (math.pi * 3**0.5 * 3.76789 * 2.07763), rel=1e-5)


@pytest.mark.parametrize(
    ("wind", "rest", "expected"),
    [
        ("v10: 10, z0: 0.0001, latitude: -10", "heights: [300]", []),
        ("v10: 20, z0: 0.29", "heights: [50]", []),
        ("v10: 9.9, z0: 0.3", "heights: [50]", ["not_neutral", "town"]),
        ("v10: 20.1, z0: 0.7", "heights: [301]", ["above_measured_speeds", "town", "height"]),
        ("v10: 35, z0: 0.71", "heights: [50]", ["above_measured_speeds", "roughness", "town"]),
        ("v10: 35.1, z0: 0.00009", "heights: [50]", ["above_design_speeds", "roughness"]),
        ("v10: 20, z0: 0.03, latitude: 9.9", "heights: [50]", ["low_latitude"]),
    ],
)
def test_limits_of_the_site_are_flagged(wind, rest, expected):
    assert codes(esdu(rest, wind)) == expected


@pytest.mark.parametrize(
    ("component", "first", "expected"),
    [
        ("u", "y: 5, z: 60", []),
        ("u", "y: 5, z: 61", ["lateral_pair"]),
        ("u", "z: 80", []),
        ("u", "z: 81", ["phase"]),
        ("v", "z: 80", []),
        ("v", "z: 81", ["phase"]),
        ("v", "z: 180", ["phase"]),
        ("v", "z: 181", ["vertical_pair", "phase"]),
        ("w", "z: 20", ["extrapolated"]),
        ("w", "z: 21", ["extrapolated", "phase_w"]),
        ("w", "x: 3, y: 5, z: 10", ["frozen"]),
    ],
)
def test_limits_of_a_pair_are_flagged(component, first, expected):
    result = esdu(f"pairs: [{pair(first, 'z: 10', f'components: {component}')}]")
    assert codes(result) == [f"pair.{code}" for code in expected]


def test_w_along_the_wind_is_left_out_unless_its_constant_is_given():
    result = esdu(f"frequencies: [0.1], pairs: [{apart('x')}]")
    assert codes(result) == ["no_decay"]
    assert [step.at["component"] for step in result.find("esdu.gamma")] == ["u", "v"]
    assert result.find("esdu.rho", component="w")


def matrix(points, rest=""):
    return f"matrix: {{frequencies: [0.1], points: [{points}], {rest}}}"


def line(count):
    return f"{{first: {{z: 9}}, last: {{y: {count}, z: 19}}, count: {count}}}"


@pytest.mark.parametrize(
    ("wind", "rest", "key", "message"),
    [
        ("v10: 20", "heights: [50]", "z0", "give a site to derive it from"),
        (OPEN, "", "heights", "list the heights"),
        ("v10: 0, z0: 0.03", "heights: [50]", "v10", "at least 1"),
        ("v10: 20, z0: 0.03, latitude: 0", "heights: [50]", "latitude", "equator"),
        (OPEN, "heights: [50], shortcut: true", "latitude", "unused"),
        (OPEN, "heights: [50], xLu: 90, xLu_factor: 2", "xLu_factor", "unused"),
        (OPEN, "heights: [50, 0.03]", "heights[2]", "not above the roughness length"),
        (OPEN, "heights: [1988]", "heights[1]", "h = 1987.8 m"),
        (OPEN, f"pairs: [{pair('z: 9', 'z: 2000')}]", "pairs[1].second.z", "not inside"),
        (
            OPEN,
            f"frequencies: 1, pairs: [{apart('x', 'components: [w]')}]",
            "pairs[1].components[1]",
            "decay_w",
        ),
        (
            OPEN,
            f"pairs: [{apart('', 'gusts: [{first: 1, second: 2}]')}]",
            "pairs[1].gusts[1].first",
            "the same",
        ),
        (
            OPEN,
            f"pairs: [{apart('y', 'gusts: [{first: 1, second: 2, second_component: w}]')}]",
            "pairs[1].gusts[1].correlation",
            "between different components",
        ),
        (
            OPEN,
            f"pairs: [{apart('y', 'components: w, gusts: [{first: 1, second: 2}]')}]",
            "pairs[1].gusts[1].component",
            "not among",
        ),
        (OPEN, matrix("{z: 9}"), "matrix.points", "two points or more"),
        (OPEN, matrix("{z: 9}, {z: 9}"), "matrix.points[2]", "occurs twice"),
        (OPEN, matrix("{z: 9}, {z: 2500}"), "matrix.points[2]", "not inside"),
        (OPEN, matrix("{z: 9}, {x: 5, z: 9}"), "matrix.points[1]", "decay_w"),
        (OPEN, matrix("{z: 5}", f"lines: [{line(1000)}]"), "matrix", "the limit is 1000"),
        (
            OPEN,
            f"matrix: {{frequencies: {{from: 1, to: 11, step: 1}}, lines: [{line(1000)}]}}",
            "matrix",
            "33000000 entries",
        ),
    ],
)
def test_refusals_name_the_key(wind, rest, key, message):
    with pytest.raises(Refusal) as caught:
        esdu(rest, wind)
    (problem,) = caught.value.problems
    assert (problem.key, problem.line) == (f"esdu.{key}", 2)
    assert message in problem.message


def test_the_exported_matrix_holds_the_values_of_the_sheet():
    result = example(ROOT / "projects" / "bridge-deck.yaml")
    with np.load(io.BytesIO(result.results["esdu"].exports()[".npz"])) as archive:
        assert archive["S_w"].shape == (32, 21, 21)
        assert archive["points"][1].tolist() == [0, 20, 50]
        assert str(archive["digest"]) == result.record["digest"]
    both = esdu(f"pairs: [{pair('x: -4, y: 3, z: 60')}], " + matrix("{x: -4, y: 3, z: 60}, {z: 50}"))
    with np.load(io.BytesIO(both.results["esdu"].exports()[".npz"])) as archive:
        for i in "uvw":
            assert archive[f"S_{i}"][0, 0, 1] == approx(
                one(both, "P", component=i) - 1j * one(both, "Q", component=i)
            )


def test_an_indefinite_matrix_is_a_warning_and_a_step(every):
    (result,) = (r for r in every.results["esdu"].matrices.results if r.component == "v")
    assert one(every, "matrix_indefinite", component="v") == result.indefinite.sum() > 0
    assert one(every, "matrix_eigenvalue", component="v") == result.negative_eigenvalue.min() < 0
    assert any("V/n over about 300 m" in warning["message"] for warning in every.record["warnings"])
    assert any("of v is indefinite" in warning["message"] for warning in every.record["warnings"])


def test_the_estimate_of_steps_is_near_the_truth(every):
    assert 0.6 < every.project.esdu.estimate_steps(every.project) / len(every.trace) <= 1


def random_section(seed):
    """An ``esdu`` section in which heights, lags and points often coincide."""
    rng = random.Random(seed)

    def some(values, least=1):
        return rng.sample(values, rng.randint(least, len(values)))

    def point():
        return f"x: {rng.choice([0, 0, 9])}, y: {rng.choice([0, 0, 4])}, z: {rng.choice([20, 20, 30, 40])}"

    pairs = []
    for number in range(rng.randint(0, 3)):
        components, lags = some(["u", "v", "w"]), some([-2, 0, 3], 0)
        first = f"component: {components[0]}, first: 2, second: 1"
        gusts = some([f"{{{first}, correlation: 0.3}}", *[f"{{{first}}}"] * any(lags)], 0)
        keys = [f"components: {components}"] * (len(components) < 3) + [f"lags: {lags}"] * bool(lags)
        keys += [f"gusts: [{', '.join(gusts)}]"] * bool(gusts)
        pairs.append(pair(point(), point(), ", ".join(keys), f"p{number}"))
    keys = [
        f"frequencies: {some([0, 0.1, 2])}",
        rng.choice(["xLu: 150", "xLu_factor: 0.8", "shortcut: true"]),
    ]
    keys += ["decay_w: 5"] * (rng.random() < 0.5 or "'w'" in "".join(pairs))
    keys += [f"heights: {some([10, 20, 30])}"] * (rng.random() < 0.5 or not pairs)
    return ", ".join([*keys, *[f"pairs: [{', '.join(pairs)}]"] * bool(pairs)])


@pytest.mark.parametrize("seed", range(30))
def test_the_estimate_of_steps_never_exceeds_the_truth(seed):
    result = esdu(random_section(seed), "v10: 20, z0: 0.03")
    assert 0.6 < result.project.esdu.estimate_steps(result.project) / len(result.trace) <= 1


def test_every_case_passes_the_calculator_test(every):
    assert_calculator_test(every.record)


@settings(max_examples=12)
@given(
    st.floats(5, 60),
    st.sampled_from([1e-5, 0.003, 0.7]),
    st.tuples(*[st.sampled_from([0, 1e-3, -13.7, 9000])] * 2, st.floats(0.8, 150)),
    st.sampled_from([0, 1e-4, 0.37, 100]),
    st.floats(-600, 600),
)
def test_any_valid_job_passes_the_calculator_test_and_has_pages(v10, z0, first, n, tau):
    points = pair("x: {}, y: {}, z: {:.4f}".format(*first), "z: 17", f"lags: [{tau:.4f}]")
    result = esdu(f"frequencies: [{n}], pairs: [{points}]", f"v10: {v10:.4f}, z0: {z0}")
    assert_calculator_test(result.record)
    assert any(isinstance(block, Figure) for block in compose(result).blocks)


def test_each_formula_is_worked_once_and_the_results_are_tabulated(every):
    blocks = compose(every, "en").blocks
    worked = [every[block.step] for block in blocks if isinstance(block, Worked)]
    assert len(worked) < 130
    used = {step.formula.expression for step in every if step.formula and ".bound." not in step.name}
    assert used - {step.formula.expression for step in worked if step.formula} == set()
    tabulated = {cell.step for b in blocks if isinstance(b, Table) for row in b.rows for cell in row}
    names = [
        "V",
        *SCALES,
        "S",
        "gamma",
        "theta",
        "P",
        "Q",
        "rho",
        "rLw",
        "gamma_exact",
        "decay",
        "probability",
    ]
    names += [f"bound.{name}" for name in (*SCALES, *BOUNDED)]
    assert {step.id for name in names for step in every.find(f"esdu.{name}")} <= tabulated


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["later revision (1993, 2001)", "first point leads", "not ESDU’s", "† extrapolated"]),
        (
            "it",
            [
                "revisione più recente (1993, 2001)",
                "primo punto è in anticipo",
                "non di ESDU",
                "† estrapolato",
            ],
        ),
    ],
)
def test_the_printed_sheet_states_its_conventions(tmp_path, language, phrases):
    path = tmp_path / "mast.yaml"
    points = apart("xyz", "lags: [2], gusts: [{first: 3, second: -1}]")
    rest = matrix("{z: 9}, {x: 3, z: 90}")
    path.write_text(
        f"project: {{title: Mast}}\nesdu: {{{OPEN}, pairs: [{points}], {rest}}}", encoding="utf-8"
    )
    assert run("build", path, "-o", tmp_path, "--lang", language, "--format", "pdf").exit_code == 0
    pdf = (tmp_path / "mast.pdf").read_bytes()
    assert_within_margins(pdf)
    text = pdf_text(pdf)
    assert [phrase for phrase in phrases if phrase not in text] == []
    assert (tmp_path / "mast.npz").exists()


def test_equations_are_cited_without_a_section_guessed_from_their_number(every):
    cited = [s.reference for s in every if s.reference and s.reference.source.key.startswith("esdu")]
    assert not [r for r in cited if r.clause and (r.equation or r.table)]


def test_the_summary_names_the_extrapolated_components():
    blocks = compose(esdu(f"pairs: [{apart('y')}, {apart('x')}]"), "en").blocks
    (table,) = (b for b in blocks if isinstance(b, Table) and b.name == "esdu-summary-pairs")
    assert [row[-1].value for row in table.rows] == ["v", None]


def test_the_examples_of_the_manual_run():
    pages = (ROOT / "docs" / "methods" / name for name in ("esdu.md", "cross-spectra.md"))
    page = "".join(path.read_text(encoding="utf-8") for path in pages)
    project, script = (page.split(f"```{kind}\n")[1].split("```")[0] for kind in ("yaml", "python"))
    names = {}
    exec(script, names)
    result = job(project.partition("\n")[2])
    assert names["gamma"][0] == approx(one(result, "gamma", component="u")) == approx(0.5130, abs=5e-5)
    assert names["result"].matrix == approx(result.results["esdu"].matrices.results[0].matrix)
