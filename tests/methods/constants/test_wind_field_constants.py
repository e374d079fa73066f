"""A change of roughness, and the fixed numbers of histories, matrices and integrals along a line."""

import numpy as np
import pytest
from grids import close, grid, numbers, scope_with

from reportgen.methods.esdu86010 import profiles
from reportgen.methods.gust_field import matrices, rules
from reportgen.methods.gust_field.acceptance import coherence_length, joint_acceptance
from reportgen.methods.gust_field.model import checked_points
from reportgen.methods.gust_field.simulation import Synthesis
from reportgen.methods.roughness_change import speed
from reportgen.trace import OutOfRange


@grid("""
    fetch  z0_upwind  z0     u_star  m        k        u_upwind  S
    100    0.003      0.03   1.7146  238.4    1.39067  1.4870    1.2061
    1000   0.003      0.03   1.7146  1662.49  1.29384  1.4870    1.1221
    500    0.003      0.3    2.0207  136.247  1.86329  1.4870    1.3712
    2000   0.03       0.3    2.0207  422.718  1.35607  1.7146    1.1506
    1000   0.3        0.003  1.4870  12632.2  0.53313  2.0207    0.7245
""")
def test_the_fetch_factor(fetch, z0_upwind, z0, u_star, m, k, u_upwind, S):
    """From the script that came with the method's description. DynSys gives the last four values of m."""
    scope = scope_with(speed.SYMBOLS, fetch=fetch, z0_upwind=z0_upwind, z0=z0, u_star=u_star, latitude=52)
    scope.work(profiles.CORIOLIS, profiles.DEPTH)
    speed.fetch_factor(scope)
    found = numbers(scope, "m_fetch k_fetch u_star_upwind S_fetch")
    assert found == pytest.approx((m, k, u_upwind, S), rel=2e-4)


def test_the_gradient_speed_is_the_profile_at_the_top_of_the_layer():
    """Closed form: 5.75 − 1.875 − 4/3 + 0.25 is Cook's 2.79, and von Kármán's constant is 0.4."""
    assert speed.GRADIENT_SPEED(u_star=2, h=np.e, z0=1) == close(2 / 0.4 * (1 + 2.79))


class Exponential:
    """A wind with a spectrum of 1 and a coherence of exp(−n·distance), which keeps the distances asked."""

    def spectra(self, component, z, n):
        return np.ones((len(n), len(z)))

    def coherences(self, component, first, second):
        self.distances = np.linalg.norm(first - second, axis=1)
        return lambda n: np.exp(-np.outer(n, self.distances))


PAIR = np.array([[0.0, 0, 10], [0, 1, 10]])


def test_the_integrals_along_a_line_from_the_lowest_frequency_to_the_highest():
    """Closed forms: the length is 1/n, and J² is 2/c − 2·(1 − exp(−c))/c² with c = n·length."""
    n = np.geomspace(1e-4, 100, 7)
    assert coherence_length(Exponential(), "u", 10, n) == pytest.approx(1 / n, rel=1e-11)
    for length in (10, 10_000):
        c = n * length
        expected = 2 * (c + np.expm1(-c)) / c**2
        assert joint_acceptance(Exponential(), "u", 10, n, length) == pytest.approx(expected, rel=1e-11)


def test_the_integrals_keep_their_nodes():
    """Regression: other nodes would change the last digits of the results in issued reports."""
    far, along = Exponential(), Exponential()
    coherence_length(far, "u", 10, 1)
    joint_acceptance(along, "u", 10, 1, 1)
    found = [(len(wind.distances), *np.log2(wind.distances[[0, -1]]).round(2)) for wind in (far, along)]
    assert found == [(2400, -24.89, 29.87), (2694, -34.89, 0)]


def test_an_eigenvalue_is_negative_below_a_billionth():
    """Closed form: the eigenvalues are 1 ± the coherence."""
    found = [matrices.negative_eigenvalue(np.array([[1, 1 + e], [1 + e, 1]])) for e in (0.9e-9, 1.1e-9)]
    assert found == close(0, -1.1e-9)


def test_a_negligible_coherence_is_dropped():
    """Regression: the limit is our own."""
    entries = matrices.CoherenceMatrices(Exponential(), "u", PAIR).at(-np.log([2e-20, 0.5e-20]))[:, 0, 1]
    assert entries * 1e20 == close(2, 0)


def test_the_phases_are_numpys_uniform_numbers():
    """The first point takes only its own phase."""
    n = np.arange(1.0, 5)
    ((_, amplitudes, _),) = Synthesis(Exponential(), "v", PAIR, n, 7).cosines(0, 4)
    uniform = np.random.Generator(np.random.PCG64([7, 1])).random((4, 2))[:, 0]
    assert amplitudes[:, 0] == pytest.approx(2**0.5 * np.exp(2j * np.pi * uniform))


def test_a_point_has_three_coordinates():
    assert checked_points([(1, 2, 3)]).shape == (1, 3)
    with pytest.raises(OutOfRange):
        checked_points([(1, 2, 3, 4)])


def test_the_limits_on_histories():
    """Regression: the limits are our own."""
    assert [rules.sampling_fault(samples, 1, 2) is None for samples in (63, 64)] == [False, True]
    assert (rules.POINTS.low, rules.LOWEST_FREQUENCY(duration=200)) == (2, 0.005)
    assert rules.LOW_SHARE == 0.8
