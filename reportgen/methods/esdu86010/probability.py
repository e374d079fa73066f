"""Two gusts together, under a Gaussian law: equations 4.1 to 4.3."""

import math
from collections.abc import Callable

import numpy as np

from reportgen.methods.esdu86010.ranges import CORRELATION
from reportgen.methods.esdu86010.sources import equation
from reportgen.methods.esdu86010.symbols import SYMBOLS
from reportgen.methods.gust_field.model import Floats
from reportgen.trace import Formula

REDUCED_GUSTS = (
    Formula("xi_1 = gust_1 / sigma_1", equation("4.3"), SYMBOLS),
    Formula("xi_2 = gust_2 / sigma_2", equation("4.3"), SYMBOLS),
)
DENSITY = (
    Formula(
        "chi = (xi_1**2 - 2 * rho * xi_1 * xi_2 + xi_2**2) / (2 * (1 - rho**2))",
        equation("4.3"),
        SYMBOLS,
        valid={"rho": CORRELATION},
    ),
    Formula(
        "density = exp(-chi) / (2 * pi * sigma_1 * sigma_2 * sqrt(1 - rho**2))", equation("4.3"), SYMBOLS
    ),
)
BOTH_BELOW = equation("4.1")


def both_below(first: float, second: float, rho: float) -> float:
    """The probability that two standard normal variables, correlated by rho, are under these values.

    Its derivative in rho is the density, so the double integral becomes a single one, over asin(rho).
    That starts from rho = 0 or -1, whichever is below, so that no digits cancel in the tails.
    """

    def below(value: float) -> float:
        return math.erfc(-value / math.sqrt(2)) / 2

    def slope(angle: Floats) -> Floats:
        across = (first - second * np.sin(angle)) / np.cos(angle)
        return np.exp(-(across**2 + second**2) / 2) / (2 * np.pi)

    if rho >= 0:
        start, known = 0.0, below(first) * below(second)
    else:
        start, known = -math.pi / 2, max(0.0, below(min(first, second)) - below(-max(first, second)))
    return min(1.0, known + _integral(slope, start, math.asin(rho)))


def _integral(function: Callable[[Floats], Floats], start: float, end: float) -> float:
    """Gauss's rule on panels that halve towards both ends, where the function may turn sharply.

    SciPy's adaptive `quad` steps over the turn of two gusts that are nearly opposite, and is slow to import.
    """
    halving = 0.5 ** np.arange(6, 45)
    edges = start + (end - start) * np.unique([*np.linspace(0, 1, 33), *halving, *(1 - halving)])
    middles, halves = (edges[1:] + edges[:-1]) / 2, np.diff(edges) / 2
    nodes, weights = np.polynomial.legendre.leggauss(16)
    return float(function(middles[:, None] + halves[:, None] * nodes) @ weights @ halves)
