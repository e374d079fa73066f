"""ESDU's fits against the theory that they stand for: integrals, limits and closed forms."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, special, stats

from reportgen.methods.esdu86010 import coherence, correlation, isotropic, probability, profiles, spectra
from reportgen.methods.esdu86010.arrays import Wind
from reportgen.methods.esdu86010.symbols import SCALES
from reportgen.trace import ArrayScope

OPEN = Wind(20, 0.03, 52)


def worked(formulas, **values):
    working = ArrayScope(values)
    working.work(*formulas)
    return working


def isotropic_forms(component, r_g, eta):
    line = ArrayScope({"r_g": r_g, "eta": eta})
    isotropic.exact_and_fit(line, component)
    return line["gamma_exact"], line["gamma_fit"]


def eta_of(r_g, n_L_over_V):
    return np.hypot(0.747 * r_g, 2 * np.pi * n_L_over_V * r_g)


def f(r):
    return worked(correlation.LONGITUDINAL, d_s=r, L_s=1.0)["f"]


def g(r):
    """Against distance over the longitudinal scale, which is twice the lateral one."""
    return worked(correlation.LATERAL, d_p=r, L_p=0.5)["g"]


@pytest.mark.parametrize("r_g", [0.05, 0.2, 1, 2])
@pytest.mark.parametrize("frequency", [0, 0.1, 1])
def test_exact_forms_against_integrating_the_von_karman_tensor(r_g, frequency):
    k_1 = 2 * np.pi * frequency
    k = np.concatenate([np.linspace(0, 40, 8001)[:-1], np.linspace(40, 4000, 40001)])
    weight = k / (0.747**2 + k_1**2 + k**2) ** (17 / 6)
    j_0, j_2 = special.j0(k * r_g), special.jv(2, k * r_g)
    tail = 0.6 * k[-1] ** (-5 / 3)
    u = integrate.simpson(weight * k**2 * j_0, x=k) / (integrate.simpson(weight * k**2, x=k) + tail)
    w = integrate.simpson(weight * (k_1**2 * j_0 + k**2 * (j_0 - j_2) / 2), x=k)
    w /= integrate.simpson(weight * (k_1**2 + k**2 / 2), x=k) + tail / 2
    eta = eta_of(r_g, frequency)
    assert isotropic_forms("u", r_g, eta)[0] == approx(u, abs=0.001)
    assert isotropic_forms("w", r_g, eta)[0] == approx(w, abs=0.001)


def test_exact_and_fitted_forms_at_one_point():
    """Computed independently from (A2.2) and (A2.4); the fits are closed forms."""
    assert isotropic_forms("u", 0.2, 1.0) == approx((0.325904, math.exp(-1.15)), abs=1e-6)
    assert isotropic_forms("v", 0.2, 1.0) == approx((0.534161, math.exp(-0.65)), abs=1e-6)
    assert isotropic_forms("u", 0.2, 4.0)[1] == approx(math.exp(-9.2))
    assert isotropic_forms("v", 0.2, 10.0)[1] == approx(math.exp(-0.65 * 19.952623))


def test_fit_of_u_follows_the_exact_form_which_is_signed():
    eta = np.linspace(0.001, 12, 6000)
    exact, fit = isotropic_forms("u", 0.1, eta)
    assert abs(fit - exact).max() < 0.04
    assert abs(fit - exact)[eta <= 1.29].max() < 0.025
    assert eta[exact < 0][0] == approx(2.263, abs=0.003)
    assert exact.min() == approx(-0.037, abs=0.0005)


@pytest.mark.parametrize(("r_g", "lowest"), [(0.01, 0), (0.1, 0), (0.2, 0.32), (1, 0.32), (2, 0.32)])
def test_fit_of_v_and_w_follows_the_exact_form(r_g, lowest):
    exact, fit = isotropic_forms("v", r_g, eta_of(r_g, lowest + np.geomspace(1e-4, 500, 500)))
    assert abs(fit - exact).max() < 0.035


@pytest.mark.parametrize(("r_g", "excess"), [(0.2, 0.056), (0.5, 0.19), (1, 0.35), (2, 0.43)])
def test_fit_of_v_and_w_is_too_high_at_rest(r_g, excess):
    exact, fit = isotropic_forms("v", r_g, eta_of(r_g, 0))
    assert fit - exact == approx(excess, abs=0.005)


@pytest.mark.parametrize(("t", "tolerance"), [(0.8, 0.013), (0.9, 0.001), (1.0, 1e-12)])
def test_scales_become_isotropic_aloft(t, tolerance):
    level = worked([*profiles.DEVIATIONS[2:4], *profiles.OTHER_SCALES], t=t, xLu=1.0)
    for name in SCALES:
        assert level[name] == approx(1 if name in ("xLu", "yLv", "zLw") else 0.5, abs=tolerance)


def test_equations_6_3_and_6_4_restate_the_scales():
    level = OPEN.at(np.geomspace(0.1, 1900, 200))
    assert level["zLu"] / level["xLu"] == approx(0.5 - 0.34 * level["E"])
    assert level["yLu"] / level["xLu"] == approx(0.16 + 0.68 * level["zLu"] / level["xLu"], rel=0.005)


def test_correlation_functions_and_their_integrals():
    """The integrals miss 1 because the functions are fits; they must not be rescaled."""
    assert (f(1.0), g(0.5)) == approx((0.316379, 0.380425), abs=1e-6)
    assert integrate.quad(f, 0, np.inf)[0] == approx(1.0575, abs=0.001)
    assert integrate.quad(g, 0, np.inf)[0] / 0.5 == approx(1.2301, abs=0.001)


def test_correlation_functions_against_von_karman_and_continuity():
    r = np.linspace(0.001, 10, 5000)
    x = 0.747 * r
    lead = 2 ** (2 / 3) / math.gamma(1 / 3) * x ** (1 / 3)
    assert f(r) == approx(lead * special.kv(1 / 3, x), abs=0.05)
    assert g(r) == approx(lead * (special.kv(1 / 3, x) - x / 2 * special.kv(2 / 3, x)), abs=0.05)
    assert g(r) == approx(f(r) + r / 2 * (f(r + 1e-6) - f(r)) / 1e-6, abs=0.03)


def equation_a2_13(D, B, r_g, N):
    b = 0.35 * r_g**0.2
    inner = 4.588 * (2 * np.pi * N) ** (2 - 2 * b) / (r_g**1.74 * (1 + 0.01413 * r_g**2 / N**2) ** b)
    return D / N * (0.747 * r_g) ** B * (1 + inner) ** (B / 2)


@pytest.mark.parametrize(("component", "D", "B"), [("u", 1.15, 1.5), ("v", 0.65, 1.3)])
def test_equivalent_decay_constant(component, D, B):
    r_g, N = np.meshgrid(np.geomspace(0.02, 2, 30), np.geomspace(0.005, 2, 30))
    line = worked([*coherence.REDUCED_SEPARATION, *coherence.ARGUMENT], dr=r_g, L_r=0.5, N=N)
    line.work(coherence.ACROSS_WIND[component])
    isotropic.equivalent_decay(line, component)
    assert np.exp(-line["decay"] * N) == approx(line["gamma"])
    free = line["c"] > 1
    assert free.any() and not free.all()
    assert line["decay"][free] == approx(equation_a2_13(D, B, r_g, N)[free], rel=1e-4)
    assert (line["c"].min(), line["c"].max() < 2.12) == (1, True)


@pytest.mark.parametrize(
    ("component", "D", "B", "tolerance", "at_one", "at_half"),
    [("u", 1.15, 1.5, 0.10, 20.4, 13.499608), ("v", 0.65, 1.3, 0.13, 11.7, 7.763861)],
)
def test_fitted_decay_constants(component, D, B, tolerance, at_one, at_half):
    fit, r_g = isotropic.FITTED_DECAY[component], np.linspace(0.05, 1, 50)
    assert fit(r_g=r_g) == approx(equation_a2_13(D, B, r_g, 0.05), rel=tolerance)
    assert (fit(r_g=1.0), fit(r_g=0.5)) == approx((at_one, at_half))


@pytest.mark.parametrize(("component", "tolerance"), [("u", 0.001), ("v", 0.005), ("w", 0.005)])
def test_spectra_hold_the_variance_and_start_at_the_integral_scale(component, tolerance):
    z, n = np.geomspace(0.1, 1900, 25)[:, None], np.geomspace(1e-8, 1e8, 1500)
    assert integrate.simpson(OPEN.spectrum(component, z, n)["S_n"], x=np.log(n)) == approx(1, abs=tolerance)
    rest = OPEN.spectrum(component, z, 0)
    assert rest["S"] == approx(4 * rest["sigma_i"] ** 2 * rest["xLi"] / rest["V"], rel=0.001)


def test_spectrum_of_u_reaches_the_inertial_subrange():
    line = OPEN.spectrum("u", np.geomspace(1, 1900, 25), 1e6)
    assert line["S_n"] == approx(line["A"] * (1e6 * line["xLu"] / line["V"]) ** (-2 / 3), rel=0.003)


def test_alpha_is_continuous_where_our_own_branch_starts():
    assert [spectra.WEIGHTS[0](A=A) for A in (0.138, 0.13801)] == [0.535, 0.535]
    assert spectra.WEIGHTS[0](A=0.13799) == approx(0.535 + 2.76 * 10**-3.4)


@pytest.mark.parametrize("site", [(10, 0.0001, 60), (20, 0.03, 52), (35, 0.7, -30), (10, 0.7, None)])
def test_profile_returns_the_given_speed_at_10_m(site):
    assert Wind(*site).at(10)["V"] == approx(site[0], rel=0.0002)


def test_profile_has_no_shear_at_the_top_of_the_layer():
    below, above = (profiles.SPEED(u_star=1.0, z0=0.001, z=t, t=t) for t in (0.9999, 1.0001))
    assert (above - below) / 0.0002 == approx(0, abs=1e-6)


def test_shortcut_of_section_3():
    """Closed forms."""
    wind = Wind(20, 0.03, shortcut=True)
    assert (wind.site["u_star"], wind.site["h"]) == approx((1.37714, 2295.23), rel=1e-5)
    assert wind.at(10)["V"] == approx(20.086, abs=0.001)


def test_latitude_moves_the_scale_and_its_sign_does_not():
    scales = [Wind(20, 0.03, latitude).at(100)["xLu"][0] for latitude in (30, 60, -60)]
    assert scales == approx([503, 355, 355], abs=0.5)


@pytest.mark.parametrize("rho", [-0.999, -0.5, 0, 0.3, 0.9, 0.99999])
def test_joint_probability(rho):
    """Sheppard's closed form at the origin, and SciPy's bivariate normal law."""
    assert probability.both_below(0, 0, rho) == approx(0.25 + math.asin(rho) / (2 * math.pi))
    assert probability.both_below(40, 40, rho) == 1
    law = stats.multivariate_normal([0, 0], [[1, rho], [rho, 1]])
    for a, b in [(0.5, 2 / 3), (-1, 2), (2, -1), (-2, -2.1), (1, -1), (0, 3)]:
        assert probability.both_below(a, b, rho) == approx(law.cdf([a, b]), abs=1e-8)


@pytest.mark.parametrize(
    ("a", "b", "rho"), [(-5, -5, -0.5), (-1.17285, 1.17288, -0.4), (-3.8889, 3.88891, -0.9), (-6, 2, 0.95)]
)
def test_joint_probability_keeps_its_digits_in_the_tail_and_for_opposite_gusts(a, b, rho):
    """Against the integral of the conditional law, which is smooth."""

    def conditional(x):
        return stats.norm.pdf(x) * stats.norm.cdf((b - rho * x) / math.sqrt(1 - rho**2))

    expected = integrate.quad(conditional, a - 10, a, epsabs=0, epsrel=1e-12)[0]
    assert probability.both_below(a, b, rho) == approx(expected, rel=1e-10, abs=0)


def test_joint_density_is_the_bivariate_normal_one():
    gust = np.linspace(-20, 20, 201)
    formulas = [*probability.REDUCED_GUSTS, *probability.DENSITY]
    density = worked(formulas, gust_1=gust[:, None], gust_2=gust, sigma_1=2.0, sigma_2=3.0, rho=0.6)[
        "density"
    ]
    assert density[105, 110] == approx(0.0263437, rel=1e-5)
    assert density[90, 120] == approx(stats.multivariate_normal([0, 0], [[4, 3.6], [3.6, 9]]).pdf([-2, 4]))
    assert density.sum() * 0.2**2 == approx(1)
    assert probability.both_below(1 / 2, 2 / 3, 0.6) == approx(0.594695, abs=1e-6)


def test_a_result_is_the_callers_own_and_a_speed_may_be_an_array_of_no_dimension():
    """A program may change what it is given. The root-coherence is the one that release 0.1.0 documents."""
    ends = (0, 20, 50), (0, 0, 50)
    for v10 in (20, np.array(20.0)):
        wind = Wind(v10=v10, z0=0.03, latitude=52)
        first = wind.coherence("u", *ends, [0.1])
        for name in ("V_1", "V_2", "xLu"):
            first[name][:] *= 3.6
        assert wind.coherence("u", *ends, [0.1])["gamma"] == pytest.approx([0.5130], abs=5e-5)
