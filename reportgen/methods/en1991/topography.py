"""Speed-up over a hill or an escarpment: Annex A.3. x runs from the crest and is negative upwind."""

from dataclasses import dataclass
from typing import Any

from reportgen.errors import say
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import EN
from reportgen.trace import Formula, OutOfScope, Piecewise, Scope, Step, Symbols, Trace

A_3 = EN.cite("A.3")
SYMBOLS = Symbols(
    {
        "kind": ("", ""),
        "position": ("", ""),
        "H": "m",
        "L_u": "m",
        "L_d": "m",
        "x": "m",
        "Phi": "",
        "L_e": "m",
        "z_c": "m",
        "r": "",
        "g": "",
        "A": "",
        "B": "",
        "a_2": "",
        "a_1": "",
        "a_0": "",
        "s": "",
        "c_t": "",
    },
    prefix="topography.",
)
_formula = FormulaWriter(SYMBOLS, reference=A_3)

SLOPE = _formula("Phi = H / L_u")
EFFECTIVE_LENGTH = Piecewise(
    _formula("L_e = L_u", when="Phi < 0.3"), _formula("L_e = H / 0.3", when="Phi >= 0.3")
)
RELATIVE_HEIGHT = _formula("r = z_c / L_e")
AT_CREST = _formula("A = 0.1552 * r**4 - 0.8575 * r**3 + 1.8133 * r**2 - 1.9115 * r + 1.0124")

UPWIND_DECAY = _formula("B = 0.3542 * r**2 - 1.0577 * r + 2.6456")
UPWIND = Piecewise(
    _formula("s = max(0, A * exp(B * x / L_u))", when="r <= 2 and -1.5 <= x / L_u <= 0"),
    _formula("s = 0", when="r > 2 or x / L_u < -1.5"),
)

HILL_DECAY = _formula("B = -0.3056 * r**2 + 1.0212 * r - 1.7637")
BEHIND_HILL = Piecewise(
    _formula("s = max(0, A * exp(B * x / L_d))", when="r <= 2 and 0 < x / L_d <= 2"),
    _formula("s = 0", when="r > 2 or x / L_d > 2"),
)

ESCARPMENT_TERMS = (
    _formula("g = log10(max(r, 0.1))"),
    _formula("a_2 = -1.3420 * g**3 - 0.8222 * g**2 + 0.4609 * g - 0.0791"),
    _formula("a_1 = -1.0196 * g**3 - 0.8910 * g**2 + 0.5343 * g - 0.1156"),
    _formula("a_0 = 0.8030 * g**3 + 0.4236 * g**2 - 0.5738 * g + 0.1606"),
)
# Near the crest s runs straight from A to its value at x/L_e = 0.1, where the logarithm is -1.
BEHIND_ESCARPMENT = Piecewise(
    _formula("s = max(0, A + (a_2 - a_1 + a_0 - A) * x / (0.1 * L_e))", when="r <= 2 and 0 < x / L_e < 0.1"),
    _formula(
        "s = max(0, a_2 * log10(x / L_e)**2 + a_1 * log10(x / L_e) + a_0)",
        when="r <= 2 and 0.1 <= x / L_e <= 3.5",
    ),
    _formula("s = 0", when="r > 2 or x / L_e > 3.5"),
)

TOPOGRAPHY_FACTOR = Piecewise(
    _formula("c_t = 1", when="Phi < 0.05"),
    _formula("c_t = 1 + 2 * s * min(Phi, 0.3)", when="Phi >= 0.05"),
)

_POSITIONS = {
    "upwind": "x <= 0",
    "behind_hill": "x > 0 and kind == 'hill'",
    "behind_escarpment": "x > 0 and kind == 'escarpment'",
}
_FORMULAS: dict[Any, tuple[Formula | Piecewise, ...]] = {
    "upwind": (UPWIND_DECAY, UPWIND),
    "behind_hill": (HILL_DECAY, BEHIND_HILL),
    "behind_escarpment": (*ESCARPMENT_TERMS, BEHIND_ESCARPMENT),
}


@dataclass(frozen=True)
class Feature:
    """A hill or an escarpment, with what does not depend on height."""

    steps: dict[str, Step]
    position: Step

    @property
    def formulas(self) -> tuple[Formula | Piecewise, ...]:
        """What leads from z_c to c_t here, in order."""
        return RELATIVE_HEIGHT, AT_CREST, *_FORMULAS[self.position.value], TOPOGRAPHY_FACTOR


def feature(trace: Trace, kind: Step, H: Step, L_u: Step, L_d: Step | None, x: Step) -> Feature:
    """The slope and the site's position on it. Refuses a site behind a hill whose L_d is not known."""
    scope = Scope(trace, SYMBOLS).at({"kind": kind, "H": H, "L_u": L_u, "x": x})
    Phi, L_e = scope.work(SLOPE, EFFECTIVE_LENGTH)
    position = scope.choose("position", _POSITIONS, A_3)
    if position.value == "behind_hill" and L_d is None:
        raise OutOfScope(say("a site behind the crest of a hill needs downwind_length; add it"), x)
    return Feature({"Phi": Phi, "L_e": L_e, "L_u": L_u, "x": x} | ({"L_d": L_d} if L_d else {}), position)
